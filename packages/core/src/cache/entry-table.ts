import { Entry } from './entry.js'
import { EntryIndex } from './entry-index.js'

/**
 * Entries by key id, with exact LRU order. Most sessions never evict, so until one does, a use only
 * stamps its entry. The first eviction sorts the list by those stamps, and uses keep it in order after.
 */
export class EntryTable<V> {
  size = 0
  readonly #maxSize: number
  readonly #index = new EntryIndex<V>()
  #clock = 0
  #sorted = false
  #oldest: Entry<V> | undefined
  #newest: Entry<V> | undefined

  constructor(maxSize: number) {
    this.#maxSize = maxSize
  }

  find(id: unknown): Entry<V> | undefined {
    return this.#index.find(id)
  }

  /** Adds a pending entry for an id that has none. */
  open(id: unknown): Entry<V> {
    const entry = new Entry<V>(id)
    this.#index.add(entry)
    return entry
  }

  /** Whether `entry` is still the one for its id: a later write or a clear replaces it. */
  holds(entry: Entry<V>): boolean {
    return this.find(entry.id) === entry
  }

  /** Gives a held, pending entry its value. Returns whether that evicted another. */
  settle(entry: Entry<V>, value: V): boolean {
    if (this.#maxSize === 0) {
      this.remove(entry)
      return false
    }
    entry.settled = true
    entry.value = value
    entry.usedAt = ++this.#clock
    this.#append(entry)
    if (++this.size <= this.#maxSize) return false
    if (!this.#sorted) this.#sort()
    this.remove(this.#oldest as Entry<V>)
    return true
  }

  /** Marks a settled entry as the most recently used. */
  touch(entry: Entry<V>): void {
    if (this.#sorted) this.#moveToEnd(entry)
    else entry.usedAt = ++this.#clock
  }

  /** Removes a held entry. */
  remove(entry: Entry<V>): void {
    if (entry.settled) {
      this.#unlink(entry)
      this.size--
    }
    this.#index.remove(entry)
  }

  clear(): void {
    this.#index.clear()
    this.#oldest = this.#newest = undefined
    this.size = 0
  }

  #sort(): void {
    const entries: Entry<V>[] = []
    for (let entry = this.#oldest; entry !== undefined; entry = entry.newer) entries.push(entry)
    for (const entry of entries.sort((a, b) => a.usedAt - b.usedAt)) this.#moveToEnd(entry)
    this.#sorted = true
  }

  #moveToEnd(entry: Entry<V>): void {
    this.#unlink(entry)
    this.#append(entry)
  }

  #append(entry: Entry<V>): void {
    entry.older = this.#newest
    entry.newer = undefined
    if (this.#newest === undefined) this.#oldest = entry
    else this.#newest.newer = entry
    this.#newest = entry
  }

  #unlink({ older, newer }: Entry<V>): void {
    if (older === undefined) this.#oldest = newer
    else older.newer = newer
    if (newer === undefined) this.#newest = older
    else newer.older = older
  }
}
