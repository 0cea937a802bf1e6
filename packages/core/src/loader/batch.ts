import type { Entry } from '../cache/entry.js'
import { PendingFetch } from '../cache/pending-fetch.js'
import { storage } from '../session/copies/state.js'
import { MemoryHold } from '../session/memory.js'
import { isThenable } from '../values/thenable.js'
import { isError } from './batch-result.js'
import type { LoaderCache } from './loader-cache.js'

/** What a batch needs of its loader. */
export interface BatchSource<K> {
  readonly cacheErrors: boolean
  call(keys: K[]): unknown
  valuesOf(result: unknown, keys: readonly K[]): ArrayLike<unknown>
}

/** Holds the batch that is collecting keys. */
export interface Queue<K, V> {
  batch: Batch<K, V> | undefined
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

/** The keys that one session has asked one loader for, until their values are handed out. */
export class Batch<K, V> {
  readonly keys: K[] = []
  /** Absent when calls pass through. */
  readonly fetch: PendingFetch | undefined = undefined
  readonly #source: BatchSource<K>
  /** Absent without an open session. */
  readonly #cache: LoaderCache<V> | undefined
  /** Until it is dispatched. */
  #queue: Queue<K, V> | undefined
  readonly #waiters: Waiter<V>[] = []
  #hits: Hit<V>[] | undefined
  #concluded = false
  #hold: MemoryHold | undefined

  constructor(source: BatchSource<K>, cache: LoaderCache<V> | undefined, queue: Queue<K, V>) {
    this.#source = source
    this.#cache = cache
    this.#queue = queue
    queue.batch = this
    if (cache === undefined) return
    this.#hold = new MemoryHold(cache.session)
    if (queue !== cache) return
    this.fetch = new PendingFetch(cache.session)
    // For the batch itself, which may have keys that have no entry.
    this.fetch.unanswered++
  }

  add(key: K, entry: Entry<V> | undefined): Promise<V> {
    this.keys.push(key)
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

  dispatch(): void {
    if (!this.#close()) return
    if (this.keys.length === 0) {
      this.#conclude()
      return
    }
    this.#hold = this.#cache?.beginFetch()
    this.fetch?.send()
    try {
      // A copy, because results are matched against `keys` and the batch function may change its own.
      const call = (): Promise<unknown> => Promise.resolve(this.#source.call(this.keys.slice()))
      const pending = this.fetch === undefined ? call() : storage.run(this.fetch.context, call)
      pending.then(
        (result) => this.#deliver(result),
        (error) => this.#fetchFailed(error),
      )
    } catch (error) {
      this.#fetchFailed(error)
    }
  }

  /** Fails a batch that could not be scheduled. */
  cancel(error: unknown): void {
    if (this.#close()) this.#rejectAll(error)
  }

  #close(): boolean {
    if (this.#queue === undefined) return false
    if (this.#queue.batch === this) this.#queue.batch = undefined
    this.#queue = undefined
    this.#hold?.done()
    return true
  }

  #deliver(result: unknown): void {
    try {
      const values = this.#source.valuesOf(result, this.keys)
      this.#conclude()
      for (let index = 0; index < this.#waiters.length; index++) {
        this.#settle(this.#waiters[index] as Waiter<V>, values[index])
      }
      this.#cache?.endFetch(this.#hold as MemoryHold, false)
    } catch (error) {
      this.#fetchFailed(error)
    }
  }

  #settle({ entry, resolve, reject }: Waiter<V>, given: unknown): void {
    const value = isThenable(given) ? Promise.resolve(given) : given
    if (entry !== undefined) this.#cache?.store(entry, value, this.#source.cacheErrors)
    if (isError(value)) reject(value)
    else resolve(value as V)
  }

  #fetchFailed(error: unknown): void {
    this.#cache?.endFetch(this.#hold as MemoryHold, true)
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
    if (this.#concluded) return
    this.#concluded = true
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
