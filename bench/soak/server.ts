import { once } from 'node:events'
import { createServer, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { newSession, type Session, type SessionSummary, sessionStats } from '@reqcache/core'
import { reqCache as expressReqCache } from '@reqcache/express'
import { reqCache as fastifyReqCache } from '@reqcache/fastify'
import express, { type ErrorRequestHandler } from 'express'
import Fastify from 'fastify'
import { answerWith } from '../harness/child.js'
import { collectGarbage } from '../harness/memory.js'
import { PLEASE_LEAVE, type SoakReport } from './protocol.js'
import { stamp, tally } from './stamps.js'

if (process.argv[2] === 'true') {
  // The library has no switch for the clean-end rule, so this replaces the method that applies it.
  const session = newSession()
  const prototype = Object.getPrototypeOf(session)
  if (typeof prototype.isClean !== 'function') throw new Error('Sessions no longer have isClean().')
  prototype.isClean = (): boolean => true
  session.end()
}

let lastId = 0
const outcomes = { open: 0, completed: 0, failed: 0, aborted: 0 }
const onSessionEnd = ({ outcome }: SessionSummary): void => void outcomes[outcome]++

/** Like the other branch of a `Promise.all` that has rejected, it works on after the session's end. */
function straggle(session: Session, recheck: () => void): void {
  session.onEnd(async () => {
    for (let turn = 0; turn < 3; turn++) await setImmediate().then(recheck)
  })
}

/** Of every 20 requests, two are left by their client and one fails. */
async function handle(session: Session, res: ServerResponse): Promise<string | undefined> {
  const id = ++lastId
  const recheck = await stamp(id)
  if (id % 20 > 2) return 'ok'
  straggle(session, recheck)
  if (id % 20 === 0) throw new Error('planned')
  res.writeHead(PLEASE_LEAVE, { 'content-length': 0 }).flushHeaders()
  if (!session.signal.aborted) await once(session.signal, 'abort')
  recheck()
  res.end()
  return undefined
}

const onError: ErrorRequestHandler = (_error, _req, res, _next) => void res.sendStatus(500)
const expressApp = express()
  .use(expressReqCache({ onSessionEnd }))
  .get('/', async (req, res) => {
    const body = await handle(req.cacheSession, res)
    if (body) res.send(body)
  })
  .use(onError)

const fastifyApp = Fastify()
await fastifyApp.register(fastifyReqCache, { onSessionEnd })
await fastifyApp.get('/', (request, reply) => handle(request.cacheSession, reply.raw)).ready()

async function portOf(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return (server.address() as AddressInfo).port
}

async function report(): Promise<SoakReport> {
  // The last clients have only just left. This wait is far shorter than abortGraceMs.
  await setTimeout(500)
  collectGarbage()
  return {
    ...tally,
    outcomes,
    requests: lastId,
    open: sessionStats().active,
    heap: process.memoryUsage().heapUsed,
  }
}

answerWith(
  { Express: await portOf(createServer(expressApp)), Fastify: await portOf(fastifyApp.server) },
  { report },
)
