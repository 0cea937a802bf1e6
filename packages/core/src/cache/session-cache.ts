import type { Lease } from '../arena/lease.js'
import { debug } from '../diagnostics/debug.js'
import { bypassesCache } from '../session/bypass.js'
import type {
  Context,
  InternalSession,
  OpenTransaction,
  SessionState,
  TaggedCache,
} from '../session/protocol.js'
import { rulesOf } from '../session/region.js'
import type { CacheSummary } from '../session/types.js'
import { isWriting } from '../session/writes.js'
import type { CacheDefinition } from './cache-definition.js'
import { type Derived, dropDerived, noteReader } from './derived.js'
import { ALWAYS_OLD, Entries } from './entries.js'
import type { Entry } from './entry.js'
import type { Flight, FlightOwner } from './flight.js'
import { HITS_BEFORE_PACING, HITS_PER_SAMPLE, HitPacer } from './hit-pacer.js'
import { enlist } from './invalidate.js'
import { epochOfPlaced, isOutdated, Removals } from './outdated.js'

/** One session's part of any kind of cache: which entries a call may use, and what is counted. */
export class SessionCache<V> implements SessionState, TaggedCache, FlightOwner {
  readonly owner: object
  readonly session: InternalSession
  readonly previous: TaggedCache | undefined
  readonly definition: CacheDefinition
  /** The arena objects that this session has taken. */
  lease: Lease | undefined = undefined
  readers: Set<Derived> | undefined = undefined
  /** Whether one of those read it in a nested session, whose entries are not known here. */
  wasReadInside = false
  misses = 0
  fetches = 0
  #hits = 0
  readonly #entries: Entries<V>
  #ofTransactions: Map<OpenTransaction, Entries<V>> | undefined
  #removals: Removals | undefined
  #pacer: HitPacer | undefined
  #hitsUntilSample = HITS_BEFORE_PACING

  constructor(owner: object, session: InternalSession, definition: CacheDefinition) {
    this.owner = owner
    this.session = session
    this.definition = definition
    this.#entries = new Entries(definition, session)
    this.previous = enlist(session, this)
    if (definition.needsWatch) definition.misuse.checkWatched(session)
  }

  get tags(): readonly string[] {
    return this.definition.tags
  }

  get countsWrites(): boolean {
    return true
  }

  /** The entries for a call that can fetch, or `undefined` if it must pass through. */
  entriesToFetch(caller: Context | undefined): Entries<V> | undefined {
    if (caller !== this.session) this.noteReader(caller)
    return this.session.passing === true ? this.entriesToStoreFetched(caller) : this.#entries
  }

  /** The same entries, for `prime`, which reads nothing. */
  entriesToStoreFetched(caller: Context | undefined): Entries<V> | undefined {
    return this.#isWriting(caller) ? undefined : this.entriesToPlace(caller)
  }

  /** The entries for a call that cannot fetch. It is `undefined` under `uncached`, and while a tag is paused. */
  entriesToPlace(caller: Context | undefined): Entries<V> | undefined {
    if (this.session.passing !== true) return this.#entries
    if (bypassesCache(this.session, caller, this.tags)) return undefined
    return this.definition.ignoresWrites ? this.#entries : this.#entriesOf(rulesOf(caller).transaction)
  }

  /** For `get` and `exists`. */
  read(key: unknown, caller: Context | undefined, isUse: boolean): Entry<V> | undefined {
    if (caller !== this.session) this.noteReader(caller)
    const entries = this.entriesToPlace(caller)
    if (entries === undefined) return undefined
    const id = this.definition.ids.inScope(key)
    let entry = entries.read(id, isUse)
    if (this.session.passing === true && (entry === undefined || this.#isWriting(caller)))
      entry = findPlaced(entries, id)
    if (entry?.notes !== undefined) this.definition.misuse.checkUnchanged(entry.notes.findChange)
    this.count(entry !== undefined, id)
    return entry
  }

  /** The number of keys for which `get` would give a value. */
  size(caller: Context | undefined): number {
    const own = this.entriesToPlace(caller)
    const seesFetched = !this.#isWriting(caller)
    if (own?.outer === undefined && seesFetched) return own?.size ?? 0
    const ids = new Set()
    for (let entries = own; entries !== undefined; entries = entries.outer)
      for (const { id, isPlaced } of entries.readable())
        if (isPlaced || (seesFetched && entries === own)) ids.add(id)
    return ids.size
  }

  put(id: unknown, value: V, caller: Context | undefined): void {
    const entries = this.entriesToPlace(caller)
    if (entries === undefined || this.isOutdated(id)) return void this.#remove(id)
    if (this.readers !== undefined && this.#mayHaveFetched(id)) dropDerived(this)
    const isUncommitted = this.session.passing === true && this.#isWriting(caller)
    entries.place(id, 'put', value, isUncommitted ? ALWAYS_OLD : epochOfPlaced(this.session))
  }

  /** Returns whether `id` had a settled value. A pending fetch of it then answers only its waiters. */
  delete(id: unknown): boolean {
    this.#removalsToNote()?.noteDelete(this.session, id)
    return this.#remove(id)
  }

  /** For a cache's own `clear`. An `invalidate` notes its tags instead. */
  clearByHand(): void {
    this.#removalsToNote()?.noteClear(this.session)
    this.clear()
  }

  clear(): void {
    debug?.print('invalidation', this.definition.name)
    for (const entries of this.#allEntries()) entries.clear()
    dropDerived(this)
  }

  dropFetched(): void {
    this.removeFetched()
    dropDerived(this)
  }

  removeFetched(): void {
    debug?.print('invalidation', this.definition.name)
    for (const entries of this.#allEntries()) entries.removeFetched()
  }

  /** Whether the running code must not place `id`, since its fetch began before that was removed. */
  isOutdated(id: unknown): boolean {
    return this.session.invalidations !== undefined && isOutdated(this.session, this.tags, this.#removals, id)
  }

  /** Counts a call that would have fetched `entry`, and is given it instead. */
  countHit(entry: Entry<V>): void {
    if (entry.callers < 2 && ++entry.callers === 2 && !entry.isPending)
      this.definition.misuse.checkShared(entry.value)
    if (entry.notes !== undefined) this.definition.misuse.checkUnchanged(entry.notes.findChange)
    this.count(true, entry.id)
  }

  /** Counts a lookup. It calls the user's logger, which may use the cache, so the table must be in order. */
  count(hit: boolean, id: unknown): void {
    const definition = this.definition
    if (hit) {
      this.#hits++
      definition.hits++
    } else {
      this.misses++
      definition.misses++
    }
    definition.report?.(hit, id)
  }

  /** What an async caller of `entry` awaits. */
  promiseOf(entry: Entry<V>): Promise<V> {
    entry.promise ??= Promise.resolve(entry.value as V)
    const wait = this.waitBeforeHit(entry)
    return wait === undefined ? entry.promise : promiseAfter(wait, entry.promise)
  }

  /** Mostly `undefined`. If a loop of hits is starving the event loop, it is now and then a promise for the next turn. */
  waitBeforeHit(entry: Entry<V>): Promise<void> | undefined {
    return entry.isPending || --this.#hitsUntilSample > 0 ? undefined : this.#pace(entry)
  }

  summarize(): CacheSummary {
    const { misses, fetches, lease } = this
    return {
      name: this.definition.name,
      hits: this.#hits,
      misses,
      fetches,
      objects: lease?.taken ?? 0,
      overflows: lease?.overflows ?? 0,
    }
  }

  /** The work under a pending flight keeps the entries. The last flight to land then releases them. */
  release(clean: boolean): boolean {
    if (!this.session.flights) this.releaseEntries()
    return this.lease?.release(clean) ?? false
  }

  releaseEntries(): void {
    this.#entries.release()
    if (this.#ofTransactions !== undefined)
      for (const entries of this.#ofTransactions.values()) entries.release()
    this.#ofTransactions = this.#removals = this.#pacer = this.readers = undefined
    this.definition.onRelease?.()
  }

  /** If `caller` is under a fetcher, what that gives may be made from this cache's values. */
  noteReader(caller: Context | undefined): void {
    const reader = (caller?.flight as Flight | undefined)?.owner
    if (reader !== undefined) noteReader(this, reader)
  }

  #isWriting(caller: Context | undefined): boolean {
    return !this.definition.ignoresWrites && isWriting(this.session, caller)
  }

  #mayHaveFetched(id: unknown): boolean {
    if (this.wasReadInside) return true
    return (
      this.fetches > 0 && this.#allEntries().some((each) => each.hasEvicted || each.find(id) !== undefined)
    )
  }

  #entriesOf(transaction: OpenTransaction | undefined): Entries<V> {
    if (transaction === undefined) return this.#entries
    if (transaction.isOver) return this.#entriesOf(transaction.outer)
    return this.#ofTransactions?.get(transaction) ?? this.#openFor(transaction)
  }

  #openFor(transaction: OpenTransaction): Entries<V> {
    const entries = new Entries(this.definition, this.session, this.#entriesOf(transaction.outer))
    this.#ofTransactions = (this.#ofTransactions ?? new Map()).set(transaction, entries)
    transaction.onEnd((isCommitted) => {
      if (this.#ofTransactions?.delete(transaction) && isCommitted) entries.handPlacedToOuter()
      entries.release()
    })
    return entries
  }

  #allEntries(): Entries<V>[] {
    return [this.#entries, ...(this.#ofTransactions?.values() ?? [])]
  }

  #remove(id: unknown): boolean {
    debug?.print('invalidation', this.definition.name, id)
    let hadValue = false
    for (const entries of this.#allEntries()) if (entries.delete(id)) hadValue = true
    dropDerived(this)
    return hadValue
  }

  /** Only a pending flight can place an old row back. */
  #removalsToNote(): Removals | undefined {
    if (!this.session.flights) return undefined
    this.#removals ??= new Removals()
    return this.#removals
  }

  #pace(entry: Entry<V>): Promise<void> | undefined {
    this.#pacer ??= new HitPacer(() => this.definition.misuse.warnOfHitLoop())
    this.#pacer.sample()
    if (this.#pacer.wait === undefined) this.#hitsUntilSample = HITS_PER_SAMPLE
    else this.#pacer.noteWaiting(entry)
    return this.#pacer.wait
  }
}

/** What was placed for `id` in `innermost`, or around its transaction. A request keeps its user so. */
export function findPlaced<V>(innermost: Entries<V> | undefined, id: unknown): Entry<V> | undefined {
  for (let entries = innermost; entries !== undefined; entries = entries.outer) {
    const entry = entries.read(id, false)
    if (entry?.isPlaced) return entry
  }
  return undefined
}

/** A function of its own, so that the path of an ordinary hit has no closure to allocate for. */
function promiseAfter<V>(wait: Promise<void>, promise: Promise<V>): Promise<V> {
  return wait.then(() => promise)
}
