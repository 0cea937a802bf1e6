import { CacheDefinition, type CacheOptions } from '../cache/cache-definition.js'
import { areFromMap } from '../cache/misuse.js'
import { deleteForEveryReceiver, receiverIdOf } from '../cache/receivers.js'
import { inGroup, withoutTrailingUndefined } from '../keys/key-ids.js'
import { storage } from '../session/store.js'
import type { BatchSource } from './batch.js'
import { Batcher, changedBeforeSending, checkKey } from './batcher.js'
import { type BatchRequest, type Call, PLAIN_CALL } from './request.js'
import { valuesInOrder } from './results.js'
import { rowsByGroup, rowsByKey } from './rows.js'
import { ignoresReceiver, takesOneArgument } from './signature.js'

export type ListFn = (this: never, keys: never[], ...args: never[]) => unknown

interface Options extends CacheOptions<never> {
  readonly maxBatchSize?: number | undefined
  readonly maxWaitMs?: number | undefined
  readonly keyBy?: ((row: never) => unknown) | undefined
  readonly groupBy?: ((row: never) => unknown) | undefined
  readonly cacheErrors?: boolean | undefined
}

const CHANGE_FIX =
  'Pass a copy, or await the call before you change it. If it is a context and not data, mark it with byIdentity().'

/** What stands behind one `batched` function. It tells calls apart by their `this` and their further arguments. */
export class BatchedLoader extends Batcher<unknown, unknown> {
  // What the function cannot read is left out, so that `ids.map(byId)` and `service.byId.prime(…)` work.
  readonly #ignoresReceiver: boolean
  readonly #takesOnlyKeys: boolean
  readonly #declaresArguments: boolean

  constructor(fn: ListFn, options: Options, isDeclared: boolean) {
    const definition = new CacheDefinition({ kind: 'batched', fn, name: fn.name, isDeclared }, options)
    const settings = {
      caches: true,
      maxBatchSize: options.maxBatchSize ?? 1000,
      schedule: options.maxWaitMs ?? 5,
    }
    super(new BatchedSource(fn, definition, options), options, settings)
    this.#ignoresReceiver = ignoresReceiver(fn)
    this.#takesOnlyKeys = takesOneArgument(fn)
    this.#declaresArguments = fn.length > 1
  }

  call(self: unknown, key: unknown, args: readonly unknown[]): Promise<unknown> {
    try {
      checkKey(key)
      const isFromMap = args.length === 2 && !this.#takesOnlyKeys && areFromMap(key, args[0], args[1])
      if (isFromMap && this.#declaresArguments) this.definition.misuse.checkArguments([key, ...args])
      const caller = storage.getStore()
      const cache = this.enterFrom(caller)
      return this.load(
        key,
        this.callOf(self, isFromMap && !this.#declaresArguments ? [] : args, cache),
        cache,
        caller,
      )
    } catch (error) {
      return Promise.reject(error)
    }
  }

  callOf(self: unknown, given: readonly unknown[], cache: object | undefined): Call {
    const receiver = this.#ignoresReceiver ? undefined : self
    const args = this.#used(given)
    const group = this.definition.ids.groupOf(receiverIdOf(receiver, cache), args)
    return group === '' ? PLAIN_CALL : { receiver, args, group }
  }

  primeFor(self: unknown, key: unknown, value: unknown, args: readonly unknown[]): void {
    this.prime(key, value, (cache) => this.callOf(self, args, cache).group)
  }

  delete(key: unknown, args: readonly unknown[]): boolean {
    const { ids } = this.definition
    return deleteForEveryReceiver(this.enter(), (id) =>
      inGroup(ids.groupOf(id, this.#used(args)), ids.of(key)),
    )
  }

  #used(args: readonly unknown[]): readonly unknown[] {
    return this.#takesOnlyKeys || args.length === 0 ? PLAIN_CALL.args : withoutTrailingUndefined(args)
  }
}

/** Calls the function that `batched` was given: with each key once, and only with what its callers passed. */
class BatchedSource implements BatchSource<unknown> {
  readonly definition: CacheDefinition
  readonly cacheErrors: boolean
  readonly identifiesKeys = true
  readonly #fn: ListFn
  readonly #keyBy: Options['keyBy']
  readonly #groupBy: Options['groupBy']

  constructor(fn: ListFn, definition: CacheDefinition, options: Options) {
    this.definition = definition
    this.cacheErrors = options.cacheErrors === true
    this.#fn = fn
    this.#keyBy = options.keyBy
    this.#groupBy = options.groupBy
  }

  send(request: BatchRequest<unknown>): unknown {
    const changed = this.#whatChanged(request)
    if (changed !== undefined) throw changedBeforeSending(this.definition, changed, CHANGE_FIX)
    const { receiver, args } = request.call
    return Reflect.apply(this.#fn, receiver, [request.given, ...args])
  }

  hasChanged(request: BatchRequest<unknown>): boolean {
    try {
      return this.#whatChanged(request) !== undefined
    } catch {
      // It could be compared at the call, and now it cannot.
      return true
    }
  }

  valuesOf(result: unknown, request: BatchRequest<unknown>): ArrayLike<unknown> {
    if (this.#keyBy !== undefined) return rowsByKey(result, request, this.#keyBy, this.definition)
    if (this.#groupBy !== undefined) return rowsByGroup(result, request, this.#groupBy, this.definition)
    return valuesInOrder(result, request, this.definition)
  }

  #whatChanged({ call, keys, keyIds }: BatchRequest<unknown>): string | undefined {
    const { ids } = this.definition
    if (call.group !== '' && ids.groupOf(receiverIdOf(call.receiver, undefined), call.args) !== call.group)
      return 'An argument or the scope'
    return keys.some((key, place) => typeof key === 'object' && ids.of(key) !== keyIds?.[place])
      ? 'A key'
      : undefined
  }
}
