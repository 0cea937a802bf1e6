import type { PendingFetch } from './pending-fetch.js'
import type { TableEntry } from './table.js'

export class Entry<V> implements TableEntry<Entry<V>> {
  readonly id: unknown
  value: V | undefined
  usedAt = 0
  /** Whether an async fetch gave its value. In a stream, such a value does not last. */
  isFetched = false
  /** Whether a second caller has asked to fetch it. */
  isShared = false
  /** What `getOrFetch` and `load` give their callers. */
  promise: Promise<V> | undefined = undefined
  /** What will answer it, while it is pending. */
  fetch: PendingFetch | undefined = undefined
  older: Entry<V> | undefined = undefined
  newer: Entry<V> | undefined = undefined

  constructor(id: unknown, value?: V) {
    this.id = id
    this.value = value
  }

  /** Until it has its value, it is not counted, read or evicted. */
  get isPending(): boolean {
    return this.usedAt === 0
  }

  /** Tells its fetch that it has settled. */
  answered(): void {
    const { fetch } = this
    this.fetch = undefined
    fetch?.keySettled()
  }
}
