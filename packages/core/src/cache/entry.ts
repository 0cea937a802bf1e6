import type { JobRun } from '../scheduling/job-run.js'
import type { Flight } from './flight.js'
import type { TableEntry } from './table.js'

/**
 * Where a value came from, which decides how long it is served.
 *
 * - `fetched`: from an async fetcher, a batch or `prime`. It has every age limit.
 * - `computed`: from a fetcher that answered at once. It has only the cache's own limit.
 * - `put`, and `object` from an arena, are placed. They have no age, and `get` still sees them after a write.
 */
export type EntryKind = 'fetched' | 'computed' | 'put' | 'object'

/** A further fetch of a pending key, for code that its first fetch waits for. See `cycles.ts`. */
export interface Rerun<V> {
  readonly entry: Entry<V>
  readonly previous: Rerun<V> | undefined
  /** How many reruns deep it is. */
  readonly depth: number
  /** The flight that waits for it, and how many before that one, in a row, made no progress. */
  readonly above: Flight | undefined
  readonly loops: number
  /** Whether the work for this key has asked for it, as a retry does. Its answer may then differ from the first fetch's. */
  readonly isInner: boolean
}

/** What few entries need. */
export interface EntryNotes<V> {
  /** In a stream: the run of promise jobs in which its fetch began, and then that in which its value came. */
  run?: JobRun
  /** While it is pending: the pending entry whose place it took, because that was too old to join. */
  replaced?: Entry<V> | undefined
  /** While it is pending: its latest rerun. */
  rerun?: Rerun<V> | undefined
  /** For a rerun: whether it is deep, and so has a flight to itself, and whether it has succeeded. */
  isDeep?: boolean
  hasAnswer?: boolean
  /** Whether a loader has given it a promise of its own, which is what it waits for now. */
  awaitsPromise?: boolean
  /** In strict mode: gives the path of a field that was changed since the value was cached. */
  findChange?: (() => string | undefined) | undefined
}

export class Entry<V> implements TableEntry<Entry<V>> {
  readonly id: unknown
  kind: EntryKind
  /** The session's count of writes when its value was read. */
  epoch: number
  value: V | undefined = undefined
  /** What async callers are given. */
  promise: Promise<V> | undefined = undefined
  /** What will answer it, while it is pending. */
  flight: Flight | undefined = undefined
  /** When its value came, if an age limit may apply. */
  arrivedAt: number | undefined = undefined
  /** How many calls that can fetch were given it, counted up to two. */
  callers = 0
  notes: EntryNotes<V> | undefined = undefined
  usedAt = 0
  generation = 0
  older: Entry<V> | undefined = undefined
  newer: Entry<V> | undefined = undefined

  constructor(id: unknown, kind: EntryKind, epoch: number) {
    this.id = id
    this.kind = kind
    this.epoch = epoch
  }

  /** Until it has its value, it is not counted, read or evicted. */
  get isPending(): boolean {
    return this.usedAt === 0
  }

  /** Whether it was just made, for its finder to answer. */
  get isNew(): boolean {
    return this.usedAt === 0 && this.promise === undefined
  }

  get isPlaced(): boolean {
    return this.kind === 'put' || this.kind === 'object'
  }

  note(notes: EntryNotes<V>): void {
    this.notes = Object.assign(this.notes ?? {}, notes)
  }
}
