import { CompositeKey } from './key.js'

export class Entry<V> {
  readonly id: unknown
  /** False while its fetch is pending. Only settled entries are counted, listed and evicted. */
  settled = false
  value: V | undefined = undefined
  /** What `getOrFetch` and `load` give their callers. */
  promise: Promise<V> | undefined = undefined
  older: Entry<V> | undefined = undefined
  newer: Entry<V> | undefined = undefined
  /** The next entry whose composite key has the same hash. */
  sibling: Entry<V> | undefined = undefined

  constructor(id: unknown) {
    this.id = id
  }
}

/** Entries by key id, with exact LRU order. */
export class EntryTable<V> {
  size = 0
  readonly #maxSize: number
  #byId: Map<unknown, Entry<V>> | undefined
  #byHash: Map<number, Entry<V>> | undefined
  #oldest: Entry<V> | undefined
  #newest: Entry<V> | undefined

  constructor(maxSize: number) {
    this.#maxSize = maxSize
  }

  find(id: unknown): Entry<V> | undefined {
    if (!isComposite(id)) return this.#byId?.get(id)
    let entry = this.#byHash?.get(id.hash)
    while (entry !== undefined && !id.equals(entry.id as CompositeKey)) entry = entry.sibling
    return entry
  }

  /** Adds a pending entry for an id that has none. */
  open(id: unknown): Entry<V> {
    const entry = new Entry<V>(id)
    if (isComposite(id)) {
      this.#byHash ??= new Map()
      entry.sibling = this.#byHash.get(id.hash)
      this.#byHash.set(id.hash, entry)
    } else {
      this.#byId ??= new Map()
      this.#byId.set(id, entry)
    }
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
    this.#append(entry)
    if (++this.size <= this.#maxSize) return false
    this.remove(this.#oldest as Entry<V>)
    return true
  }

  /** Marks a settled entry as the most recently used. */
  touch(entry: Entry<V>): void {
    if (entry === this.#newest) return
    this.#unlink(entry)
    this.#append(entry)
  }

  /** Removes a held entry. */
  remove(entry: Entry<V>): void {
    if (entry.settled) {
      this.#unlink(entry)
      this.size--
    }
    if (isComposite(entry.id)) this.#unchain(entry, entry.id.hash)
    else this.#byId?.delete(entry.id)
  }

  clear(): void {
    this.#byId = this.#byHash = this.#oldest = this.#newest = undefined
    this.size = 0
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

  #unchain(entry: Entry<V>, hash: number): void {
    const chains = this.#byHash as Map<number, Entry<V>>
    let before = chains.get(hash) as Entry<V>
    if (before !== entry) {
      while (before.sibling !== entry) before = before.sibling as Entry<V>
      before.sibling = entry.sibling
    } else if (entry.sibling === undefined) chains.delete(hash)
    else chains.set(hash, entry.sibling)
  }
}

function isComposite(id: unknown): id is CompositeKey {
  return typeof id === 'object' && id instanceof CompositeKey
}
