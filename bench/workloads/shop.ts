import type { Server } from 'node:http'
import type { Reads } from '@reqcache/examples/shop/data/reads'
import DataLoader from 'dataloader'
import type { HttpWorkload } from '../harness/types.js'

// The shop is imported on use, because importing it connects to its database.

/** The shop's own services behind one Fastify route each. `reads` is called for every request. */
async function shopServer(options: {
  reads(): Reads
  sessions: boolean
  memory?: string | undefined
}): Promise<Server> {
  const { Shop } = await import('@reqcache/examples/shop/services/shop')
  const app = (await import('fastify')).fastify()
  if (options.sessions) await app.register((await import('@reqcache/fastify')).reqCache)
  const shop = (): InstanceType<typeof Shop> => new Shop(options.reads())
  app.get('/order', () => shop().orderPage('1', '1'))
  app.get('/recommendations', () => shop().recommendations('1', options.memory))
  await app.ready()
  return app.server
}

async function withReads(name: 'uncached' | 'cached' | 'batched', memory?: string): Promise<Server> {
  const reads = (await import('@reqcache/examples/shop/data/reads'))[name]
  return shopServer({ reads: () => reads, sessions: name !== 'uncached', memory })
}

async function withQueryCache(prefetch: boolean): Promise<Server> {
  const { watchQueries } = await import('@reqcache/sql')
  watchQueries(await import('pg'), { cache: { prefetch } })
  const { uncached } = await import('@reqcache/examples/shop/data/reads')
  return shopServer({ reads: () => uncached, sessions: true })
}

async function withDataLoaders(): Promise<Server> {
  const { users, tenants, products } = await import('@reqcache/examples/shop/data/queries')
  function loadFrom<Row>(
    many: (ids: readonly number[]) => Promise<Map<number, Row>>,
  ): (id: number) => Promise<Row | undefined> {
    const loader = new DataLoader(async (ids: readonly number[]) => {
      const rows = await many(ids)
      return ids.map((id) => rows.get(id))
    })
    return (id) => loader.load(id)
  }
  const reads = (): Reads => ({
    user: loadFrom(users.many),
    tenant: loadFrom(tenants.many),
    product: loadFrom(products.many),
    userChanged: () => {},
  })
  return shopServer({ reads, sessions: false })
}

const orderPage: HttpWorkload = {
  name: 'order-page',
  path: '/order',
  amount: 200,
  rounds: 15,
  servers: {
    'query cache, no edit': () => withQueryCache(false),
    'prefetch, no edit': () => withQueryCache(true),
    '`getOrFetch`': () => withReads('cached'),
    '`getOrFetch` and `batched`': () => withReads('batched'),
    uncached: () => withReads('uncached'),
    'hand-wired DataLoaders': withDataLoaders,
  },
  comparisons: [
    ['query cache, no edit', 'uncached'],
    ['prefetch, no edit', 'uncached'],
    ['`getOrFetch`', 'uncached'],
    ['`getOrFetch` and `batched`', 'uncached'],
    ['`getOrFetch` and `batched`', 'hand-wired DataLoaders'],
  ].map(([ours = '', peer = '']) => ({ title: `Shop order page, ${ours}`, ours, peer })),
}

const measures = [
  ['time', 'time per request'],
  ['gc', 'GC time per request'],
] as const

const recommendations: HttpWorkload = {
  name: 'recommendations',
  path: '/recommendations',
  amount: 200,
  rounds: 9,
  servers: {
    default: () => withReads('batched', 'default'),
    '`reuse`': () => withReads('batched', 'reuse'),
    'fresh objects': () => withReads('batched', 'fresh'),
  },
  comparisons: ['default', '`reuse`'].flatMap((ours) =>
    measures.map(([metric, what]) => ({
      title: `Shop recommendations, ${what}, ${ours}`,
      metric,
      ours,
      peer: 'fresh objects',
    })),
  ),
}

// Only with a PostgreSQL server. PGlite would run inside the measured process, and its work would count as ours.
export const shopWorkloads: HttpWorkload[] = process.env.TEST_DATABASE_URL ? [orderPage, recommendations] : []
