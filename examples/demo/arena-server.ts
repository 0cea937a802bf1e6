// A route that takes 1,000 objects, waits as if for a database, and reads them. `MEMORY` says where they come from.
import { PerformanceObserver } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { type ArenaOptions, ReqCache } from '@reqcache/core'
import { reqCache } from '@reqcache/fastify'
import Fastify from 'fastify'
import { serveParent } from './server-process.js'

interface Candidate {
  id: number
  features: Float64Array
}

const totals = { requests: 0, cpuMs: 0, gcMs: 0, lookups: 0, cacheHits: 0, takes: 0, poolHits: 0, built: 0 }
export type Totals = typeof totals

const modes: Record<string, Partial<ArenaOptions<Candidate>>> = {
  reuse: { reuse: true },
  reset: {
    reset(candidate) {
      candidate.id = 0
    },
  },
}

const candidates = new ReqCache<string, Candidate>({
  name: 'candidates',
  strict: false,
  arena: {
    size: 1001,
    create: (slab) => ({ id: 0, features: slab.alloc(Float64Array, 128) }),
    ...modes[process.env.MEMORY ?? ''],
  },
  logger: {
    logCacheHitRatio(_name, hit) {
      totals.lookups++
      if (hit) totals.cacheHits++
    },
    logObjectPoolHitRatio(_name, hit) {
      totals.takes++
      if (hit) totals.poolHits++
    },
  },
})

const newCandidate = (): Candidate =>
  process.env.MEMORY === 'fresh' ? { id: 0, features: new Float64Array(128) } : candidates.newObject()

const findTaste = (): Promise<Candidate> =>
  candidates.getOrFetch('taste', () => {
    const taste = newCandidate()
    taste.features.fill(0.5)
    return sleep(2, taste)
  })

const app = Fastify()
await app.register(reqCache)
app.get('/', async () => {
  totals.requests++
  const held: Candidate[] = []
  for (let id = 0; id < 1000; id++) {
    const candidate = newCandidate()
    candidate.id = id
    candidate.features[id % 128] = id
    held.push(candidate)
  }
  // Four layers ask for the user's taste, and one of them waits 2 ms for it.
  const [{ features: taste }] = await Promise.all([findTaste(), findTaste(), findTaste(), findTaste()])
  return held.reduce((sum, { id, features }) => sum + (features[id % 128] ?? 0) * (taste[id % 128] ?? 0), 0)
})

new PerformanceObserver((list) => {
  for (const { duration } of list.getEntries()) totals.gcMs += duration
}).observe({ entryTypes: ['gc'] })

serveParent({ url: await app.listen({ port: 0, host: '127.0.0.1' }) }, (): Totals => {
  const { user, system } = process.cpuUsage()
  return { ...totals, cpuMs: (user + system) / 1000, built: candidates.stats().arena?.created ?? 0 }
})
