// Run it with `node examples/dist/basic/fastify.js`, and open /carts/7/eur and then /counts.
import { setTimeout as sleep } from 'node:timers/promises'
import { ReqCache, type ReqCacheLogger } from '@reqcache/core'
import { reqCache } from '@reqcache/fastify'
import Fastify from 'fastify'

type CartKey = { id: number; currency: string }
type Cart = { note: string; prices: Float64Array }

const counts = { queries: 0, cacheHits: 0, cacheMisses: 0, poolHits: 0, poolMisses: 0 }
const logger: ReqCacheLogger = {
  logCacheHitRatio: (_name, hit) => void counts[hit ? 'cacheHits' : 'cacheMisses']++,
  logObjectPoolHitRatio: (_name, hit) => void counts[hit ? 'poolHits' : 'poolMisses']++,
}

// Declared once. Each request has its own entries, and takes its own objects from the arena.
const carts = new ReqCache<CartKey, Cart>({
  name: 'carts',
  logger,
  arena: { size: 10, create: (slab) => ({ note: '', prices: slab.alloc(Float64Array, 3) }) },
})

/** Stands for a database call. */
async function findCart({ id }: CartKey): Promise<Cart> {
  counts.queries++
  return sleep(1, { note: `Cart ${id}`, prices: Float64Array.of(10, 20, 30) })
}

const app = Fastify()
await app.register(reqCache)

app.get<{ Params: { id: string; currency: string } }>('/carts/:id/:currency', async ({ params }) => {
  const id = Number(params.id)
  const stored = await carts.getOrFetch({ id, currency: 'points' }, findCart)
  const converted = await carts.getOrNew({ id, currency: `in ${params.currency}` }, async (cart) => {
    // Another layer asks for the same cart, and the database is not asked again.
    const { prices } = await carts.getOrFetch({ id, currency: 'points' }, findCart)
    cart.prices.set(prices.map((points) => points / 10))
  })

  // A scratch object, stored under a key. Object keys compare by value.
  const wishList = carts.newObject()
  wishList.note = 'Empty'
  carts.put({ id, currency: 'wishes' }, wishList)
  return {
    cart: stored.note,
    prices: [...converted.prices],
    wishes: carts.get({ currency: 'wishes', id })?.note,
  }
})

app.get('/counts', async () => counts)

console.log(await app.listen({ port: Number(process.env.PORT ?? 3000), host: '127.0.0.1' }))
