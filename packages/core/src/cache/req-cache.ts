import { checkKeepable } from '../arena/kept.js'
import { Lease } from '../arena/lease.js'
import { ObjectArena } from '../arena/object-arena.js'
import type { ArenaOptions, ArenaStats } from '../arena/types.js'
import { aBoolean, anObject, checkFunction, checkOptions, invalidArgument } from '../diagnostics/checks.js'
import { ReqCacheError } from '../diagnostics/errors.js'
import { catchRejection } from '../diagnostics/warnings.js'
import { markReusesMemory } from '../session/memory.js'
import type { Context } from '../session/protocol.js'
import { trackSource } from '../session/sources.js'
import { storage } from '../session/store.js'
import { isThenable } from '../values/thenable.js'
import {
  CacheDefinition,
  type CacheOptions,
  type CacheStats,
  cacheRules,
  countDeclared,
} from './cache-definition.js'
import { stopIfAbandoned } from './cycles.js'
import type { Entry } from './entry.js'
import { fetchOne, passThrough } from './fetch-one.js'
import { InSessions } from './in-sessions.js'
import { findPlaced, type SessionCache } from './session-cache.js'

/** The options of `ReqCache`. */
export interface ReqCacheOptions<K, V> extends CacheOptions<K> {
  /** Preallocated objects for `newObject` and `getOrNew`. */
  arena?: ArenaOptions<V> | undefined
  /** Finds arena misuse and changed values, at a cost. Default: on with `NODE_ENV=test` or `REQCACHE_STRICT=1`. */
  strict?: boolean | undefined
}

/** The totals of a `ReqCache`, with those of its arena if it has one. */
export interface ReqCacheStats extends CacheStats {
  arena?: ArenaStats
}

/**
 * A cache whose entries belong to the current session and die with it. Declare it once, at module level.
 *
 * @example
 * const users = new ReqCache<number, User>({ name: 'users' })
 * const user = await users.getOrFetch(id, findUser)
 */
export class ReqCache<K = unknown, V = unknown> {
  readonly #definition: CacheDefinition
  readonly #perSession: InSessions<V>
  readonly #arena: ObjectArena<V> | undefined

  constructor(options: ReqCacheOptions<K, V> = {}) {
    checkOptions('ReqCache', options, { ...cacheRules, arena: anObject, strict: aBoolean })
    const definition = new CacheDefinition({ kind: 'cache', isDeclared: countDeclared() }, options)
    this.#definition = definition
    this.#perSession = new InSessions(definition, options)
    this.#arena = options.arena && new ObjectArena(definition, options.arena, options)
    trackSource(this, definition.name, 'cache')
  }

  /** The number of settled entries in the current session. */
  get size(): number {
    return this.#perSession.enter()?.size(storage.getStore()) ?? 0
  }

  /** The settled value for `key`. Use `exists` to tell a miss from a cached `undefined`. */
  get(key: K): V | undefined {
    const caller = storage.getStore()
    return this.#perSession.enterFrom(caller)?.read(key, caller, true)?.value
  }

  /** Whether `key` has a settled value. It does not change the LRU order. */
  exists(key: K): boolean {
    const caller = storage.getStore()
    return this.#perSession.enterFrom(caller)?.read(key, caller, false) !== undefined
  }

  /** Stores `value`. It wins over a pending fetch of the same key. Under `uncached`, it removes the key instead. */
  put(key: K, value: V): void {
    const caller = storage.getStore()
    this.#perSession.enterFrom(caller)?.put(this.#definition.ids.inScope(key), value, caller)
  }

  /** Removes `key`, and returns whether it had a settled value. */
  delete(key: K): boolean {
    return this.#perSession.enter()?.delete(this.#definition.ids.inScope(key)) ?? false
  }

  /** Removes the current session's entries. */
  clear(): void {
    this.#perSession.enter()?.clearByHand()
  }

  /** The cached value, or else the fetcher's. Concurrent calls share one fetch; failures are not cached. */
  getOrFetch(key: K, fetcher: (key: K) => V | PromiseLike<V>): Promise<V> {
    try {
      if (typeof fetcher !== 'function')
        throw invalidArgument('The fetcher of getOrFetch()', 'a function', fetcher)
      const caller = storage.getStore()
      const cache = this.#perSession.enterFrom(caller)
      const entries = cache?.entriesToFetch(caller)
      if (cache === undefined || entries === undefined)
        return Promise.resolve(this.#passThrough(cache, fetcher, key))
      const entry = entries.claim(this.#definition.ids.inScope(key), 'fetched', caller)
      if (entry.isNew) fetchOne(cache, entries, entry, caller, fetcher, key)
      else cache.countHit(entry)
      return cache.promiseOf(entry)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** As `getOrFetch`, where the value is an arena object that `prepare` fills. Its result is awaited, and not used. */
  getOrNew(key: K, prepare: (object: V, key: K) => unknown): Promise<V> {
    try {
      checkFunction('The prepare argument of getOrNew()', prepare)
      const arena = this.#arenaFor('getOrNew')
      const cache = this.#perSession.enter()
      const build = async (): Promise<V> => {
        const object = this.#take(arena, cache)
        try {
          await prepare(object, key)
        } catch (error) {
          // When one branch of a prepare rejects, its other branches may still write to the object.
          arena.keep(object as object, [])
          throw error
        }
        return object
      }
      const entry = cache && this.#objectFor(cache, key, build, true)
      return cache && entry ? cache.promiseOf(entry) : Promise.resolve(this.#passThrough(cache, build, key))
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** As `getOrNew`, for a `prepare` that is not async. */
  getOrNewSync(key: K, prepare: (object: V, key: K) => void): V {
    checkFunction('The prepare argument of getOrNewSync()', prepare)
    const arena = this.#arenaFor('getOrNewSync')
    const cache = this.#perSession.enter()
    const build = (): V => {
      const object = this.#take(arena, cache)
      const result: unknown = prepare(object, key)
      if (!isThenable(result)) return object
      arena.keep(object as object, [])
      catchRejection(result, () => {})
      throw new ReqCacheError(
        'REQCACHE_INVALID_ARGUMENT',
        'The prepare argument of getOrNewSync() returned a promise. Use getOrNew() for async work.',
      )
    }
    const entry = cache && this.#objectFor(cache, key, build, false)
    return (entry === undefined ? this.#passThrough(cache, build, key) : entry.value) as V
  }

  /** Takes an object from the arena. Unless the arena has `reuse` or `reset`, it stays valid for good. */
  newObject(): V {
    return this.#take(this.#arenaFor('newObject'), this.#perSession.enter())
  }

  /**
   * Makes an arena object yours for good: it is never reset or lent again. Given anything else, such as a list,
   * a field, or an object that leads to others, it keeps all that the session takes from this arena. Call it before the end.
   */
  keep(object: V): V
  keep<T extends object>(value: T): T
  keep(value: unknown): unknown {
    const arena = this.#arenaFor('keep')
    checkKeepable(value)
    const cache = this.#perSession.enter()
    const own = cache?.session.ended === false ? [this.#leaseIn(cache, arena)] : []
    arena.keep(value, [...own, ...[...this.#perSession.outerStates()].flatMap(({ lease }) => lease ?? [])])
    return value
  }

  /** Totals over all sessions. It works outside a session. */
  stats(): ReqCacheStats {
    const stats = this.#definition.stats(this.#perSession.lateCalls)
    return this.#arena === undefined ? stats : { ...stats, arena: this.#arena.stats() }
  }

  /** The entry for an arena object, or `undefined` if the call must pass through. Writes do not affect it. */
  #objectFor(
    cache: SessionCache<V>,
    key: K,
    build: () => V | Promise<V>,
    canWait: boolean,
  ): Entry<V> | undefined {
    const caller: Context | undefined = storage.getStore()
    cache.noteReader(caller)
    const entries = cache.entriesToPlace(caller)
    if (entries === undefined) return undefined
    const id = this.#definition.ids.inScope(key)
    const own = entries.find(id)
    if (own?.isPending && !canWait) entries.drop(own)
    const entry = (own === undefined && findPlaced(entries.outer, id)) || entries.claim(id, 'object', caller)
    if (entry.isNew) fetchOne(cache, entries, entry, caller, build, key)
    else cache.countHit(entry)
    return entry
  }

  #passThrough(
    cache: SessionCache<V> | undefined,
    fetcher: (key: K) => V | PromiseLike<V>,
    key: K,
  ): V | PromiseLike<V> {
    if (cache !== undefined) return passThrough(cache, fetcher, key)
    stopIfAbandoned(this.#definition)
    return fetcher(key)
  }

  #take(arena: ObjectArena<V>, cache: SessionCache<V> | undefined): V {
    return cache === undefined || cache.session.ended
      ? arena.fresh()
      : (this.#leaseIn(cache, arena).take() as V)
  }

  #leaseIn(cache: SessionCache<V>, arena: ObjectArena<V>): Lease {
    if (cache.lease === undefined) {
      cache.lease = new Lease(arena)
      if (arena.reusesMemory) markReusesMemory(cache.session)
    }
    return cache.lease
  }

  #arenaFor(method: string): ObjectArena<V> {
    if (this.#arena !== undefined) return this.#arena
    throw new ReqCacheError(
      'REQCACHE_NO_ARENA',
      `${method}() needs an arena, and ${this.#definition.label} has none. ` +
        'Add one: new ReqCache({ arena: { size: 100, create: () => ({ ... }) } }).',
    )
  }
}
