import { getHeapStatistics } from 'node:v8'
import { expect, it, vi } from 'vitest'
import { ByteArena } from '../bytes/index.js'
import { newSession, ReqCache } from '../index.js'
import { IdlePool } from './idle-pool.js'

const MiB = 2 ** 20

// Both limits are read once, so all tests of this file have a budget of 8 MiB of each kind.
vi.spyOn(process, 'constrainedMemory').mockReturnValue(64 * MiB)
vi.spyOn(process.getBuiltinModule('node:v8'), 'getHeapStatistics').mockReturnValue({
  ...getHeapStatistics(),
  heap_size_limit: 64 * MiB,
})

function burst(count, take) {
  const sessions = Array.from({ length: count }, newSession)
  for (const session of sessions) session.run(take)
  for (const session of sessions) session.end()
}

it('arenas of both kinds share one budget for blocks, and the first does not starve the others', () => {
  const bytes = new ByteArena({ reuse: true })
  const cache = new ReqCache({
    strict: false,
    arena: { size: 1, reuse: true, create: (slab) => slab.alloc(Uint8Array, MiB) },
  })
  burst(20, () => bytes.alloc(MiB))
  expect(bytes.stats().idle / MiB).toBe(8)
  burst(20, () => cache.newObject())
  // One object is preallocated, which is outside the budget.
  expect([bytes.stats().idle / MiB, cache.stats().arena.idle]).toEqual([4, 5])
})

it('arenas with reset share one budget for the heap', () => {
  const arena = { size: 1, create: () => ({ cells: Array(12_500).fill(0) }), reset() {} }
  const caches = [1, 2, 3].map(() => new ReqCache({ strict: false, arena }))
  for (const cache of caches) burst(200, () => cache.newObject())
  const idle = caches.map((cache) => cache.stats().arena.idle)
  expect(Math.min(...idle)).toBeGreaterThan(20)
  expect((idle[0] + idle[1] + idle[2] - 3) * 100_000).toBeLessThan(8 * MiB)
})

it('what is preallocated, and a limit that the user sets, do not count', () => {
  const arenas = [{ preallocate: 16 }, { maxIdleBytes: 16 * MiB }].map(
    (options) => new ByteArena({ reuse: true, slabSize: MiB, ...options }),
  )
  for (const arena of arenas) burst(16, () => arena.alloc(MiB))
  for (const arena of arenas) expect(arena.stats().idle / MiB).toBeGreaterThanOrEqual(16)
})

it('looks at a bounded number of pools, also when arenas are made for each request and the budget is full', () => {
  const surplus = vi.spyOn(IdlePool.prototype, 'surplus')
  for (let request = 0; request < 1000; request++) burst(1, () => new ByteArena({ reuse: true }).alloc(10))
  expect(surplus.mock.calls.length).toBeLessThan(150 * 1000)
  surplus.mockRestore()
})
