import {
  CacheDefinition,
  type CacheOptions,
  type CacheStats,
  cacheRules,
  countDeclared,
} from '../cache/cache-definition.js'
import { declareTagsIn } from '../cache/tags.js'
import {
  aBoolean,
  aFunction,
  aLimit,
  checkFunction,
  checkOptions,
  copyOfOptions,
  invalidArgument,
  invalidOption,
} from '../diagnostics/checks.js'
import { afterMicrotasks } from '../scheduling/later.js'
import { showTotals } from '../session/sources.js'
import { storage } from '../session/store.js'
import type { Batch, BatchSource } from './batch.js'
import { aWait, Batcher, changedBeforeSending, checkKey } from './batcher.js'
import { Queue } from './queue.js'
import { type Call, PLAIN_CALL } from './request.js'
import { valuesInOrder } from './results.js'

/** Gives one value or `Error` per key: as a list in the order of the keys, or as a `Map` by key. */
export type BatchFn<K, V> = (
  this: ReqLoader<K, V>,
  keys: readonly K[],
) => PromiseLike<ArrayLike<V | Error> | Map<K, V | Error> | ReadonlyMap<unknown, V | Error>>

/** The options of `ReqLoader`. */
export interface ReqLoaderOptions<K> extends Omit<CacheOptions<K>, 'name'> {
  /** Its name in summaries, metrics, warnings and logger calls. */
  name?: string | null | undefined
  /** False gives each key a batch of its own. */
  batch?: boolean | undefined
  maxBatchSize?: number | undefined
  /** Decides when a batch is sent. Default: once the current promise jobs have run. */
  batchScheduleFn?: ((dispatch: () => void) => void) | undefined
  /** Batches across other I/O as `batched` does, with this as the longest wait. */
  maxWaitMs?: number | undefined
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
  maxWaitMs: aWait,
  cache: aBoolean,
  cacheErrors: aBoolean,
}

const NO_OPTIONS = {}

/**
 * A DataLoader that is declared once, at module level. Each session has its own cache and batches. As in
 * DataLoader, the third type parameter is what `cacheKeyFn` gives.
 *
 * @example
 * const products = new ReqLoader(async (ids: readonly number[]) => {
 *   const rows = await findProducts(ids) // in any order, and some may be missing
 *   return new Map(rows.map((row) => [row.id, row]))
 * })
 * const [tea, milk] = await Promise.all([products.load(1), products.load(2)]) // one query
 */
export class ReqLoader<K, V, _C = K> {
  /** The `name` option, or null. */
  readonly name: string | null
  readonly #batchFn: BatchFn<K, V>
  readonly #options: ReqLoaderOptions<K> & CacheOptions<K>
  #started: Batcher<K, V> | undefined

  constructor(batchFn: BatchFn<K, V>, options: ReqLoaderOptions<K> = NO_OPTIONS) {
    checkFunction('The batch function of ReqLoader', batchFn)
    this.#batchFn = batchFn
    this.#options = options === NO_OPTIONS ? NO_OPTIONS : checked(options)
    this.name = this.#options.name ?? null
    // A service may build hundreds of loaders for each request, and use a few.
    if (countDeclared()) this.#start(true)
    else if (options !== NO_OPTIONS) declareTagsIn(this, this.#options)
  }

  /** The value for `key`. Loads made together in one session go to the batch function together. */
  load(key: K): Promise<V> {
    checkKey(key)
    try {
      const batcher = this.#batcher
      const caller = storage.getStore()
      const cache = batcher.enterFrom(caller)
      return batcher.load(key, this.#call(), cache, caller)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** The values for `keys`, with the error in place of each that failed. */
  loadMany(keys: ArrayLike<K>): Promise<(V | Error)[]> {
    const list = listOf(keys)
    try {
      const cache = this.#batcher.enter()
      const [call, caller, together] = [this.#call(), storage.getStore(), new Queue<Batch<K, V>>()]
      const load = (key: K): Promise<V> => {
        try {
          return this.#batcher.load(key, call, cache, caller, together)
        } catch (error) {
          return Promise.reject(error)
        }
      }
      return Promise.all(list.map((key) => load(key).catch((error: Error) => error)))
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** Forgets `key` in the current session. */
  clear(key: K): this {
    this.#batcher.enter()?.delete(this.#batcher.definition.ids.inScope(key))
    return this
  }

  /** Forgets every key in the current session. */
  clearAll(): this {
    this.#batcher.enter()?.clearByHand()
    return this
  }

  /** Caches a value, a promise or an error, unless `key` is cached already. To replace it, `clear` first. */
  prime(key: K, value: V | PromiseLike<V> | Error): this {
    this.#batcher.prime(key, value, () => this.#batcher.definition.ids.groupOf())
    return this
  }

  /** Totals over all sessions. `fetches` counts calls to the batch function. */
  stats(): CacheStats {
    return this.#batcher.stats()
  }

  get #batcher(): Batcher<K, V> {
    return this.#started ?? this.#start(false)
  }

  #start(isDeclared: boolean): Batcher<K, V> {
    const [options, batchFn] = [this.#options, this.#batchFn]
    const definition = new CacheDefinition({ kind: 'loader', fn: batchFn, isDeclared }, options, this)
    const source: BatchSource<K> = {
      definition,
      cacheErrors: options.cacheErrors === true,
      identifiesKeys: false,
      send: ({ given, call }) => {
        if (definition.ids.groupOf() !== call.group)
          throw changedBeforeSending(definition, 'The scope', 'Await the loads before you change it.')
        return batchFn.call(this, given)
      },
      valuesOf: (result, request) => valuesInOrder(result, request, definition),
    }
    this.#started = new Batcher(source, options, {
      caches: options.cache !== false,
      maxBatchSize: options.batch === false ? 1 : (options.maxBatchSize ?? Infinity),
      schedule: options.maxWaitMs ?? options.batchScheduleFn?.bind(this) ?? afterMicrotasks,
    })
    showTotals(this, definition.name)
    return this.#started
  }

  #call(): Call {
    const group = this.#batcher.definition.ids.groupOf()
    return group === '' ? PLAIN_CALL : { ...PLAIN_CALL, group }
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
  if (own.maxWaitMs !== undefined && own.batchScheduleFn !== undefined)
    throw invalidOption(
      'ReqLoader',
      'options "maxWaitMs" and "batchScheduleFn" both decide when a batch is sent. Remove one.',
    )
  return copyOfOptions(own, rules) as CacheOptions<K>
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
