import { EventEmitter, once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import { pipeline } from 'node:stream/promises'
import { currentSession, ReqCache, sessionStats } from '@reqcache/core'
import { openSession, sessionOf } from '@reqcache/core/http'
import expressReqCache from '@reqcache/express'
import fastifyReqCache from '@reqcache/fastify'
import express5 from 'express'
import express4 from 'express4'
import express417 from 'express417'
import fastify5 from 'fastify'
import fastify4 from 'fastify4'
import { expect, onTestFinished } from 'vitest'
import { captureWarnings } from './helpers.js'

// Each target builds a server from the same parts: `before` runs ahead of the adapter, which is
// mounted `mounts` times, and `handler` serves /r. Both get Node's own `req` and `res`.

const withNode =
  (createServer) =>
  ({ before, handler, options, mounts }) =>
    createServer(async (req, res) => {
      await before?.({ req, res })
      for (let mount = 0; mount < mounts; mount++) openSession(req, res, options)
      const session = sessionOf(req)
      const send = (status, body) => void Object.assign(res, { statusCode: status }).end(body)
      const stream = (source) => pipeline(source, res).catch(() => {})
      await session.run(async () => {
        if (!req.url.startsWith('/r')) return send(404)
        await handler({ req, res, session, send, stream }).catch(() => send(500))
      })
    })

const withExpress =
  (express) =>
  ({ before, handler, options, mounts }) => {
    const app = express()
    if (before) app.use((req, res, next) => before({ req, res }).then(() => next()))
    for (let mount = 0; mount < mounts; mount++) app.use(expressReqCache(options))
    app.all('/r', (req, res, next) => {
      const send = (status, body) => void res.status(status).end(body)
      const stream = (source) => pipeline(source, res).catch(() => {})
      handler({ req, res, session: req.cacheSession, send, stream }).catch(next)
    })
    return http.createServer(app)
  }

const withFastify =
  (Fastify, settings) =>
  async ({ before, handler, options, mounts }) => {
    const app = Fastify(settings)
    app.addContentTypeParser('*', (_request, _payload, done) => done(null))
    if (before) app.addHook('onRequest', (request, reply) => before({ req: request.raw, res: reply.raw }))
    for (let mount = 0; mount < mounts; mount++) await app.register(fastifyReqCache, options)
    app.all('/r', (request, reply) => {
      const send = (status, body) => void reply.code(status).send(body)
      const stream = (source) => send(200, source)
      handler({ req: request.raw, res: reply.raw, session: request.cacheSession, send, stream }).catch(
        (error) => reply.send(error),
      )
    })
    await app.ready()
    return app.server
  }

export const expressVersions = [
  ['Express 4.17', express417],
  ['Express 4', express4],
  ['Express 5', express5],
]

export const fastifyVersions = [
  ['Fastify 4', fastify4],
  ['Fastify 5', fastify5],
]

export const targets = [
  { name: 'node:http', build: withNode(http.createServer) },
  ...expressVersions.map(([name, express]) => ({ name, build: withExpress(express) })),
  ...fastifyVersions.map(([name, Fastify]) => ({ name, build: withFastify(Fastify, {}) })),
  { name: 'node:http2', h2: true, build: withNode(http2.createServer) },
  { name: 'Fastify over HTTP/2', h2: true, build: withFastify(fastify5, { http2: true }) },
]

/** Listens on loopback until the test is over. */
export async function listen(server) {
  const sockets = new Set()
  server.on('connection', (socket) => sockets.add(socket))
  const shutDown = () => {
    server.close()
    for (const socket of sockets) socket.destroy()
  }
  onTestFinished(shutDown)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  return { server, port, url: `http://127.0.0.1:${port}`, shutDown }
}

export const owners = new ReqCache({ name: 'owners' })

/** An arena of one object, which the next request gets if this one ends cleanly. */
export const newRows = () =>
  new ReqCache({
    strict: false,
    arena: { size: 1, create: () => ({ id: 0 }), reset: (row) => void Object.assign(row, { id: 0 }) },
  })

/** Checks the contract that holds in every case, whatever else a test asserts. */
export function watchSessions() {
  const warnings = captureWarnings()
  const events = new EventEmitter()
  const faults = []
  const ends = []
  const entered = new Set()
  return {
    ends,
    warnings,

    onSessionEnd(summary) {
      ends.push(summary)
      events.emit('end')
    },

    /** Call it first in a request: the session must be the request's, and one that nobody has used. */
    enter(session) {
      if (currentSession() !== session || entered.has(session) || owners.size > 0)
        faults.push('not a fresh session')
      entered.add(session)
      owners.put('owner', session.id)
    },

    /** Call it later in a request: the session must still be the request's, with its entries. */
    check(session, where = 'handler') {
      if (currentSession() !== session || owners.get('owner') !== session.id) faults.push(`lost in ${where}`)
    },

    async expectEnds(...outcomes) {
      while (ends.length < outcomes.length) await once(events, 'end')
      await expect.poll(() => sessionStats().active).toBe(0)
      expect(await warnings()).toEqual([])
      expect(faults).toEqual([])
      expect(ends.toSorted((a, b) => a.id - b.id).map(({ outcome }) => outcome)).toEqual(outcomes)
    },
  }
}

/** A grace period that no test outlasts, so that an end which waits for it fails the test. */
export const NEVER = 600_000

export async function start(target, handler, { before, mounts = 1, ...options } = {}) {
  const watch = watchSessions()
  const server = await target.build({
    before,
    mounts,
    options: { abortGraceMs: NEVER, ...options, onSessionEnd: watch.onSessionEnd },
    async handler(context) {
      watch.enter(context.session)
      await handler({ ...context, check: (where) => watch.check(context.session, where) })
    },
  })
  return { ...watch, ...(await listen(server)), h2: target.h2 }
}
