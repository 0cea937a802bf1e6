import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { newSession, type SessionSummary, sessionStats } from '@reqcache/core'
import { reqCache as expressReqCache } from '@reqcache/express'
import { reqCache as fastifyReqCache } from '@reqcache/fastify'
import express, { type ErrorRequestHandler } from 'express'
import expressSession from 'express-session'
import Fastify from 'fastify'
import passport from 'passport'
import { answerWith } from '../harness/child.js'
import { collectGarbage } from '../harness/memory.js'
import { type Exchange, habits, headOnStream } from './habits.js'
import { SECRET, type SoakReport } from './protocol.js'
import { CallbackStore, callBackSoon } from './shared-services.js'
import { check, sabotage, stamp, tally } from './stamps.js'

if (sabotage === 'without-clean-end-rule') {
  // The library has no switch for the clean-end rule, so this replaces the method that applies it.
  const session = newSession()
  const prototype = Object.getPrototypeOf(session)
  if (typeof prototype.isClean !== 'function') throw new Error('Sessions no longer have isClean().')
  prototype.isClean = (): boolean => true
  session.end()
}

let lastId = 0
const counts: Record<string, number> = Object.fromEntries(
  [...habits, headOnStream].map(([name]) => [name, 0]),
)
const outcomes = { open: 0, completed: 0, failed: 0, aborted: 0 }
const onSessionEnd = ({ outcome }: SessionSummary): void => void outcomes[outcome]++

async function handle(exchange: Exchange): Promise<void> {
  const id = ++lastId
  const [name, habit] =
    exchange.req.method === 'HEAD' ? headOnStream : (habits[id % habits.length] ?? headOnStream)
  counts[name] = (counts[name] ?? 0) + 1
  await habit(exchange, await stamp(id))
}

/** Anything but a planned error is a crash. */
function statusFor(error: unknown): number {
  const { answer } = error as { answer?: number }
  if (answer !== undefined) return answer
  console.error(error)
  process.exit(1)
}

passport.deserializeUser((name: string, done) => done(null, { name }))
const onError: ErrorRequestHandler = (error, _req, res, _next) => void res.status(statusFor(error)).end()
const expressApp = express()
  .use(expressReqCache({ onSessionEnd }))
  .use(
    expressSession({ store: new CallbackStore(), secret: SECRET, resave: false, saveUninitialized: false }),
  )
  .use(passport.session())
  .get('/', (req, res) => {
    check(req.isAuthenticated(), true)
    const send: Exchange['send'] = (body) => void (typeof body === 'string' ? res.end(body) : body.pipe(res))
    return handle({ session: req.cacheSession, req, res, send })
  })
  .use(onError)

const fastifyApp = Fastify()
await fastifyApp.register(fastifyReqCache, { onSessionEnd })
await fastifyApp
  .addHook('preHandler', (_request, _reply, done) => callBackSoon(done))
  .setErrorHandler((error, _request, reply) => reply.code(statusFor(error)).send())
  .get('/', async (request, reply) => {
    await handle({
      session: request.cacheSession,
      req: request.raw,
      res: reply.raw,
      send: (body) => void reply.send(body),
    })
    return reply.sent || request.cacheSession.signal.aborted ? undefined : reply
  })
  .ready()

async function portOf(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return (server.address() as AddressInfo).port
}

async function report(): Promise<SoakReport> {
  // The last clients have only just left. This wait is far shorter than abortGraceMs.
  for (let wait = 0; wait === 0 || (wait < 20 && sessionStats().active > 0); wait++) await setTimeout(500)
  collectGarbage()
  const { heapUsed: heap, rss } = process.memoryUsage()
  return { ...tally, outcomes, habits: counts, requests: lastId, open: sessionStats().active, heap, rss }
}

answerWith(
  { Express: await portOf(createServer(expressApp)), Fastify: await portOf(fastifyApp.server) },
  { report },
)
