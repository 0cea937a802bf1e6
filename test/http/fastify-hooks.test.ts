import { once } from 'node:events'
import { PassThrough } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import { currentSession, inSession, runSession } from '@reqcache/core'
import { reqCache } from '@reqcache/fastify'
import Bluebird from 'bluebird'
import { describe, expect, it, onTestFinished } from 'vitest'
import { connect } from '../support/client.js'
import { foreignPool } from '../support/foreign.js'
import { deferred } from '../support/helpers.js'
import { fastifyVersions, listen, NEVER, newRows, watchSessions } from '../support/servers.js'

const PHASES = [
  'onRequest',
  'preParsing',
  'preValidation',
  'preHandler',
  'preSerialization',
  'onSend',
  'onResponse',
]

describe.each(fastifyVersions)('%s', (_name, Fastify) => {
  async function setUp({ before, ...settings } = {}) {
    const watch = watchSessions()
    const app = Fastify(settings)
    before?.(app, watch)
    await app.register(reqCache, { onSessionEnd: watch.onSessionEnd, abortGraceMs: NEVER })
    app.addHook('onRequest', async (request) => watch.enter(request.cacheSession))
    return { app, watch, serve: async () => listen((await app.ready()).server) }
  }

  it.each(['/child/route', '/child/missing', '/child/gone', '/child/fails'])(
    'runs all that %s calls in the session, though each step calls back from another',
    async (url) => {
      const pool = foreignPool()
      const ran = new Set()
      let watch
      const check = (request, where) => watch.check(request.cacheSession, ran.add(where) && where)
      const hook = (where) => (request, _reply, third, fourth) =>
        pool.callBack(fourth ?? third, check(request, where))
      const hooks = (owner, phases = PHASES) => phases.map((phase) => [phase, hook(`${owner} ${phase}`)])
      const setup = await setUp({
        before: (app) => hooks('earlier', PHASES.slice(1)).map((each) => app.addHook(...each)),
      })
      const { app } = setup
      watch = setup.watch
      const answer = (where) => (request, reply) => {
        check(request, where)
        pool.callBack(() => reply.send({ toJSON: () => check(request, 'toJSON') ?? {} }))
      }
      const child = async (scope) => {
        for (const each of hooks('child', [...PHASES, 'onError'])) scope.addHook(...each)
        scope.addContentTypeParser('a/b', (request, _body, done) =>
          pool.callBack(done, check(request, 'parser')),
        )
        scope.setNotFoundHandler({ preHandler: hook('not-found preHandler') }, answer('handler'))
        scope.setErrorHandler((_error, request, reply) => answer('handler')(request, reply))
        scope.post('/route', Object.fromEntries(hooks('route')), answer('handler'))
        scope.post('/gone', (_request, reply) => pool.callBack(() => reply.callNotFound()))
        scope.post('/fails', (_request, reply) => pool.callBack(() => reply.send(new Error('planned'))))
      }
      await app.register(child, { prefix: '/child' })
      await app.inject({ method: 'POST', url, headers: { 'content-type': 'a/b' }, payload: 'x' })
      pool.end()
      await watch.expectEnds('completed')
      expect([...ran]).toEqual(
        expect.arrayContaining(['handler', 'toJSON', 'earlier onSend', 'child onResponse']),
      )
    },
  )

  it('serializes in the session on a route with no hooks, wherever the reply is sent from', async () => {
    const { app, watch } = await setUp()
    const pool = foreignPool()
    app.get('/', (request, reply) =>
      pool.callBack(() => reply.send({ toJSON: () => watch.check(request.cacheSession) ?? 1 })),
    )
    expect((await app.inject('/')).body).toBe('1')
    pool.end()
    await watch.expectEnds('completed')
  })

  it('gives the error handler a session when an earlier hook throws', async () => {
    const { app, watch } = await setUp({
      before: (app) => app.addHook('onRequest', async () => JSON.parse('{')),
    })
    app
      .setErrorHandler((_error, _request, reply) => reply.code(401).send(inSession()))
      .get('/', () => 'unreached')
    expect((await app.inject('/')).body).toBe('true')
    await watch.expectEnds('failed')
  })

  it('goes on in the session after a hook that returns a Bluebird promise', async () => {
    const { app, watch } = await setUp()
    const pool = foreignPool()
    const check = (request) => watch.check(request.cacheSession)
    app.addHook('onRequest', () => new Bluebird((resolve) => pool.callBack(resolve)))
    app.addContentTypeParser('a/b', async (request) => check(request))
    app.post('/', async (request) => check(request) ?? 'ok')
    expect(
      (await app.inject({ method: 'POST', url: '/', headers: { 'content-type': 'a/b' }, payload: 'x' })).body,
    ).toBe('ok')
    pool.end()
    await watch.expectEnds('completed')
  })

  it('stays in a session that a hook opened on purpose', async () => {
    const { app, watch } = await setUp()
    app.addHook('preHandler', (request, reply, done) => {
      runSession((session) =>
        once(reply.raw, 'finish', done(void Object.assign(request.raw, { nested: session }))),
      )
    })
    app.get('/', async (request) => currentSession() === request.raw.nested)
    expect((await app.inject('/')).body).toBe('true')
    await watch.expectEnds('completed')
  })

  it.each(['handler', 'onResponse'])('waits for a %s that works on after the response', async (where) => {
    const { app, watch } = await setUp()
    const [rows, resume] = [newRows(), deferred()]
    const work = async (request) => watch.check(request.cacheSession, await resume.promise)
    app.get('/', { onResponse: where === 'handler' ? [] : work }, async (request, reply) => {
      rows.newObject()
      reply.code(202).send()
      if (where === 'handler') await work(request)
    })
    await app.inject('/')
    await setImmediate()
    expect(watch.ends).toEqual([])
    resume.resolve()
    await watch.expectEnds('completed')
    expect(rows.stats().arena.dropped).toBe(0)
  })

  it.each([
    ['a handler throws and the error handler redirects', 'GET', async () => JSON.parse('{')],
    [
      'a handler sends an error and the error handler redirects',
      'GET',
      (_, reply) => void reply.send(new Error('x')),
    ],
    ['a stream is left running for a HEAD', 'HEAD', async () => new PassThrough()],
  ])('recycles nothing when %s', async (_title, method, handler) => {
    const { app, watch } = await setUp()
    const rows = newRows()
    app.setErrorHandler((_error, _request, reply) => reply.redirect('/login'))
    app.get('/', (request, reply) => rows.newObject() && handler(request, reply))
    await app.inject({ method, url: '/' })
    await watch.expectEnds('completed')
    expect(rows.stats().arena.dropped).toBe(1)
  })

  it.each([
    [
      'returns nothing',
      async (request, reply) =>
        void (await once(request.cacheSession.signal, 'abort', reply.raw.flushHeaders())),
    ],
    [
      'has hijacked the reply',
      (request, reply) => void request.raw.socket.write('HTTP/1.1 200 OK\r\n\r\n', () => {}, reply.hijack()),
    ],
  ])('ends when the client leaves and the handler %s', async (_title, handler) => {
    const { app, watch, serve } = await setUp()
    app.get('/r', handler)
    const { response, leave } = connect(await serve()).open()
    await response
    leave()
    await watch.expectEnds('aborted')
  })

  it('gives frameworkErrors a session', async () => {
    const frameworkErrors = (_error, _request, reply) => reply.code(400).send(inSession())
    const { app, watch } = await setUp({ frameworkErrors, forceCloseConnections: true })
    onTestFinished(() => app.close())
    app.get('/:id', async () => 'ok')
    const url = await app.listen({ host: '127.0.0.1', port: 0 })
    expect(await (await fetch(`${url}/100%`)).json()).toBe(true)
    // Fastify 4 keeps that function out of reach, so the session is the server's, without the plugin's options.
    await watch.expectEnds(...(app.version.startsWith('4') ? [] : ['failed']))
  })

  it('changes neither what reply.send() throws, nor what addHook refuses, nor the listing of routes', async () => {
    const { app, watch } = await setUp()
    async function audit() {}
    app.get('/', { preHandler: audit }, function show(request, reply) {
      expect(() => reply.header('x-name', 'a\nb').send('x')).toThrow('Invalid character')
      reply.removeHeader('x-name').send(`${request.routeOptions.handler.name} ${this === app}`)
    })
    expect(() => app.addHook('preHandler', async (_request, _reply, _done) => {})).toThrow(
      'Async function has too many',
    )
    const listing = (await app.ready()).printRoutes({ includeHooks: true })
    expect((await app.inject('/')).body).toBe('bound show true')
    expect(app.printRoutes({ includeHooks: true })).toBe(listing)
    await watch.expectEnds('completed')
  })
})
