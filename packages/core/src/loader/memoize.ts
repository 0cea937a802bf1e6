import { types } from 'node:util'
import { CompositeKey, callId } from '../cache/key.js'
import { type CacheStats, Keyspace, type KeyspaceOptions, keyspaceRules } from '../cache/keyspace.js'
import { SessionCache } from '../cache/session-cache.js'
import { checkFunction, checkOptions } from '../diagnostics/checks.js'
import { trackSource } from '../session/sources.js'

/** The options of `memoize`. The default `name` is the function's. */
export interface MemoizeOptions<Args extends unknown[]> extends Omit<KeyspaceOptions<never>, 'cacheKeyFn'> {
  /** Gets the arguments; its result is compared as a `Map` key. `this` still tells calls apart. */
  cacheKeyFn?: ((...args: Args) => unknown) | undefined
}

/** A function that remembers its results for the current session. */
export type Memoized<F> = F & {
  /** Forgets the current session's results. */
  clear(): void
  /** Totals over all sessions. */
  stats(): CacheStats
}

/**
 * Makes `fn` run once per session for each `this` (by identity) and arguments (by value).
 * Failures are not cached.
 *
 * @example
 * const permissionsOf = memoize(async (userId: number) => findPermissions(userId))
 */
export function memoize<F extends (...args: never[]) => unknown>(
  fn: F,
  options: MemoizeOptions<Parameters<F>> = {},
): Memoized<F> {
  checkFunction('The first argument of memoize()', fn)
  checkOptions('memoize', options, keyspaceRules)
  const { cacheKeyFn, ...shared } = options
  const keys = new Keyspace(fn.name || 'memoize', shared, SessionCache<unknown>)
  const isAsync = types.isAsyncFunction(fn) && !types.isGeneratorFunction(fn)

  function call(receiver: unknown, args: Parameters<F>): unknown {
    const run = (): unknown => fn.apply(receiver, args)
    const cache = keys.slot.enter()
    if (cache === undefined) return run()
    const id = cacheKeyFn ? new CompositeKey([receiver, cacheKeyFn(...args)]) : callId(receiver, args)
    const found = cache.entries.find(id)
    if (found === undefined) return cache.miss(id, run, undefined)
    if (found.settled) cache.entries.touch(found)
    // Neither settled nor promised: `fn` is calling itself with the same arguments.
    const hit = found.settled || found.promise !== undefined
    cache.count(hit)
    return hit ? (found.promise ?? found.value) : run()
  }

  function memoized(this: unknown, ...args: Parameters<F>): unknown {
    try {
      return call(this, args)
    } catch (error) {
      if (isAsync) return Promise.reject(error)
      throw error
    }
  }

  Object.defineProperties(memoized, { name: { value: fn.name }, length: { value: fn.length } })
  const result = Object.assign(memoized as unknown as F, {
    clear: (): void => keys.slot.enter()?.entries.clear(),
    stats: (): CacheStats => keys.stats(),
  })
  trackSource(result, keys.ledger.name, 'cache')
  return result
}
