import type { CacheDefinition, CacheStats } from '../cache/cache-definition.js'
import { stopIfAbandoned } from '../cache/cycles.js'
import type { Entry } from '../cache/entry.js'
import { currentFetch } from '../cache/pending-fetch.js'
import type { Rule } from '../diagnostics/checks.js'
import { debug } from '../diagnostics/debug.js'
import { InvalidKeyError } from '../diagnostics/errors.js'
import { inGroup } from '../keys/key-ids.js'
import { currentRun, type JobRun } from '../scheduling/job-run.js'
import { isPaused, uncachedZone } from '../session/bypass.js'
import { sessionNow } from '../session/context.js'
import { PerSession, type PerSessionOptions } from '../session/per-session.js'
import { Batch, type BatchSource, type Call } from './batch.js'
import { isError } from './batch-result.js'
import type { Lane } from './lane.js'
import { Lanes } from './lanes.js'
import { LoaderCache } from './loader-cache.js'

/** This many batches at once outside a session are an N+1, and no accident. */
const UNBATCHED_WARNING_AT = 10

export const aWait: Rule = {
  expected: 'a number of milliseconds, from 0 to 2147483647',
  accepts: (value) => typeof value === 'number' && value >= 0 && value < 2 ** 31,
}

export interface BatcherSettings {
  /** False sends every key, and stores none. */
  readonly caches: boolean
  /** Whether each key needs its id also where it has no entry. */
  readonly identifiesKeys: boolean
  readonly maxBatchSize: number
  /**
   * A number is `maxWaitMs`: batches go at the end of the turn, and hits are answered at once. A function is
   * DataLoader's way: it decides when a batch is sent, and hits are answered with that batch.
   */
  readonly schedule: number | ((send: () => void) => void)
}

type State<K, V> = LoaderCache<V, Lanes<Batch<K, V>>>

/** Joins the keys that one session asks for into batches, for `batched` and `ReqLoader`. */
export class Batcher<K, V> {
  readonly #definition: CacheDefinition
  readonly #source: BatchSource<K>
  readonly #settings: BatcherSettings
  readonly #perSession: PerSession<State<K, V>>
  readonly #lanesAfterEnd = new WeakMap<object, Lanes<Batch<K, V>>>()
  #unbatched: { readonly run: JobRun; count: number } | undefined

  constructor(source: BatchSource<K>, options: PerSessionOptions, settings: BatcherSettings) {
    const { definition } = source
    this.#definition = definition
    this.#source = source
    this.#settings = settings
    this.#perSession = new PerSession(
      definition.name,
      options,
      (owner, session) => new LoaderCache(owner, session, definition),
    )
  }

  /** The current session's part, or `undefined` without an open session. */
  enter(): State<K, V> | undefined {
    return this.#perSession.enter()
  }

  /** The batches that the running code may join. */
  lanesIn(cache: State<K, V> | undefined): Lanes<Batch<K, V>> {
    if (cache === undefined || cache.passesThrough) return this.#lanesOutside(cache)
    cache.lanes ??= new Lanes()
    return cache.lanes
  }

  load(key: K, call: Call, cache: State<K, V> | undefined, lanes: Lanes<Batch<K, V>>): Promise<V> {
    const { caches, identifiesKeys, schedule } = this.#settings
    const isCached = cache !== undefined && lanes === cache.lanes
    const keyId = identifiesKeys || (isCached && caches) ? this.#definition.ids.of(key) : key
    if (!isCached) return this.#enqueue(key, keyId, undefined, call, cache, lanes)
    const id = inGroup(call.group, keyId)
    debug?.label(id, call.args.length === 0 ? key : [key, ...call.args])
    const entry = caches ? cache.lookUp(id, true) : undefined
    const hit = entry !== undefined && !entry.isNew
    let promise: Promise<V> | undefined
    if (hit) {
      cache.noteShared(entry)
      if (entry.fetch?.isSent === false) this.#joinUnsent(entry, lanes.of(call.group))
      // DataLoader answers a hit together with the batch beside it.
      promise = typeof schedule === 'number' ? cache.promiseOf(entry) : cache.pacedPromiseOf(entry)
    }
    promise ??= this.#enqueue(key, keyId, entry, call, cache, lanes)
    cache.count(hit, id)
    return promise
  }

  prime(key: K, value: unknown, groupIn: (cache: object) => string): void {
    // Nobody may ever load this key, so a rejection counts as handled.
    const promise = isError(value) ? Promise.reject(value) : Promise.resolve(value as V)
    promise.catch(() => {})
    const cache = this.enter()
    if (cache === undefined || cache.passesThrough || !this.#settings.caches) return
    const id = inGroup(groupIn(cache), this.#definition.ids.of(key))
    debug?.label(id, key)
    cache.prime(id, value, promise, this.#source.cacheErrors)
  }

  stats(): CacheStats {
    return this.#definition.stats(this.#perSession.lateCalls)
  }

  #joinUnsent(entry: Entry<V>, lane: Lane<Batch<K, V>>): void {
    if (lane.latest === undefined || lane.latest.fetch !== entry.fetch) return
    lane.latest.noteCaller()
    if (currentFetch() !== undefined) lane.recheck()
  }

  #enqueue(
    key: K,
    keyId: unknown,
    entry: Entry<V> | undefined,
    call: Call,
    cache: State<K, V> | undefined,
    lanes: Lanes<Batch<K, V>>,
  ): Promise<V> {
    const lane = lanes.of(call.group)
    const open = lane.latest?.isClosed === false ? lane.latest : undefined
    const batch = open ?? this.#openBatch(call, cache, lanes, lane)
    const waiter = currentFetch()
    if (waiter !== undefined) {
      batch.fetch?.join(waiter)
      lane.recheck()
    }
    const promise = entry === undefined || entry.isNew ? batch.add(key, keyId, entry) : batch.addHit(entry)
    if (batch.keys.length >= this.#settings.maxBatchSize) lane.stopCollecting(batch)
    if (open === undefined) this.#schedule(batch, lane)
    return promise
  }

  #openBatch(
    call: Call,
    cache: State<K, V> | undefined,
    lanes: Lanes<Batch<K, V>>,
    lane: Lane<Batch<K, V>>,
  ): Batch<K, V> {
    const batch: Batch<K, V> = new Batch(this.#source, call, cache, lanes === cache?.lanes, () => {
      lane.concluded(batch)
      lanes.dropIfIdle(call.group)
    })
    lane.latest = batch
    return batch
  }

  #schedule(batch: Batch<K, V>, lane: Lane<Batch<K, V>>): void {
    const { schedule } = this.#settings
    try {
      if (typeof schedule === 'number') lane.sendAfterTurn(batch, schedule)
      else schedule(() => batch.send())
    } catch (error) {
      batch.cancel(error)
    }
  }

  /** Loads that pass through share batches under one call of `uncached`, or in one session that has ended. */
  #lanesOutside(cache: State<K, V> | undefined): Lanes<Batch<K, V>> {
    if (cache === undefined) stopIfAbandoned(this.#definition.name)
    const session = sessionNow()
    if (session === undefined) this.#countUnbatched()
    const zone = uncachedZone() as Map<object, Lanes<Batch<K, V>>> | undefined
    // While a tag is paused, two loads may belong to different transactions.
    if (session === undefined || (zone === undefined && isPaused(session, this.#definition.tags)))
      return new Lanes()
    const [home, owner] = zone === undefined ? [this.#lanesAfterEnd, session] : [zone, this]
    const lanes = home.get(owner) ?? new Lanes()
    home.set(owner, lanes)
    return lanes
  }

  #countUnbatched(): void {
    const run = currentRun()
    if (this.#unbatched?.run !== run) this.#unbatched = { run, count: 0 }
    if (++this.#unbatched.count === UNBATCHED_WARNING_AT) this.#definition.misuse.warnOfUnbatchedLoads()
  }
}

export function checkKey<K>(key: K): K {
  if (key !== undefined && key !== null) return key
  throw new InvalidKeyError(`A loader needs a key; received ${key}. Check for a missing id before loading.`)
}

export function changedBeforeSending(name: string, what: string, fix: string): InvalidKeyError {
  return new InvalidKeyError(
    `${what} of "${name}" changed between the call and its batch, which would give a wrong answer. ${fix}`,
  )
}
