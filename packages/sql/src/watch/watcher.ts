import type { CacheStats } from '@reqcache/core'
import { shared, trackSource } from '@reqcache/core/internal'
import { FunctionCatalog } from '../cache/function-catalog.js'
import type { Limits } from '../cache/recording.js'
import { Lessons } from '../prefetch/lessons.js'
import { Counts } from '../report/counts.js'
import type { FindingOptions } from '../report/findings.js'
import { BoundedMap } from '../session/bounded-map.js'
import { Statements } from '../statement/statements.js'
import type { Dialect } from '../statement/tokenizer.js'
import type { WatchOptions } from './options.js'
import { DEFAULT_FINDING_OPTIONS, type SqlSession } from './sql-session.js'

const MAX_DATABASES = 100

/** One call of `watchQueries`. */
export interface Subscription {
  readonly options: WatchOptions
  /** For `register`: is called at the end of each session that ran a statement, whose log then has a timeline. */
  readonly onSessionEnd?: ((session: SqlSession) => void) | undefined
}

/** What is known of one database, whichever connection it was learnt on. */
interface Database {
  readonly catalog: FunctionCatalog
  readonly lessons: Lessons
}

/** For the metrics, where all drivers together are the cache "sql". */
export const totals: CacheStats = shared('sql.totals', () => {
  const counts = { hits: 0, misses: 0, hitRatio: 0, fetches: 0, fetchErrors: 0, evictions: 0, lateCalls: 0 }
  return Object.assign(counts, { stats: () => counts })
})

/** What all connections of one copy of a driver have in common: the options of everyone who watches it. */
export class Watcher {
  readonly dialect: Dialect
  readonly counts: Counts = new Counts()
  subscriptions: readonly Subscription[] = []
  statements: Statements
  /** Absent while the cache is off. */
  limits: Limits | undefined = undefined
  prefetch = false
  callSites = false
  findingOptions: FindingOptions = DEFAULT_FINDING_OPTIONS
  #acrossWaits = false
  readonly #databases = new BoundedMap<string, Database>(MAX_DATABASES)

  constructor(dialect: Dialect) {
    this.dialect = dialect
    this.statements = new Statements(dialect)
    shared('sql.tracked', () => trackSource(totals as CacheStats & { stats(): object }, 'sql', 'cache'))
  }

  /** Of each option that applies to the whole driver, the latest subscription that has it decides. */
  subscribe(subscriptions: readonly Subscription[]): void {
    const latest = <K extends keyof WatchOptions>(name: K): WatchOptions[K] =>
      subscriptions.findLast(({ options }) => options[name])?.options[name]
    const cache = latest('cache')
    const options = typeof cache === 'object' ? cache : {}
    const { maxSize = 1000, maxBytes = 8 * 2 ** 20, maxAgeMs = 1000 } = options
    this.subscriptions = subscriptions
    this.limits = cache ? { maxSize, maxBytes, maxAgeMs } : undefined
    this.prefetch = options.prefetch === true && this.dialect === 'postgres'
    this.#acrossWaits = options.acrossWaits === true
    this.statements = new Statements(this.dialect, options.pureFunctions)
    this.callSites = subscriptions.some(
      ({ options }) => options.callSites ?? process.env.NODE_ENV !== 'production',
    )
    this.findingOptions = {
      ignore: latest('ignore') ?? [],
      threshold: latest('threshold') ?? DEFAULT_FINDING_OPTIONS.threshold,
      isPrefetchOn: this.prefetch,
    }
  }

  databaseOf(server: string): Database {
    return this.#databases.getOrCreate(server, () => ({
      catalog: new FunctionCatalog(),
      lessons: new Lessons(),
    }))
  }

  /** `state` is about to run a statement on this driver. */
  adopt(state: SqlSession): void {
    // `subscribe` makes new options, so these are the same only if nothing has changed since its last statement.
    if (state.findingOptions === this.findingOptions) return
    state.findingOptions = this.findingOptions
    // Results of all drivers are kept together, and one that has no cache has no say.
    if (this.limits !== undefined) state.acrossWaits = this.#acrossWaits
    for (const { options, onSessionEnd } of this.subscriptions) {
      const listener = onSessionEnd ?? options.onReport
      if (listener === undefined || state.reportsTo.includes(listener)) continue
      state.reportsTo.push(listener)
      if (onSessionEnd !== undefined) state.log.keepTimeline()
      state.session.onEnd(() => {
        if (onSessionEnd !== undefined) return onSessionEnd(state)
        const { ignore = state.findingOptions.ignore, threshold = state.findingOptions.threshold } = options
        return options.onReport?.(state.report({ ...state.findingOptions, ignore, threshold }))
      })
    }
  }
}
