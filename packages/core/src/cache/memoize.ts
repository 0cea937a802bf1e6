import { types } from 'node:util'
import { checkFunction, checkOptions } from '../diagnostics/checks.js'
import { debug } from '../diagnostics/debug.js'
import { inGroup } from '../keys/key-ids.js'
import { trackSource } from '../session/sources.js'
import { storage } from '../session/store.js'
import { keepMembers, withMembers } from '../values/wrap-function.js'
import {
  CacheDefinition,
  type CacheOptions,
  type CacheStats,
  cacheRules,
  countDeclared,
} from './cache-definition.js'
import { isCycle, stopIfAbandoned } from './cycles.js'
import { fetchOne, passThrough } from './fetch-one.js'
import { InSessions } from './in-sessions.js'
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
  const origin = { kind: 'memoize', fn, name: fn.name, isDeclared: countDeclared() }
  const definition = new CacheDefinition(origin, options as CacheOptions<never>)
  const perSession = new InSessions(definition, options)
  const isAsync = types.isAsyncFunction(fn) && !types.isGeneratorFunction(fn)
  let givesPromises = false

  function idOf(receiverId: string, args: readonly unknown[]): unknown {
    const id = inGroup(definition.ids.groupOf(receiverId), definition.ids.ofArguments(args))
    debug?.label(id, args.length === 1 ? args[0] : args)
    return id
  }

  function memoized(this: unknown, ...args: Parameters<F>): unknown {
    const run = (): unknown => fn.apply(this, args)
    try {
      const caller = storage.getStore()
      const cache = perSession.enterFrom(caller)
      if (cache === undefined) {
        stopIfAbandoned(definition)
        return run()
      }
      const entries = cache.entriesToFetch(caller)
      if (entries === undefined) return passThrough(cache, run, undefined)
      if (args.length === 3 && !definition.ids.hasKeyFn) definition.misuse.checkArguments(args)
      const entry = entries.claim(idOf(receiverIdOf(this, cache), args), 'fetched', caller)
      if (entry.isNew) fetchOne(cache, entries, entry, caller, run, undefined)
      else cache.countHit(entry)
      if (entry.promise === undefined) return entry.value
      givesPromises = true
      return cache.promiseOf(entry)
    } catch (error) {
      // A throw in the middle of `Promise.all(ids.map(memoized))` would leave the cycle's other rejections unhandled.
      if (isAsync || (givesPromises && isCycle(error))) return Promise.reject(error)
      throw error
    }
  }

  keepMembers(fn, memoized)
  const result = withMembers(memoized as unknown as F, {
    delete: (...args: unknown[]): boolean =>
      deleteForEveryReceiver(perSession.enter(), (id) => idOf(id, args)),
    clear: (): void => perSession.enter()?.clearByHand(),
    stats: (): CacheStats => definition.stats(perSession.lateCalls),
  })
  trackSource(result, definition.name, 'cache')
  return result
}
