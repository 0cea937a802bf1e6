import { once } from 'node:events'
import { setImmediate } from 'node:timers/promises'
import { createAdaptorServer } from '@hono/node-server'
import { ReqCache, sessionStats } from '@reqcache/core'
import { withRequestSession } from '@reqcache/core/fetch'
import { initTRPC } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { createSchema, createYoga } from 'graphql-yoga'
import { Hono } from 'hono'
import { streamText } from 'hono/streaming'
import { expect, it, onTestFinished } from 'vitest'
import { deferred } from '../support/helpers.js'

const cache = new ReqCache()
let lookups = 0

/** Stands for a layer that runs once the response has begun to stream. */
const lookUp = async () => `<${await cache.getOrFetch(await setImmediate(1), () => ++lookups)}>`

async function* twice() {
  yield await lookUp()
  yield await lookUp()
}

async function serve(handler, options) {
  const server = createAdaptorServer({ fetch: withRequestSession(handler, options) })
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

const trpc = initTRPC.create()
const router = trpc.router({ user: trpc.procedure.query(lookUp) })

const schema = createSchema({
  typeDefs: 'type Query { user: String } type Subscription { user: String }',
  resolvers: {
    Query: { user: lookUp },
    Subscription: { user: { subscribe: twice, resolve: (text) => text } },
  },
})
const yoga = createYoga({ schema })

const hono = new Hono().get('/', (c) =>
  streamText(c, async (stream) => {
    for await (const text of twice()) await stream.write(text)
  }),
)

it.each([
  ["Hono's streamText", hono.fetch, '/', {}],
  ['a query on Yoga', (request) => yoga.fetch(request), '/graphql?query={a:user,b:user}', {}],
  [
    'an event stream on Yoga',
    (request) => yoga.fetch(request),
    '/graphql?query=subscription{user}',
    { accept: 'text/event-stream' },
  ],
  [
    "tRPC's streamed batch",
    (req) => fetchRequestHandler({ endpoint: '/', req, router }),
    '/user,user?batch=1',
    { 'trpc-accept': 'application/jsonl' },
  ],
])('caches for the whole of %s, and for no other request', async (_title, handler, path, headers) => {
  const url = await serve(handler)
  const answers = await Promise.all(
    [1, 2, 3].map(async () => (await (await fetch(url + path, { headers })).text()).match(/<\d+>/g)),
  )
  expect(answers).toEqual(answers.map(([first]) => [first, first]))
  expect(new Set(answers.flat()).size).toBe(3)
  await expect.poll(() => sessionStats().active).toBe(0)
})

it('ends as aborted when the client leaves a stream of Hono', async () => {
  const ended = deferred()
  const endless = new Hono().get('/', (c) =>
    streamText(c, (stream) => stream.write('a').then(() => ended.promise)),
  )
  const response = await fetch(
    await serve(endless.fetch, { onSessionEnd: ended.resolve, abortGraceMs: 600_000 }),
  )
  await response.body.cancel()
  expect(await ended.promise).toMatchObject({ outcome: 'aborted' })
})
