import { Server as HttpServer } from 'node:http'
import { Server as HttpsServer } from 'node:https'
import { Server } from 'node:net'
import { attachSessions, type HttpRequest, sessionOf } from '@reqcache/core/http'
import type { InternalSession } from '@reqcache/core/internal'
import type { QueryLog } from '../report/query-log.js'
import { operationOf, peekAtBody } from './graphql-name.js'
import { followFastifyRoutes, routeOf } from './route-name.js'

/** The route of a session that no request is behind. */
export const JOB = 'a job'

type Request = HttpRequest & Parameters<typeof peekAtBody>[0]

const requests = new WeakMap<object, Request>()

/** Gives every HTTP request a session. With `onEnd`, it also notes what `routeOfSession` needs. */
export function openSessions(onEnd: (() => void) | undefined): void {
  if (onEnd !== undefined) followFastifyRoutes()
  // Every kind of HTTP server inherits from the first. A tracer that has wrapped another's `emit` bypasses that.
  const wrapped = [HttpServer, HttpsServer].filter(({ prototype }) => Object.hasOwn(prototype, 'emit'))
  for (const { prototype } of [Server, ...wrapped]) {
    if (onEnd !== undefined) noteRequests(prototype, onEnd)
    attachSessions(prototype)
  }
}

function noteRequests(prototype: Server, onEnd: () => void): void {
  const { emit } = prototype
  prototype.emit = function (this: Server, ...args: [string, ...unknown[]]): boolean {
    const req = args[1] as Request
    const session = typeof req === 'object' && req !== null && args.length === 3 ? sessionOf(req) : undefined
    if (session !== undefined && !session.ended && !requests.has(session)) {
      requests.set(session, req)
      peekAtBody(req)
      session.onEnd(() => {
        onEnd()
        // Sockets keep pointing at a session. The other listeners of its end come first.
        process.nextTick(() => requests.delete(session))
      })
    }
    return Reflect.apply(emit, this, args)
  } as Server['emit']
}

/** A session that was opened within a request, by `runSession` or the fetch adapter, has that request's route. */
export function routeOfSession({ session, log }: { session: InternalSession; log: QueryLog }): string {
  const outermost = session.origin ?? session
  const req = requests.get(outermost.outer ?? outermost)
  if (req === undefined) return JOB
  const route = routeOf(req, (word) => log.timeline?.mayBeValue(word) ?? false)
  const operation = operationOf(req)
  return operation === undefined ? route : `${route} (${operation})`
}
