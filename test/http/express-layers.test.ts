import { randomBytes } from 'node:crypto'
import { EventEmitter, once } from 'node:events'
import { createServer } from 'node:http'
import { setImmediate } from 'node:timers/promises'
import { currentSession, inSession, runSession } from '@reqcache/core'
import { reqCache, withSession } from '@reqcache/express'
import compression from 'compression'
import expressSession from 'express-session'
import mocks from 'node-mocks-http'
import { Passport } from 'passport'
import supertest from 'supertest'
import { describe, expect, it } from 'vitest'
import { connect } from '../support/client.js'
import { foreignPool } from '../support/foreign.js'
import { deferred } from '../support/helpers.js'
import { runScript } from '../support/processes.js'
import { expressVersions, listen, NEVER, newRows, owners, watchSessions } from '../support/servers.js'

describe.each(expressVersions)('%s', (_name, express) => {
  function setUp(options) {
    const watch = watchSessions()
    const app = express().use(reqCache({ onSessionEnd: watch.onSessionEnd, abortGraceMs: NEVER, ...options }))
    app.use((req, _res, next) => next(watch.enter(req.cacheSession)))
    return { app, watch, serve: () => listen(createServer(app)) }
  }

  it.each(expressVersions)(
    'runs every layer in the session, with a router and a sub-app of %s',
    async (_, other) => {
      const { app, watch } = setUp()
      const pool = foreignPool()
      const ran = []
      const step = (name, error) => (req, _res, next) => {
        watch.check(req.cacheSession, ran.push(name) && name)
        pool.callBack(next, error)
      }
      const router = other.Router().param('id', step('param 1')).param('id', step('param 2'))
      router.get('/:id', step('route 1'), step('route 2'))
      const sub = other().use(step('sub 1'), step('sub 2', new Error('planned')))
      sub.use((error, req, res, next) => step('error 1', error)(req, res, next))
      app.use(step('first')).use('/a', router).use(sub)
      app.use((_error, req, res, _next) => step('error 2')(req, res, () => res.end()))
      await supertest(app).get('/a/1').expect(200)
      pool.end()
      await watch.expectEnds('completed')
      expect(ran).toEqual([
        'first',
        'param 1',
        'param 2',
        'route 1',
        'route 2',
        'sub 1',
        'sub 2',
        'error 1',
        'error 2',
      ])
    },
  )

  it('keeps 20 users apart behind express-session on a callback store, and passport', async () => {
    const { app, serve } = setUp()
    const store = new expressSession.MemoryStore()
    // As a pooled socket does, it answers everyone from the context of whoever came first.
    const replies = new EventEmitter()
    const users = Array.from({ length: 20 }, (_, index) => `user${index}`)
    const get = store.get.bind(store)
    store.get = (id, callback) => {
      replies.once('reply', () => get(id, callback))
      if (replies.listenerCount('reply') === users.length) replies.emit('reply')
    }
    const passport = new Passport()
    passport.deserializeUser(async (name, done) => done(null, { name }))
    app.use(
      expressSession({ store, secret: 'test', resave: false, saveUninitialized: false }),
      passport.session(),
    )
    app.get('/login', (req, res) =>
      res.end(void Object.assign(req.session, { passport: { user: req.query.user } })),
    )
    app.get('/', async (req, res) =>
      res.send(await owners.getOrFetch('cart', () => setImmediate(req.user.name))),
    )
    const { url } = await serve()
    const cookies = await Promise.all(
      users.map(async (user) => (await fetch(`${url}/login?user=${user}`)).headers.get('set-cookie')),
    )
    expect(
      await Promise.all(cookies.map(async (cookie) => (await fetch(url, { headers: { cookie } })).text())),
    ).toEqual(users)
  })

  it('stays in a session that the request opened on purpose, for as long as that is open', async () => {
    const { app, watch } = setUp()
    const pool = foreignPool()
    const seen = []
    let nested
    const see = (req) => seen.push([nested, req.cacheSession].indexOf(currentSession()))
    app.use((_req, res, next) => {
      runSession((session) => {
        nested = session
        next()
        return once(res, 'close')
      })
    })
    app.use((req, _res, next) => see(req) && pool.callBack(next))
    app.use((req, _res, next) => see(req) && next(nested.end()))
    app.use((req, res) => see(req) && res.end())
    await supertest(app).get('/').expect(200)
    pool.end()
    await watch.expectEnds('completed')
    expect(seen).toEqual([0, 0, 1])
  })

  it.each([
    ['an async function', (work) => async (req, res) => work(req, res)],
    ['a function that returns a promise', (work) => (req, res) => work(req, res)],
  ])('waits for %s that works on after responding, and then recycles', async (_title, toHandler) => {
    const { app, watch } = setUp()
    const [rows, resume] = [newRows(), deferred()]
    app.use(
      toHandler(async (req, res) => {
        rows.newObject()
        res.sendStatus(202)
        watch.check(req.cacheSession, await resume.promise)
      }),
    )
    await supertest(app).get('/').expect(202)
    await setImmediate()
    expect(watch.ends).toEqual([])
    resume.resolve()
    await watch.expectEnds('completed')
    expect(rows.stats().arena.dropped).toBe(0)
  })

  it('gives up on a stuck handler after the grace period, but not on one in withSession', async () => {
    const { app, watch } = setUp({ abortGraceMs: 1 })
    const [rows, resume] = [newRows(), deferred()]
    const stuck = async (_req, res) => rows.newObject() && res.end() && resume.promise
    app.get('/held', withSession(stuck)).get('/', stuck)
    await supertest(app).get('/held')
    await supertest(app).get('/')
    await expect.poll(() => rows.stats().arena.dropped).toBe(1)
    expect(watch.ends).toHaveLength(1)
    resume.resolve()
    await watch.expectEnds('completed', 'completed')
  })

  it.each([
    ['throws', () => JSON.parse('{')],
    ['passes an error on', (next) => next(new Error('planned'))],
  ])('recycles nothing when a handler %s and the error handler redirects', async (_title, fail) => {
    const { app, watch } = setUp()
    const rows = newRows()
    app.use((_req, _res, next) => rows.newObject() && fail(next))
    app.use((_error, _req, res, _next) => res.redirect('/login'))
    await supertest(app).get('/').expect(302)
    await watch.expectEnds('completed')
    expect(rows.stats().arena.dropped).toBe(1)
  })

  it("runs sendFile's callback in the session", async () => {
    const { app, watch } = setUp()
    const called = deferred()
    app.use((_req, res) =>
      res.sendFile(import.meta.filename, { dotfiles: 'allow' }, () => called.resolve(inSession())),
    )
    await supertest(app).get('/').expect(200)
    expect(await called.promise).toBe(true)
    await watch.expectEnds('completed')
  })

  it.each([
    ['had answered through compression', (_req, res) => void res.type('text').send(randomBytes(12 << 20))],
    [
      'returns without answering',
      async (req, res) => once(req.cacheSession.signal, 'abort', res.flushHeaders()),
    ],
  ])('ends when the client leaves and the handler %s', async (_title, handler) => {
    const { app, watch, serve } = setUp()
    app.set('etag', false).use(compression(), handler)
    const { response, leave } = connect(await serve()).open({ headers: { 'accept-encoding': 'gzip' } })
    await response
    leave()
    await watch.expectEnds('aborted')
  })

  it('leaves layers as they are, and requests without a session alone', async () => {
    const { app, watch } = setUp()
    const router = express.Router().get('/', function show(_req, res) {
      res.json(inSession())
    })
    const { handle } = router.stack[0].route.stack[0]
    await supertest(app.use(router)).get('/').expect('true')
    await supertest(express().use(router)).get('/').expect('false')
    expect(router.stack[0].route.stack[0].handle).toBe(handle)
    await watch.expectEnds('completed')
  })
})

it.each([
  ['an async handler stays unhandled', 'async () => { throw new Error("x") }', 1],
  ['a returned promise stays unhandled', '() => Promise.reject(new Error("x"))', 1],
  [
    'one that is caught stays handled',
    '() => { const p = Promise.reject(new Error("x")); p.catch(() => {}); return p }',
    0,
  ],
])('on Express 4, the rejection of %s', async (_title, handler, count) => {
  const program = `
    const require = (await import('node:module')).createRequire(${JSON.stringify(import.meta.url)})
    let unhandled = 0
    process.on('unhandledRejection', () => unhandled++).on('exit', () => console.log(unhandled))
    const app = require('express4')().use(require('@reqcache/express').reqCache())
    await require('supertest')(app.use((req, res, next) => res.end() && next(), ${handler})).get('/')`
  expect(await runScript(['--input-type=module', '-e', program])).toBe(`${count}\n`)
})

it.each([{}, { eventEmitter: EventEmitter }])('works on node-mocks-http (%o)', async (options) => {
  const watch = watchSessions()
  const { req, res } = mocks.createMocks({}, options)
  reqCache({ onSessionEnd: watch.onSessionEnd })(req, res, () => res.json(inSession()))
  expect(res._getJSONData()).toBe(true)
  await watch.expectEnds('completed')
})
