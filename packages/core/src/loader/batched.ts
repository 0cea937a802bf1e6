import {
  CacheDefinition,
  type CacheOptions,
  type CacheStats,
  cacheRules,
  countDeclared,
} from '../cache/cache-definition.js'
import { areFromMap } from '../cache/misuse.js'
import { deleteForEveryReceiver, receiverIdOf } from '../cache/receivers.js'
import {
  aBoolean,
  aFunction,
  aLimit,
  checkFunction,
  checkOptions,
  invalidOption,
} from '../diagnostics/checks.js'
import { inGroup, withoutTrailingUndefined } from '../keys/key-ids.js'
import { trackSource } from '../session/sources.js'
import { storage } from '../session/store.js'
import { BatchedSource, type ListFn } from './batched-source.js'
import { aWait, Batcher, checkKey } from './batcher.js'
import { type Call, PLAIN_CALL } from './request.js'
import { ignoresReceiver, takesOneArgument } from './signature.js'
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

const NO_ARGUMENTS: readonly unknown[] = []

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
  const definition = new CacheDefinition(
    { kind: 'batched', fn, name: fn.name, isDeclared: countDeclared() },
    options,
  )
  const { ids } = definition
  const isGrouped = options.groupBy !== undefined
  const batcher = new Batcher<unknown, unknown>(new BatchedSource(fn, definition, options), options, {
    caches: true,
    maxBatchSize: options.maxBatchSize ?? 1000,
    schedule: options.maxWaitMs ?? 5,
  })
  // What the function cannot read is left out, so that `ids.map(byId)` and `service.byId.prime(…)` work.
  const [hasNoReceiver, takesOnlyKeys] = [ignoresReceiver(fn), takesOneArgument(fn)]
  const used = (args: readonly unknown[]): readonly unknown[] =>
    takesOnlyKeys ? NO_ARGUMENTS : withoutTrailingUndefined(args)

  function callOf(self: unknown, given: readonly unknown[], cache: object | undefined): Call {
    const receiver = hasNoReceiver ? undefined : self
    const args = used(given)
    const group = ids.groupOf(receiverIdOf(receiver, cache), args)
    return group === '' ? PLAIN_CALL : { receiver, args, group }
  }

  function load(this: unknown, key: unknown, ...given: unknown[]): Promise<unknown> {
    try {
      checkKey(key)
      const isFromMap = given.length === 2 && !takesOnlyKeys && areFromMap(key, given[0], given[1])
      if (isFromMap && fn.length > 1) definition.misuse.checkArguments([key, ...given])
      const caller = storage.getStore()
      const cache = batcher.enterFrom(caller)
      return batcher.load(
        key,
        callOf(this, isFromMap && fn.length <= 1 ? NO_ARGUMENTS : given, cache),
        cache,
        caller,
      )
    } catch (error) {
      return Promise.reject(error)
    }
  }

  const result = Object.assign(Object.defineProperty(load, 'name', { value: definition.name }), {
    via: (keyOf: (row: never) => unknown) => relation(batcher, keyOf, callOf, isGrouped),
    prime(this: unknown, key: unknown, value: unknown, ...args: unknown[]): void {
      const receiver = hasNoReceiver || this === load ? undefined : this
      batcher.prime(key, value, (cache) => ids.groupOf(receiverIdOf(receiver, cache), used(args)))
    },
    delete: (key: unknown, ...args: unknown[]): boolean =>
      deleteForEveryReceiver(batcher.enter(), (id) => inGroup(ids.groupOf(id, used(args)), ids.of(key))),
    clear: (): void => batcher.enter()?.clearByHand(),
    stats: (): CacheStats => definition.stats(batcher.lateCalls),
  })
  trackSource(result, definition.name, 'cache')
  return result
}
