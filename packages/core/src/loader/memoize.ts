import { types } from 'node:util'
import { CacheDefinition, type CacheOptions, type CacheStats, cacheRules } from '../cache/cache-definition.js'
import { stopIfAbandoned } from '../cache/cycles.js'
import { FetcherCache } from '../cache/fetcher-cache.js'
import { checkFunction, checkOptions } from '../diagnostics/checks.js'
import { debug } from '../diagnostics/debug.js'
import { inGroup } from '../keys/key-ids.js'
import { PerSession } from '../session/per-session.js'
import { trackSource } from '../session/sources.js'
import { keepMembers, withMembers } from '../values/wrap-function.js'
import { deleteForEveryReceiver, receiverIdOf } from './receivers.js'

/** The options of `memoize`. The default `name` is the function's. */
export interface MemoizeOptions<Args extends unknown[]> extends Omit<CacheOptions<never>, 'cacheKeyFn'> {
  /** Gets the arguments; its result is compared as a `Map` key. `this` still tells calls apart. */
  cacheKeyFn?: ((...args: Args) => unknown) | undefined
}

/** A function that remembers its results for the current session. */
export type Memoized<F> = F & {
  /** Forgets the current session's result for these arguments, whatever its `this`. Returns whether there was one. */
  delete(...args: F extends (...args: infer Args) => unknown ? Args : never): boolean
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
  checkOptions('memoize', options, cacheRules)
  const definition = new CacheDefinition(fn.name || 'memoize', options as CacheOptions<never>)
  const perSession = new PerSession(
    definition.name,
    options,
    (owner, session) => new FetcherCache(owner, session, definition),
  )
  const isAsync = types.isAsyncFunction(fn) && !types.isGeneratorFunction(fn)

  function idOf(receiverId: string, args: readonly unknown[]): unknown {
    const id = inGroup(definition.ids.groupOf(receiverId), definition.ids.ofArguments(args))
    debug?.label(id, args.length === 1 ? args[0] : args)
    return id
  }

  function memoized(this: unknown, ...args: Parameters<F>): unknown {
    const run = (): unknown => fn.apply(this, args)
    try {
      const cache = perSession.enter()
      if (cache === undefined) {
        stopIfAbandoned(definition.name)
        return run()
      }
      if (cache.passesThrough) return cache.passThrough(run, undefined)
      if (args.length === 3 && !definition.ids.hasKeyFn) definition.misuse.checkArguments(args)
      const entry = cache.share(idOf(receiverIdOf(this, cache), args), run, undefined)
      if (entry.promise === undefined) return entry.value
      // A pending entry's promise is returned with no further call: see `start` in fetcher-cache.ts.
      return entry.fetch === undefined ? cache.promiseOf(entry) : entry.promise
    } catch (error) {
      if (isAsync) return Promise.reject(error)
      throw error
    }
  }

  keepMembers(fn, memoized)
  const result = withMembers(memoized as unknown as F, {
    delete: (...args: unknown[]): boolean =>
      deleteForEveryReceiver(perSession.enter(), (id) => idOf(id, args)),
    clear: (): void => perSession.enter()?.clear(),
    stats: (): CacheStats => definition.stats(perSession.lateCalls),
  })
  trackSource(result, definition.name, 'cache')
  return result
}
