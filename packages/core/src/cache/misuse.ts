import { callers, type WarningCode, warn } from '../diagnostics/warnings.js'
import type { InternalSession } from '../session/protocol.js'
import { ifUnwatched, UNWATCHED_PROBLEM } from './driver-tag.js'

const READ_ONCE = new Set<unknown>(['Response', 'ReadableStream', 'Generator', 'AsyncGenerator'])

/** Uses of one cache that give a stale or a useless answer. They work, so each warns once and does not throw. */
export class Misuse {
  readonly #name: string
  readonly #warned = new Set<WarningCode>()

  constructor(name: string) {
    this.#name = name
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

  #warnOnce(code: WarningCode, problem: string): void {
    if (this.#warned.has(code)) return
    this.#warned.add(code)
    warn(code, `"${this.#name}" ${problem} This is reported once.`, callers())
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
