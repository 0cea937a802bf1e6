import type { Labelled } from '../diagnostics/label.js'
import { callers, type WarningCode, warn } from '../diagnostics/warnings.js'
import type { InternalSession } from '../session/protocol.js'
import { ifUnwatched, UNWATCHED_PROBLEM } from './driver-tag.js'

const READ_ONCE = new Set<unknown>(['Response', 'ReadableStream', 'Generator', 'AsyncGenerator'])

/** Uses of one cache that give a stale or a useless answer. They work, so each warns once and does not throw. */
export class Misuse {
  readonly #cache: Labelled
  #warned: Set<WarningCode> | undefined

  constructor(cache: Labelled) {
    this.#cache = cache
  }

  /** For a cache that counts on a watched driver, as `session` first uses it. */
  checkWatched(session: InternalSession): void {
    ifUnwatched(session, () => this.#warnOnce('REQCACHE_SQL_UNWATCHED', UNWATCHED_PROBLEM))
  }

  /** For a fetched value that goes to a second caller. */
  checkShared(value: unknown): void {
    if (!canBeReadOnlyOnce(value)) return
    this.#warnOnce(
      'REQCACHE_READ_ONCE',
      'gave the same Response, stream or generator to a second caller, and only one of them can read it. ' +
        'Cache what you read from it, or use memoizeFetch() from @reqcache/core/fetch.',
    )
  }

  /** For a hit in strict mode. */
  checkUnchanged(findChange: (() => string | undefined) | undefined): void {
    const field = this.hasWarned('REQCACHE_VALUE_CHANGED') ? undefined : findChange?.()
    if (field === undefined) return
    this.#warnOnce(
      'REQCACHE_VALUE_CHANGED',
      `gave a value whose field ${JSON.stringify(field.slice(0, 100))} was changed after it was cached. Every caller gets the same ` +
        'object, so copy it before you change it, as with { ...row, name }.',
    )
  }

  /** For a memoized function that has no `cacheKeyFn`, and three arguments. */
  checkArguments([item, index, list]: readonly unknown[]): void {
    if (!areFromMap(item, index, list)) return
    this.#warnOnce(
      'REQCACHE_MAP_ARGUMENTS',
      'was also given the index and the array, as by list.map(memoized). They are part of the key, so equal ' +
        'items miss, and each call reads the whole array. Write list.map((item) => memoized(item)).',
    )
  }

  warnOfHitLoop(): void {
    this.#warnOnce(
      'REQCACHE_HIT_LOOP',
      'has given one entry to a loop for a second, with no I/O in between. If the loop waits for that value to ' +
        'change, it never will: run it under uncached(() => ...), or set "maxAgeMs".',
    )
  }

  warnOfUnstableKey(): void {
    this.#warnOnce(
      'REQCACHE_UNSTABLE_KEY',
      'has a cacheKeyFn that makes a new object for each call. Its result compares by identity, so nothing hits. ' +
        'Return a string, such as JSON.stringify([tenant, id]), or remove it: arrays and plain objects compare by value.',
    )
  }

  warnOfUnbatchedLoads(): void {
    this.#warnOnce(
      'REQCACHE_UNBATCHED',
      "got many loads at once outside a session. They may be different users', so each is a query of its own. " +
        'Wrap the work in ensureSession(() => ...) to batch them.',
    )
  }

  warnOfUnmatchedRows(): void {
    this.#warnOnce(
      'REQCACHE_UNMATCHED_ROWS',
      'was given a row that matches no key that it asked for, and dropped it. If that row was meant for a caller, its ' +
        'key has another form: a date in another time zone, an accent, a rounded number, or a composite key of another ' +
        'shape. Make both forms alike. Otherwise return only the rows that were asked for.',
    )
  }

  warnOfSplitBatches(): void {
    this.#warnOnce(
      'REQCACHE_SPLIT_BATCHES',
      'sent many batches at once whose arguments look equal. Functions and instances of a class compare by identity, so ' +
        'each got a query of its own. Make the argument once, or list its class in "byValue".',
    )
  }

  hasWarned(code: WarningCode): boolean {
    return this.#warned?.has(code) === true
  }

  #warnOnce(code: WarningCode, problem: string): void {
    if (this.hasWarned(code)) return
    this.#warned = (this.#warned ?? new Set<WarningCode>()).add(code)
    warn(code, `${this.#cache.label} ${problem} This is reported once.`, callers())
  }
}

/** Whether these are the arguments that `map` and `forEach` give. */
export function areFromMap(item: unknown, index: unknown, list: unknown): boolean {
  if (typeof index !== 'number' || !(Array.isArray(list) || ArrayBuffer.isView(list))) return false
  return index in list && Object.is(Reflect.get(list, index), item)
}

/** By tag and by shape. Naming `Response` would make Node load its whole HTTP client. */
function canBeReadOnlyOnce(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  const candidate = value as Record<string | symbol, unknown>
  try {
    if (READ_ONCE.has(candidate[Symbol.toStringTag])) return candidate.body !== null
    return typeof candidate.unpipe === 'function' && typeof candidate.read === 'function'
  } catch {
    // A proxy may refuse names that it does not know.
    return false
  }
}
