import type { Work } from './work.js'

export class Entry<V> {
  readonly id: unknown
  value: V | undefined
  /** When it was last used, by its cache's clock. It is 0 while pending: not counted, read or evicted. */
  usedAt: number
  /** What `getOrFetch` and `load` give their callers. */
  promise: Promise<V> | undefined = undefined
  /** What will answer it, while it is pending. */
  work: Work | undefined = undefined
  older: Entry<V> | undefined = undefined
  newer: Entry<V> | undefined = undefined

  constructor(id: unknown, value?: V, usedAt = 0) {
    this.id = id
    this.value = value
    this.usedAt = usedAt
  }

  /** Tells its work that it has settled. */
  answered(): void {
    const { work } = this
    this.work = undefined
    work?.countAnswer()
  }
}
