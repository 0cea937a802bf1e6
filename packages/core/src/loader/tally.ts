// Metrics hold each cache weakly, which costs more than all else that a loader does in one request. So loaders that are
// built for each request add their counts to one lasting tally for their name.
import type { CacheStats } from '../cache/cache-definition.js'
import { listSource } from '../session/sources.js'

/** Names that are made from data must not pile up. */
const MAX_NAMES = 1000

const NOTHING: CacheStats = {
  hits: 0,
  misses: 0,
  hitRatio: 0,
  fetches: 0,
  fetchErrors: 0,
  evictions: 0,
  lateCalls: 0,
}

export class Tally {
  readonly #sum = { ...NOTHING }

  /** Adds what a loader has counted since `before`. */
  add(now: CacheStats, before: CacheStats = NOTHING): void {
    const sum = this.#sum
    sum.hits += now.hits - before.hits
    sum.misses += now.misses - before.misses
    sum.fetches += now.fetches - before.fetches
    sum.fetchErrors += now.fetchErrors - before.fetchErrors
    sum.evictions += now.evictions - before.evictions
    sum.lateCalls += now.lateCalls - before.lateCalls
  }

  stats(): CacheStats {
    return this.#sum
  }
}

const tallies = new Map<string, Tally>()

export function tallyFor(name: string): Tally | undefined {
  if (!tallies.has(name) && tallies.size < MAX_NAMES) {
    const tally = new Tally()
    tallies.set(name, tally)
    listSource(tally, name, 'cache')
  }
  return tallies.get(name)
}
