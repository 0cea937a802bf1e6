import { ReqCache, ReqLoader } from '@reqcache/core'
import { describe, expect, it } from 'vitest'
import { connect } from '../support/client.js'
import { owners, start, targets } from '../support/servers.js'

const OURS = 'reqcache.owners;desc="owners hits=1 misses=1 fetches=0"'

async function headersOf(target, respond, options = { serverTiming: true }) {
  const app = await start(
    target,
    (context) => [owners.get('owner'), owners.get('other'), respond(context)],
    options,
  )
  const { headers } = await connect(app).request()
  await app.expectEnds('completed')
  return headers
}

describe.each(targets)('Server-Timing on $name', (target) => {
  const ok = ({ send }) => send(200, 'ok')

  it('is off by default', async () => {
    expect(await headersOf(target, ok, {})).not.toHaveProperty('server-timing')
  })

  it('is added once, however often the adapter is mounted', async () => {
    expect((await headersOf(target, ok, { serverTiming: true, mounts: 2 }))['server-timing']).toBe(OURS)
  })

  it.each([
    ['setHeader', ({ res, send }) => [res.setHeader('Server-Timing', ['db;dur=5']), send(200, 'ok')]],
    ['writeHead with an object', ({ res }) => res.writeHead(200, { 'Server-Timing': 'db;dur=5' }).end()],
    ['writeHead with a flat list', ({ res }) => res.writeHead(200, ['Server-Timing', 'db;dur=5']).end()],
  ])('keeps a value given to %s', async (_title, respond) => {
    expect((await headersOf(target, respond))['server-timing']).toBe(`db;dur=5, ${OURS}`)
  })

  it('tells a batch from as many single fetches', async () => {
    const loader = new ReqLoader(async (keys) => keys, { name: 'rows' })
    const headers = await headersOf(target, (context) => loader.loadMany([1, 2, 3]).then(() => ok(context)))
    expect(headers['server-timing']).toContain('rows hits=0 misses=3 fetches=1')
  })

  it('leaves other headers whole', async () => {
    const headers = await headersOf(target, ({ res }) =>
      res.writeHead(200, { 'set-cookie': ['a=1', 'b=2'] }).end(),
    )
    expect(headers).toMatchObject({ 'set-cookie': ['a=1', 'b=2'], 'server-timing': OURS })
  })

  it('is valid and short for any names and any number of caches', async () => {
    const names = [
      'a "b", c;d\\',
      'x\r\nset-cookie: y',
      'né😀\ud800',
      'z'.repeat(5000),
      ...Array(200).fill('many'),
    ]
    const caches = names.map((name) => new ReqCache({ name }))
    const headers = await headersOf(target, (context) => [caches.map((cache) => cache.get(1)), ok(context)])
    const metrics = headers['server-timing'].split(', ')
    expect(metrics[2]).toBe(
      'reqcache.x%0D%0Aset-cookie%3A%20y;desc="x%0D%0Aset-cookie%3A%20y hits=0 misses=1 fetches=0"',
    )
    for (const metric of metrics) expect(metric).toMatch(/^[\w.%-]+;desc="[\w.%= -]+"$/)
    expect(headers['server-timing'].length).toBeLessThanOrEqual(2048)
  })
})

it('sums the caches that share a name', async () => {
  const respond = ({ send }) => {
    for (const cache of [new ReqCache({ name: 'owners' }), new ReqCache({ name: 'owners' })]) cache.get(1)
    send(200, 'ok')
  }
  expect((await headersOf(targets[0], respond))['server-timing']).toBe(OURS.replace('misses=1', 'misses=3'))
})
