import { once } from 'node:events'
import { get } from 'node:http'
import { json } from 'node:stream/consumers'
import { Client, credentials } from '@grpc/grpc-js'
import { createClient as createGraphqlClient } from 'graphql-ws'
import { createClient as createRedisClient } from 'redis'
import { describe, expect, it, onTestFinished } from 'vitest'
import WebSocket from 'ws'
import { runScript, startServer } from '../../test/support/processes.js'

const recipe = (name) => [`examples/recipes/dist/${name}.js`]

/** Both layers of each request saw one lookup, and no two requests shared one. */
function expectOneLookupEach(greetings) {
  const lookups = greetings.map(({ lookups }) => lookups).toSorted(([a], [b]) => a - b)
  expect(lookups).toEqual(greetings.map((_, index) => [index + 1, index + 1]))
}

it.each(['koa', 'hono', 'nest'])('%s gives each request its own cache', async (name) => {
  const { url } = await startServer(recipe(name))
  expectOneLookupEach(await Promise.all([1, 2, 3, 4].map(async () => (await fetch(`${url}/7`)).json())))
})

it.each(['worker', 'data-queue'])('%s keeps the caches of its jobs apart', async (name) => {
  expectOneLookupEach(JSON.parse(await runScript(recipe(name))))
})

it('trpc keeps apart the tenants of one batched request', async () => {
  expect(JSON.parse(await runScript(recipe('trpc')))).toEqual({
    prices: ['tea in north', 'tea in south', 'milk in north'],
    queries: ['north: tea, milk', 'south: tea'],
  })
})

it('events gives each server-sent event and each WebSocket message its own cache', async () => {
  const { url } = await startServer(recipe('events'))
  const streams = await Promise.all([1, 2].map(async () => (await once(get(`${url}/7`), 'response'))[0]))
  const socket = new WebSocket(url)
  onTestFinished(() => [socket.terminate(), streams.map((stream) => stream.destroy())])
  await once(socket, 'open')
  const greetings = []
  for (const _round of [1, 2]) {
    const heard = Promise.all([...streams.map((stream) => once(stream, 'data')), once(socket, 'message')])
    socket.send('7')
    await fetch(url, { method: 'POST' })
    greetings.push(...(await heard).map(([text]) => JSON.parse(String(text).replace('data: ', ''))))
  }
  expectOneLookupEach(greetings)
})

it('apollo gives each request its own cache', async () => {
  const { url } = await startServer(recipe('apollo'), { APOLLO_KEY: '' })
  const body = JSON.stringify({ query: '{ greet(id: 7) { lookups } }' })
  const ask = async () =>
    (
      await (
        await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body })
      ).json()
    ).data.greet
  expectOneLookupEach(await Promise.all([ask(), ask(), ask()]))
})

it('grpc gives each call its own cache, each message of a stream fresh rows, and aborts a call that is cancelled', async () => {
  const { url, output } = await startServer(recipe('grpc'))
  const client = new Client(new URL(url).host, credentials.createInsecure(), { 'grpc.enable_http_proxy': 0 })
  onTestFinished(() => client.close())
  const codec = [(value) => Buffer.from(JSON.stringify(value)), JSON.parse]
  const one = () =>
    new Promise((resolve) =>
      client.makeUnaryRequest('/Greeter/one', ...codec, '7', (_error, value) => resolve(value)),
    )
  const many = () => client.makeBidiStreamRequest('/Greeter/many', ...codec)
  const streamed = async () => {
    const call = many()
    call.write('7')
    return call.end('7').toArray()
  }
  expectOneLookupEach((await Promise.all([one(), one(), streamed(), streamed()])).flat())
  const cancelled = client.makeServerStreamRequest('/Greeter/follow', ...codec, '7').on('error', () => {})
  await once(cancelled, 'data')
  cancelled.cancel()
  await expect
    .poll(() => output().trim().split('\n').slice(1).toSorted())
    .toEqual(['aborted', ...Array(4).fill('completed')])
})

it('json-export streams every row in little memory without the omitted fields, and stops for a client that left', async () => {
  const { url, output } = await startServer(recipe('json-export'))
  const rows = await (await fetch(url)).json()
  expect([rows.length, rows.at(-1)]).toEqual([
    200_000,
    { id: 200_000, cost: 'kept', at: new Date(0).toJSON(), items: [{ sku: 'tea' }, { sku: 'milk' }] },
  ])
  ;(await once(get(url), 'response'))[0].destroy()
  await expect.poll(() => output().match(/Read/g)).toHaveLength(2)
  const [whole, left] = [...output().matchAll(/Read (\d+) orders, in at most (\d+)/g)]
  expect([Number(whole[2]) <= 2 ** 17, Number(left[1]) < 200_000]).toEqual([true, true])
})

it('unit-test passes', async () => {
  expect(await runScript(['--test-reporter=tap', ...recipe('unit-test')], { NODE_ENV: 'test' })).toContain(
    '# pass 2\n# fail 0',
  )
})

it('retry shares attempts among waiters, and stops on abort', async () => {
  expect(await runScript(recipe('retry'))).toBe(
    'Three waiters got 1.25, 1.25, 1.25 from 3 attempts.\nAbortError after 2 attempts.\n',
  )
})

it('flatbuffers reuses a builder until it grows too large', async () => {
  expect((await runScript(recipe('flatbuffers'))).trim().split('\n')).toEqual([
    '12 characters, intact: true, builders created: 1, rejected: 0',
    '6 characters, intact: true, builders created: 1, rejected: 0',
    '100000 characters, intact: true, builders created: 2, rejected: 1',
    '4 characters, intact: true, builders created: 2, rejected: 1',
  ])
})

it('background-queue retries in the right session, refuses when full, and drains at shutdown', async () => {
  const { url, child, closed, output } = await startServer(recipe('background-queue'))
  const ask = async () => {
    const response = await fetch(`${url}/7`)
    return { status: response.status, text: await response.text() }
  }
  const answers = await Promise.all([ask(), ask(), ask(), ask(), ask()])
  const accepted = answers.filter(({ status }) => status === 202)
  expect(answers).toContainEqual({ status: 503, text: expect.stringContaining('queue is full') })
  child.kill('SIGTERM')
  expect(await closed).toEqual([0, null])
  const lines = output().trim().split('\n').slice(1)
  expect(lines.pop()).toBe('The queue is drained.')
  expect(lines.toSorted()).toEqual(accepted.map(({ text }) => `Sent on attempt 2: ${text}`).toSorted())
  expect(accepted.length).toBeGreaterThanOrEqual(3)
})

it('graphql batches a query, and runs each subscription event in a fresh session', async () => {
  const { url } = await startServer(recipe('graphql'))
  const ask = async (query) => {
    const headers = { 'content-type': 'application/json' }
    return (
      await (
        await fetch(`${url}/graphql`, { method: 'POST', headers, body: JSON.stringify({ query }) })
      ).json()
    ).data
  }
  const { orders } = await ask(
    '{ orders(ids: [1, 2, 31, 999]) { user { name } lines { product { name } } } }',
  )
  expect(orders.map((order) => order?.lines.length)).toEqual([10, 19, 40, undefined])
  expect(await ask('{ sqlQueries }')).toEqual({ sqlQueries: 3 })

  const client = createGraphqlClient({
    url: `${url.replace('http', 'ws')}/subscriptions`,
    webSocketImpl: WebSocket,
  })
  onTestFinished(() => client.dispose())
  const events = client.iterate({ query: 'subscription { renamed { name } }' })
  // Answered in order on one socket, so the subscription is in place once this is back.
  await client.iterate({ query: '{ orders(ids: [1]) { user { name } } }' }).next()
  for (const name of ['first', 'second']) {
    await ask(`mutation { rename(id: 1, name: "${name}") { id } }`)
    expect((await events.next()).value).toEqual({ data: { renamed: { name } } })
  }
  await events.return()
})

describe('cluster', () => {
  const { TEST_DATABASE_URL: DATABASE_URL, TEST_REDIS_URL: REDIS_URL } = process.env

  it('says what it needs', async () => {
    await expect(runScript(recipe('cluster'))).rejects.toThrow('Set DATABASE_URL and REDIS_URL')
  })

  it.runIf(DATABASE_URL && REDIS_URL)(
    'shares rows between workers through Redis, and shows a write to all',
    async () => {
      const { url } = await startServer(recipe('cluster'), { DATABASE_URL, REDIS_URL })
      const redis = await createRedisClient({ url: REDIS_URL }).connect()
      onTestFinished(() => redis.destroy())
      const headers = { 'x-user-id': '77', 'content-type': 'application/json' }
      const viewersByWorker = async () => {
        const viewers = new Map()
        for (let attempt = 0; attempt < 20 && viewers.size < 2; attempt++) {
          const response = await new Promise((resolve) =>
            get(`${url}/orders/77`, { headers, agent: false }, resolve),
          )
          viewers.set(response.headers['x-worker'], (await json(response)).viewer)
        }
        return [...viewers.values()]
      }
      await viewersByWorker()
      const key = 'reqcache_shop:user:77'
      await redis.set(key, JSON.stringify({ ...JSON.parse(await redis.get(key)), name: 'only in Redis' }))
      expect(await viewersByWorker()).toEqual(['only in Redis', 'only in Redis'])
      await fetch(`${url}/me`, { method: 'PATCH', headers, body: '{"name":"renamed"}' })
      expect(await viewersByWorker()).toEqual(['renamed', 'renamed'])
    },
  )
})
