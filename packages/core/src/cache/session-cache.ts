import { debug } from '../diagnostics/debug.js'
import { currentRun } from '../scheduling/job-run.js'
import { bypassesCache, mayBypassCache } from '../session/bypass.js'
import { MemoryHold } from '../session/memory.js'
import type { InternalSession, SessionState, TaggedCache } from '../session/protocol.js'
import { ageLimitOf, mayGetAgeLimit, STREAM_AGE_MS } from '../session/streams.js'
import type { CacheSummary } from '../session/types.js'
import { whenSettled } from '../values/thenable.js'
import type { CacheDefinition } from './cache-definition.js'
import { entryAbove, entryToAwait, failedByCycle, stopIfAbandoned } from './cycles.js'
import { Entry } from './entry.js'
import { mayRead, mayServe } from './freshness.js'
import { HITS_BEFORE_PACING, HITS_PER_SAMPLE, HitPacer } from './hit-pacer.js'
import { enlist } from './invalidate.js'
import { isOutdated } from './outdated.js'
import { currentFetch } from './pending-fetch.js'
import { Table } from './table.js'

/** One session's part of any kind of cache: which of its entries a call is given, and what is counted. */
export class SessionCache<V> implements SessionState, TaggedCache {
  readonly owner: object
  readonly session: InternalSession
  readonly previous: TaggedCache | undefined
  readonly definition: CacheDefinition
  readonly table: Table<Entry<V>>
  /** The ids whose fetch has failed by a cycle. */
  #cyclic: Set<unknown> | undefined
  #pacer: HitPacer | undefined
  #hitsUntilSample = HITS_BEFORE_PACING
  #hits = 0
  #misses = 0
  #fetches = 0

  constructor(owner: object, session: InternalSession, definition: CacheDefinition) {
    this.owner = owner
    this.session = session
    this.definition = definition
    this.table = new Table(definition.maxSize)
    this.previous = enlist(session, this)
    if (definition.needsWatch) definition.misuse.checkWatched(session)
  }

  get tags(): readonly string[] {
    return this.definition.tags
  }

  /** The number of entries that `get` would give. */
  get size(): number {
    if (this.definition.maxAgeMs !== Infinity || this.#isStream()) {
      for (const entry of this.table.entries())
        if (!entry.isPending && !this.#mayRead(entry)) this.table.remove(entry)
    }
    return this.table.size
  }

  /** Whether the running code must neither read nor store: it is under `uncached`, or a tag is paused. */
  get passesThrough(): boolean {
    return mayBypassCache(this.session) && bypassesCache(this.session, this.tags)
  }

  /** Whether the running code must place nothing, since its fetch began before this cache was emptied. */
  get isOutdated(): boolean {
    return isOutdated(this.session, this.tags)
  }

  get(key: unknown): V | undefined {
    if (this.passesThrough) return undefined
    const definition = this.definition
    const id = definition.ids.inScope(key)
    const entry = this.table.find(id)
    if (entry === undefined || entry.isPending || (entry.isFetched && !this.#mayRead(entry)))
      return void this.count(false, id)
    this.table.touch(entry)
    // As `count`, written out: V8 stops inlining before it gets there.
    this.#hits++
    definition.hits++
    definition.report?.(true, id)
    return entry.value
  }

  exists(key: unknown): boolean {
    if (this.passesThrough) return false
    const id = this.definition.ids.inScope(key)
    const entry = this.table.find(id)
    const hit = entry !== undefined && !entry.isPending && this.#mayRead(entry)
    this.count(hit, id)
    return hit
  }

  put(key: unknown, value: V): void {
    const id = this.definition.ids.inScope(key)
    if (this.passesThrough || this.isOutdated) this.delete(id)
    else this.countEviction(this.table.put(new Entry(id, false, value)))
  }

  /** Also disowns a pending fetch, whose result then goes only to its waiters. */
  delete(id: unknown): boolean {
    debug?.print('invalidation', this.definition.name, id)
    return this.table.delete(id)
  }

  /** For a caller that cannot wait. */
  disownPending(id: unknown): void {
    if (this.table.find(id)?.isPending) this.table.delete(id)
  }

  clear(): void {
    debug?.print('invalidation', this.definition.name)
    this.table.clear()
  }

  dropFetched(): void {
    debug?.print('invalidation', this.definition.name)
    for (const entry of this.table.entries()) if (entry.isFetched) this.table.remove(entry)
  }

  /** The entry that a call which can fetch is given for `id`. If it `isNew`, that call must answer it. */
  lookUp(id: unknown, isFetched: boolean): Entry<V> {
    const found = this.table.find(id)
    if (found === undefined || found.isPending || !this.mayServe(found))
      return this.#joinOrOpen(id, isFetched, found)
    this.table.touch(found)
    return found
  }

  /** A caller that would have fetched `entry` is given it instead. */
  noteShared(entry: Entry<V>): void {
    if (entry.isShared) return
    entry.isShared = true
    if (!entry.isPending) this.definition.misuse.checkShared(entry.value)
  }

  /** What an async caller of `entry` awaits. */
  promiseOf(entry: Entry<V>): Promise<V> {
    entry.promise ??= Promise.resolve(entry.value as V)
    return this.pacedPromiseOf(entry) ?? entry.promise
  }

  /** It is `undefined` unless this hit must wait. */
  pacedPromiseOf(entry: Entry<V>): Promise<V> | undefined {
    const wait = entry.isPending ? undefined : this.waitBeforeHit(entry)
    return wait && promiseAfter(wait, entry.promise as Promise<V>)
  }

  /** Mostly `undefined`. In a loop of hits, it is now and then the next turn of the event loop. */
  waitBeforeHit(entry: Entry<V>): Promise<void> | undefined {
    return --this.#hitsUntilSample > 0 ? undefined : this.#pace(entry)
  }

  /** Stores a pending entry's value, unless a write, a delete, a clear or the end came first. */
  fulfil(entry: Entry<V>, value: V): void {
    entry.answered()
    if (entry.isShared) this.definition.misuse.checkShared(value)
    if (!this.table.has(entry)) return
    entry.value = value
    if (entry.isFetched) this.#noteArrival(entry)
    this.countEviction(this.table.settle(entry))
  }

  forget(entry: Entry<V>): void {
    if (failedByCycle(entry.fetch)) {
      this.#cyclic ??= new Set()
      this.#cyclic.add(entry.id)
    }
    entry.answered()
    this.table.remove(entry)
  }

  /** Counts a fetch that nobody shares and nothing stores. */
  passThrough<A, R>(fetcher: (argument: A) => R, argument: A): R {
    const hold = this.beginFetch()
    return whenSettled(this.definition.traced(fetcher), argument, (failed) => this.endFetch(hold, failed))
  }

  /** Counts a lookup. It calls the user's logger, which may use the cache, so the table must be in order. */
  count(hit: boolean, id: unknown): void {
    const definition = this.definition
    if (hit) {
      this.#hits++
      definition.hits++
    } else {
      this.#misses++
      definition.misses++
    }
    definition.report?.(hit, id)
  }

  /** Counts a call to the data source. Until `endFetch`, the session cannot end cleanly. */
  beginFetch(): MemoryHold {
    this.#fetches++
    this.definition.fetches++
    return new MemoryHold(this.session)
  }

  endFetch(hold: MemoryHold, failed: boolean): void {
    if (failed) this.definition.fetchErrors++
    hold.done()
  }

  summarize(): CacheSummary {
    return {
      name: this.definition.name,
      hits: this.#hits,
      misses: this.#misses,
      fetches: this.#fetches,
      objects: 0,
      overflows: 0,
    }
  }

  release(_clean: boolean): boolean {
    this.table.clear()
    this.#cyclic = this.#pacer = undefined
    return false
  }

  protected mayServe(entry: Entry<V>): boolean {
    return !entry.isFetched || !this.#mayAge() || mayServe(entry, this.session, this.definition.maxAgeMs)
  }

  /** Adds a pending entry for an id that has none. */
  protected open(id: unknown, isFetched: boolean): Entry<V> {
    const entry = new Entry<V>(id, isFetched)
    if (isFetched && this.#isStream()) entry.run = currentRun()
    this.table.open(entry)
    return entry
  }

  /** Starts the age of a fetched entry. */
  #noteArrival(entry: Entry<V>): void {
    if (!this.#mayAge()) return
    entry.arrivedAt ??= performance.now()
    if (this.#isStream()) this.#removeAfterRun(entry)
  }

  protected countEviction(evicted: Entry<V> | undefined): void {
    if (evicted === undefined || this.definition.maxSize === 0) return
    this.definition.evictions++
    debug?.print('eviction', this.definition.name, evicted.id)
  }

  #mayAge(): boolean {
    return this.definition.maxAgeMs !== Infinity || mayGetAgeLimit(this.session)
  }

  #isStream(): boolean {
    return ageLimitOf(this.session) === STREAM_AGE_MS
  }

  #mayRead(entry: Entry<V>): boolean {
    return !entry.isFetched || mayRead(entry, this.session, this.definition.maxAgeMs)
  }

  #joinOrOpen(id: unknown, isFetched: boolean, found: Entry<V> | undefined): Entry<V> {
    // A branch that a cycle has left behind would go round it again.
    if (this.#cyclic?.has(id)) stopIfAbandoned(this.definition.name)
    if (found === undefined) return this.open(id, isFetched)
    const waiter = currentFetch()
    const pending = found.isPending && this.mayServe(found) ? found : entryAbove(found, waiter)
    if (pending !== undefined) return entryToAwait(pending, waiter, this.definition.name)
    this.table.remove(found)
    const entry = this.open(id, isFetched)
    if (found.isPending) entry.replaced = found
    return entry
  }

  /** A stream may last for hours, and what it cannot serve again must not push out what was placed. */
  #removeAfterRun(entry: Entry<V>): void {
    entry.run = currentRun()
    entry.run.onEnd(() => this.table.remove(entry))
  }

  #pace(entry: Entry<V>): Promise<void> | undefined {
    this.#pacer ??= new HitPacer(() => this.definition.misuse.warnOfHitLoop())
    this.#pacer.sample()
    if (this.#pacer.wait === undefined) this.#hitsUntilSample = HITS_PER_SAMPLE
    else this.#pacer.noteWaiting(entry)
    return this.#pacer.wait
  }
}

/** A function of its own, so that the path of an ordinary hit has no closure to allocate for. */
function promiseAfter<V>(wait: Promise<void>, promise: Promise<V>): Promise<V> {
  return wait.then(() => promise)
}
