import { type CacheOptions, type CacheStats, cacheRules, countDeclared } from '../cache/cache-definition.js'
import { declareTagsIn } from '../cache/tags.js'
import {
  aBoolean,
  aFunction,
  aLimit,
  checkFunction,
  checkOptions,
  copyOfOptions,
  invalidOption,
} from '../diagnostics/checks.js'
import { showTotals } from '../session/sources.js'
import { BatchedLoader, type ListFn } from './batched-loader.js'
import { aWait } from './batcher.js'
import { relation } from './via.js'

/** The options of `batched`, beside `keyBy` and `groupBy`. The default `name` is the function's. */
export interface BatchedOptions extends Omit<CacheOptions<never>, 'cacheKeyFn'> {
  /** True caches an `Error` that the function gives for one key. */
  cacheErrors?: boolean | undefined
  /** The most keys in one batch. Default: 1,000. */
  maxBatchSize?: number | undefined
  /** The longest that calls wait for an earlier batch, so that more can join theirs. Default: 5. */
  maxWaitMs?: number | undefined
}

/** A function of one key, whose calls are joined into batches and remembered for the current session. */
export interface Batched<K, V, Args extends unknown[] = [], This = unknown, Missing = undefined> {
  (this: This, key: K, ...args: Args): Promise<V>
  /**
   * Gives a function of a row, which loads the key that `keyOf` finds in it. A miss also fetches for the row's peers, so
   * a loop that awaits each row sends one query. A null key gives `undefined`, or with `groupBy` an empty list.
   */
  via<Row>(keyOf: (row: Row) => K): (this: This, row: Row, ...args: Args) => Promise<V>
  via<Row>(
    keyOf: (row: Row) => K | null | undefined,
  ): (this: This, row: Row, ...args: Args) => Promise<V | Missing>
  /** Caches a value, a promise or an error, unless `key` is cached already. To replace it, `delete` first. */
  prime(key: K, value: V | PromiseLike<V> | Error, ...args: Args): void
  /** Forgets `key` in the current session, whatever its `this`. Returns whether it had a value. */
  delete(key: K, ...args: Args): boolean
  /** Forgets every key in the current session. */
  clear(): void
  /** Totals over all sessions. `fetches` counts batches. */
  stats(): CacheStats
}

type Query<K, Args extends unknown[], This, Result> = (
  this: This,
  keys: K[],
  ...args: Args
) => Result | PromiseLike<Result>

type Neither = { keyBy?: undefined; groupBy?: undefined }

const { cacheKeyFn: _cacheKeyFn, ...sharedRules } = cacheRules
const rules = {
  ...sharedRules,
  keyBy: aFunction,
  groupBy: aFunction,
  cacheErrors: aBoolean,
  maxBatchSize: aLimit(1),
  maxWaitMs: aWait,
}

/**
 * Turns a query for a list of keys into a function of one key. The calls of one session become one query, and
 * each key is asked for once. With `keyBy`, a caller gets its row or `undefined`.
 *
 * @example
 * const productById = batched(findProducts, { keyBy: (product) => product.id })
 * const [tea, milk] = await Promise.all([productById(1), productById(2)]) // one query
 */
export function batched<K, Row, Args extends unknown[] = [], This = unknown>(
  fn: Query<K, Args, This, Iterable<Row>>,
  options: BatchedOptions & { keyBy: (row: NonNullable<Row>) => unknown; groupBy?: undefined },
): Batched<K, NonNullable<Row> | undefined, Args, This>
/** With `groupBy`, a caller gets its rows in their order, or an empty list. */
export function batched<K, Row, Args extends unknown[] = [], This = unknown>(
  fn: Query<K, Args, This, Iterable<Row>>,
  options: BatchedOptions & { groupBy: (row: NonNullable<Row>) => unknown; keyBy?: undefined },
): Batched<K, NonNullable<Row>[], Args, This, never>
/** From a `Map`, a caller gets the value for its key, or `undefined`. */
export function batched<K, V, Args extends unknown[] = [], This = unknown>(
  fn: Query<K, Args, This, ReadonlyMap<unknown, V | Error>>,
  options?: BatchedOptions & Neither,
): Batched<K, Awaited<V> | undefined, Args, This>
/** From a list in the order of the keys, a caller gets the value at its key's place. An `Error` there rejects. */
export function batched<K, V, Args extends unknown[] = [], This = unknown>(
  fn: Query<K, Args, This, ArrayLike<V | Error>>,
  options?: BatchedOptions & Neither,
): Batched<K, Awaited<V>, Args, This>
export function batched(
  fn: ListFn,
  options: BatchedOptions & { keyBy?: (row: never) => unknown; groupBy?: (row: never) => unknown } = {},
): Batched<unknown, unknown, unknown[]> {
  checkFunction('The first argument of batched()', fn)
  checkOptions('batched', options, rules)
  if (options.keyBy !== undefined && options.groupBy !== undefined)
    throw invalidOption(
      'batched',
      'give "keyBy" where a key has one row, or "groupBy" where it has several, and not both.',
    )
  const own = copyOfOptions(options, rules)
  const isDeclared = countDeclared()
  let started: BatchedLoader | undefined
  const loader = (): BatchedLoader => started ?? start()
  function start(): BatchedLoader {
    started = new BatchedLoader(fn, own, isDeclared)
    const { name } = started.definition
    showTotals(Object.defineProperty(load, 'name', { value: name }), name)
    return started
  }

  function load(this: unknown, key: unknown, ...args: unknown[]): Promise<unknown> {
    return loader().call(this, key, args)
  }
  load.via = (keyOf: (row: never) => unknown) => relation(loader(), keyOf, own.groupBy !== undefined)
  load.prime = function prime(this: unknown, key: unknown, value: unknown, ...args: unknown[]): void {
    loader().primeFor(this === load ? undefined : this, key, value, args)
  }
  load.delete = (key: unknown, ...args: unknown[]): boolean => loader().delete(key, args)
  load.clear = (): void => loader().enter()?.clearByHand()
  load.stats = (): CacheStats => loader().stats()
  // A service may build hundreds of loaders for each request, and use a few.
  if (isDeclared) start()
  else declareTagsIn(load, own)
  return load
}
