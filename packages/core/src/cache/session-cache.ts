import type { Lease } from '../arena/lease.js'
import { storage } from '../session/shared.js'
import type { CacheSummary, InternalSession, SessionState, TaggedCache } from '../session/types.js'
import { isThenable, whenSettled } from '../values/thenable.js'
import type { CacheDefinition } from './cache-definition.js'
import { entryToAwait, failedByCycle, stopIfAbandoned } from './cycles.js'
import { Entry } from './entry.js'
import { FetchedEntries } from './fetched-entries.js'
import { LruList } from './lru-list.js'
import { currentFetch, PendingFetch } from './pending-fetch.js'

type Fetcher<A, V> = (argument: A) => V | PromiseLike<V>

/** One session's part of a `ReqCache`, a `ReqLoader` or a memoized function: a `Map` of entries by key id. */
export class SessionCache<V> implements SessionState, TaggedCache {
  readonly owner: object
  readonly session: InternalSession
  readonly previous: TaggedCache | undefined
  /** The arena objects that this session has taken. */
  lease: Lease | undefined = undefined
  readonly #definition: CacheDefinition
  #entries: Map<unknown, Entry<V>> | undefined
  /** The ids whose fetch has failed by a cycle. */
  #cyclic: Set<unknown> | undefined
  /** Only in an adapter's session, once something was fetched. */
  #fetched: FetchedEntries<V> | undefined
  #pending = 0
  #clock = 0
  #order: LruList<V> | undefined
  #hits = 0
  #misses = 0
  #fetches = 0

  constructor(owner: object, session: InternalSession, definition: CacheDefinition) {
    this.owner = owner
    this.session = session
    this.#definition = definition
    this.previous = session.caches
    session.caches = this
    if (definition.needsWatch) definition.misuse.checkWatched(session)
  }

  get tags(): readonly string[] {
    return this.#definition.tags
  }

  /** The number of settled entries. */
  get size(): number {
    this.#fetched?.dropStale()
    return this.#settled
  }

  /** Whether the running code must neither read nor store: it is under `uncached`, or a tag is paused. */
  get passesThrough(): boolean {
    return this.session.passing === true && this.#isUncachedOrPaused()
  }

  /** The entry for `id`, pending or settled. This is not a use. */
  find(id: unknown): Entry<V> | undefined {
    this.#fetched?.dropStale()
    return this.#entries?.get(id)
  }

  entries(): Iterable<Entry<V>> {
    return this.#entries?.values() ?? []
  }

  get(key: unknown): V | undefined {
    if (this.passesThrough) return undefined
    const definition = this.#definition
    const id = definition.ids.of(key)
    this.#fetched?.dropStale()
    const entry = this.#entries?.get(id)
    if (entry === undefined || entry.isPending) return void this.count(false)
    // As `touch` and `count`, written out: V8 stops inlining before it gets to them.
    entry.usedAt = ++this.#clock
    this.#hits++
    definition.hits++
    this.#order?.touch(entry)
    definition.report?.(true)
    return entry.value
  }

  touch(entry: Entry<V>): void {
    entry.usedAt = ++this.#clock
    this.#order?.touch(entry)
  }

  /** A caller that would have fetched `entry` is given it instead. */
  noteShared(entry: Entry<V>): void {
    if (entry.isShared) return
    entry.isShared = true
    if (!entry.isPending) this.#definition.misuse.checkShared(entry.value)
  }

  put(key: unknown, value: V): void {
    const id = this.#definition.ids.of(key)
    if (this.passesThrough) return void this.delete(id)
    // Otherwise there is nothing to undo for an entry that is replaced.
    if (this.#pending > 0 || this.#order !== undefined) this.delete(id)
    const entry = new Entry(id, value, ++this.#clock)
    this.#entries ??= new Map()
    this.#entries.set(id, entry)
    this.#stored(entry)
  }

  /** Also disowns a pending fetch, whose result then goes only to its waiters. */
  delete(id: unknown): boolean {
    const entry = this.#entries?.get(id)
    if (entry === undefined) return false
    this.#entries?.delete(id)
    if (entry.isPending) this.#pending--
    else this.#order?.remove(entry)
    return !entry.isPending
  }

  remove(entry: Entry<V>): void {
    if (this.#entries?.get(entry.id) === entry) this.delete(entry.id)
  }

  clear(): void {
    this.#entries = this.#order = undefined
    this.#pending = 0
  }

  /** Adds a pending entry for an id that has none. */
  open(id: unknown): Entry<V> {
    const entry = new Entry<V>(id)
    this.#entries ??= new Map()
    this.#entries.set(id, entry)
    this.#pending++
    return entry
  }

  /**
   * Stores a pending entry's value, unless a write, a delete, a clear or the end came first. `isFetched` is
   * false for a value that the user placed.
   */
  fulfil(entry: Entry<V>, value: V, isFetched: boolean): void {
    entry.answered()
    if (entry.isShared) this.#definition.misuse.checkShared(value)
    if (this.#entries?.get(entry.id) !== entry) return
    if (isFetched && this.session.request !== undefined) {
      this.#fetched ??= new FetchedEntries(this.session, this)
      this.#fetched.add(entry)
    }
    entry.value = value
    entry.usedAt = ++this.#clock
    this.#pending--
    this.#stored(entry)
  }

  forget(entry: Entry<V>): void {
    if (failedByCycle(entry.fetch)) {
      this.#cyclic ??= new Set()
      this.#cyclic.add(entry.id)
    }
    entry.answered()
    this.remove(entry)
  }

  /**
   * The entry for `id`, which this call fetches if no other does. It has a promise if the fetcher gave
   * one, and otherwise its value. A failure is passed on and not stored. `isFetched` is false for an arena object.
   */
  share<A>(id: unknown, fetcher: Fetcher<A, V>, argument: A, isFetched = true): Entry<V> {
    let entry = this.find(id)
    if (entry === undefined || entry.isPending) this.stopRunaway(id)
    if (entry === undefined) return this.#fetch(this.open(id), fetcher, argument, isFetched)
    if (!entry.isPending) this.touch(entry)
    else {
      entry = entryToAwait(entry, currentFetch(), this.#definition.name)
      if (entry.fetch === undefined) return this.#fetch(entry, fetcher, argument, isFetched)
    }
    this.noteShared(entry)
    this.count(true)
    return entry
  }

  /** Throws if a branch that a cycle has left behind would go round it again. */
  stopRunaway(id: unknown): void {
    if (this.#cyclic?.has(id)) stopIfAbandoned(this.#definition.name)
  }

  /** Counts a miss, and answers a pending entry. */
  #fetch<A>(entry: Entry<V>, fetcher: Fetcher<A, V>, argument: A, isFetched: boolean): Entry<V> {
    const fetch = new PendingFetch(this.session)
    fetch.accept(entry)
    this.count(false)
    this.beginFetch()
    try {
      const result = storage.run(fetch.context, start<A, V>, fetcher, argument)
      if (!isThenable(result)) entry.value = this.#answered(entry, result, false)
      else {
        entry.promise = (result as Promise<V>).then(
          (value) => this.#answered(entry, value, isFetched),
          (error) => this.#failed(entry, error),
        )
      }
    } catch (error) {
      this.#failed(entry, error)
    }
    return entry
  }

  /** Counts a fetch that nobody shares and nothing stores. */
  passThrough<A, R>(fetcher: (argument: A) => R, argument: A): R {
    this.beginFetch()
    return whenSettled(fetcher, argument, (failed) => this.endFetch(failed))
  }

  /** Counts a lookup. It calls the user's logger, which may use the cache, so the table must be in order. */
  count(hit: boolean): void {
    const definition = this.#definition
    if (hit) {
      this.#hits++
      definition.hits++
    } else {
      this.#misses++
      definition.misses++
    }
    definition.report?.(hit)
  }

  /** Counts a call to the data source. Until `endFetch`, the session cannot end cleanly. */
  beginFetch(): void {
    this.#fetches++
    this.#definition.fetches++
    this.session.pending++
  }

  endFetch(failed: boolean): void {
    if (failed) this.#definition.fetchErrors++
    this.session.pending--
  }

  summarize(): CacheSummary {
    return {
      name: this.#definition.name,
      hits: this.#hits,
      misses: this.#misses,
      fetches: this.#fetches,
      objects: this.lease?.taken ?? 0,
      overflows: this.lease?.overflows ?? 0,
    }
  }

  release(clean: boolean): boolean {
    this.clear()
    this.#cyclic = undefined
    return this.lease?.release(clean) ?? false
  }

  /** As `find`, and it changes nothing. */
  protected peek(id: unknown): Entry<V> | undefined {
    return this.#entries?.get(id)
  }

  protected evictOldest(): void {
    this.#order ??= new LruList(this.entries())
    this.delete(this.#order.oldest?.id)
    if (this.#definition.maxSize > 0) this.#definition.evictions++
  }

  get #settled(): number {
    return (this.#entries?.size ?? 0) - this.#pending
  }

  #isUncachedOrPaused(): boolean {
    if (storage.getStore()?.zone !== undefined) return true
    for (const { tag } of this.session.pauses ?? []) if (this.tags.includes(tag)) return true
    return false
  }

  #stored(entry: Entry<V>): void {
    this.#order?.append(entry)
    // The clock is at least the number of entries, and is cheaper to read.
    if (this.#clock > this.#definition.maxSize && this.#settled > this.#definition.maxSize) this.evictOldest()
  }

  #answered(entry: Entry<V>, value: V, isFetched: boolean): V {
    this.endFetch(false)
    this.fulfil(entry, value, isFetched)
    return value
  }

  #failed(entry: Entry<V>, error: unknown): never {
    this.endFetch(true)
    this.forget(entry)
    throw error
  }
}

/** A lazy thenable, such as a query builder, must start under the fetch too. */
function start<A, V>(fetcher: Fetcher<A, V>, argument: A): V | Promise<V> {
  const result = fetcher(argument)
  return isThenable(result) ? Promise.resolve(result) : result
}
