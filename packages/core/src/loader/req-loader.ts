import { AsyncResource } from 'node:async_hooks'
import { CacheDefinition, type CacheOptions, type CacheStats, cacheRules } from '../cache/cache-definition.js'
import { stopIfAbandoned } from '../cache/cycles.js'
import type { Entry } from '../cache/entry.js'
import { currentFetch, type PendingFetch } from '../cache/pending-fetch.js'
import {
  aBoolean,
  aFunction,
  aLimit,
  checkFunction,
  checkOptions,
  invalidArgument,
  invalidOption,
} from '../diagnostics/checks.js'
import { InvalidKeyError } from '../diagnostics/errors.js'
import { afterMicrotasks } from '../scheduling/later.js'
import { uncachedZone } from '../session/bypass.js'
import { storage } from '../session/copies/state.js'
import { PerSession } from '../session/per-session.js'
import { trackSource } from '../session/sources.js'
import { Batch, type BatchSource, type Queue } from './batch.js'
import { isError, valuesInOrder } from './batch-result.js'
import { LoaderCache } from './loader-cache.js'

/** Gives one value or `Error` per key: as a list in the order of the keys, or as a `Map` by key. */
export type BatchFn<K, V> = (
  this: ReqLoader<K, V>,
  keys: readonly K[],
) => PromiseLike<ArrayLike<V | Error> | Map<K, V | Error>>

/** The options of `ReqLoader`. */
export interface ReqLoaderOptions<K> extends Omit<CacheOptions<K>, 'name'> {
  /** Its name in summaries, metrics, warnings and logger calls. */
  name?: string | null | undefined
  /** False gives each key a batch of its own. */
  batch?: boolean | undefined
  maxBatchSize?: number | undefined
  /** Decides when a batch is sent. Default: once the current promise jobs have run. */
  batchScheduleFn?: ((dispatch: () => void) => void) | undefined
  /** False sends every key to the batch function, repeats included. */
  cache?: boolean | undefined
  /** True caches an `Error` that the batch function gives for one key. */
  cacheErrors?: boolean | undefined
}

const rules = {
  ...cacheRules,
  batch: aBoolean,
  maxBatchSize: aLimit(1),
  batchScheduleFn: aFunction,
  cache: aBoolean,
  cacheErrors: aBoolean,
}

type State<K, V> = LoaderCache<V, Batch<K, V>>

/**
 * A DataLoader that is declared once, at module level. Each session has its own cache and batches.
 *
 * @example
 * const products = new ReqLoader(async (ids: readonly number[]) => {
 *   const rows = await findProducts(ids) // in any order, and some may be missing
 *   return new Map(rows.map((row) => [row.id, row]))
 * })
 * const [tea, milk] = await Promise.all([products.load(1), products.load(2)]) // one query
 */
export class ReqLoader<K, V> {
  /** The `name` option, or null. */
  readonly name: string | null
  readonly #definition: CacheDefinition
  readonly #perSession: PerSession<State<K, V>>
  readonly #source: BatchSource<K>
  readonly #caches: boolean
  readonly #maxBatchSize: number
  readonly #schedule: (dispatch: () => void) => void

  constructor(batchFn: BatchFn<K, V>, options: ReqLoaderOptions<K> = {}) {
    checkFunction('The batch function of ReqLoader', batchFn)
    const own = checked(options)
    this.name = own.name ?? null
    const definition = new CacheDefinition('loader', own, this)
    this.#definition = definition
    this.#perSession = new PerSession(
      definition.name,
      own,
      (owner, session) => new LoaderCache(owner, session, definition),
    )
    this.#source = {
      cacheErrors: own.cacheErrors === true,
      call: (keys) => batchFn.call(this, keys),
      valuesOf: (result, keys) => valuesInOrder(result, keys, definition.ids, definition.name),
    }
    this.#caches = own.cache !== false
    this.#maxBatchSize = own.batch === false ? 1 : (own.maxBatchSize ?? Infinity)
    const { batchScheduleFn } = own
    // A custom scheduler may dispatch from anywhere, another request included.
    this.#schedule = batchScheduleFn
      ? (dispatch) => batchScheduleFn.call(this, AsyncResource.bind(dispatch))
      : afterMicrotasks
    trackSource(this, definition.name, 'cache')
  }

  /** The value for `key`. Loads made together in one session go to the batch function together. */
  load(key: K): Promise<V> {
    checkKey(key)
    try {
      const context = storage.getStore()
      const cache = this.#perSession.enter(context)
      return this.#load(key, cache, this.#queueIn(cache), currentFetch(context))
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** The values for `keys`, with the error in place of each that failed. */
  loadMany(keys: ArrayLike<K>): Promise<(V | Error)[]> {
    const list = listOf(keys)
    try {
      const cache = this.#perSession.enter()
      const queue = this.#queueIn(cache)
      const waiter = currentFetch()
      return Promise.all(
        list.map((key) => this.#load(key, cache, queue, waiter).catch((error: Error) => error)),
      )
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** Forgets `key` in the current session. */
  clear(key: K): this {
    this.#perSession.enter()?.delete(this.#definition.ids.of(key))
    return this
  }

  /** Forgets every key in the current session. */
  clearAll(): this {
    this.#perSession.enter()?.clear()
    return this
  }

  /** Caches a value, a promise or an error, unless `key` is cached already. To replace it, `clear` first. */
  prime(key: K, value: V | PromiseLike<V> | Error): this {
    // Nobody may ever load this key, so a rejection counts as handled.
    const promise = isError(value) ? Promise.reject(value) : Promise.resolve(value)
    promise.catch(() => {})
    const cache = this.#perSession.enter()
    if (cache === undefined || cache.passesThrough || !this.#caches) return this
    cache.prime(this.#definition.ids.of(key), value, promise, this.#source.cacheErrors)
    return this
  }

  /** Totals over all sessions. `fetches` counts calls to the batch function. */
  stats(): CacheStats {
    return this.#definition.stats(this.#perSession.lateCalls)
  }

  /** Loads that pass through share a batch only under one call of `uncached`. */
  #queueIn(cache: State<K, V> | undefined): Queue<K, V> {
    if (cache === undefined) stopIfAbandoned(this.#definition.name)
    if (cache !== undefined && !cache.passesThrough) return cache
    const zone = cache && uncachedZone()
    const queue = (zone?.get(this) as Queue<K, V> | undefined) ?? { batch: undefined }
    zone?.set(this, queue)
    return queue
  }

  #load(
    key: K,
    cache: State<K, V> | undefined,
    queue: Queue<K, V>,
    waiter: PendingFetch | undefined,
  ): Promise<V> {
    const inSession = queue === cache
    let entry: Entry<V> | undefined
    let hit = false
    if (inSession && this.#caches) {
      try {
        entry = cache.lookUp(this.#definition.ids.of(key), true)
      } catch (error) {
        return Promise.reject(error)
      }
      hit = entry.promise !== undefined
      if (hit) cache.noteShared(entry)
      const wait = cache.waitBeforeHit(entry)
      if (wait !== undefined) {
        const { promise } = entry
        cache.count(true)
        return wait.then(() => promise as Promise<V>)
      }
    }
    const last = queue.batch
    const isOpen = last !== undefined && last.keys.length < this.#maxBatchSize
    const batch = isOpen ? last : new Batch<K, V>(this.#source, cache, queue)
    if (waiter !== undefined) batch.fetch?.join(waiter)
    const promise = hit ? batch.addHit(entry as Entry<V>) : batch.add(key, entry)
    if (!isOpen) this.#start(batch)
    if (inSession) cache.count(hit)
    return promise
  }

  #start(batch: Batch<K, V>): void {
    try {
      this.#schedule(() => batch.dispatch())
    } catch (error) {
      batch.cancel(error)
    }
  }
}

function checked<K>(options: ReqLoaderOptions<K>): ReqLoaderOptions<K> & CacheOptions<K> {
  if ((options as { cacheMap?: unknown } | null)?.cacheMap !== undefined) {
    throw invalidOption(
      'ReqLoader',
      'option "cacheMap" is not supported, because one map would be shared by every request. ' +
        'Use "maxSize" to bound the cache, or "cache: false" to turn it off.',
    )
  }
  const own = options?.name === null ? { ...options, name: undefined } : options
  checkOptions('ReqLoader', own, rules)
  return own as CacheOptions<K>
}

/** It allocates only for keys that are there: a client's JSON can claim any length. */
function listOf<K>(keys: ArrayLike<K>): K[] {
  if (typeof keys !== 'object' || typeof keys?.length !== 'number') throw notKeys(keys)
  const list: K[] = []
  if (Symbol.iterator in keys) for (const key of keys as unknown as Iterable<K>) list.push(checkKey(key))
  else {
    for (let index = 0; index < keys.length; index++) {
      if (!(index in keys)) throw notKeys(keys)
      list.push(checkKey(keys[index] as K))
    }
  }
  return list
}

function notKeys(value: unknown): Error {
  return invalidArgument('The argument of loadMany()', 'an array of keys', value)
}

function checkKey<K>(key: K): K {
  if (key !== undefined && key !== null) return key
  throw new InvalidKeyError(`A loader needs a key; received ${key}. Check for a missing id before loading.`)
}
