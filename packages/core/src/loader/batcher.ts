import type { CacheDefinition, CacheStats } from '../cache/cache-definition.js'
import { stopIfAbandoned } from '../cache/cycles.js'
import type { Entries } from '../cache/entries.js'
import { Entry } from '../cache/entry.js'
import { pendingFlight } from '../cache/flight.js'
import { InSessions } from '../cache/in-sessions.js'
import { epochOfPlaced } from '../cache/outdated.js'
import type { SessionCache } from '../cache/session-cache.js'
import { isDeep, join } from '../cache/wait-graph.js'
import type { Rule } from '../diagnostics/checks.js'
import { debug } from '../diagnostics/debug.js'
import { InvalidKeyError } from '../diagnostics/errors.js'
import { inGroup } from '../keys/key-ids.js'
import { currentRun, type JobRun } from '../scheduling/job-run.js'
import { currentStretch } from '../scheduling/stretch.js'
import { isPaused } from '../session/bypass.js'
import { sessionNow } from '../session/context.js'
import type { PerSessionOptions } from '../session/per-session.js'
import type { Context, InternalSession } from '../session/protocol.js'
import { rulesOf } from '../session/region.js'
import { listSource } from '../session/sources.js'
import { storage } from '../session/store.js'
import { isThenable } from '../values/thenable.js'
import { Batch, type BatchSource, storeOutcome } from './batch.js'
import { type Lane, Queue } from './queue.js'
import type { Call } from './request.js'
import { isError } from './results.js'
import { checkSplit } from './split-batches.js'
import { tallyFor } from './tally.js'

/** This many batches at once outside a session are an N+1, and no accident. */
const UNBATCHED_WARNING_AT = 10

export const aWait: Rule = {
  expected: 'a number of milliseconds, from 0 to 2147483647',
  accepts: (value) => typeof value === 'number' && value >= 0 && value < 2 ** 31,
}

export interface BatcherSettings {
  /** False sends every key, and stores none. */
  readonly caches: boolean
  readonly maxBatchSize: number
  /**
   * A number is `maxWaitMs`: batches go at the end of the turn, and hits are answered at once. A function is
   * DataLoader's way: it decides when a batch is sent, and hits are answered with that batch.
   */
  readonly schedule: number | ((send: () => void) => void)
}

/** Joins the keys that one session asks for into batches, for `batched` and `ReqLoader`. */
export class Batcher<K, V> extends InSessions<V> {
  readonly definition: CacheDefinition
  readonly settings: BatcherSettings
  readonly #source: BatchSource<K>
  #unbatched: { readonly run: JobRun; count: number } | undefined

  constructor(source: BatchSource<K>, options: PerSessionOptions, settings: BatcherSettings) {
    super(source.definition, options)
    this.definition = source.definition
    this.settings = settings
    this.#source = source
    const { definition } = source
    const tally = definition.isDeclared ? undefined : tallyFor(definition.name)
    if (tally === undefined) listSource(this, definition.name, 'cache')
    else {
      let added: CacheStats | undefined
      definition.onRelease = () => {
        const now = this.stats()
        tally.add(now, added)
        added = now
      }
    }
  }

  stats(): CacheStats {
    return this.definition.stats(this.lateCalls)
  }

  /** If it passes through, it joins the batches of `together`, where that is given. */
  load(
    key: K,
    call: Call,
    cache: SessionCache<V> | undefined,
    caller: Context | undefined,
    together?: Queue<Batch<K, V>>,
  ): Promise<V> {
    const { caches, schedule } = this.settings
    const entries = cache?.entriesToFetch(caller)
    const keyId =
      this.#source.identifiesKeys || (caches && entries !== undefined) ? this.definition.ids.of(key) : key
    if (cache === undefined || entries === undefined) {
      if (cache === undefined) stopIfAbandoned(this.definition)
      const queue = together ?? this.#queueToPassThrough(caller)
      return this.#enqueue(key, keyId, new Entry(keyId, 'fetched', 0), call, queue, cache, undefined, caller)
    }
    const id = inGroup(call.group, keyId)
    debug?.label(id, call.args.length === 0 ? key : [key, ...call.args])
    const entry = caches ? entries.claim(id, 'fetched', caller) : new Entry<V>(id, 'fetched', 0)
    if (entry.isNew) {
      const queue = entry.notes?.isDeep ? new Queue<Batch<K, V>>() : this.queueOf(entries, caller)
      const promise = this.#enqueue(key, keyId, entry, call, queue, cache, entries, caller)
      cache.count(false, id)
      return promise
    }
    if (entry.flight?.isSent === false) this.#joinUnsent(entry.flight as Batch<K, V>, entries, caller)
    const promise =
      typeof schedule === 'number'
        ? cache.promiseOf(entry)
        : this.#hitWithBatch(key, entry, call, cache, entries, caller)
    cache.countHit(entry)
    return promise
  }

  prime(key: K, value: unknown, groupIn: (cache: object) => string): void {
    // Nobody may ever load this key, so a rejection counts as handled.
    const promise = isError(value) ? Promise.reject(value) : Promise.resolve(value as V)
    promise.catch(() => {})
    const cache = this.enter()
    const entries = cache?.entriesToStoreFetched(storage.getStore())
    if (cache === undefined || entries === undefined || !this.settings.caches) return
    const id = inGroup(groupIn(cache), this.definition.ids.of(key))
    debug?.label(id, key)
    const found = entries.find(id)
    const isOutdated = cache.isOutdated(id)
    if (found !== undefined && !isOutdated && entries.isFreshForFetch(found, 'fetched')) return
    entries.delete(id)
    if (isOutdated) return
    const entry = entries.open(id, 'fetched')
    entry.epoch = epochOfPlaced(cache.session)
    entry.promise = promise
    if (isThenable(value)) storeOutcome(entries, entry, promise, this.#source.cacheErrors)
    else entries.resolve(entry, (isError(value) ? undefined : value) as V)
  }

  queueOf(entries: Entries<V>, caller: Context | undefined): Queue<Batch<K, V>> {
    entries.queue ??= new Queue()
    const queue = entries.queue as Queue<Batch<K, V>>
    if (!isDeep(pendingFlight(caller))) return queue
    queue.forDeepCallers ??= new Queue()
    return queue.forDeepCallers
  }

  protected override countLateCall(session: InternalSession): void {
    super.countLateCall(session)
    this.definition.onRelease?.()
  }

  #joinUnsent(batch: Batch<K, V>, entries: Entries<V>, caller: Context | undefined): void {
    batch.noteCaller()
    if (caller?.flight !== undefined) this.queueOf(entries, caller).findLane(batch.call.group)?.recheck()
  }

  /** DataLoader answers a hit together with the batch beside it. */
  #hitWithBatch(
    key: K,
    entry: Entry<V>,
    call: Call,
    cache: SessionCache<V>,
    entries: Entries<V>,
    caller: Context | undefined,
  ): Promise<V> {
    const wait = cache.waitBeforeHit(entry)
    if (wait !== undefined) return wait.then(() => entry.promise as Promise<V>)
    return this.#enqueue(key, undefined, entry, call, this.queueOf(entries, caller), cache, entries, caller)
  }

  #enqueue(
    key: K,
    keyId: unknown,
    entry: Entry<V>,
    call: Call,
    queue: Queue<Batch<K, V>>,
    cache: SessionCache<V> | undefined,
    entries: Entries<V> | undefined,
    caller: Context | undefined,
  ): Promise<V> {
    const lane = queue.laneOf(call.group)
    const isFirst = lane.collecting === undefined
    lane.collecting ??= new Batch(this.#source, call, lane, cache, entries, caller)
    const batch = lane.collecting
    const waiter = entries && pendingFlight(caller)
    if (waiter !== undefined) {
      join(batch, waiter)
      lane.recheck()
    }
    let promise: Promise<V>
    if (entry.isNew) {
      entry.callers = 1
      batch.noteCaller()
      promise = batch.add(key, keyId, entry)
    } else promise = batch.addHit(key, entry)
    if (batch.keys >= this.settings.maxBatchSize) lane.stopCollecting(batch)
    if (!isFirst) return promise
    if (call.args.length > 0) checkSplit(queue, call, this.definition)
    this.#schedule(batch, lane)
    return promise
  }

  #schedule(batch: Batch<K, V>, lane: Lane<Batch<K, V>>): void {
    const { schedule } = this.settings
    try {
      if (typeof schedule === 'number') lane.sendAfterTurn(batch, schedule)
      else schedule(() => batch.send())
    } catch (error) {
      batch.cancel(error)
    }
  }

  /** Loads that pass through share a batch only if one stretch of synchronous code made them, in one async context. */
  #queueToPassThrough(caller: Context | undefined): Queue<Batch<K, V>> {
    const session = sessionNow()
    if (session === undefined) this.#countUnbatched()
    // While a transaction with no callback is open, two loads may be meant for different connections.
    const isAlone =
      session === undefined ||
      (!this.definition.ignoresWrites && Boolean(session.heldTransactions)) ||
      (!rulesOf(caller).isUncached && isPaused(session, this.definition.tags))
    const stretch = isAlone ? undefined : currentStretch(storage)
    const queue = (stretch?.get(this) as Queue<Batch<K, V>> | undefined) ?? new Queue()
    stretch?.set(this, queue)
    return queue
  }

  #countUnbatched(): void {
    const run = currentRun(this)
    if (this.#unbatched?.run !== run) this.#unbatched = { run, count: 0 }
    if (++this.#unbatched.count === UNBATCHED_WARNING_AT) this.definition.misuse.warnOfUnbatchedLoads()
  }
}

export function checkKey<K>(key: K): K {
  if (key !== undefined && key !== null) return key
  throw new InvalidKeyError(`A loader needs a key; received ${key}. Check for a missing id before loading.`)
}

export function changedBeforeSending({ label }: CacheDefinition, what: string, fix: string): InvalidKeyError {
  return new InvalidKeyError(
    `${what} of ${label} changed between the call and its batch, which would give a wrong answer. ${fix}`,
  )
}
