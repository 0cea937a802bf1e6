import { AsyncResource } from 'node:async_hooks'
import { type CacheStats, Keyspace, type KeyspaceOptions, keyspaceRules } from '../cache/keyspace.js'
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
import { trackSource } from '../session/sources.js'
import { isThenable } from '../values/thenable.js'
import { Batch, type BatchSource } from './batch.js'
import { isError, valuesInOrder } from './batch-result.js'
import { LoaderCache } from './loader-cache.js'

/** Gives one value or `Error` per key: as a list in the order of the keys, or as a `Map` by key. */
export type BatchFn<K, V> = (
  this: ReqLoader<K, V>,
  keys: readonly K[],
) => PromiseLike<ArrayLike<V | Error> | Map<K, V | Error>>

/** The options of `ReqLoader`. */
export interface ReqLoaderOptions<K> extends Omit<KeyspaceOptions<K>, 'name'> {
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
  ...keyspaceRules,
  batch: aBoolean,
  maxBatchSize: aLimit(1),
  batchScheduleFn: aFunction,
  cache: aBoolean,
  cacheErrors: aBoolean,
}

/** Holds the batch that is collecting keys. */
interface Queue<K, V> {
  batch: Batch<K, V> | undefined
}

type State<K, V> = LoaderCache<V, Batch<K, V>>

/**
 * A DataLoader that is declared once, at module level. Each session has its own cache and batches.
 *
 * @example
 * const products = new ReqLoader((ids: readonly number[]) => findProducts(ids))
 * const [tea, milk] = await Promise.all([products.load(1), products.load(2)]) // one query
 */
export class ReqLoader<K, V> {
  /** The `name` option, or null. */
  readonly name: string | null
  readonly #keys: Keyspace<K, State<K, V>>
  readonly #source: BatchSource<K>
  readonly #caches: boolean
  readonly #maxBatchSize: number
  readonly #schedule: (dispatch: () => void) => void

  constructor(batchFn: BatchFn<K, V>, options: ReqLoaderOptions<K> = {}) {
    checkFunction('The batch function of ReqLoader', batchFn)
    const own = checked(options)
    this.name = own.name ?? null
    this.#keys = new Keyspace('loader', own, LoaderCache<V, Batch<K, V>>)
    const { name } = this.#keys.ledger
    const idOf = (key: K): unknown => this.#keys.idOf(key)
    this.#source = {
      cacheErrors: own.cacheErrors === true,
      call: (keys) => batchFn.call(this, keys),
      valuesOf: (result, keys) => valuesInOrder(result, keys, idOf, name),
    }
    this.#caches = own.cache !== false
    this.#maxBatchSize = own.batch === false ? 1 : (own.maxBatchSize ?? Infinity)
    const { batchScheduleFn } = own
    // A custom scheduler may dispatch from anywhere, another request included.
    this.#schedule = batchScheduleFn
      ? (dispatch) => batchScheduleFn(AsyncResource.bind(dispatch))
      : afterMicrotasks
    trackSource(this, name, 'cache')
  }

  /** The value for `key`. Loads made together in one session go to the batch function together. */
  load(key: K): Promise<V> {
    checkKey(key)
    try {
      const cache = this.#keys.slot.enter()
      return this.#load(key, cache, cache ?? { batch: undefined })
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** The values for `keys`, with the error in place of each that failed. */
  loadMany(keys: ArrayLike<K>): Promise<(V | Error)[]> {
    if (typeof keys !== 'object' || typeof keys?.length !== 'number') {
      throw invalidArgument('The argument of loadMany()', 'an array of keys', keys)
    }
    const list = Array.from(keys, checkKey)
    try {
      const cache = this.#keys.slot.enter()
      const queue = cache ?? { batch: undefined }
      return Promise.all(list.map((key) => this.#load(key, cache, queue).catch((error: Error) => error)))
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** Forgets `key` in the current session. */
  clear(key: K): this {
    this.#keys.slot.enter()?.delete(this.#keys.idOf(key))
    return this
  }

  /** Forgets every key in the current session. */
  clearAll(): this {
    this.#keys.slot.enter()?.entries.clear()
    return this
  }

  /** Caches a value, a promise or an error, unless `key` is cached already. To replace it, `clear` first. */
  prime(key: K, value: V | PromiseLike<V> | Error): this {
    // Nobody may ever load this key, so a rejection counts as handled.
    const promise = isError(value) ? Promise.reject(value) : Promise.resolve(value)
    promise.catch(() => {})
    const cache = this.#keys.slot.enter()
    if (cache === undefined || !this.#caches) return this
    const id = this.#keys.idOf(key)
    if (cache.entries.find(id) !== undefined) return this
    const entry = cache.entries.open(id)
    entry.promise = promise
    cache.store(entry, isThenable(value) ? promise : value, this.#source.cacheErrors || isError(value))
    return this
  }

  /** Totals over all sessions. `fetches` counts calls to the batch function. */
  stats(): CacheStats {
    return this.#keys.stats()
  }

  #load(key: K, cache: State<K, V> | undefined, queue: Queue<K, V>): Promise<V> {
    const caching = cache !== undefined && this.#caches
    let id: unknown
    try {
      if (caching) id = this.#keys.idOf(key)
    } catch (error) {
      return Promise.reject(error)
    }
    const last = queue.batch
    const isOpen = last !== undefined && !last.dispatched && last.keys.length < this.#maxBatchSize
    const batch = isOpen ? last : new Batch<K, V>(this.#source, cache)
    const found = caching ? cache.entries.find(id) : undefined
    if (found?.settled) cache?.entries.touch(found)
    const promise = found ? batch.addHit(found) : batch.add(key, caching ? cache.entries.open(id) : undefined)
    if (!isOpen) {
      queue.batch = batch
      this.#start(batch)
    }
    cache?.count(found !== undefined)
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

function checked<K>(options: ReqLoaderOptions<K>): ReqLoaderOptions<K> & KeyspaceOptions<K> {
  if ((options as { cacheMap?: unknown } | null)?.cacheMap !== undefined) {
    throw invalidOption(
      'ReqLoader',
      'option "cacheMap" is not supported, because one map would be shared by every request. ' +
        'Use "maxSize" to bound the cache, or "cache: false" to turn it off.',
    )
  }
  const own = options?.name === null ? { ...options, name: undefined } : options
  checkOptions('ReqLoader', own, rules)
  return own as KeyspaceOptions<K>
}

function checkKey<K>(key: K): K {
  if (key !== undefined && key !== null) return key
  throw new InvalidKeyError(`A loader needs a key; received ${key}. Check for a missing id before loading.`)
}
