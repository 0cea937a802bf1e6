import type { JobRun } from '../scheduling/job-run.js'
import type { PendingFetch } from './pending-fetch.js'
import type { TableEntry } from './table.js'

export class Entry<V> implements TableEntry<Entry<V>> {
  readonly id: unknown
  value: V | undefined
  /** Whether an async fetch gave its value, or will. Otherwise it was placed, and has no age. */
  isFetched: boolean
  /** When its value came, if an age limit may apply. */
  arrivedAt: number | undefined = undefined
  /** Only in a stream: the run of promise jobs in which its fetch began, and then that in which its value came. */
  run: JobRun | undefined = undefined
  /** Whether a second caller has asked to fetch it. */
  isShared = false
  /** What `getOrFetch` and `load` give their callers. */
  promise: Promise<V> | undefined = undefined
  /** What will answer it, while it is pending. */
  fetch: PendingFetch | undefined = undefined
  /** While it is pending: the pending entry whose place it took, because that was too old to join. */
  replaced: Entry<V> | undefined = undefined
  usedAt = 0
  older: Entry<V> | undefined = undefined
  newer: Entry<V> | undefined = undefined

  constructor(id: unknown, isFetched: boolean, value?: V) {
    this.id = id
    this.isFetched = isFetched
    this.value = value
  }

  /** Until it has its value, it is not counted, read or evicted. */
  get isPending(): boolean {
    return this.usedAt === 0
  }

  /** Whether it was just made, for its finder to answer. */
  get isNew(): boolean {
    return this.usedAt === 0 && this.promise === undefined
  }

  answerBy(fetch: PendingFetch): void {
    this.fetch = fetch
    fetch.addKey()
  }

  /** Tells its fetch that it has settled. */
  answered(): void {
    const { fetch } = this
    this.fetch = this.replaced = undefined
    fetch?.keySettled()
  }
}
