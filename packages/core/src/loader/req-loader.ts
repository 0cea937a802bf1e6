import { CacheDefinition, type CacheOptions, type CacheStats, cacheRules } from '../cache/cache-definition.js'
import {
  aBoolean,
  aFunction,
  aLimit,
  checkFunction,
  checkOptions,
  invalidArgument,
  invalidOption,
} from '../diagnostics/checks.js'
import { afterMicrotasks } from '../scheduling/later.js'
import { trackSource } from '../session/sources.js'
import type { BatchSource, Call } from './batch.js'
import { valuesInOrder } from './batch-result.js'
import { aWait, Batcher, changedBeforeSending, checkKey } from './batcher.js'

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

const PLAIN_CALL: Call = { receiver: undefined, args: [], group: '' }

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
  readonly #batcher: Batcher<K, V>

  constructor(batchFn: BatchFn<K, V>, options: ReqLoaderOptions<K> = {}) {
    checkFunction('The batch function of ReqLoader', batchFn)
    const own = checked(options)
    this.name = own.name ?? null
    const definition = new CacheDefinition('loader', own, this)
    this.#definition = definition
    const source: BatchSource<K> = {
      definition,
      cacheErrors: own.cacheErrors === true,
      send: ({ keys, call }) => {
        if (definition.ids.groupOf() !== call.group)
          throw changedBeforeSending(definition.name, 'The scope', 'Await the loads before you change it.')
        // A copy, because results are matched against `keys` and the batch function may change its own.
        return batchFn.call(this, keys.slice())
      },
      valuesOf: (result, { keys }) => valuesInOrder(result, keys, definition.ids, definition.name),
    }
    const { batchScheduleFn, maxWaitMs } = own
    this.#batcher = new Batcher(source, own, {
      caches: own.cache !== false,
      identifiesKeys: false,
      maxBatchSize: own.batch === false ? 1 : (own.maxBatchSize ?? Infinity),
      schedule: maxWaitMs ?? batchScheduleFn?.bind(this) ?? afterMicrotasks,
    })
    trackSource(this, definition.name, 'cache')
  }

  /** The value for `key`. Loads made together in one session go to the batch function together. */
  load(key: K): Promise<V> {
    checkKey(key)
    try {
      const batcher = this.#batcher
      const cache = batcher.enter()
      return batcher.load(key, this.#call(), cache, batcher.lanesIn(cache))
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** The values for `keys`, with the error in place of each that failed. */
  loadMany(keys: ArrayLike<K>): Promise<(V | Error)[]> {
    const list = listOf(keys)
    try {
      const cache = this.#batcher.enter()
      const [call, lanes] = [this.#call(), this.#batcher.lanesIn(cache)]
      const load = (key: K): Promise<V> => {
        try {
          return this.#batcher.load(key, call, cache, lanes)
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
    this.#batcher.enter()?.delete(this.#definition.ids.inScope(key))
    return this
  }

  /** Forgets every key in the current session. */
  clearAll(): this {
    this.#batcher.enter()?.clear()
    return this
  }

  /** Caches a value, a promise or an error, unless `key` is cached already. To replace it, `clear` first. */
  prime(key: K, value: V | PromiseLike<V> | Error): this {
    this.#batcher.prime(key, value, () => this.#definition.ids.groupOf())
    return this
  }

  /** Totals over all sessions. `fetches` counts calls to the batch function. */
  stats(): CacheStats {
    return this.#batcher.stats()
  }

  #call(): Call {
    const group = this.#definition.ids.groupOf()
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
