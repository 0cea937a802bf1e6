import { debug } from '../diagnostics/debug.js'
import { currentRun } from '../scheduling/job-run.js'
import type { Context, InternalSession } from '../session/protocol.js'
import { ageLimitOf, mayGetAgeLimit, STREAM_AGE_MS } from '../session/streams.js'
import { watchForChanges } from '../values/changes.js'
import type { CacheDefinition } from './cache-definition.js'
import { entryAbove, entryToAwait, failedByCycle, stopIfAbandoned } from './cycles.js'
import { Entry, type EntryKind } from './entry.js'
import { type Flight, pendingFlight } from './flight.js'
import { isYoungForFetch, isYoungForGet } from './freshness.js'
import { Table } from './table.js'

/** The epoch of a value that only `get` and `exists` may see. */
export const ALWAYS_OLD = -1

/** The entries of one cache, in one session or in one of its transactions. No other code touches the table. */
export class Entries<V> {
  /** For a transaction: the entries of the code around it. */
  readonly outer: Entries<V> | undefined
  /** A loader's batches for these entries. */
  queue: object | undefined = undefined
  /** Whether it has let go of a value for lack of room. */
  hasEvicted = false
  readonly #definition: CacheDefinition
  readonly #session: InternalSession
  readonly #table: Table<Entry<V>>
  /** The ids whose fetch has failed by a cycle. */
  #cyclic: Set<unknown> | undefined

  constructor(definition: CacheDefinition, session: InternalSession, outer?: Entries<V>) {
    this.outer = outer
    this.#definition = definition
    this.#session = session
    this.#table = new Table(definition.maxSize)
  }

  /** An entry from an earlier epoch was read before a write. */
  get epoch(): number {
    return this.#definition.ignoresWrites ? 0 : (this.#session.writes ?? 0)
  }

  /** The entry for `id`, pending or settled, fresh or not. This is not a use. */
  find(id: unknown): Entry<V> | undefined {
    return this.#table.find(id)
  }

  has(entry: Entry<V>): boolean {
    return this.#table.has(entry)
  }

  /** The entry that `get` gives for `id`. */
  read(id: unknown, isUse: boolean): Entry<V> | undefined {
    const entry = this.#table.find(id)
    if (entry === undefined || !this.#isFreshForGet(entry)) return undefined
    if (isUse) this.#table.touch(entry)
    return entry
  }

  /** The entries that `get` would give. */
  *readable(): Generator<Entry<V>> {
    for (const entry of this.#table.entries()) if (this.#isFreshForGet(entry)) yield entry
  }

  get size(): number {
    const mayHoldOld = this.epoch > 0 || this.#definition.maxAgeMs !== Infinity || this.isStream
    return mayHoldOld ? [...this.readable()].length : this.#table.size
  }

  get isStream(): boolean {
    return ageLimitOf(this.#session) === STREAM_AGE_MS
  }

  /** Whether a call that would fetch an entry of this `kind` may be given `entry` instead. */
  isFreshForFetch(entry: Entry<V>, kind: EntryKind): boolean {
    if ((entry.flight?.epoch ?? entry.epoch) < this.epoch) return kind === 'object' && entry.isPlaced
    return !this.#hasAgeLimit() || isYoungForFetch(entry, this.#session, this.#definition.maxAgeMs)
  }

  /** The entry that a call which can fetch is given for `id`. If it `isNew`, that call must answer it. */
  claim(id: unknown, kind: EntryKind, caller: Context | undefined): Entry<V> {
    const found = this.#table.find(id)
    if (found === undefined && this.#cyclic === undefined) return this.open(id, kind)
    if (found === undefined || found.isPending || !this.isFreshForFetch(found, kind))
      return this.#joinOrReplace(id, kind, found, pendingFlight(caller))
    this.#table.touch(found)
    return found
  }

  /** Adds a pending entry for an id that has none. */
  open(id: unknown, kind: EntryKind): Entry<V> {
    const entry = new Entry<V>(id, kind, this.epoch)
    if (kind === 'fetched' && this.isStream) entry.note({ run: currentRun(this.#session) })
    this.#table.open(entry)
    return entry
  }

  /** As `claim`, for a key that nobody has asked for: it neither uses nor joins an entry that is there. */
  openIfMissing(id: unknown): Entry<V> | undefined {
    const found = this.#table.find(id)
    if (found !== undefined && (found.isPending || this.isFreshForFetch(found, 'fetched'))) return undefined
    if (found !== undefined) this.drop(found)
    return this.open(id, 'fetched')
  }

  /** Stores a pending entry's value, unless a write, a delete, a clear or the end came first. */
  resolve(entry: Entry<V>, value: V, now?: number): void {
    const { flight } = entry
    if (flight !== undefined && entry.kind !== 'computed') entry.epoch = flight.epoch
    if (entry.callers > 1) this.#definition.misuse.checkShared(value)
    entry.value = value
    if (entry.notes !== undefined) entry.note({ hasAnswer: true, replaced: undefined, rerun: undefined })
    if (entry.epoch < this.epoch && entry.kind !== 'object') this.drop(entry)
    else if (this.#table.has(entry)) {
      if (entry.kind !== 'object') this.#noteArrival(entry, now)
      this.#countEviction(this.#table.settle(entry))
    }
    entry.flight = undefined
    flight?.answered()
  }

  reject(entry: Entry<V>): void {
    const { flight } = entry
    if (failedByCycle(flight)) this.#cyclic = (this.#cyclic ?? new Set()).add(entry.id)
    this.drop(entry)
    entry.flight = entry.notes = undefined
    flight?.answered()
  }

  /** Stores a value that was not fetched, in place of any other for its id. */
  place(id: unknown, kind: EntryKind, value: V, epoch: number): void {
    const entry = new Entry<V>(id, kind, this.#definition.ignoresWrites ? 0 : epoch)
    entry.value = value
    if (this.#definition.isStrict && kind === 'put') entry.note({ findChange: watchForChanges(value) })
    this.#countEviction(this.#table.put(entry))
  }

  /** For a transaction that was committed. What it placed is older than its end, which is a write. */
  handPlacedToOuter(): void {
    for (const { id, kind, value, isPlaced } of this.readable())
      if (isPlaced) this.outer?.place(id, kind, value as V, ALWAYS_OLD)
  }

  /** Removes `entry`, unless another has taken its place. If it is pending, its value goes only to its waiters. */
  drop(entry: Entry<V>): void {
    this.#table.remove(entry)
  }

  /** Returns whether `id` had a settled value. */
  delete(id: unknown): boolean {
    const entry = this.#table.find(id)
    return this.#table.delete(id) && ((entry as Entry<V>).isPlaced || (entry as Entry<V>).epoch >= this.epoch)
  }

  clear(): void {
    this.#table.clear()
  }

  removeFetched(): void {
    for (const entry of this.#table.entries()) if (!entry.isPlaced) this.drop(entry)
  }

  /** Returns false if there is no settled entry. */
  evictOldest(): boolean {
    const evicted = this.#table.evictOldest()
    this.#countEviction(evicted)
    return evicted !== undefined
  }

  release(): void {
    this.#table.clear()
    this.#cyclic = this.queue = undefined
  }

  /** The time for the entries that arrive now, if any needs it. */
  arrivalTime(): number | undefined {
    return this.#hasAgeLimit() ? performance.now() : undefined
  }

  #hasAgeLimit(): boolean {
    return mayGetAgeLimit(this.#session) || this.#definition.maxAgeMs !== Infinity
  }

  #isFreshForGet(entry: Entry<V>): boolean {
    if (entry.isPending) return false
    return (
      entry.isPlaced ||
      (entry.epoch >= this.epoch && isYoungForGet(entry, this.#session, this.#definition.maxAgeMs))
    )
  }

  #joinOrReplace(
    id: unknown,
    kind: EntryKind,
    found: Entry<V> | undefined,
    waiter: Flight | undefined,
  ): Entry<V> {
    // A branch that a cycle has left behind would go round it again.
    if (this.#cyclic?.has(id)) stopIfAbandoned(this.#definition)
    if (found === undefined) return this.open(id, kind)
    const pending = found.isPending && this.isFreshForFetch(found, kind) ? found : entryAbove(found, waiter)
    if (pending !== undefined) return entryToAwait(pending, waiter, this.epoch, this.#definition.label)
    this.drop(found)
    const entry = this.open(id, kind)
    if (found.isPending) entry.note({ replaced: found })
    return entry
  }

  #noteArrival(entry: Entry<V>, now = this.arrivalTime()): void {
    if (this.#definition.isStrict) entry.note({ findChange: watchForChanges(entry.value) })
    if (now === undefined) return
    entry.arrivedAt ??= now
    if (entry.kind === 'fetched' && this.isStream) this.#dropAfterRun(entry)
  }

  /** A stream may last for hours, and what it cannot serve again must not push out what was placed. */
  #dropAfterRun(entry: Entry<V>): void {
    const run = currentRun(this.#session)
    entry.note({ run })
    run.onEnd(() => this.drop(entry))
  }

  #countEviction(evicted: Entry<V> | undefined): void {
    if (evicted === undefined) return
    this.hasEvicted = true
    if (this.#definition.maxSize === 0) return
    this.#definition.evictions++
    debug?.print('eviction', this.#definition.name, evicted.id)
  }
}
