import type { CacheStats } from '@reqcache/core'
import { applyIn, type Context, shared, storage, trackSource, warn } from '@reqcache/core/internal'
import type { Limits } from '../cache/results.js'
import { slotsWrittenBy, tableClock } from '../cache/table-clock.js'
import { type Trail, trailTo } from '../report/call-site.js'
import { Statements, UNREADABLE } from '../statement/statements.js'
import type { Dialect } from '../statement/tokenizer.js'
import type { WatchOptions } from './options.js'
import type { SessionQueries } from './session-queries.js'

export type Callback = (...args: never[]) => unknown

/** Statements in sessions, since the watch began. */
export interface WatchStats {
  statements: number
  sent: number
  cached: number
}

/** One call of `watchQueries`. */
export interface Subscription {
  readonly options: WatchOptions
  readonly stats: WatchStats
  readonly timeline: boolean
}

/** Where and when the application asked for a statement. A pool may pass it on much later. */
export interface Origin {
  readonly at: number
  readonly trail: Trail | undefined
  /** Takes a trail that is found only once the statement has its result. */
  found?: (trail: Trail) => void
}

/** For the metrics, where all drivers together are the cache "sql". */
export const totals: CacheStats = shared('sql.totals', () => {
  const counts = { hits: 0, misses: 0, hitRatio: 0, fetches: 0, fetchErrors: 0, evictions: 0, lateCalls: 0 }
  return Object.assign(counts, { stats: () => counts })
})

/** What all connections of one copy of a driver have in common: the options of everyone who watches it. */
export class Watcher {
  subscriptions: readonly Subscription[] = []
  statements: Statements
  limits: Limits | undefined = undefined
  timeline = false
  readonly #dialect: Dialect
  callSites = false
  #checkout: Origin | undefined
  #untraced: Origin | undefined
  #warned = false

  constructor(dialect: Dialect) {
    this.#dialect = dialect
    this.statements = new Statements(dialect)
    shared('sql.tracked', () => trackSource(totals as CacheStats & { stats(): object }, 'sql', 'cache'))
  }

  /** The latest subscription that has a cache sets its options. */
  subscribe(subscriptions: readonly Subscription[]): void {
    const cache = subscriptions.findLast(({ options }) => options.cache)?.options.cache
    const {
      maxSize = 1000,
      maxBytes = 8 * 2 ** 20,
      maxAgeMs = 1000,
      pureFunctions,
    } = typeof cache === 'object' ? cache : {}
    this.subscriptions = subscriptions
    this.limits = cache ? { maxSize, maxBytes, maxAgeMs } : undefined
    this.statements = new Statements(this.#dialect, pureFunctions)
    this.timeline = subscriptions.some(({ timeline }) => timeline)
    this.callSites = subscriptions.some(
      ({ options }) => options.callSites ?? process.env.NODE_ENV !== 'production',
    )
  }

  /** For a statement that is being made now, by a call of `entry` or by a pool on the application's behalf. */
  originOf(entry: Callback, now: number): Origin {
    const checkout = this.#checkout
    this.#checkout = undefined
    const trail = this.callSites && !checkout?.trail?.length ? this.#trailTo(entry) : checkout?.trail
    if (checkout !== undefined && !trail?.length) return checkout
    return this.#noted({ at: checkout?.at ?? now, trail })
  }

  /**
   * A query builder that is awaited runs in a job of its own, with none of the application on the stack.
   * By the time its promise settles, V8 can tell who awaits it.
   */
  traceThrough(call: () => unknown): unknown {
    this.#untraced = undefined
    const result = call()
    const origin = this.#untraced as Origin | undefined
    if (origin === undefined || !(result instanceof Promise)) return result
    const trace = (value: unknown): unknown => {
      origin.found?.(this.#trailTo(trace))
      return value
    }
    return result.then(trace)
  }

  /** Ties a pool's callback to its caller, from whom a busy pool would otherwise part it. */
  bindCheckout(callback: Callback, entry: Callback): Callback {
    const context = storage.getStore()
    const origin =
      context &&
      this.#noted({ at: performance.now(), trail: this.callSites ? this.#trailTo(entry) : undefined })
    const watcher = this
    return function (this: unknown, ...args: unknown[]): unknown {
      watcher.#checkout = origin
      try {
        return applyIn(context, callback, this, args)
      } finally {
        watcher.#checkout = undefined
      }
    }
  }

  count(field: keyof WatchStats): void {
    for (const { stats } of this.subscriptions) stats[field]++
    if (field === 'cached') totals.hits++
    else if (field === 'sent') totals.misses = ++totals.fetches
  }

  reportAtEnd(queries: SessionQueries): void {
    for (const { options } of this.subscriptions) {
      const { onReport } = options
      if (onReport === undefined || queries.reportsTo.includes(onReport)) continue
      queries.reportsTo.push(onReport)
      queries.session.onEnd(() => onReport(queries.log.report()))
    }
  }

  /** A finding also shows who called the line that ran the statement, which is often a shared helper. */
  #trailTo(entry: Callback): Trail {
    return trailTo(entry, this.timeline ? 3 : 1)
  }

  #noted(origin: Origin): Origin {
    if (origin.trail?.length === 0) this.#untraced = origin
    return origin
  }

  /** After a fault of ours, the statement is sent as it is, and may have written anything. */
  fault(error: unknown): void {
    tableClock.touch(slotsWrittenBy(UNREADABLE), 0)
    if (this.#warned) return
    this.#warned = true
    warn(
      'REQCACHE_SQL_FAULT',
      'A statement could not be watched, and was sent as it is. This is reported once.',
      error,
    )
  }
}

/** `callback`, tied to `context`: a lighter `bind`, for a function that only the driver sees. */
export function within(context: Context | undefined, callback: Callback): Callback {
  return function (this: unknown, ...args: unknown[]): unknown {
    return applyIn(context, callback, this, args)
  }
}
