import type { CacheDefinition } from '../cache/cache-definition.js'
import type { BatchRequest, BatchSource } from './batch.js'
import { valuesInOrder } from './batch-result.js'
import { changedBeforeSending } from './batcher.js'
import { receiverIdOf } from './receivers.js'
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
  readonly #fn: ListFn
  readonly #options: Options

  constructor(fn: ListFn, definition: CacheDefinition, options: Options) {
    this.definition = definition
    this.cacheErrors = options.cacheErrors === true
    this.#fn = fn
    this.#options = { ...options }
  }

  send(request: BatchRequest<unknown>): unknown {
    const changed = this.#whatChanged(request)
    if (changed !== undefined) throw changedBeforeSending(this.definition.name, changed, CHANGE_FIX)
    const { receiver, args } = request.call
    return Reflect.apply(this.#fn, receiver, [[...distinctKeys(request).values()], ...args])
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
    const { definition } = this
    const { keyBy, groupBy } = this.#options
    if (keyBy !== undefined) return rowsByKey(result, request, keyBy, definition)
    if (groupBy !== undefined) return rowsByGroup(result, request, groupBy, definition)
    const keys = distinctKeys(request)
    const values = valuesInOrder(result, [...keys.values()], definition.ids, definition.name, [
      ...keys.keys(),
    ])
    const byId = new Map(Array.from(keys.keys(), (id, index) => [id, values[index]]))
    return request.keyIds.map((id) => byId.get(id))
  }

  #whatChanged({ call, keys, keyIds }: BatchRequest<unknown>): string | undefined {
    const { ids } = this.definition
    if (ids.groupOf(receiverIdOf(call.receiver, undefined), call.args) !== call.group)
      return 'An argument or the scope'
    return keys.some((key, index) => typeof key === 'object' && ids.of(key) !== keyIds[index])
      ? 'A key'
      : undefined
  }
}

/** By id. A key is in a batch twice where calls pass through, or where its entry was removed in between. */
function distinctKeys({ keys, keyIds }: BatchRequest<unknown>): Map<unknown, unknown> {
  const distinct = new Map<unknown, unknown>()
  for (let index = 0; index < keys.length; index++) distinct.set(keyIds[index], keys[index])
  return distinct
}
