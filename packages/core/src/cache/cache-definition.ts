import { aBoolean, aLimit, aName, type Rule } from '../diagnostics/checks.js'
import { debug } from '../diagnostics/debug.js'
import { labelOfUnnamed, placeOfCaller } from '../diagnostics/label.js'
import { hitReporter } from '../diagnostics/logger.js'
import { strictByDefault, wasStrictByDefault } from '../diagnostics/strict-mode.js'
import { KeyIds, type KeyOptions, keyRules } from '../keys/key-ids.js'
import { type PerSessionOptions, perSessionRules } from '../session/per-session.js'
import { DRIVER_TAG } from './driver-tag.js'
import { Misuse } from './misuse.js'
import { declareTagsIn } from './tags.js'

/** The options that every kind of cache has. */
export interface CacheOptions<K> extends PerSessionOptions, KeyOptions<K> {
  /** Entries per session, in exact LRU order. `0` stores nothing. Default: 10,000. */
  maxSize?: number | undefined
  /** How long a fetched value is served, from when it arrived. What you `put` has no age. Default: no limit. */
  maxAgeMs?: number | undefined
  /** Names by which `invalidate` empties it, beside its `name`. With `'sql'`, watched drivers keep it fresh. */
  tags?: readonly string[] | undefined
  /** True keeps its values across writes and transactions: for a token, a setting or a connection. */
  ignoresWrites?: boolean | undefined
}

export const cacheRules: Record<keyof CacheOptions<never>, Rule> = {
  ...perSessionRules,
  ...keyRules,
  maxSize: aLimit(0),
  ignoresWrites: aBoolean,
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

/**
 * A program declares no more caches than this at start-up. Later ones are taken to be made for one request each, so
 * they skip what is costly: noting where they were made, and for a loader, all set-up before its first use.
 */
const MAX_DECLARED = 1000
let declared = 0

/** Counts a new cache, and returns whether it is one of those. */
export function countDeclared(): boolean {
  return ++declared <= MAX_DECLARED
}

/** What a cache is called if it has no `name` option. */
export interface Origin {
  readonly kind: string
  /** The function that it was given. */
  readonly fn?: { readonly name: string }
  /** The name of that function, where that stands in for the option. */
  readonly name?: string
  readonly isDeclared: boolean
}

/** What the sessions of one cache, loader or memoized function have in common: settings and totals. */
export class CacheDefinition {
  readonly name: string
  readonly maxSize: number
  readonly maxAgeMs: number
  readonly tags: readonly string[]
  readonly ignoresWrites: boolean
  /** Whether a hit checks that its value is as it was cached. */
  readonly isStrict: boolean
  /** Whether it counts on a watched driver to keep it fresh. */
  readonly needsWatch: boolean
  readonly misuse: Misuse
  readonly ids: KeyIds
  /** Hears of each lookup. Without a logger or debug output there is nothing to call. */
  readonly report: ((hit: boolean, id: unknown) => void) | undefined
  readonly isDeclared: boolean
  /** Is called when a session has let go of its entries. */
  onRelease: (() => void) | undefined = undefined
  hits = 0
  misses = 0
  fetches = 0
  fetchErrors = 0
  evictions = 0
  readonly #unnamed: Origin | undefined
  readonly #place: string | undefined
  #label: string | undefined

  /** `self` is the `this` of `cacheKeyFn`. */
  constructor(
    origin: Origin,
    options: CacheOptions<never> & { strict?: boolean | undefined },
    self?: unknown,
  ) {
    const name = options.name ?? (origin.name || undefined)
    this.name = name ?? origin.kind
    this.isDeclared = origin.isDeclared
    this.#unnamed = name === undefined ? origin : undefined
    this.#place = name === undefined && origin.isDeclared ? placeOfCaller() : undefined
    // A small integer compares faster than Infinity, and no `Map` grows this large.
    this.maxSize = Math.min(options.maxSize ?? 10_000, 2 ** 30 - 1) | 0
    this.maxAgeMs = options.maxAgeMs ?? Infinity
    this.tags = declareTagsIn(this, options)
    this.ignoresWrites = options.ignoresWrites === true
    this.isStrict = options.strict ?? (origin.isDeclared ? strictByDefault() : wasStrictByDefault())
    this.needsWatch = options.tags?.includes(DRIVER_TAG) === true
    this.misuse = new Misuse(this)
    this.ids = new KeyIds(options, self, () => this.misuse.warnOfUnstableKey())
    const log = hitReporter(options.logger, 'logCacheHitRatio', this)
    this.report =
      debug === undefined
        ? log
        : (hit, id) => {
            debug?.print(hit ? 'hit' : 'miss', this.name, id)
            log?.(hit)
          }
  }

  /** How messages show it. */
  get label(): string {
    this.#label ??= this.#unnamed
      ? labelOfUnnamed(this.name, this.#place, this.#unnamed.fn)
      : `"${this.name}"`
    return this.#label
  }

  stats(lateCalls: number): CacheStats {
    const { hits, misses, fetches, fetchErrors, evictions } = this
    const hitRatio = hits === 0 ? 0 : hits / (hits + misses)
    return { hits, misses, hitRatio, fetches, fetchErrors, evictions, lateCalls }
  }
}
