import { aFunction, aLimit, type Rule } from '../diagnostics/checks.js'
import { hitReporter } from '../diagnostics/logger.js'
import { type ScopeOptions, SessionSlot, scopeRules } from '../session/slot.js'
import type { InternalSession } from '../session/types.js'
import { keyId } from './key.js'
import type { Ledger, SessionCache } from './session-cache.js'

/** The options that `ReqCache`, `ReqLoader` and `memoize` share. */
export interface KeyspaceOptions<K> extends ScopeOptions {
  /** Entries per session, in exact LRU order. `0` stores nothing. Default: 10,000. */
  maxSize?: number | undefined
  /** Replaces comparison by value: its result is compared as a `Map` key. */
  cacheKeyFn?: ((key: K) => unknown) | undefined
}

export const keyspaceRules: Record<keyof KeyspaceOptions<never>, Rule> = {
  ...scopeRules,
  maxSize: aLimit(0),
  cacheKeyFn: aFunction,
}

/** Totals over all sessions. */
export interface CacheStats {
  hits: number
  misses: number
  /** From 0 to 1; 0 before the first lookup. */
  hitRatio: number
  /** Calls to a fetcher, a `prepare`, a batch function or a memoized function. */
  fetches: number
  fetchErrors: number
  evictions: number
  /** Calls that passed through because their session had ended. */
  lateCalls: number
}

type SessionCacheClass<S> = new (owner: object, session: InternalSession, ledger: Ledger) => S

/** The keys, limits and counters behind a `ReqCache`, a `ReqLoader` or a memoized function. */
export class Keyspace<K, S extends SessionCache<unknown>> {
  readonly slot: SessionSlot<S>
  readonly ledger: Ledger
  readonly #cacheKeyFn: ((key: K) => unknown) | undefined

  constructor(defaultName: string, options: KeyspaceOptions<K>, State: SessionCacheClass<S>) {
    const name = options.name ?? defaultName
    this.ledger = {
      name,
      maxSize: options.maxSize ?? 10_000,
      report: hitReporter(options.logger, 'logCacheHitRatio', name),
      hits: 0,
      misses: 0,
      fetches: 0,
      fetchErrors: 0,
      evictions: 0,
    }
    this.slot = new SessionSlot(name, options, (session) => new State(this.slot, session, this.ledger))
    this.#cacheKeyFn = options.cacheKeyFn
  }

  idOf(key: K): unknown {
    const cacheKeyFn = this.#cacheKeyFn
    return cacheKeyFn === undefined ? keyId(key) : cacheKeyFn(key)
  }

  stats(): CacheStats {
    const { hits, misses, fetches, fetchErrors, evictions } = this.ledger
    const hitRatio = hits === 0 ? 0 : hits / (hits + misses)
    return { hits, misses, hitRatio, fetches, fetchErrors, evictions, lateCalls: this.slot.lateCalls }
  }
}
