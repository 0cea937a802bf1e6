import { EventEmitter, on } from 'node:events'
import { Readable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import websocket from '@fastify/websocket'
import { memoize, ReqCache, ReqLoader, runSession, treatAsStream } from '@reqcache/core'
import { memoizeFetch, withRequestSession } from '@reqcache/core/fetch'
import { reqCache } from '@reqcache/fastify'
import Fastify from 'fastify'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import WebSocket from 'ws'
import { connect } from '../support/client.js'
import { listen, start, targets } from '../support/servers.js'

const SSE = 'text/event-stream'

/** One number in a database, and each way to fetch it. */
function stock() {
  const db = { count: 10, queries: 0 }
  const find = async () => ++db.queries && db.count
  const cache = new ReqCache({ arena: { size: 1, create: () => ({}) } })
  const loader = new ReqLoader(async (keys) => Array(keys.length).fill(await find()))
  const memoized = memoize(find)
  const fetch = memoizeFetch({ maxAgeMs: Infinity, fetch: async () => Response.json(await find()) })
  const read = () =>
    Promise.all([
      cache.getOrFetch(1, find),
      loader.load(1),
      memoized(),
      fetch('http://127.0.0.1/').then((response) => response.json()),
    ])
  /** Waits for an event, which changes the number. */
  async function next() {
    await setImmediate()
    db.count--
    return [...new Set(await read())].join(' or ')
  }
  return { db, cache, loader, read, next }
}

describe.each(targets)('an event stream on $name', (target) => {
  async function eventsAfter(announce, options, headers) {
    const { read, next } = stock()
    async function handler({ res }) {
      await read()
      announce(res)
      res.end([await next(), await next(), await next()].join())
    }
    const app = await start(target, handler, options)
    const { text } = await connect(app).request({ headers })
    await app.expectEnds('completed')
    return text
  }

  it.each([
    ['setHeader', (res) => res.setHeader('Content-Type', SSE)],
    ['writeHead', (res) => res.writeHead(200, { 'Content-Type': 'Text/Event-Stream; charset=utf-8' })],
    ['writeHead with a list', (res) => res.writeHead(200, ['content-type', SSE])],
  ])('sees each change, once %s has announced it', async (_title, announce) => {
    expect(await eventsAfter(announce)).toBe('9,8,7')
  })

  it('is not any other response, nor one with cacheInStreams', async () => {
    const other = (res) => res.writeHead(200, { 'content-type': 'text/plain', 'x-content-type': SSE })
    expect(await eventsAfter(other)).toBe('10,10,10')
    expect(await eventsAfter((res) => res.setHeader('content-type', SSE), { cacheInStreams: true })).toBe(
      '10,10,10',
    )
  })

  it.each([
    [SSE, '9,8,7'],
    ['Text/Event-Stream;q=1, text/event-stream', '9,8,7'],
    [`application/json, ${SSE}`, '10,10,10'],
    [`${SSE}, */*`, '10,10,10'],
  ])('with no header of its own yet, answers a request that accepts %s with %s', async (accept, expected) => {
    expect(await eventsAfter(() => {}, undefined, { accept })).toBe(expected)
  })

  it('is any request that calls treatAsStream, unless cacheInStreams is on', async () => {
    expect(await eventsAfter(treatAsStream)).toBe('9,8,7')
    expect(await eventsAfter(treatAsStream, { cacheInStreams: true })).toBe('10,10,10')
  })

  it("does not give an event the row of the last event's query, which is still in flight", async () => {
    const [cache, bus] = [new ReqCache(), new EventEmitter()]
    const answers = []
    let status
    const find = (row = status) => new Promise((resolve) => answers.push(() => resolve(row)))
    const app = await start(target, async ({ res }) => {
      res.setHeader('content-type', SSE)
      const sent = []
      bus.on('changed', () => sent.push(cache.getOrFetch(1, () => find())))
      for (status of ['paid', 'shipped']) await setImmediate(bus.emit('changed'))
      for (const answer of answers) answer()
      res.end((await Promise.all(sent)).join())
    })
    expect((await connect(app).request()).text).toBe('paid,shipped')
  })

  it.each([
    ['application/x-ndjson', {}, '10,8,8'],
    ['application/jsonl; charset=utf-8', {}, '10,8,8'],
    ['application/geo+json-seq', {}, '10,8,8'],
    ['multipart/x-mixed-replace; boundary=part', {}, '10,8,8'],
    ['application/x-ndjson', { cacheInStreams: true }, '10,10,10'],
    ['application/json', {}, '10,10,10'],
  ])('as %s with %o, sends %s at 0.6 s apart', async (type, options, expected) => {
    const clock = vi.spyOn(performance, 'now').mockReturnValue(0)
    onTestFinished(() => clock.mockRestore())
    const { read, next } = stock()
    async function handler({ res }) {
      await read()
      res.writeHead(200, { 'content-type': type })
      const lines = []
      for (const now of [600, 1200, 1800]) lines.push(await next(clock.mockReturnValue(now)))
      res.end(lines.join())
    }
    expect((await connect(await start(target, handler, options)).request()).text).toBe(expected)
  })

  it('shares calls within an event, keeps what the user placed, and caches fully in runSession', async () => {
    const { db, cache } = stock()
    const token = memoize(() => ({}))
    const find = async () => ++db.queries
    const seen = {}
    const app = await start(target, async ({ res }) => {
      const placed = async () => [
        await cache.getOrFetch('put', find),
        await cache.getOrFetch('sync', () => ({})),
        await cache.getOrNew('new', async () => {}),
        token(),
      ]
      await cache.getOrFetch('put', find)
      cache.put('put', 'mine')
      const before = await placed()
      await cache.getOrFetch('earlier', find)
      res.setHeader('content-type', SSE)
      seen.earlier = [cache.get('earlier'), cache.exists('earlier'), cache.size]
      seen.shared = [
        ...(await Promise.all([cache.getOrFetch(1, find), cache.getOrFetch(1, find)])),
        cache.get(1),
      ]
      await setImmediate()
      seen.later = cache.get(1)
      seen.stays = (await placed()).every((value, index) => value === before[index])
      seen.nested = await runSession(async () => [
        await cache.getOrFetch(1, find),
        await setImmediate().then(() => cache.getOrFetch(1, find)),
      ])
      res.end()
    })
    await connect(app).request()
    expect(seen).toEqual({
      earlier: [undefined, false, 3],
      shared: [3, 3, 3],
      later: undefined,
      stays: true,
      nested: [4, 4],
    })
  })
})

it('an Upgrade header that nobody acts on changes nothing', async () => {
  const { read, next } = stock()
  const app = await start(targets[0], async ({ send }) => send(200, await read().then(next)))
  expect((await connect(app).request({ headers: { connection: 'upgrade', upgrade: 'h2c' } })).text).toBe('10')
})

it('a stream that a Fastify handler returns sees each change', async () => {
  const { read, next } = stock()
  const app = Fastify()
  await app.register(reqCache)
  async function* events() {
    for (let count = 0; count < 3; count++) yield await next()
  }
  app.get('/', async (_request, reply) => (await read()) && reply.type(SSE).send(Readable.from(events())))
  await app.ready()
  expect(await (await fetch((await listen(app.server)).url)).text()).toBe('987')
})

it('a WebSocket of @fastify/websocket is a stream from its request on, and sees each change', async () => {
  const { db, read, next } = stock()
  const app = Fastify()
  await app.register(reqCache)
  await app.register(websocket)
  const preHandler = async () =>
    void (await read()
      .then(() => setImmediate())
      .then(read))
  app.get('/', { websocket: true, preHandler }, async (socket) => {
    socket.send(String(db.queries))
    for (let count = 0; count < 3; count++) socket.send(await next())
  })
  await app.ready()
  const socket = new WebSocket((await listen(app.server)).url.replace('http', 'ws'))
  onTestFinished(() => socket.terminate())
  const seen = []
  for await (const [message] of on(socket, 'message')) if (seen.push(String(message)) === 4) break
  expect(seen).toEqual(['8', '9', '8', '7'])
})

it.each([
  [SSE, {}, '987'],
  [SSE, { cacheInStreams: true }, '101010'],
  ['text/plain', {}, '101010'],
])('a fetch handler that answers with %s, and %o, sends %s', async (type, options, expected) => {
  const { read, next } = stock()
  let count = 0
  const pull = async (controller) =>
    count++ < 3 ? controller.enqueue(Buffer.from(await next())) : controller.close()
  const handler = withRequestSession(async () => {
    await read()
    return new Response(new ReadableStream({ pull }), { headers: { 'content-type': type } })
  }, options)
  expect(await (await handler(new Request('http://127.0.0.1/'))).text()).toBe(expected)
})

it.each([{ accept: SSE }, { upgrade: 'WebSocket' }])(
  'a fetch handler that is asked with %o is a stream',
  async (headers) => {
    const { read, next } = stock()
    const handler = withRequestSession(async () => new Response(await read().then(next)))
    expect(await (await handler(new Request('http://127.0.0.1/', { headers }))).text()).toBe('9')
  },
)
