import { AsyncResource } from 'node:async_hooks'
import { once } from 'node:events'
import compress from '@fastify/compress'
import cookie from '@fastify/cookie'
import multipart from '@fastify/multipart'
import { fastifyRequestContext, requestContext } from '@fastify/request-context'
import session from '@fastify/session'
import websocket from '@fastify/websocket'
import { currentSession, newSession, ReqCache } from '@reqcache/core'
import { reqCache } from '@reqcache/fastify'
import Fastify from 'fastify'
import { describe, expect, it } from 'vitest'
import WebSocket from 'ws'
import { connect } from '../support/client.js'
import { deferred } from '../support/helpers.js'
import { listen, watchSessions } from '../support/servers.js'

/** Registers `others` on the given side of the plugin. */
async function setUp({ side = 'after', others = async () => {}, onSessionEnd = () => {}, ...settings } = {}) {
  const watch = watchSessions()
  const app = Fastify(settings)
  if (side === 'before') await others(app)
  await app.register(reqCache, {
    onSessionEnd(summary, request) {
      onSessionEnd(request)
      watch.onSessionEnd(summary)
    },
  })
  app.addHook('onRequest', async (request) => watch.enter(request.cacheSession))
  if (side === 'after') await others(app)
  const serve = async () => listen((await app.ready()).server)
  return { app, watch, serve }
}

it('runs every hook, the serializer and the error handler in the session', async () => {
  const { app, watch } = await setUp()
  const phases = ['preParsing', 'preValidation', 'preHandler', 'onError', 'preSerialization', 'onSend']
  const ran = []
  const check = (request, phase) => watch.check(request.cacheSession, ran.push(phase) && phase)
  for (const phase of [...phases, 'onResponse', 'onResponse', 'onResponse']) {
    app.addHook(phase, async (request) => check(request, phase))
  }
  app.setErrorHandler((_error, request, reply) => {
    check(request, 'errorHandler')
    reply
      .code(500)
      .serializer(() => check(request, 'serializer') ?? '{}')
      .send({})
  })
  app.post('/', async () => Promise.reject(new Error('no')))
  await app.inject({ method: 'POST', url: '/', payload: {} })
  await watch.expectEnds('failed')
  expect(new Set(ran)).toEqual(new Set([...phases, 'onResponse', 'errorHandler', 'serializer']))
})

it('gives the handler its own session after a hook called back from another', async () => {
  const foreign = newSession()
  const foreignContext = foreign.run(() => new AsyncResource('pool'))
  const { app, watch } = await setUp()
  app.addHook('preHandler', (_request, _reply, done) => foreignContext.runInAsyncScope(done))
  app.get('/', async (request) => watch.check(request.cacheSession) ?? 'ok')
  expect((await app.inject('/')).body).toBe('ok')
  foreign.end()
  await watch.expectEnds('completed')
})

it('gives an inject() made by a handler a session of its own', async () => {
  const { app, watch } = await setUp()
  app.get('/inner', async () => 'inner')
  app.get('/outer', async (request) => {
    const { body } = await app.inject('/inner')
    watch.check(request.cacheSession)
    return body
  })
  expect((await app.inject('/outer')).body).toBe('inner')
  await watch.expectEnds('completed', 'completed')
})

it('shares the session with a child plugin that registers it again', async () => {
  const { app, watch } = await setUp()
  const child = async (scope) => {
    await scope.register(reqCache, { serverTiming: true, logLevel: 'warn' })
    scope.get('/', async (request) => watch.check(request.cacheSession) ?? 'ok')
  }
  await app.register(child, { prefix: '/child' })
  expect((await app.inject('/child')).headers['server-timing']).toContain('owners hits=1')
  await watch.expectEnds('completed')
})

it('ends a hijacked reply', async () => {
  const { app, watch, serve } = await setUp()
  app.get('/', (_request, reply) => void reply.hijack().raw.end('raw'))
  expect(await (await fetch((await serve()).url)).text()).toBe('raw')
  await watch.expectEnds('completed')
})

it('ends as failed when handlerTimeout answers for the handler', async () => {
  const { app, watch } = await setUp({ handlerTimeout: 5 })
  app.get('/', () => {})
  expect((await app.inject('/')).statusCode).toBe(503)
  await watch.expectEnds('failed')
})

it('lets an open request complete when the app closes', async () => {
  const { app, watch } = await setUp()
  const [arrived, closing] = [deferred(), deferred()]
  app.addHook('preClose', async () => closing.resolve())
  app.get('/r', async (request) => {
    arrived.resolve()
    await closing.promise
    return watch.check(request.cacheSession) ?? 'ok'
  })
  const url = await app.listen({ host: '127.0.0.1', port: 0 })
  const response = connect({ url }).request({ headers: { connection: 'close' } })
  await arrived.promise
  await app.close()
  expect((await response).text).toBe('ok')
  await watch.expectEnds('completed')
})

it('refuses bad options at start-up', async () => {
  await expect(Fastify().register(reqCache, { onSessionEnd: 1 }).ready()).rejects.toThrow('"onSessionEnd"')
})

describe.each(['before', 'after'])('with others registered %s it', (side) => {
  it.each([
    ['replies', async (_request, reply) => reply.code(401).send({ error: 'who?' })],
    ['throws', async () => Promise.reject(Object.assign(new Error('who?'), { statusCode: 401 }))],
  ])('ends as failed when a hook %s with a 401', async (_title, refuse) => {
    const { app, watch } = await setUp({ side, others: async (scope) => scope.addHook('onRequest', refuse) })
    let own
    app.addHook('onResponse', async (request) => {
      own = currentSession() === request.cacheSession
    })
    expect((await app.inject('/')).statusCode).toBe(401)
    await watch.expectEnds('failed')
    expect(own).toBe(true)
  })

  it('works with multipart, session and compression plugins', async () => {
    const others = async (scope) => {
      await scope.register(cookie)
      await scope.register(session, { secret: 'x'.repeat(32), cookie: { secure: false } })
      await scope.register(compress, { threshold: 0, encodings: ['gzip'] })
      await scope.register(multipart)
    }
    const { app, watch, serve } = await setUp({ side, others })
    app.post('/', async (request) => {
      const { length } = await (await request.file()).toBuffer()
      watch.check(request.cacheSession)
      return { length }
    })
    const body = new FormData()
    body.set('file', new Blob([Buffer.alloc(300_000)]), 'file.bin')
    const response = await fetch((await serve()).url, { method: 'POST', body })
    expect(await response.json()).toEqual({ length: 300_000 })
    expect([response.headers.get('content-encoding'), response.headers.has('set-cookie')]).toEqual([
      'gzip',
      true,
    ])
    await watch.expectEnds('completed')
  })

  it('keeps the session of a WebSocket upgrade until its socket closes', async () => {
    const { app, watch, serve } = await setUp({ side, others: (scope) => scope.register(websocket) })
    app.get('/', { websocket: true }, (socket, request) => {
      watch.check(request.cacheSession)
      const echo = (message) => socket.send(watch.check(request.cacheSession, 'message') ?? message)
      socket.on('message', request.cacheSession.bind(echo))
    })
    const client = new WebSocket((await serve()).url)
    await once(client, 'open')
    client.send('hello')
    expect(String(await once(client, 'message').then(([message]) => message))).toBe('hello')
    client.close()
    await watch.expectEnds('completed')
  })

  describe.each(['onRequest', 'preHandler'])('@fastify/request-context on %s', (hook) => {
    const others = (scope) =>
      scope.register(fastifyRequestContext, { hook, defaultStoreValues: (request) => ({ url: request.url }) })

    it('holds the session, and can be read by logger hooks and onSessionEnd', async () => {
      const heard = []
      const hear = () =>
        heard.push([requestContext.get('url'), requestContext.get('cacheSession') === currentSession()])
      const cache = new ReqCache({ logger: { logCacheHitRatio: hear } })
      const { app, watch, serve } = await setUp({ side, others, onSessionEnd: hear })
      const arrived = deferred()
      app.get('/inner', async () => cache.get(1) ?? 'ok')
      app.post('/outer', async (request) => {
        await app.inject('/inner')
        cache.get(1)
        arrived.resolve()
        await once(request.cacheSession.signal, 'abort')
        return 'too late'
      })
      const headers = { 'content-type': 'application/json' }
      const { upload, leave } = connect(await serve()).open({ method: 'POST', path: '/outer', headers })
      upload.end('{}')
      await arrived.promise
      leave()
      await watch.expectEnds('aborted', 'completed')
      expect(heard.toSorted()).toEqual(['/inner', '/inner', '/outer', '/outer'].map((url) => [url, true]))
    })
  })
})
