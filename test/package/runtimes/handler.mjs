// One short suite, as a fetch handler. Each request answers with what it saw.
import { withRequestSession } from '../../../packages/core/dist/esm/fetch/index.js'
import {
  invalidate,
  memoize,
  ReqCache,
  ReqLoader,
  sessionStats,
  uncached,
} from '../../../packages/core/dist/esm/index.js'

const turn = () => new Promise((resolve) => setTimeout(resolve, 1))
const cache = new ReqCache({ arena: { size: 2, create: (slab) => ({ bytes: slab.alloc(Uint8Array, 8) }) } })
const batchSizes = new ReqLoader(async (keys) => keys.map(() => keys.length))
const token = memoize(() => crypto.randomUUID())

async function suite(user) {
  const read = (fallback) => cache.getOrFetch({ key: 'x'.repeat(20_000) }, () => turn().then(() => fallback))
  const later = async (awaits, key) => ((await awaits) > 0 ? later(awaits - 1, key) : batchSizes.load(key))
  return {
    cached: [await read(user), await read('again')],
    batched: await Promise.all([later(0, 1), later(2, 2), later(9, 3)]),
    memoized: new Set([token(1, 2), token(1, 2)]).size === 1,
    uncached: await uncached(() => read('fresh')),
    invalidated: await read(invalidate() ?? user.toUpperCase()),
    ownKey: await cache.getOrFetch(1, () => turn().then(() => cache.getOrFetch(1, () => 'inner'))),
    bytes: cache.newObject().bytes.length,
  }
}

export default {
  fetch: withRequestSession(async (request) => {
    const user = new URL(request.url).pathname.slice(1)
    if (user === 'open') return Response.json(sessionStats())
    const seen = await suite(user)
    cache.put('owner', user)
    async function pull(controller) {
      await turn()
      controller.enqueue(new TextEncoder().encode(JSON.stringify({ ...seen, streamed: cache.get('owner') })))
      controller.close()
    }
    return new Response(new ReadableStream({ pull }))
  }),
}
