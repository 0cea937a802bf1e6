import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { BodyIncompleteError, ByteArena } from '@reqcache/core/bytes'
import { reqCache, withSession } from '@reqcache/express'
import compression from 'compression'
import express from 'express'
import { describe, expect, it } from 'vitest'
import { connect, GET, pipelined } from '../support/client.js'
import { captureWarnings, deferred } from '../support/helpers.js'
import { listen, start, targets } from '../support/servers.js'

const large = randomBytes(12 << 20)
const newArena = () => new ByteArena({ slabSize: 256 << 10, reuse: true })

describe.each(targets)('pooled bytes on $name', (target) => {
  it.each([
    ['as one buffer', (writer, { send }) => send(200, writer.toBuffer())],
    ['by writeTo', (writer, { res }) => writer.writeTo(res).then(() => res.end())],
  ])('reach a paused client intact %s, while other requests churn the pool', async (_title, respond) => {
    const arena = newArena()
    const app = await start(target, async (context) => {
      const writer = arena.writer().writeBytes(context.req.url === '/r' ? large : Buffer.alloc(300_000, 1))
      await respond(writer, context)
    })
    const { body } = await connect(app).open().response
    const { request } = connect(app)
    for (let count = 0; count < 10; count++) await request({ path: '/r?churn' })
    expect(app.ends.length).toBeLessThan(11)
    expect((await buffer(body)).equals(large)).toBe(true)
    await app.expectEnds(...Array(11).fill('completed'))
    expect(arena.stats().dropped).toBe(0)
  })

  it('can be overwritten once writeTo has resolved', async () => {
    const arena = newArena()
    const app = await start(target, async ({ res }) => {
      const writer = arena.writer()
      for (let at = 0; at < large.length; at += 4 << 20) {
        await writer
          .truncate(0)
          .writeBytes(large.subarray(at, at + (4 << 20)))
          .writeTo(res)
      }
      res.end()
    })
    expect((await connect(app).request()).bytes.equals(large)).toBe(true)
    await app.expectEnds('completed')
  })

  it.each([
    ['HEAD', 200],
    ['GET', 204],
  ])('are left out of a %s answered with %i, and writeTo settles', async (method, statusCode) => {
    let whole
    const app = await start(target, async ({ res }) => {
      whole = await newArena().writer().writeBytes(large).writeTo(Object.assign(res, { statusCode }))
      res.end()
    })
    expect(await connect(app).request({ method })).toMatchObject({ status: statusCode, text: '' })
    await app.expectEnds('completed')
    expect(whole).toBe(true)
  })

  it('are not written for a session that was aborted before', async () => {
    const app = await start(target, async ({ res, session }) => {
      session.abort()
      res.end(String(await newArena().writer().writeString('late').writeTo(res)))
    })
    expect((await connect(app).request()).text).toBe('false')
    await app.expectEnds('aborted')
  })

  it('stop being written, with no error, when the client leaves', async () => {
    const arena = newArena()
    let results
    const app = await start(target, async ({ res }) => {
      const writer = arena.writer().writeBytes(large)
      results = [await writer.writeTo(res), await writer.writeTo(res)]
      res.end()
    })
    const { response, leave } = connect(app).open()
    await response
    leave()
    await app.expectEnds('aborted')
    expect([results, arena.stats().idle]).toEqual([[false, false], 0])
  })

  it.skipIf(target.h2)('stop waiting behind a pipelined request when the client leaves', async () => {
    const arena = newArena()
    const queued = deferred()
    const app = await start(target, async ({ res, session }) => {
      if (res.socket) await once(session.signal, 'abort')
      else await arena.writer().writeString('queued').writeTo(res, queued.resolve())
      res.end()
    })
    const socket = pipelined(app, [GET, GET])
    await queued.promise
    socket.destroy()
    await app.expectEnds('aborted', 'aborted')
  })

  it('hold a body up to the limit, and answer 413 beyond it on a connection that stays usable', async () => {
    const arena = newArena()
    const app = await start(target, ({ req, send }) =>
      arena.readAll(req, { limit: 100_000 }).then(
        (body) => send(200, body),
        (error) => send(error.status, error.message),
      ),
    )
    const { request } = connect(app)
    expect((await request({ method: 'POST', body: large.subarray(0, 100_001) })).status).toBe(413)
    const { bytes } = await request({ method: 'POST', body: large.subarray(0, 100_000) })
    expect(bytes.equals(large.subarray(0, 100_000))).toBe(true)
    await app.expectEnds('failed', 'completed')
  })

  it('are not reserved for a Content-Length, and readAll settles when the client leaves', async () => {
    const arena = newArena()
    const arrived = deferred()
    let outcome
    const app = await start(target, async ({ req, send }) => {
      req.once('data', arrived.resolve)
      outcome = await arena.readAll(req, { limit: 1e8 }).catch((error) => error)
      send(400)
    })
    const { upload, leave } = connect(app).open({ method: 'POST', headers: { 'content-length': '50000000' } })
    upload.write('a few bytes')
    await arrived.promise
    leave()
    await app.expectEnds('aborted')
    expect(outcome).toBeInstanceOf(BodyIncompleteError)
    expect(arena.stats().created).toBe(0)
  })
})

it('writes through compression middleware, again and again', async () => {
  const arena = newArena()
  const part = large.subarray(0, 100_000)
  const warnings = captureWarnings()
  const app = express().use(reqCache(), compression())
  app.use(
    withSession(async (_req, res) => {
      const writer = arena.writer().writeBytes(part)
      for (let count = 0; count < 15; count++) await writer.writeTo(res.headersSent ? res : res.type('text'))
      res.end()
    }),
  )
  const response = await fetch((await listen(createServer(app))).url)
  expect(response.headers.get('content-encoding')).toBe('gzip')
  expect(Buffer.from(await response.arrayBuffer()).equals(Buffer.concat(Array(15).fill(part)))).toBe(true)
  expect(await warnings()).toEqual([])
})
