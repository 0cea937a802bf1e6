import type { ArenaStats } from '../arena/types.js'
import type { ReqCacheStats } from '../cache/req-cache.js'
import { type Source, sources, totals } from '../session/store.js'

export interface Sample {
  readonly labels: { cache?: string }
  value: number
}

/** One metric, for either exporter. It reads the counters when asked, so requests pay nothing. */
export interface Metric {
  /** The parts of its name, which each exporter joins in its own style. */
  readonly path: string
  /** A `level` goes up and down and can be summed over processes. A `gauge` cannot be summed. */
  readonly kind: 'counter' | 'level' | 'gauge'
  readonly bytes: boolean
  readonly help: string
  read(): Sample[]
}

/** Sources with one name are one series: their sum, or for a high-water mark the highest. */
function byName<S>(kind: Source['kind'], pick: (stats: S) => number | undefined, highest: boolean): Sample[] {
  const samples = new Map<string, Sample>()
  for (const source of sources) {
    const stats = source.kind === kind ? source.target.deref()?.stats() : undefined
    const value = stats && pick(stats as S)
    if (value === undefined) continue
    const sample = samples.get(source.name)
    if (sample === undefined) samples.set(source.name, { labels: { cache: source.name }, value })
    else sample.value = highest ? Math.max(sample.value, value) : sample.value + value
  }
  return [...samples.values()]
}

function ofCaches(path: string, field: Exclude<keyof ReqCacheStats, 'arena'>, help: string): Metric {
  const read = (): Sample[] => byName<ReqCacheStats>('cache', (stats) => stats[field], false)
  return { path, kind: 'counter', bytes: false, help, read }
}

/** The same figure for object arenas and for byte arenas. `help` has `*` for what is counted. */
function ofArenas(path: string, field: keyof ArenaStats, help: string): Metric[] {
  const highest = field === 'highWater'
  const kind = highest ? 'gauge' : field === 'idle' ? 'level' : 'counter'
  const bytes = field !== 'hits' && field !== 'overflows'
  const objects = (): Sample[] => byName<ReqCacheStats>('cache', (stats) => stats.arena?.[field], highest)
  const buffers = (): Sample[] => byName<ArenaStats>('bytes', (stats) => stats[field], highest)
  return [
    { path: `arena.${path}`, kind, bytes: false, help: help.replace('*', 'Objects'), read: objects },
    {
      path: `byte_arena.${path}`,
      kind,
      bytes,
      help: help.replace('*', bytes ? 'Bytes' : 'Buffers'),
      read: buffers,
    },
  ]
}

function ofSessions(field: keyof typeof totals, kind: Metric['kind'], help: string): Metric {
  return {
    path: `sessions.${field}`,
    kind,
    bytes: false,
    help,
    read: () => [{ labels: {}, value: totals[field] }],
  }
}

export const catalogue: readonly Metric[] = [
  ofCaches('hits', 'hits', 'Lookups answered by the cache or by a fetch already under way'),
  ofCaches('misses', 'misses', 'Lookups that found nothing'),
  ofCaches('fetches', 'fetches', 'Calls to a fetcher, a batch function or a memoized function'),
  ofCaches('fetch_errors', 'fetchErrors', 'Fetches that failed'),
  ofCaches('evictions', 'evictions', 'Entries evicted by maxSize'),
  ofCaches('late_calls', 'lateCalls', 'Calls made after their session had ended'),
  ...ofArenas('hits', 'hits', '* served by the pool'),
  ...ofArenas('overflows', 'overflows', "* created fresh, beyond the pool's limit"),
  ...ofArenas('created', 'created', '* made for the pool'),
  ...ofArenas('dropped', 'dropped', '* not reused because their session did not end cleanly'),
  ...ofArenas('rejected', 'rejected', '* that could not be reused after a clean end'),
  ...ofArenas('idle', 'idle', '* waiting in the pool'),
  ...ofArenas('high_water', 'highWater', '* taken by the session that took the most'),
  ofSessions('active', 'level', 'Sessions open now'),
  ofSessions('opened', 'counter', 'Sessions opened'),
  ofSessions('aborted', 'counter', 'Sessions aborted'),
]
