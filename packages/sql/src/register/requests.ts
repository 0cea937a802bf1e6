import { Server as HttpServer } from 'node:http'
import { Server as HttpsServer } from 'node:https'
import { Server } from 'node:net'
import { attachSessions, type HttpRequest, sessionOf } from '@reqcache/core/http'
import { enclosingOf, type InternalSession, setOpenedByApplication } from '@reqcache/core/internal'
import type { QueryLog } from '../report/query-log.js'
import { operationOf, peekAtBody } from './graphql-name.js'
import { followFastifyRoutes, routeOf } from './route-name.js'

/** The route of a session that no request is behind. */
export const JOB = 'a job'

type Request = HttpRequest & Parameters<typeof peekAtBody>[0]

type OnEnd = (session: InternalSession) => void

/** The requests that had no session until they came here. */
const opened = new WeakSet<object>()
const requests = new WeakMap<object, Request>()

/** Gives every HTTP request a session. With `onEnd`, it also notes what `routeOfSession` needs. */
export function openSessions(onEnd: OnEnd | undefined): void {
  if (onEnd !== undefined) followFastifyRoutes()
  // Every kind of HTTP server inherits from the first. A tracer that has wrapped another's `emit` bypasses that.
  const wrapped = [HttpServer, HttpsServer].filter(({ prototype }) => Object.hasOwn(prototype, 'emit'))
  for (const { prototype } of [Server, ...wrapped]) {
    if (onEnd !== undefined) noteRequests(prototype, onEnd)
    attachSessions(prototype)
    if (onEnd !== undefined) noteWhoOpens(prototype)
  }
}

/** Calls `note` for each event that may be a request, before the server's listeners hear of it. */
function beforeRequest(prototype: Server, note: (req: Request) => void): void {
  const { emit } = prototype
  prototype.emit = function (this: Server, ...args: [string, ...unknown[]]): boolean {
    if (args.length === 3 && typeof args[1] === 'object' && args[1] !== null) note(args[1] as Request)
    return Reflect.apply(emit, this, args)
  } as Server['emit']
}

function noteWhoOpens(prototype: Server): void {
  beforeRequest(prototype, (req) => void (sessionOf(req) === undefined && opened.add(req)))
}

function noteRequests(prototype: Server, onEnd: OnEnd): void {
  beforeRequest(prototype, (req) => {
    const session = sessionOf(req) as InternalSession | undefined
    if (session !== undefined && opened.has(req)) setOpenedByApplication(session, false)
    if (session !== undefined && !session.ended && !requests.has(session)) {
      requests.set(session, req)
      peekAtBody(req)
      session.onEnd(() => {
        onEnd(session)
        // Sockets keep pointing at a session. The other listeners of its end come first.
        process.nextTick(() => requests.delete(session))
      })
    }
  })
}

/** A session that was opened within a request, by `runSession` or the fetch adapter, has that request's route. */
export function routeOfSession({ session, log }: { session: InternalSession; log: QueryLog }): string {
  const req = requestOf(session)
  if (req === undefined) return JOB
  const route = routeOf(req, (word) => log.timeline?.mayBeValue(word) ?? false)
  const operation = operationOf(req)
  return operation === undefined ? route : `${route} (${operation})`
}

function requestOf(session: InternalSession | undefined): Request | undefined {
  return session && (requests.get(session) ?? requestOf(enclosingOf(session)))
}
