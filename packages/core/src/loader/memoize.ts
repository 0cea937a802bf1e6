import { types } from 'node:util'
import { stopIfAbandoned } from '../cache/cycles.js'
import { type CacheStats, Keyspace, type KeyspaceOptions, keyspaceRules } from '../cache/keyspace.js'
import { SessionCache } from '../cache/session-cache.js'
import { checkFunction, checkOptions } from '../diagnostics/checks.js'
import { SessionSlot } from '../session/slot.js'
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
  const space = new Keyspace(fn.name || 'memoize', options as KeyspaceOptions<never>)
  const slot = new SessionSlot(
    space.name,
    options,
    (owner, session) => new SessionCache(owner, session, space),
  )
  const isAsync = types.isAsyncFunction(fn) && !types.isGeneratorFunction(fn)

  function memoized(this: unknown, ...args: Parameters<F>): unknown {
    const run = (): unknown => fn.apply(this, args)
    try {
      const cache = slot.enter()
      if (cache === undefined) {
        stopIfAbandoned(space.name)
        return run()
      }
      if (cache.passesThrough) return cache.passThrough(run, undefined)
      if (args.length === 3 && !space.ids.hasKeyFn) space.misuse.checkArguments(args)
      const entry = cache.share(space.ids.ofCall(this, args), run, undefined)
      return entry.promise ?? entry.value
    } catch (error) {
      if (isAsync) return Promise.reject(error)
      throw error
    }
  }

  Object.defineProperties(memoized, { name: { value: fn.name }, length: { value: fn.length } })
  const result = Object.assign(memoized as unknown as F, {
    clear: (): void => slot.enter()?.clear(),
    stats: (): CacheStats => space.stats(slot.lateCalls),
  })
  trackSource(result, space.name, 'cache')
  return result
}
