import { Lease } from '../arena/lease.js'
import { ObjectArena } from '../arena/object-arena.js'
import type { ArenaOptions, ArenaStats } from '../arena/types.js'
import { aBoolean, anObject, checkFunction, checkOptions, invalidArgument } from '../diagnostics/checks.js'
import { ReqCacheError } from '../diagnostics/errors.js'
import { catchRejection } from '../diagnostics/warnings.js'
import { trackSource } from '../session/sources.js'
import { isThenable } from '../values/thenable.js'
import { type CacheStats, Keyspace, type KeyspaceOptions, keyspaceRules } from './keyspace.js'
import { SessionCache } from './session-cache.js'

/** The options of `ReqCache`. */
export interface ReqCacheOptions<K, V> extends KeyspaceOptions<K> {
  /** Preallocated objects for `newObject` and `getOrNew`. */
  arena?: ArenaOptions<V> | undefined
  /** Finds arena misuse, at a cost. Default: on where the arena reuses and `NODE_ENV=test` or `REQCACHE_STRICT=1`. */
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
  readonly #keys: Keyspace<K, SessionCache<V>>
  readonly #arena: ObjectArena<V> | undefined

  constructor(options: ReqCacheOptions<K, V> = {}) {
    checkOptions('ReqCache', options, { ...keyspaceRules, arena: anObject, strict: aBoolean })
    this.#keys = new Keyspace('cache', options, SessionCache<V>)
    const { name } = this.#keys.ledger
    this.#arena = options.arena && new ObjectArena(name, options.arena, options)
    trackSource(this, name, 'cache')
  }

  /** The number of settled entries in the current session. */
  get size(): number {
    return this.#keys.slot.enter()?.entries.size ?? 0
  }

  /** The settled value for `key`. Use `exists` to tell a miss from a cached `undefined`. */
  get(key: K): V | undefined {
    const cache = this.#keys.slot.enter()
    if (cache === undefined) return undefined
    const entry = cache.read(this.#keys.idOf(key))
    cache.count(entry !== undefined)
    return entry?.value
  }

  /** Whether `key` has a settled value. It does not change the LRU order. */
  exists(key: K): boolean {
    const cache = this.#keys.slot.enter()
    if (cache === undefined) return false
    const hit = cache.entries.find(this.#keys.idOf(key))?.settled === true
    cache.count(hit)
    return hit
  }

  /** Stores `value`. It wins over a pending fetch of the same key. */
  put(key: K, value: V): void {
    this.#keys.slot.enter()?.write(this.#keys.idOf(key), value)
  }

  /** Removes `key`, and returns whether it had a settled value. */
  delete(key: K): boolean {
    return this.#keys.slot.enter()?.delete(this.#keys.idOf(key)) ?? false
  }

  /** Removes the current session's entries. */
  clear(): void {
    this.#keys.slot.enter()?.entries.clear()
  }

  /** The cached value, or else the fetcher's. Concurrent calls share one fetch; failures are not cached. */
  getOrFetch(key: K, fetcher: (key: K) => V | PromiseLike<V>): Promise<V> {
    try {
      checkFunction('The fetcher of getOrFetch()', fetcher)
      return this.#share(this.#keys.slot.enter(), key, fetcher)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** As `getOrFetch`, where the value is an arena object that `prepare` fills. */
  getOrNew(key: K, prepare: (object: V, key: K) => void | PromiseLike<void>): Promise<V> {
    try {
      checkFunction('The prepare argument of getOrNew()', prepare)
      const arena = this.#arenaFor('getOrNew')
      const cache = this.#keys.slot.enter()
      return this.#share(cache, key, async () => {
        const object = this.#take(arena, cache)
        try {
          await prepare(object, key)
        } catch (error) {
          // When one branch of a prepare rejects, its other branches may still write to the object.
          arena.keep(object)
          throw error
        }
        return object
      })
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** As `getOrNew`, for a `prepare` that is not async. */
  getOrNewSync(key: K, prepare: (object: V, key: K) => void): V {
    checkFunction('The prepare argument of getOrNewSync()', prepare)
    const arena = this.#arenaFor('getOrNewSync')
    const cache = this.#keys.slot.enter()
    const build = (): V => {
      const object = this.#take(arena, cache)
      const result: unknown = prepare(object, key)
      if (!isThenable(result)) return object
      arena.keep(object)
      catchRejection(result, () => {})
      throw new ReqCacheError(
        'REQCACHE_INVALID_ARGUMENT',
        'The prepare argument of getOrNewSync() returned a promise. Use getOrNew() for async work.',
      )
    }
    if (cache === undefined) return build()
    const id = this.#keys.idOf(key)
    const found = cache.read(id)
    if (found === undefined) {
      cache.delete(id)
      return cache.miss(id, build, undefined) as V
    }
    cache.count(true)
    return found.value as V
  }

  /** Takes an object from the arena. Unless the arena has `reuse` or `reset`, it stays valid for good. */
  newObject(): V {
    return this.#take(this.#arenaFor('newObject'), this.#keys.slot.enter())
  }

  /** Makes an arena object yours for good: it is never reset or lent again. Call it before the end. */
  keep(object: V): V {
    const arena = this.#arenaFor('keep')
    if (typeof object !== 'object' || object === null) {
      throw invalidArgument('The argument of keep()', 'an object from this arena', object)
    }
    // Only to refuse a call outside a session, and to report a late one.
    this.#keys.slot.enter()
    arena.keep(object)
    return object
  }

  /** Totals over all sessions. It works outside a session. */
  stats(): ReqCacheStats {
    const stats = this.#keys.stats()
    return this.#arena === undefined ? stats : { ...stats, arena: this.#arena.stats() }
  }

  #share(cache: SessionCache<V> | undefined, key: K, fetcher: (key: K) => V | PromiseLike<V>): Promise<V> {
    if (cache === undefined) return Promise.resolve(fetcher(key))
    const id = this.#keys.idOf(key)
    const found = cache.entries.find(id)
    if (found === undefined) return Promise.resolve(cache.miss(id, fetcher, key))
    const promise = cache.join(found)
    cache.count(promise !== undefined)
    // A fetcher that asks for its own key would wait for itself, so that inner call passes through.
    return promise ?? Promise.resolve(fetcher(key))
  }

  #take(arena: ObjectArena<V>, cache: SessionCache<V> | undefined): V {
    if (cache === undefined) return arena.fresh()
    if (cache.lease === undefined) {
      cache.lease = new Lease(arena)
      if (arena.revokes) cache.session.revokes = true
    }
    return cache.lease.take() as V
  }

  #arenaFor(method: string): ObjectArena<V> {
    if (this.#arena !== undefined) return this.#arena
    throw new ReqCacheError(
      'REQCACHE_NO_ARENA',
      `${method}() needs an arena, and "${this.#keys.ledger.name}" has none. ` +
        'Add one: new ReqCache({ arena: { size: 100, create: () => ({ ... }) } }).',
    )
  }
}
