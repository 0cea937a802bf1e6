import { AsyncResource } from 'node:async_hooks'
import type { CacheDefinition } from '../cache/cache-definition.js'
import type { Entries } from '../cache/entries.js'
import type { Entry } from '../cache/entry.js'
import { Flight, type FlightOwner } from '../cache/flight.js'
import { edgesOf } from '../cache/wait-graph.js'
import type { Context } from '../session/protocol.js'
import { tracing } from '../session/store.js'
import { isThenable } from '../values/thenable.js'
import { ASK_AGAIN } from './key-mismatch.js'
import { noteRowsOfBatch, peering } from './peers.js'
import type { Lane } from './queue.js'
import { BatchRequest, type Call } from './request.js'
import { isError } from './results.js'

/** What a batch needs of its loader. */
export interface BatchSource<K> {
  readonly definition: CacheDefinition
  readonly cacheErrors: boolean
  /** Whether each key is sent once, and so needs its id also where it has no entry. */
  readonly identifiesKeys: boolean
  /** Calls the batch function. */
  send(request: BatchRequest<K>): unknown
  /** Turns its result into one value or error for each key. */
  valuesOf(result: unknown, request: BatchRequest<K>): ArrayLike<unknown>
  /** Whether a key or an argument is no longer what it was at the call. The function may have read either state. */
  hasChanged?(request: BatchRequest<K>): boolean
}

/** One key of a batch, or a hit that is answered with it. */
interface Load<K, V> {
  readonly key: K
  readonly keyId: unknown
  readonly entry: Entry<V>
  resolve(value: V): void
  reject(error: unknown): void
}

const resolved = Promise.resolve()
const ignore = (): void => {}

/** Keys that go to the batch function together, until their values are handed out. */
export class Batch<K, V> extends Flight {
  readonly call: Call
  /** The lists from which it has taken along keys that nobody had asked for. */
  takenFrom: { hasFailed: boolean }[] | undefined = undefined
  readonly #source: BatchSource<K>
  readonly #lane: Lane<Batch<K, V>>
  /** Absent when calls pass through. */
  readonly #entries: Entries<V> | undefined
  /** Whether it has been sent or cancelled. */
  #isClosed = false
  #loads: Load<K, V>[] = []
  #hits: Load<K, V>[] | undefined
  /** The async context of the first caller that missed, and the spans of all. */
  #context: AsyncResource | undefined
  #callers: Set<object> | undefined

  constructor(
    source: BatchSource<K>,
    call: Call,
    lane: Lane<Batch<K, V>>,
    owner: FlightOwner | undefined,
    entries: Entries<V> | undefined,
    caller: Context | undefined,
  ) {
    super(source.definition, owner, entries !== undefined, caller)
    this.#source = source
    this.call = call
    this.#lane = lane
    this.#entries = entries
    // It owes one answer for each entry, and one for its result.
    this.open = 1
  }

  add(key: K, keyId: unknown, entry: Entry<V>): Promise<V> {
    this.#context ??= new AsyncResource('ReqCacheBatch')
    this.keys++
    if (this.hasEntries) this.open++
    entry.flight = this
    if (entry.notes?.isDeep) edgesOf(this).isDeep = true
    entry.promise = new Promise<V>((resolve, reject) =>
      this.#loads.push({ key, keyId, entry, resolve, reject }),
    )
    return entry.promise
  }

  /** A hit resolves with the misses beside it, so that the loads that follow them share a batch too. */
  addHit(key: K, entry: Entry<V>): Promise<V> {
    return new Promise((resolve, reject) => {
      this.#hits ??= []
      this.#hits.push({ key, keyId: undefined, entry, resolve, reject })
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
    if (context === undefined) this.#finish([])
    else context.runInAsyncScope(this.#sendNow, this)
  }

  /** Fails a batch that could not be scheduled. */
  cancel(error: unknown): void {
    if (this.#close()) this.#rejectAll(error, [])
  }

  #close(): boolean {
    if (this.#isClosed) return false
    this.#isClosed = true
    this.#lane.stopCollecting(this)
    return true
  }

  #sendNow(): void {
    const source = this.#source
    const keyIds = source.identifiesKeys ? this.#loads.map(({ keyId }) => keyId) : undefined
    const request = new BatchRequest(
      this.call,
      this.#loads.map(({ key }) => key),
      keyIds,
    )
    try {
      const callers = tracing.tracer && (this.#callers ?? new Set<object>())
      Promise.resolve(this.start(() => source.send(request), undefined, request.keys.length, callers)).then(
        (result) => this.#deliver(result, request),
        (error) => this.#fail(error),
      )
    } catch (error) {
      this.#fail(error)
    }
  }

  #deliver(result: unknown, request: BatchRequest<K>): void {
    const loads = this.#loads
    const again: Load<K, V>[] = []
    try {
      const values = this.#source.valuesOf(result, request)
      // Unless a key was there twice, the values are in the order of the loads.
      const places = request.keys.length < loads.length ? request.places : undefined
      if (this.#source.hasChanged?.(request)) for (const { entry } of loads) this.#entries?.drop(entry)
      if (peering.isUsed && this.hasEntries) noteRowsOfBatch(this.base, values)
      const now = this.#entries?.arrivalTime()
      this.#answerHits()
      for (let index = 0; index < loads.length; index++) {
        const load = loads[index] as Load<K, V>
        const value = values[places?.get(load.keyId) ?? index]
        if (value === ASK_AGAIN) again.push(load)
        else this.#settle(load, value, now)
      }
    } catch (error) {
      // A getter of the result may throw, after some keys have been answered.
      this.#loads = loads.filter(({ entry }) => entry.flight === this && entry.notes?.awaitsPromise !== true)
      this.#fail(error)
      return
    }
    this.#finish(again)
  }

  #settle({ entry, resolve, reject }: Load<K, V>, given: unknown, now: number | undefined): void {
    const value = isThenable(given) ? Promise.resolve(given) : given
    const isFailure = isError(value)
    if (isFailure || value instanceof Promise) {
      if (entry.callers === 0) entry.promise?.catch(ignore)
      if (this.#entries !== undefined) storeOutcome(this.#entries, entry, value, this.#source.cacheErrors)
    } else this.#entries?.resolve(entry, value as V, now)
    if (isFailure) reject(value)
    else resolve(value as V)
  }

  /** A key that was only taken along may be to blame, so those that were asked for are sent once more. */
  #fail(error: unknown): void {
    this.definition.fetchErrors++
    const asked = this.#loads.filter(({ entry }) => entry.callers > 0)
    for (const list of this.takenFrom ?? []) list.hasFailed = true
    this.#rejectAll(error, asked.length < this.#loads.length ? asked : [])
  }

  #rejectAll(error: unknown, except: Load<K, V>[]): void {
    this.#answerHits()
    for (const { entry, reject } of this.#loads) {
      if (entry.callers === 0) entry.promise?.catch(ignore)
      else if (except.length > 0) continue
      this.#entries?.reject(entry)
      reject(error)
    }
    this.#finish(except)
  }

  /** Sends the keys that are `left` once more, or else lands. */
  #finish(left: Load<K, V>[]): void {
    this.#loads = left
    this.#answerHits()
    this.#lane.answered(this)
    if (left.length > 0) this.#sendNow()
    else this.answered()
  }

  /**
   * The order in which loads resolve decides the batches that follow, so hits settle in the very
   * promise job in which DataLoader settles them. Known values need one job for all, not one each.
   */
  #answerHits(): void {
    const hits = this.#hits
    if (hits === undefined) return
    this.#hits = undefined
    resolved.then(() => {
      if (hits.some(({ entry }) => entry.value === undefined))
        for (const { entry, resolve, reject } of hits) entry.promise?.then(resolve, reject)
      else {
        resolved.then(() => {
          for (const { entry, resolve } of hits) resolve(entry.value as V)
        })
      }
    })
  }
}

/** Settles a loader's entry with an `Error` or a native promise. Its own promise is then its answer, and it has no value. */
export function storeOutcome<V>(
  entries: Entries<V>,
  entry: Entry<V>,
  outcome: unknown,
  cacheErrors: boolean,
): void {
  const keep = (): void => entries.resolve(entry, undefined as V)
  const fail = cacheErrors ? keep : (): void => entries.reject(entry)
  if (outcome instanceof Promise) {
    entry.note({ awaitsPromise: true })
    outcome.then(keep, fail)
  } else fail()
}
