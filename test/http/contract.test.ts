import { once } from 'node:events'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setImmediate } from 'node:timers/promises'
import { currentSession, endSession, newSession, ReqCache } from '@reqcache/core'
import { describe, expect, it } from 'vitest'
import { connect, GET, pipelined } from '../support/client.js'
import { deferred } from '../support/helpers.js'
import { newRows, owners, start, targets } from '../support/servers.js'

async function answer({ send, check }) {
  await setImmediate()
  check()
  send(200, 'ok')
}

describe.each(targets)('$name', (target) => {
  it('gives each request on one connection its own session', async () => {
    const app = await start(target, answer)
    const { request } = connect(app)
    let connections = 0
    app.server.on('connection', () => connections++)
    await request()
    await Promise.all([request(), request()])
    await app.expectEnds('completed', 'completed', 'completed')
    expect(connections).toBe(1)
  })

  it.skipIf(target.h2)('keeps pipelined requests apart when they finish out of order', async () => {
    const gates = []
    const app = await start(target, async ({ send, check, res }) => {
      const gate = deferred()
      if (gates.push(gate) === 15) for (const each of gates.toReversed()) each.resolve()
      await gate.promise
      check()
      res.on('finish', () => check('finish'))
      send(200, 'ok')
    })
    pipelined(app, Array(15).fill(GET)).resume()
    await app.expectEnds(...Array(15).fill('completed'))
  })

  it('ignores the session that the server was started in', async () => {
    const outer = newSession()
    outer.run(() => owners.put('owner', 'outer'))
    const app = await outer.run(() => start(target, answer))
    await connect(app).request()
    expect(outer.run(() => owners.get('owner'))).toBe('outer')
    outer.end()
    await app.expectEnds('completed')
  })

  it('opens one session when mounted twice', async () => {
    const app = await start(target, answer, { mounts: 2 })
    await connect(app).request()
    await app.expectEnds('completed')
  })

  it('runs body events in the session when the body comes late and in pieces', async () => {
    let progress = deferred()
    const app = await start(target, async ({ req, send, check }) => {
      let body = ''
      req.on('data', (chunk) => {
        check('data')
        body += chunk
        progress.resolve()
      })
      req.on('end', () => {
        check('end')
        send(200, body)
      })
      progress.resolve()
    })
    const { upload, response } = connect(app).open({ method: 'POST' })
    for (const piece of ['a', 'b', 'c']) {
      await progress.promise
      progress = deferred()
      upload.write(piece)
    }
    upload.end()
    expect(await text((await response).body)).toBe('abc')
    await app.expectEnds('completed')
  })

  it('ends after the finish listeners', async () => {
    let finished = 0
    const app = await start(target, async ({ res, send, check }) => {
      res.on('finish', () => check(`finish ${++finished}`))
      send(200, 'ok')
    })
    await connect(app).request()
    await app.expectEnds('completed')
    expect(finished).toBe(1)
  })

  it("ends after the request's close listeners, and after what listeners queue", async () => {
    const heard = []
    const app = await start(target, async ({ req, res, send, check }) => {
      const hear = (where) => () => check(heard.push(where) && where)
      req.resume().on('close', hear('req'))
      res
        .on('close', hear('res'))
        .on('finish', () => [process.nextTick(hear('tick')), globalThis.setImmediate(hear('turn'))])
      send(200, 'ok')
    })
    await connect(app).request()
    await app.expectEnds('completed')
    expect(heard.toSorted()).toEqual(['req', 'res', 'tick', 'turn'])
  })

  it.skipIf(target.h2)('completes at once when it is answered on the socket itself', async () => {
    const app = await start(target, async ({ req }) => {
      req.socket.end('HTTP/1.1 200 OK\r\ncontent-length: 2\r\nconnection: close\r\n\r\nok')
    })
    expect((await connect(app).request()).text).toBe('ok')
    await app.expectEnds('completed')
  })

  it.each([
    ['a thrown error', {}, () => Promise.reject(new Error('no')), 500, 'failed'],
    ['an unknown path', { path: '/missing' }, answer, 404, 'failed'],
    ['a 401', {}, ({ send }) => send(401, 'who?'), 401, 'failed'],
    ['HEAD', { method: 'HEAD' }, answer, 200, 'completed'],
    ['a 204', {}, ({ send }) => send(204), 204, 'completed'],
    ['a 304', {}, ({ send }) => send(304), 304, 'completed'],
    ['a body that nobody reads', { method: 'POST', body: 'x'.repeat(1000) }, answer, 200, 'completed'],
    ['a streamed response', {}, ({ stream }) => stream(Readable.from(['a', 'b'])), 200, 'completed'],
  ])('ends once after %s', async (_title, request, handler, status, outcome) => {
    const app = await start(target, handler)
    expect((await connect(app).request(request)).status).toBe(status)
    await app.expectEnds(outcome)
  })

  it('completes a HEAD request whose headers go out before its end', async () => {
    const received = deferred()
    const app = await start(target, async ({ res, check }) => {
      res.flushHeaders()
      await received.promise
      check()
      res.end()
    })
    await connect(app).request({ method: 'HEAD' })
    received.resolve()
    await app.expectEnds('completed')
  })

  it('ends when the response was over before the adapter ran', async () => {
    const before = async ({ res }) => void (await once(res.end('early'), 'close'))
    const app = await start(target, async () => {}, { before })
    expect((await connect(app).request()).text).toBe('early')
    // Fastify runs no further hook once a reply is sent.
    await app.expectEnds(...(target.name.startsWith('Fastify') ? [] : ['completed']))
  })

  it('keeps the session through server-sent events', async () => {
    const read = deferred()
    const app = await start(target, async ({ res, check }) => {
      res.writeHead(200, { 'content-type': 'text/event-stream' })
      res.write('data: 1\n\n')
      await read.promise
      check()
      res.end('data: 2\n\n')
    })
    const { body } = await connect(app).open().response
    await once(body, 'data')
    expect(app.ends).toEqual([])
    read.resolve()
    await app.expectEnds('completed')
  })

  describe('arena memory', () => {
    it.each([
      ['is recycled after a 200', ({ send }) => send(200), 'completed', { created: 1, dropped: 0 }],
      [
        "is recycled once the request's own listeners have run",
        ({ req, send }) =>
          req
            .on('close', () => {})
            .on('end', () => send(200))
            .resume(),
        'completed',
        { created: 1, dropped: 0 },
      ],
      ['is dropped after a 400', ({ send }) => send(400), 'failed', { created: 2, dropped: 1 }],
      [
        'is dropped when the handler ends the session before the response is flushed',
        ({ send }) => [send(200), endSession()],
        'completed',
        { created: 2, dropped: 1 },
      ],
    ])('%s', async (_title, respond, outcome, stats) => {
      const rows = newRows()
      const app = await start(target, (context) => rows.newObject() && respond(context))
      await connect(app).request()
      await app.expectEnds(outcome)
      expect(rows.stats().arena).toMatchObject(stats)
    })

    it('stays with a handler that a timeout has answered for', async () => {
      const rows = newRows()
      let held
      const app = await start(target, async ({ res, send }) => {
        held = Object.assign(rows.newObject(), { id: 5 })
        res.setTimeout(5, () => send(503))
      })
      expect((await connect(app).request()).status).toBe(503)
      await app.expectEnds('failed')
      expect(held.id).toBe(5)
    })

    it('stays with work given to waitUntil', async () => {
      const rows = newRows()
      const resume = deferred()
      let seen
      const app = await start(target, async ({ send, check }) => {
        const row = Object.assign(rows.newObject(), { id: 5 })
        send(202)
        currentSession().waitUntil(
          resume.promise.then(() => {
            check()
            seen = row.id
          }),
        )
      })
      await connect(app).request()
      await setImmediate()
      expect(app.ends).toEqual([])
      resume.resolve()
      await app.expectEnds('completed')
      expect([seen, rows.stats().arena.idle]).toEqual([5, 1])
    })

    it('is named by strict mode when a handler uses it after the end', async () => {
      const rows = new ReqCache({ name: 'rows', strict: true, arena: { size: 1, create: () => ({ id: 0 }) } })
      let useLater
      const app = await start(target, async ({ send }) => {
        const row = rows.newObject()
        useLater = () => row.id
        send(202)
      })
      await connect(app).request()
      await app.expectEnds('completed')
      expect(useLater).toThrow(/"rows" was used after its session ended.*waitUntil/)
    })
  })
})
