import { AsyncResource } from 'node:async_hooks'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { setImmediate } from 'node:timers/promises'
import { reqCache, withSession } from '@reqcache/express'
import compression from 'compression'
import session from 'express-session'
import multer from 'multer'
import supertest from 'supertest'
import { describe, expect, it, vi } from 'vitest'
import WebSocket, { WebSocketServer } from 'ws'
import { connect } from '../support/client.js'
import { deferred } from '../support/helpers.js'
import { expressVersions, listen, newRows, watchSessions } from '../support/servers.js'

const outsideAnyRequest = new AsyncResource('outside')

describe.each(expressVersions)('%s', (_name, express) => {
  function setUp({ before = [], ...options } = {}) {
    const watch = watchSessions()
    const app = express()
    const enter = (req, _res, next) => {
      watch.enter(req.cacheSession)
      next()
    }
    app.use(...before, reqCache({ onSessionEnd: watch.onSessionEnd, ...options }), enter)
    return { app, watch, serve: () => listen(createServer(app)) }
  }

  it.each(['before', 'after'])(
    'works with body, multipart, session and compression middleware %s it',
    async (side) => {
      const others = [
        compression({ threshold: 0 }),
        session({ secret: 'test', resave: false, saveUninitialized: true }),
        express.json(),
        multer().single('file'),
      ]
      const { app, watch, serve } = setUp({ before: side === 'before' ? others : [] })
      if (side === 'after') app.use(others)
      app.post('/', (req, res) => {
        watch.check(req.cacheSession)
        res.on('finish', () => watch.check(req.cacheSession, 'finish'))
        res.json({ size: req.file?.size ?? req.body.text.length })
      })
      const { url } = await serve()
      const form = new FormData()
      form.set('file', new Blob([Buffer.alloc(300_000)]), 'file.bin')
      const first = await fetch(url, { method: 'POST', body: form })
      const second = await fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json', cookie: first.headers.get('set-cookie') },
        body: JSON.stringify({ text: 'x'.repeat(90_000) }),
      })
      expect([await first.json(), await second.json()]).toEqual([{ size: 300_000 }, { size: 90_000 }])
      expect(second.headers.get('content-encoding')).toBe('gzip')
      await watch.expectEnds('completed', 'completed')
    },
  )

  it('shares the session with a sub-app, and calls each of their listeners once', async () => {
    const { app, watch } = setUp()
    const onSessionEnd = vi.fn()
    const sub = express().use(reqCache({ onSessionEnd }))
    sub.get('/', (req, res) => res.json(watch.check(req.cacheSession) ?? 'ok'))
    app.use('/sub', sub)
    await supertest(app).get('/sub').expect(200)
    await watch.expectEnds('completed')
    expect(onSessionEnd).toHaveBeenCalledOnce()
    expect(onSessionEnd.mock.calls[0][1].originalUrl).toBe('/sub')
  })

  it('opens no session for a request that earlier middleware refuses', async () => {
    const { app, watch } = setUp({ before: [(_req, res) => res.sendStatus(401)] })
    await supertest(app).get('/').expect(401)
    await watch.expectEnds()
  })

  it('runs error handlers in the session', async () => {
    const { app, watch } = setUp()
    app.use(express.json())
    app.use((error, req, res, _next) =>
      res.status(error.status).json(watch.check(req.cacheSession) ?? 'handled'),
    )
    await supertest(app).post('/').type('json').send('{').expect(400, '"handled"')
    await watch.expectEnds('failed')
  })

  it('leaves WebSocket upgrades, which Express never sees, without a session', async () => {
    const { app, watch, serve } = setUp()
    app.get('/', (_req, res) => res.end())
    const { server, url } = await serve()
    const upgraded = deferred()
    new WebSocketServer({ server }).on('connection', (socket, req) =>
      upgraded.resolve([socket.close(), req.cacheSession]),
    )
    await fetch(url)
    await once(new WebSocket(url), 'close')
    expect((await upgraded.promise)[1]).toBeUndefined()
    await watch.expectEnds('completed')
  })

  it('refuses bad options at start-up, and says so when it was not called', async () => {
    expect(() => reqCache({ abortGraceMs: -1 })).toThrow('"abortGraceMs" must be an integer from 0')
    expect(() => withSession()).toThrow('needs a function')
    await supertest(express().use(reqCache))
      .get('/')
      .expect(500, /app\.use\(reqCache\(\)\)/)
  })

  describe('withSession', () => {
    it('enters the session again after middleware lost it, in error handlers too', async () => {
      const { app, watch } = setUp()
      app.use((_req, _res, next) => outsideAnyRequest.runInAsyncScope(next))
      app.use(withSession(async (req) => Promise.reject(watch.check(req.cacheSession) ?? new Error('async'))))
      app.use((error, _req, _res, next) => outsideAnyRequest.runInAsyncScope(next, null, error))
      app.use(
        withSession((error, req, res, _next) =>
          res.status(500).send(watch.check(req.cacheSession) ?? error.message),
        ),
      )
      await supertest(app).get('/').expect(500, 'async')
      await watch.expectEnds('failed')
    })

    it.each([
      ['recycles after it', 'resolve', { created: 1, dropped: 0 }],
      ['does not recycle if it then fails', 'reject', { created: 2, dropped: 1 }],
    ])('holds the session for a handler that works on, and %s', async (_title, settle, stats) => {
      const { app, watch } = setUp()
      const rows = newRows()
      const resume = deferred()
      app.use(
        withSession(async (req, res) => {
          rows.newObject()
          res.sendStatus(202)
          await resume.promise.finally(() => watch.check(req.cacheSession))
        }),
      )
      app.use((_error, _req, _res, _next) => {})
      await supertest(app).get('/').expect(202)
      await setImmediate()
      expect(watch.ends).toEqual([])
      resume[settle](new Error('late'))
      await watch.expectEnds('completed')
      expect(rows.stats().arena).toMatchObject(stats)
    })

    it('lets go of a stuck handler once the client has left and the grace period is over', async () => {
      const { app, watch, serve } = setUp({ abortGraceMs: 10 })
      const arrived = deferred()
      app.use(withSession(() => new Promise(() => arrived.resolve())))
      const { leave } = connect(await serve()).open()
      await arrived.promise
      leave()
      await watch.expectEnds('aborted')
    })
  })
})
