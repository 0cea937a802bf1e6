import { randomInt } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { type ArenaOptions, type ArenaStats, ReqCache, runSession } from '@reqcache/core'
import { ByteArena } from '@reqcache/core/bytes'
import { bytesRetained } from '../harness/memory.js'
import type { Fact, Probe } from '../harness/types.js'
import { formatMB } from '../report/format.js'
import { lineArena, vectorArena } from './held-objects.js'

/** Each request holds a fifth of what it does in `held-objects.ts`, so that 500 of them fit the pool's cap. */
interface Pool {
  /** Takes one request's share, and gives its size in the unit of `stats().created`. */
  take(): number
  stats(): ArenaStats
}

function objects<V>(arena: ArenaOptions<V>): Pool {
  const cache = new ReqCache({ arena })
  return {
    take() {
      const count = randomInt(arena.size / 10, (3 * arena.size) / 10)
      for (let index = 0; index < count; index++) cache.newObject()
      return count
    },
    stats: () => cache.stats().arena as ArenaStats,
  }
}

function buffers(): Pool {
  const arena = new ByteArena({ reuse: true })
  const take = (): number =>
    Array.from({ length: 20 }, () => arena.alloc(randomInt(20_000)).length).reduce((a, b) => a + b)
  return { take, stats: () => arena.stats() }
}

const REQUESTS_EACH = 10

/** The share of what `clients` clients took that had to be built anew. In bursts, all of them pause together. */
async function builtAnew(pool: Pool, clients: number, inBursts: boolean): Promise<number> {
  const before = pool.stats().created
  let taken = 0
  async function client(requests: number): Promise<void> {
    for (let count = 0; count < requests; count++) {
      await runSession(async () => {
        taken += pool.take()
        await sleep(randomInt(1, 4))
      })
    }
  }
  for (let burst = 0; burst < (inBursts ? REQUESTS_EACH : 1); burst++) {
    await Promise.all(Array.from({ length: clients }, () => client(inBursts ? 1 : REQUESTS_EACH)))
    await sleep(50)
  }
  return (pool.stats().created - before) / taken
}

/** Two sweeps: the first may still see a part of the load. */
const QUIET_MS = 21_000

export const poolFollowsLoad: Probe = {
  name: 'pool',
  async probe(): Promise<Fact[]> {
    const pools = {
      'vectors with `reuse`': objects({ ...vectorArena, reset: undefined, reuse: true }),
      'vectors with `reset`': objects(vectorArena),
      'records with `reset`': objects(lineArena),
      'buffers with `reuse`': buffers(),
    }
    const atRest = await bytesRetained()
    const facts: Fact[] = []
    for (const [name, pool] of Object.entries(pools)) {
      const shares: number[] = []
      for (const clients of [50, 500]) {
        await builtAnew(pool, clients, false)
        shares.push(await builtAnew(pool, clients, false), await builtAnew(pool, clients, true))
      }
      facts.push({
        title: `Built anew once warm, ${name}: 50 at once, in bursts; 500 at once, in bursts`,
        value: shares.map((share) => `${(100 * share).toFixed(1)}%`).join(', '),
      })
    }
    const loaded = await bytesRetained()
    await sleep(QUIET_MS)
    const after = await bytesRetained()
    const title = `Memory that those ${Object.keys(pools).length} pools add: after the load, and 21 s later`
    return [
      ...facts,
      { title, value: `${formatMB(loaded - atRest)}, ${formatMB(Math.max(0, after - atRest))}` },
    ]
  },
}
