import type { CacheStats } from '@reqcache/core'
import { shared, trackSource, warn } from '@reqcache/core/internal'
import type { Limits } from '../cache/entry.js'
import { Catalog } from '../catalog/catalog.js'
import type { Query } from '../connection/query.js'
import { PrefetchMemory } from '../prefetch/memory.js'
import { Counts } from '../report/counts.js'
import type { FindingOptions } from '../report/findings.js'
import { BoundedMap } from '../session/bounded-map.js'
import { Statements } from '../statement/statements.js'
import type { Dialect } from '../statement/tokenizer.js'
import type { WatchOptions } from './options.js'
import { Origins } from './origins.js'
import { followPromises } from './promise-hooks.js'
import { DEFAULT_FINDING_OPTIONS, type SqlSession } from './sql-session.js'
import type { Undo } from './wrap-method.js'

const MAX_DATABASES = 100

/**
 * Without prefetch, rows are kept only to name the query that a loop's values came from. That is settled
 * in the loop's first turns, so the first few results of each statement are enough.
 */
const MAX_SOURCE_BYTES = 2 ** 20
const MAX_SOURCE_RESULTS = 8

/** What `register` hears, to print its findings. */
export interface Listener {
  /** For each session that ran a statement, whose log then has a timeline. */
  sessionEnded(session: SqlSession): void
  statementOutsideSession(): void
}

/** One call of `watchQueries`. */
export interface Subscription {
  readonly options: WatchOptions
  readonly listener?: Listener | undefined
}

/** For the metrics, where all drivers together are the cache "sql". */
export const totals: CacheStats = shared('sql.totals', () => {
  const counts = { hits: 0, misses: 0, hitRatio: 0, fetches: 0, fetchErrors: 0, evictions: 0, lateCalls: 0 }
  return Object.assign(counts, { stats: () => counts })
})

/** Those that record call sites now. */
export const callSiteWatchers: Set<object> = shared('sql.v3.callSiteWatchers', () => new Set())

/** What all connections of one copy of a driver have in common: the options of everyone who watches it. */
export class Watcher {
  readonly dialect: Dialect
  readonly counts: Counts = new Counts()
  readonly origins: Origins = new Origins(this)
  readonly prefetchMemory: PrefetchMemory = new PrefetchMemory()
  subscriptions: readonly Subscription[] = []
  statements: Statements
  /** Absent while the cache is off. */
  limits: Limits | undefined = undefined
  prefetch = false
  callSites = false
  printsFindings = false
  /** Whether it may send statements of its own. A plain `watchQueries(driver)` sends none. */
  asksCatalog = false
  findingOptions: FindingOptions = DEFAULT_FINDING_OPTIONS
  #acrossWaits = false
  /** Why the cache must stay off, if it must. */
  readonly #fault: string | undefined
  #hasWarned = false
  #stopFollowingPromises: Undo | undefined
  readonly #catalogs = new BoundedMap<string, Catalog>(MAX_DATABASES)

  constructor(dialect: Dialect, fault: string | undefined) {
    this.dialect = dialect
    this.#fault = fault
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
    this.#acrossWaits = options.acrossWaits === true
    this.statements = new Statements(this.dialect, options.pureFunctions)
    this.callSites = subscriptions.some(
      ({ options }) => options.callSites ?? process.env.NODE_ENV !== 'production',
    )
    if (this.callSites) callSiteWatchers.add(this)
    else callSiteWatchers.delete(this)
    this.printsFindings = subscriptions.some(({ listener }) => listener !== undefined)
    // The cache must see every wait. So must a report that says what the cache would save.
    const needsWaits = Boolean(cache || this.callSites || latest('onReport')) && !this.#acrossWaits
    const isBlind = !this.#followWaits(needsWaits)
    const fault = this.#fault ?? (isBlind ? 'this runtime has no v8.promiseHooks' : undefined)
    if (cache && fault !== undefined) this.#warnOnce(`The query cache is off, because ${fault}.`)
    const isOn = Boolean(cache) && fault === undefined
    this.limits = isOn ? { maxSize, maxBytes, maxAgeMs } : undefined
    this.prefetch = isOn && options.prefetch === true && this.dialect === 'postgres'
    this.asksCatalog = isOn || this.printsFindings
    this.findingOptions = {
      ignore: latest('ignore') ?? [],
      threshold: latest('threshold') ?? DEFAULT_FINDING_OPTIONS.threshold,
      isPrefetchOn: this.prefetch,
      maxAgeMs,
    }
  }

  catalogOf(server: string): Catalog {
    return this.#catalogs.getOrCreate(server, () => new Catalog())
  }

  countOutside(): void {
    if (this.printsFindings)
      for (const { listener } of this.subscriptions) listener?.statementOutsideSession()
  }

  /** The most bytes of a result that the report wants to see, where the cache keeps none. */
  bytesToReport({ origin, effects }: Query): number {
    const isEarly = this.prefetch || origin.ordinal <= MAX_SOURCE_RESULTS
    return this.callSites && isEarly && effects.kind !== 'change' ? MAX_SOURCE_BYTES : 0
  }

  /** `state` is about to run a statement on this driver. */
  adopt(state: SqlSession): void {
    // `subscribe` makes new options, so these are the same only if nothing has changed since its last statement.
    if (state.findingOptions === this.findingOptions) return
    state.findingOptions = this.findingOptions
    // Results of all drivers are kept together, and one that has no cache has no say.
    if (this.limits !== undefined) state.acrossWaits = this.#acrossWaits
    state.isReported ||= this.callSites
    for (const { options, listener } of this.subscriptions) {
      const recipient = listener ?? options.onReport
      if (recipient === undefined || state.reportsTo.includes(recipient)) continue
      state.reportsTo.push(recipient)
      state.isReported = true
      if (listener !== undefined) state.log.keepTimeline()
      state.session.onEnd(() => {
        if (listener !== undefined) return listener.sessionEnded(state)
        const { ignore = state.findingOptions.ignore, threshold = state.findingOptions.threshold } = options
        return options.onReport?.(state.report({ ...state.findingOptions, ignore, threshold }))
      })
    }
    if (state.isReported) state.results.losses ??= new Map()
  }

  /** Starts or stops the promise hooks. Returns false if they are needed, and the runtime has none. */
  #followWaits(isNeeded: boolean): boolean {
    this.#stopFollowingPromises?.()
    this.#stopFollowingPromises = isNeeded ? followPromises() : undefined
    return !isNeeded || this.#stopFollowingPromises !== undefined
  }

  #warnOnce(problem: string): void {
    if (!this.#hasWarned) warn('REQCACHE_SQL_UNSUPPORTED', `${problem} Statements are still reported.`)
    this.#hasWarned = true
  }
}
