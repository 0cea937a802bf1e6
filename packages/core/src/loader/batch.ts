import { AsyncResource } from 'node:async_hooks'
import type { CacheDefinition } from '../cache/cache-definition.js'
import type { Entry } from '../cache/entry.js'
import { PendingFetch } from '../cache/pending-fetch.js'
import { MemoryHold } from '../session/memory.js'
import { storage, tracing } from '../session/store.js'
import { isThenable } from '../values/thenable.js'
import { isError } from './batch-result.js'
import type { LoaderCache } from './loader-cache.js'

/** What all keys of one batch have in common. */
export interface Call {
  readonly receiver: unknown
  readonly args: readonly unknown[]
  /** Stands for those two and the scope, as they were at the call. */
  readonly group: string
}

export interface BatchRequest<K> {
  readonly call: Call
  readonly keys: readonly K[]
  /** The id of each key as it was at its call, where the loader has made one. */
  readonly keyIds: readonly unknown[]
}

/** What a batch needs of its loader. */
export interface BatchSource<K> {
  readonly definition: CacheDefinition
  readonly cacheErrors: boolean
  /** Calls the batch function. */
  send(request: BatchRequest<K>): unknown
  /** Turns its result into one value or error for each key. */
  valuesOf(result: unknown, request: BatchRequest<K>): ArrayLike<unknown>
  /** Whether a key or an argument is no longer what it was at the call. The function may have read either state. */
  hasChanged?(request: BatchRequest<K>): boolean
}

interface Waiter<V> {
  readonly entry: Entry<V> | undefined
  resolve(value: V): void
  reject(error: unknown): void
}

interface Hit<V> extends Waiter<V> {
  readonly entry: Entry<V>
}

const resolved = Promise.resolve()

/** Keys that go to the batch function together, until their values are handed out. */
export class Batch<K, V> implements BatchRequest<K> {
  readonly call: Call
  readonly keys: K[] = []
  readonly keyIds: unknown[] = []
  /** Absent when calls pass through. */
  readonly fetch: PendingFetch | undefined = undefined
  /** Whether it has been sent or cancelled. */
  isClosed = false
  readonly #source: BatchSource<K>
  /** Absent without an open session. */
  readonly #cache: LoaderCache<V> | undefined
  readonly #waiters: Waiter<V>[] = []
  #hits: Hit<V>[] | undefined
  /** The async context of the first caller that missed, and the spans of all. */
  #context: AsyncResource | undefined
  #callers: Set<object> | undefined
  #hold: MemoryHold | undefined
  /** Until it has its result, or will have none. */
  #onConcluded: (() => void) | undefined

  constructor(
    source: BatchSource<K>,
    call: Call,
    cache: LoaderCache<V> | undefined,
    isCached: boolean,
    onConcluded: () => void,
  ) {
    this.#source = source
    this.call = call
    this.#cache = cache
    this.#onConcluded = onConcluded
    if (cache === undefined) return
    this.#hold = new MemoryHold(cache.session)
    if (!isCached) return
    this.fetch = new PendingFetch(cache.session)
    // For the batch itself, which may have keys that have no entry.
    this.fetch.unanswered++
  }

  add(key: K, keyId: unknown, entry: Entry<V> | undefined): Promise<V> {
    this.#context ??= new AsyncResource('ReqCacheBatch')
    this.noteCaller()
    this.keys.push(key)
    this.keyIds.push(keyId)
    const promise = new Promise<V>((resolve, reject) => this.#waiters.push({ entry, resolve, reject }))
    if (entry === undefined) return promise
    entry.promise = promise
    if (this.fetch !== undefined) entry.answerBy(this.fetch)
    return promise
  }

  /** A hit resolves with the misses beside it, so that the loads that follow them share a batch too. */
  addHit(entry: Entry<V>): Promise<V> {
    return new Promise((resolve, reject) => {
      this.#hits ??= []
      this.#hits.push({ entry, resolve, reject })
    })
  }

  /** The batch's span will link to that of the running code. */
  noteCaller(): void {
    const caller = tracing.tracer?.caller()
    if (caller !== undefined) this.#callers = (this.#callers ?? new Set<object>()).add(caller)
  }

  /** It may be called from anywhere, another request included, and more than once. */
  send(): void {
    if (!this.#close()) return
    const context = this.#context
    this.#context = undefined
    if (context === undefined) this.#conclude()
    else context.runInAsyncScope(this.#sendNow, this)
  }

  /** Fails a batch that could not be scheduled. */
  cancel(error: unknown): void {
    if (this.#close()) this.#rejectAll(error)
  }

  #close(): boolean {
    if (this.isClosed) return false
    this.isClosed = true
    this.#hold?.done()
    return true
  }

  #sendNow(): void {
    this.#hold = this.#cache?.beginFetch()
    if (this.#cache === undefined) this.#source.definition.fetches++
    this.fetch?.send()
    try {
      const pending =
        this.fetch === undefined
          ? this.#callSource()
          : storage.run(this.fetch.context, () => this.#callSource())
      pending.then(
        (result) => this.#deliver(result),
        (error) => this.#fetchFailed(error),
      )
    } catch (error) {
      this.#fetchFailed(error)
    }
  }

  #callSource(): Promise<unknown> {
    const send = (): Promise<unknown> => Promise.resolve(this.#source.send(this))
    const { name } = this.#source.definition
    return tracing.tracer?.trace(name, this.keys.length, this.#callers ?? new Set(), send) ?? send()
  }

  #deliver(result: unknown): void {
    try {
      const values = this.#source.valuesOf(result, this)
      if (this.#source.hasChanged?.(this)) this.#storeNothing()
      this.#conclude()
      for (let index = 0; index < this.#waiters.length; index++) {
        this.#settle(this.#waiters[index] as Waiter<V>, values[index])
      }
      this.#cache?.endFetch(this.#hold as MemoryHold, false)
    } catch (error) {
      this.#fetchFailed(error)
    }
  }

  #storeNothing(): void {
    for (const { entry } of this.#waiters) if (entry !== undefined) this.#cache?.table.remove(entry)
  }

  #settle({ entry, resolve, reject }: Waiter<V>, given: unknown): void {
    const value = isThenable(given) ? Promise.resolve(given) : given
    if (entry !== undefined) this.#cache?.store(entry, value, this.#source.cacheErrors)
    if (isError(value)) reject(value)
    else resolve(value as V)
  }

  #fetchFailed(error: unknown): void {
    this.#cache?.endFetch(this.#hold as MemoryHold, true)
    if (this.#cache === undefined) this.#source.definition.fetchErrors++
    this.#rejectAll(error)
  }

  #rejectAll(error: unknown): void {
    this.#conclude()
    for (const { entry, reject } of this.#waiters) {
      if (entry !== undefined) this.#cache?.forget(entry)
      reject(error)
    }
  }

  /** The batch has its result, or will have none. Its hits are answered first. */
  #conclude(): void {
    const onConcluded = this.#onConcluded
    if (onConcluded === undefined) return
    this.#onConcluded = undefined
    onConcluded()
    this.fetch?.keySettled()
    const hits = this.#hits
    if (hits !== undefined) resolved.then(() => answer(hits))
  }
}

/**
 * The order in which loads resolve decides the batches that follow, so hits settle in the very
 * promise job in which DataLoader settles them. Known values need one job for all, not one each.
 */
function answer<V>(hits: Hit<V>[]): void {
  if (hits.every(({ entry }) => entry.value !== undefined)) {
    resolved.then(() => {
      for (const { entry, resolve } of hits) resolve(entry.value as V)
    })
  } else {
    for (const { entry, resolve, reject } of hits) entry.promise?.then(resolve, reject)
  }
}
