// The shop in several processes. A session never leaves its process, so what they share goes in a
// second tier behind getOrFetch: request cache, then Redis, then PostgreSQL.
import cluster from 'node:cluster'
import { ReqCache } from '@reqcache/core'
import type { User } from '@reqcache/examples/shop/data/queries'
import { createClient } from 'redis'
import { host, port } from './address.js'

const WORKERS = 2

/** A read that races with a write can store the old row, so this also bounds how stale a row gets. */
const TTL_SECONDS = 30

async function work(redisUrl: string): Promise<void> {
  const { users } = await import('@reqcache/examples/shop/data/queries')
  const { batched } = await import('@reqcache/examples/shop/data/reads')
  const { fastifyApp } = await import('@reqcache/examples/shop/http/fastify-app')
  const { Shop } = await import('@reqcache/examples/shop/services/shop')

  const redis = createClient({ url: redisUrl, disableOfflineQueue: true })
  await redis.on('error', (error: Error) => console.error(`Redis: ${error.message}`)).connect()
  const keyOf = (id: number): string => `reqcache_shop:user:${id}`

  /** While Redis is down, reads go to the database. */
  async function findUser(id: number): Promise<User | undefined> {
    const stored = await redis.get(keyOf(id)).catch(() => null)
    if (stored !== null) return JSON.parse(stored)
    const user = await users.one(id)
    if (user !== undefined) await redis.setEx(keyOf(id), TTL_SECONDS, JSON.stringify(user)).catch(() => {})
    return user
  }

  const cache = new ReqCache<number, User | undefined>({ name: 'users' })
  const shop = new Shop({
    ...batched,
    user: (id) => cache.getOrFetch(id, findUser),
    async userChanged(user) {
      cache.put(user.id, user)
      await redis.del(keyOf(user.id))
    },
  })

  const app = await fastifyApp(shop)
  app.addHook('onRequest', async (_request, reply) => void reply.header('x-worker', cluster.worker?.id))
  await app.listen({ host, port })
}

const { DATABASE_URL, REDIS_URL } = process.env
if (!DATABASE_URL || !REDIS_URL) {
  console.error(
    'Set DATABASE_URL and REDIS_URL: the workers need one PostgreSQL and one Redis server to share.',
  )
  process.exit(1)
}

if (cluster.isPrimary) {
  let listening = 0
  cluster.on('listening', (_worker, address) => {
    if (++listening === WORKERS)
      console.log(`Try curl -i -H 'x-user-id: 1' http://${host}:${address.port}/orders/1`)
  })
  cluster.on('exit', () => process.exit(1))
  for (let count = 0; count < WORKERS; count++) cluster.fork()
} else {
  await work(REDIS_URL)
}
