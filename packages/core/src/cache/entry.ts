export class Entry<V> {
  readonly id: unknown
  /** False while its fetch is pending. Only settled entries are counted, listed and evicted. */
  settled = false
  value: V | undefined = undefined
  /** What `getOrFetch` and `load` give their callers. */
  promise: Promise<V> | undefined = undefined
  /** When it was last used, while its table keeps order by the clock. */
  usedAt = 0
  older: Entry<V> | undefined = undefined
  newer: Entry<V> | undefined = undefined
  hash = 0
  /** The next entry in the same bucket of the index. */
  sibling: Entry<V> | undefined = undefined

  constructor(id: unknown) {
    this.id = id
  }
}
