import { aLimit, aName, type Rule } from '../diagnostics/checks.js'
import { debug } from '../diagnostics/debug.js'
import { hitReporter } from '../diagnostics/logger.js'
import { KeyIds, type KeyOptions, keyRules } from '../keys/key-ids.js'
import { type PerSessionOptions, perSessionRules } from '../session/per-session.js'
import type { FetchTracer } from '../session/protocol.js'
import { tracing } from '../session/store.js'
import { DRIVER_TAG } from './driver-tag.js'
import { Misuse } from './misuse.js'
import { declareTags } from './tags.js'

/** The options that every kind of cache has. */
export interface CacheOptions<K> extends PerSessionOptions, KeyOptions<K> {
  /** Entries per session, in exact LRU order. `0` stores nothing. Default: 10,000. */
  maxSize?: number | undefined
  /** How long a fetched value is served, from when it arrived. What you place has no age. Default: no limit. */
  maxAgeMs?: number | undefined
  /** Names by which `invalidate` empties it, beside its `name`. With `'sql'`, watched drivers keep it fresh. */
  tags?: readonly string[] | undefined
}

export const cacheRules: Record<keyof CacheOptions<never>, Rule> = {
  ...perSessionRules,
  ...keyRules,
  maxSize: aLimit(0),
  maxAgeMs: {
    expected: 'a number of milliseconds, 0 or more',
    accepts: (value) => typeof value === 'number' && value >= 0,
  },
  tags: {
    expected: 'a list of strings that are not empty',
    accepts: (value) => Array.isArray(value) && value.every(aName.accepts),
  },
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

/** What the sessions of one cache, loader or memoized function have in common: settings and totals. */
export class CacheDefinition {
  readonly name: string
  readonly maxSize: number
  readonly maxAgeMs: number
  readonly tags: readonly string[]
  /** Whether it counts on a watched driver to keep it fresh. */
  readonly needsWatch: boolean
  readonly misuse: Misuse
  readonly ids: KeyIds
  /** Hears of each lookup. Without a logger or debug output there is nothing to call. */
  readonly report: ((hit: boolean, id: unknown) => void) | undefined
  hits = 0
  misses = 0
  fetches = 0
  fetchErrors = 0
  evictions = 0

  /** `self` is the `this` of `cacheKeyFn`. */
  constructor(defaultName: string, options: CacheOptions<never>, self?: unknown) {
    this.name = options.name ?? defaultName
    // A small integer compares faster than Infinity, and no `Map` grows this large.
    this.maxSize = Math.min(options.maxSize ?? 10_000, 2 ** 30 - 1) | 0
    this.maxAgeMs = options.maxAgeMs ?? Infinity
    this.tags = [...(options.tags ?? []), ...(options.name === undefined ? [] : [options.name])]
    this.needsWatch = options.tags?.includes(DRIVER_TAG) === true
    this.misuse = new Misuse(this.name)
    declareTags(this, this.tags)
    this.ids = new KeyIds(options, self, () => this.misuse.warnOfUnstableKey())
    const log = hitReporter(options.logger, 'logCacheHitRatio', this.name)
    const logAndPrint = (hit: boolean, id: unknown): void => {
      debug?.print(hit ? 'hit' : 'miss', this.name, id)
      log?.(hit)
    }
    this.report = debug === undefined ? log : logAndPrint
  }

  /** `fetcher`, in a span of its own while tracing is on. */
  traced<A, R>(fetcher: (argument: A) => R): (argument: A) => R {
    return tracing.tracer === undefined ? fetcher : inSpan(tracing.tracer, this.name, fetcher)
  }

  stats(lateCalls: number): CacheStats {
    const { hits, misses, fetches, fetchErrors, evictions } = this
    const hitRatio = hits === 0 ? 0 : hits / (hits + misses)
    return { hits, misses, hitRatio, fetches, fetchErrors, evictions, lateCalls }
  }
}

function inSpan<A, R>(tracer: FetchTracer, name: string, fetcher: (argument: A) => R): (argument: A) => R {
  return (argument) => tracer.trace(name, 1, undefined, () => fetcher(argument))
}
