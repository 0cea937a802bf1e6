import type { Lease } from '../arena/lease.js'
import type { HitReporter } from '../diagnostics/logger.js'
import type { CacheSummary, InternalSession, SessionState } from '../session/types.js'
import { isThenable } from '../values/thenable.js'
import type { Entry } from './entry.js'
import { EntryTable } from './entry-table.js'

/** What the sessions of one cache have in common: its settings and its running totals. */
export interface Ledger {
  readonly name: string
  readonly maxSize: number
  readonly report: HitReporter | undefined
  hits: number
  misses: number
  fetches: number
  fetchErrors: number
  evictions: number
}

/** One session's part of a `ReqCache`, a `ReqLoader` or a memoized function. */
export class SessionCache<V> implements SessionState {
  readonly owner: object
  readonly session: InternalSession
  readonly entries: EntryTable<V>
  /** The arena objects that this session has taken. */
  lease: Lease | undefined = undefined
  readonly #ledger: Ledger
  #hits = 0
  #misses = 0
  #fetches = 0

  constructor(owner: object, session: InternalSession, ledger: Ledger) {
    this.owner = owner
    this.session = session
    this.entries = new EntryTable(ledger.maxSize)
    this.#ledger = ledger
  }

  /** Counts a lookup. It calls the user's logger, which may use the cache, so the table must be in order. */
  count(hit: boolean): void {
    const ledger = this.#ledger
    if (hit) {
      this.#hits++
      ledger.hits++
    } else {
      this.#misses++
      ledger.misses++
    }
    ledger.report?.(hit)
  }

  /** The settled entry for `id`, now the most recently used. */
  read(id: unknown): Entry<V> | undefined {
    const entry = this.entries.find(id)
    if (entry === undefined || !entry.settled) return undefined
    this.entries.touch(entry)
    return entry
  }

  /** What a caller who finds `entry` waits for; `undefined` while its own fetcher is on the stack. */
  join(entry: Entry<V>): Promise<V> | undefined {
    if (entry.settled) {
      this.entries.touch(entry)
      entry.promise ??= Promise.resolve(entry.value as V)
    }
    return entry.promise
  }

  write(id: unknown, value: V): void {
    this.delete(id)
    if (this.entries.settle(this.entries.open(id), value)) this.#ledger.evictions++
  }

  /** Also disowns a pending fetch, whose result then goes only to its waiters. */
  delete(id: unknown): boolean {
    const entry = this.entries.find(id)
    if (entry === undefined) return false
    this.entries.remove(entry)
    return entry.settled
  }

  /** Counts a call to the data source. Until `endFetch`, the session cannot end cleanly. */
  beginFetch(): void {
    this.#fetches++
    this.#ledger.fetches++
    this.session.pending++
  }

  endFetch(failed: boolean): void {
    if (failed) this.#ledger.fetchErrors++
    this.session.pending--
  }

  /** Stores a fetched value, unless a write, a delete, a clear or the end came first. */
  fulfil(entry: Entry<V>, value: V): void {
    if (this.entries.holds(entry) && this.entries.settle(entry, value)) this.#ledger.evictions++
  }

  forget(entry: Entry<V>): void {
    if (this.entries.holds(entry)) this.entries.remove(entry)
  }

  /**
   * Counts a miss for an id that has no entry, and fetches it. A plain result is stored and returned
   * at once, a thenable becomes the entry's promise, and a failure is passed on and not stored.
   */
  miss<A>(id: unknown, fetcher: (argument: A) => V | PromiseLike<V>, argument: A): V | Promise<V> {
    const entry = this.entries.open(id)
    this.count(false)
    this.beginFetch()
    let result: V | PromiseLike<V>
    try {
      result = fetcher(argument)
      if (!isThenable(result)) return this.#fetched(entry, result)
    } catch (error) {
      return this.#failed(entry, error)
    }
    entry.promise = Promise.resolve(result).then(
      (value) => this.#fetched(entry, value),
      (error) => this.#failed(entry, error),
    )
    return entry.promise
  }

  summarize(): CacheSummary {
    return {
      name: this.#ledger.name,
      hits: this.#hits,
      misses: this.#misses,
      fetches: this.#fetches,
      objects: this.lease?.taken ?? 0,
      overflows: this.lease?.overflows ?? 0,
    }
  }

  release(clean: boolean): boolean {
    this.entries.clear()
    return this.lease?.release(clean) ?? false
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
