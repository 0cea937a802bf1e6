import type { CacheDefinition } from '../cache/cache-definition.js'
import { receiverIdOf } from '../cache/receivers.js'
import type { BatchSource } from './batch.js'
import { changedBeforeSending } from './batcher.js'
import type { BatchRequest } from './request.js'
import { valuesInOrder } from './results.js'
import { rowsByGroup, rowsByKey } from './rows.js'

export type ListFn = (this: never, keys: never[], ...args: never[]) => unknown

interface Options {
  readonly keyBy?: ((row: never) => unknown) | undefined
  readonly groupBy?: ((row: never) => unknown) | undefined
  readonly cacheErrors?: boolean | undefined
}

const CHANGE_FIX =
  'Pass a copy, or await the call before you change it. If it is a context and not data, mark it with byIdentity().'

/** Calls the function that `batched` was given: with each key once, and only with what its callers passed. */
export class BatchedSource implements BatchSource<unknown> {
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
