/** What a table needs of its entries. They carry their own links, so that the order costs no further object. */
export interface TableEntry<E> {
  readonly id: unknown
  /** When it was last used, by the table's count of uses. It is 0 while the entry is pending. */
  usedAt: number
  /** The table's generation while it is in the table, and otherwise 0. Asking that is cheaper than a lookup. */
  generation: number
  older: E | undefined
  newer: E | undefined
}

/**
 * Entries by id, of which at most `maxSize` are settled. Past that, the least recently used one goes. A pending
 * entry only holds its id's place: it is not counted or evicted.
 */
export class Table<E extends TableEntry<E>> {
  readonly #maxSize: number
  #entries: Map<unknown, E> | undefined
  #pending = 0
  #uses = 0
  /** It rises at each `clear`. */
  #generation = 1
  /** Most tables never evict, so the order is built when one first does. */
  #order: LruList<E> | undefined

  constructor(maxSize: number) {
    this.#maxSize = maxSize
  }

  /** The number of settled entries. */
  get size(): number {
    return (this.#entries?.size ?? 0) - this.#pending
  }

  /** The entry for `id`, pending or settled. This is not a use. */
  find(id: unknown): E | undefined {
    return this.#entries?.get(id)
  }

  /** For a pending entry: whether it still holds its id's place. */
  has(entry: E): boolean {
    return entry.generation === this.#generation
  }

  entries(): Iterable<E> {
    return this.#entries?.values() ?? []
  }

  touch(entry: E): void {
    entry.usedAt = ++this.#uses
    this.#order?.touch(entry)
  }

  /** Adds a pending entry for an id that has none. */
  open(entry: E): void {
    this.#entries ??= new Map()
    this.#entries.set(entry.id, entry)
    entry.generation = this.#generation
    this.#pending++
  }

  /** Settles one of its pending entries. Returns the entry that this evicted, if any. */
  settle(entry: E): E | undefined {
    this.#pending--
    return this.#admit(entry)
  }

  /** Adds a settled entry in place of any other for its id. Returns the entry that this evicted, if any. */
  put(entry: E): E | undefined {
    // `Map.set` is enough, unless the old entry is pending or in the LRU list.
    if (this.#pending > 0 || this.#order !== undefined) this.delete(entry.id)
    this.#entries ??= new Map()
    this.#entries.set(entry.id, entry)
    return this.#admit(entry)
  }

  /** Returns whether `id` had a settled entry. */
  delete(id: unknown): boolean {
    const entry = this.#entries?.get(id)
    if (entry === undefined) return false
    this.#entries?.delete(id)
    entry.generation = 0
    const isSettled = entry.usedAt > 0
    if (isSettled) this.#order?.remove(entry)
    else this.#pending--
    return isSettled
  }

  /** Removes `entry`, unless another has taken its place. */
  remove(entry: E): void {
    if (this.find(entry.id) === entry) this.delete(entry.id)
  }

  clear(): void {
    this.#entries = this.#order = undefined
    this.#pending = 0
    this.#generation++
  }

  evictOldest(): E | undefined {
    this.#order ??= new LruList(this.entries())
    const { oldest } = this.#order
    if (oldest !== undefined) this.delete(oldest.id)
    return oldest
  }

  #admit(entry: E): E | undefined {
    entry.usedAt = ++this.#uses
    this.#order?.append(entry)
    // The uses are at least the number of entries, and are cheaper to read.
    return this.#uses > this.#maxSize && this.size > this.#maxSize ? this.evictOldest() : undefined
  }
}

/** Settled entries, from the least recently used. */
class LruList<E extends TableEntry<E>> {
  oldest: E | undefined
  #newest: E | undefined

  constructor(entries: Iterable<E>) {
    const settled = [...entries].filter(({ usedAt }) => usedAt > 0)
    for (const entry of settled.sort((a, b) => a.usedAt - b.usedAt)) this.append(entry)
  }

  append(entry: E): void {
    entry.older = this.#newest
    if (this.#newest === undefined) this.oldest = entry
    else this.#newest.newer = entry
    this.#newest = entry
  }

  remove(entry: E): void {
    const { older, newer } = entry
    if (older === undefined) this.oldest = newer
    else older.newer = newer
    if (newer === undefined) this.#newest = older
    else newer.older = older
    entry.older = entry.newer = undefined
  }

  touch(entry: E): void {
    this.remove(entry)
    this.append(entry)
  }
}
