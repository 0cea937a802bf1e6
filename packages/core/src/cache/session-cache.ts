import type { Lease } from '../arena/lease.js'
import { bypassesCache, mayBypassCache } from '../session/bypass.js'
import type { InternalSession, SessionState, TaggedCache } from '../session/copies/protocol.js'
import { storage } from '../session/copies/state.js'
import { enlist } from '../session/invalidate.js'
import { MemoryHold } from '../session/memory.js'
import type { CacheSummary } from '../session/types.js'
import { isThenable, whenSettled } from '../values/thenable.js'
import type { CacheDefinition } from './cache-definition.js'
import { entryToAwait, failedByCycle, stopIfAbandoned } from './cycles.js'
import { Entry } from './entry.js'
import { FetchedEntries } from './fetched-entries.js'
import { currentFetch, PendingFetch } from './pending-fetch.js'
import { Table } from './table.js'

type Fetcher<A, V> = (argument: A) => V | PromiseLike<V>

/** One session's part of a `ReqCache`, a `ReqLoader` or a memoized function: its entries, and the fetches that fill them. */
export class SessionCache<V> implements SessionState, TaggedCache {
  readonly owner: object
  readonly session: InternalSession
  readonly previous: TaggedCache | undefined
  /** The arena objects that this session has taken. */
  lease: Lease | undefined = undefined
  readonly #definition: CacheDefinition
  protected readonly table: Table<Entry<V>>
  /** The ids whose fetch has failed by a cycle. */
  #cyclic: Set<unknown> | undefined
  /** Only in an adapter's session, once something was fetched. */
  #fetched: FetchedEntries<V> | undefined
  #hits = 0
  #misses = 0
  #fetches = 0

  constructor(owner: object, session: InternalSession, definition: CacheDefinition) {
    this.owner = owner
    this.session = session
    this.#definition = definition
    this.table = new Table(definition.maxSize)
    this.previous = enlist(session, this)
    if (definition.needsWatch) definition.misuse.checkWatched(session)
  }

  get tags(): readonly string[] {
    return this.#definition.tags
  }

  /** The number of settled entries. */
  get size(): number {
    this.#fetched?.dropStale()
    return this.table.size
  }

  /** Whether the running code must neither read nor store: it is under `uncached`, or a tag is paused. */
  get passesThrough(): boolean {
    return mayBypassCache(this.session) && bypassesCache(this.session, this.tags)
  }

  /** The entry for `id`, pending or settled. This is not a use. */
  find(id: unknown): Entry<V> | undefined {
    this.#fetched?.dropStale()
    return this.table.find(id)
  }

  get(key: unknown): V | undefined {
    if (this.passesThrough) return undefined
    const definition = this.#definition
    const id = definition.ids.of(key)
    this.#fetched?.dropStale()
    const entry = this.table.find(id)
    if (entry === undefined || entry.isPending) return void this.count(false)
    this.table.touch(entry)
    // As `count`, written out: V8 stops inlining before it gets there.
    this.#hits++
    definition.hits++
    definition.report?.(true)
    return entry.value
  }

  touch(entry: Entry<V>): void {
    this.table.touch(entry)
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
    this.countEviction(this.table.put(new Entry(id, value)))
  }

  /** Also disowns a pending fetch, whose result then goes only to its waiters. */
  delete(id: unknown): boolean {
    return this.table.delete(id)
  }

  clear(): void {
    this.table.clear()
  }

  /** Adds a pending entry for an id that has none. */
  open(id: unknown): Entry<V> {
    const entry = new Entry<V>(id)
    this.table.open(entry)
    return entry
  }

  /**
   * Stores a pending entry's value, unless a write, a delete, a clear or the end came first. `isFetched` is
   * false for a value that the user placed.
   */
  fulfil(entry: Entry<V>, value: V, isFetched: boolean): void {
    entry.answered()
    if (entry.isShared) this.#definition.misuse.checkShared(value)
    if (!this.table.has(entry)) return
    if (isFetched && this.session.request !== undefined) {
      this.#fetched ??= new FetchedEntries(this.session, this.table)
      this.#fetched.add(entry)
    }
    entry.value = value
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
    const hold = this.beginFetch()
    try {
      const result = storage.run(fetch.context, start<A, V>, fetcher, argument)
      if (!isThenable(result)) entry.value = this.#answered(entry, hold, result, false)
      else {
        entry.promise = (result as Promise<V>).then(
          (value) => this.#answered(entry, hold, value, isFetched),
          (error) => this.#failed(entry, hold, error),
        )
      }
    } catch (error) {
      this.#failed(entry, hold, error)
    }
    return entry
  }

  /** Counts a fetch that nobody shares and nothing stores. */
  passThrough<A, R>(fetcher: (argument: A) => R, argument: A): R {
    const hold = this.beginFetch()
    return whenSettled(fetcher, argument, (failed) => this.endFetch(hold, failed))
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
  beginFetch(): MemoryHold {
    this.#fetches++
    this.#definition.fetches++
    return new MemoryHold(this.session)
  }

  endFetch(hold: MemoryHold, failed: boolean): void {
    if (failed) this.#definition.fetchErrors++
    hold.done()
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

  protected countEviction(evicted: Entry<V> | undefined): void {
    if (evicted !== undefined && this.#definition.maxSize > 0) this.#definition.evictions++
  }

  #answered(entry: Entry<V>, hold: MemoryHold, value: V, isFetched: boolean): V {
    this.endFetch(hold, false)
    this.fulfil(entry, value, isFetched)
    return value
  }

  #failed(entry: Entry<V>, hold: MemoryHold, error: unknown): never {
    this.endFetch(hold, true)
    this.forget(entry)
    throw error
  }
}

/** A lazy thenable, such as a query builder, must start under the fetch too. */
function start<A, V>(fetcher: Fetcher<A, V>, argument: A): V | Promise<V> {
  const result = fetcher(argument)
  return isThenable(result) ? Promise.resolve(result) : result
}
