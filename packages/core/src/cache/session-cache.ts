import type { Lease } from '../arena/lease.js'
import { storage } from '../session/shared.js'
import type { CacheSummary, InternalSession, SessionState, TaggedCache } from '../session/types.js'
import { isThenable, whenSettled } from '../values/thenable.js'
import { entryToAwait, failedByCycle, stopIfAbandoned } from './cycles.js'
import { Entry } from './entry.js'
import type { Keyspace } from './keyspace.js'
import { LruList } from './lru-list.js'
import { currentWork, Work } from './work.js'

type Fetcher<A, V> = (argument: A) => V | PromiseLike<V>

/** One session's part of a `ReqCache`, a `ReqLoader` or a memoized function: a `Map` of entries by key id. */
export class SessionCache<V> implements SessionState, TaggedCache {
  readonly owner: object
  readonly session: InternalSession
  readonly previous: TaggedCache | undefined
  /** The arena objects that this session has taken. */
  lease: Lease | undefined = undefined
  readonly #space: Keyspace
  #entries: Map<unknown, Entry<V>> | undefined
  /** The ids whose fetch has failed by a cycle. */
  #cyclic: Set<unknown> | undefined
  #pending = 0
  #clock = 0
  #order: LruList<V> | undefined
  #hits = 0
  #misses = 0
  #fetches = 0

  constructor(owner: object, session: InternalSession, space: Keyspace) {
    this.owner = owner
    this.session = session
    this.#space = space
    this.previous = session.caches
    session.caches = this
  }

  get tags(): readonly string[] {
    return this.#space.tags
  }

  /** The number of settled entries. */
  get size(): number {
    return (this.#entries?.size ?? 0) - this.#pending
  }

  /** Whether the running code must neither read nor store: it is under `uncached`, or a tag is paused. */
  get passesThrough(): boolean {
    return this.session.passing === true && this.#isUncachedOrPaused()
  }

  /** The entry for `id`, pending or settled. This is not a use. */
  find(id: unknown): Entry<V> | undefined {
    return this.#entries?.get(id)
  }

  get(key: unknown): V | undefined {
    if (this.passesThrough) return undefined
    const space = this.#space
    const id = space.ids.of(key)
    const entry = this.#entries?.get(id)
    if (entry === undefined || entry.usedAt === 0) return void this.count(false)
    // As `touch` and `count`, written out: V8 stops inlining before it gets to them.
    entry.usedAt = ++this.#clock
    this.#hits++
    space.hits++
    this.#order?.touch(entry)
    space.report?.(true)
    return entry.value
  }

  touch(entry: Entry<V>): void {
    entry.usedAt = ++this.#clock
    this.#order?.touch(entry)
  }

  put(key: unknown, value: V): void {
    const id = this.#space.ids.of(key)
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
    if (entry.usedAt === 0) this.#pending--
    else this.#order?.remove(entry)
    return entry.usedAt > 0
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

  /** Stores a pending entry's value, unless a write, a delete, a clear or the end came first. */
  fulfil(entry: Entry<V>, value: V): void {
    entry.answered()
    if (this.find(entry.id) !== entry) return
    entry.value = value
    entry.usedAt = ++this.#clock
    this.#pending--
    this.#stored(entry)
  }

  forget(entry: Entry<V>): void {
    if (failedByCycle(entry.work)) {
      this.#cyclic ??= new Set()
      this.#cyclic.add(entry.id)
    }
    entry.answered()
    if (this.find(entry.id) === entry) this.delete(entry.id)
  }

  /**
   * The entry for `id`, which this call fetches if no other does. It has a promise if the fetcher gave
   * one, and otherwise its value. A failure is passed on and not stored.
   */
  share<A>(id: unknown, fetcher: Fetcher<A, V>, argument: A): Entry<V> {
    let entry = this.find(id)
    if (entry === undefined || entry.usedAt === 0) this.stopRunaway(id)
    if (entry === undefined) return this.fetch(this.open(id), fetcher, argument)
    if (entry.usedAt > 0) this.touch(entry)
    else {
      entry = entryToAwait(entry, currentWork(), this.#space.name)
      if (entry.work === undefined) return this.fetch(entry, fetcher, argument)
    }
    this.count(true)
    return entry
  }

  /** Throws if a branch that a cycle has left behind would go round it again. */
  stopRunaway(id: unknown): void {
    if (this.#cyclic?.has(id)) stopIfAbandoned(this.#space.name)
  }

  /** Counts a miss, and answers a pending entry. */
  fetch<A>(entry: Entry<V>, fetcher: Fetcher<A, V>, argument: A): Entry<V> {
    const work = new Work(this.session)
    work.accept(entry)
    this.count(false)
    this.beginFetch()
    try {
      const result = storage.run(work.context, start<A, V>, fetcher, argument)
      if (!isThenable(result)) entry.value = this.#fetched(entry, result)
      else {
        entry.promise = (result as Promise<V>).then(
          (value) => this.#fetched(entry, value),
          (error) => this.#failed(entry, error),
        )
      }
    } catch (error) {
      this.#failed(entry, error)
    }
    return entry
  }

  /** Counts a fetch that nobody shares and nothing stores. */
  passThrough<A>(fetcher: Fetcher<A, V>, argument: A): V | Promise<V> {
    this.beginFetch()
    return whenSettled(fetcher, argument, (failed) => this.endFetch(failed)) as V | Promise<V>
  }

  /** Counts a lookup. It calls the user's logger, which may use the cache, so the table must be in order. */
  count(hit: boolean): void {
    const space = this.#space
    if (hit) {
      this.#hits++
      space.hits++
    } else {
      this.#misses++
      space.misses++
    }
    space.report?.(hit)
  }

  /** Counts a call to the data source. Until `endFetch`, the session cannot end cleanly. */
  beginFetch(): void {
    this.#fetches++
    this.#space.fetches++
    this.session.pending++
  }

  endFetch(failed: boolean): void {
    if (failed) this.#space.fetchErrors++
    this.session.pending--
  }

  summarize(): CacheSummary {
    return {
      name: this.#space.name,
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

  #isUncachedOrPaused(): boolean {
    if (storage.getStore()?.zone !== undefined) return true
    for (const { tag } of this.session.pauses ?? []) if (this.tags.includes(tag)) return true
    return false
  }

  #stored(entry: Entry<V>): void {
    this.#order?.append(entry)
    // The clock is at least the number of entries, and is cheaper to read.
    if (this.#clock > this.#space.maxSize && this.size > this.#space.maxSize) this.#evict()
  }

  #evict(): void {
    this.#order ??= new LruList(this.#entries?.values() ?? [])
    this.delete(this.#order.oldest?.id)
    if (this.#space.maxSize > 0) this.#space.evictions++
  }

  #fetched(entry: Entry<V>, value: V): V {
    this.endFetch(false)
    this.fulfil(entry, value)
    return value
  }

  #failed(entry: Entry<V>, error: unknown): never {
    this.endFetch(true)
    this.forget(entry)
    throw error
  }
}

/** A lazy thenable, such as a query builder, must start under the work too. */
function start<A, V>(fetcher: Fetcher<A, V>, argument: A): V | Promise<V> {
  const result = fetcher(argument)
  return isThenable(result) ? Promise.resolve(result) : result
}
