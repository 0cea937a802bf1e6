import type { Entry } from './entry.js'
import { CompositeKey } from './key.js'
import { ShardedMap } from './sharded-map.js'

const BUCKETS = 32
const MASK = BUCKETS - 1
const MAX_CHAIN = 4

/**
 * Finds entries by key id. Most requests hold a few dozen ids, and growing a Map to that size costs
 * more than all their lookups. So plain ids start in fixed buckets under a cheap hash, and move to a
 * Map for good once any bucket is crowded, whether by their number or by a client's choice of keys.
 */
export class EntryIndex<V> {
  #buckets: (Entry<V> | undefined)[] | undefined
  #byId: ShardedMap<unknown, Entry<V>> | undefined
  #byHash: ShardedMap<number, Entry<V>> | undefined

  find(id: unknown): Entry<V> | undefined {
    if (this.#buckets === undefined || isComposite(id)) return this.#findInMaps(id)
    const hash = cheapHash(id)
    let entry = this.#buckets[hash & MASK]
    // Two strings that differ take a call to compare, which the hash mostly saves.
    while (entry !== undefined && (entry.hash !== hash || entry.id !== id)) entry = entry.sibling
    return entry
  }

  /** Adds an entry whose id has none. */
  add(entry: Entry<V>): void {
    const { id } = entry
    if (isComposite(id)) {
      this.#byHash ??= new ShardedMap()
      entry.sibling = this.#byHash.get(id.hash, id.hash)
      this.#byHash.set(id.hash, id.hash, entry)
      return
    }
    entry.hash = cheapHash(id)
    if (this.#byId === undefined && this.#addToBucket(entry)) return
    this.#byId ??= this.#spill()
    this.#byId.set(id, entry.hash, entry)
  }

  /** Removes an entry that is in the index. */
  remove(entry: Entry<V>): void {
    const { id } = entry
    if (isComposite(id)) {
      const rest = without(this.#byHash?.get(id.hash, id.hash), entry)
      if (rest === undefined) this.#byHash?.delete(id.hash, id.hash)
      else this.#byHash?.set(id.hash, id.hash, rest)
    } else if (this.#buckets === undefined) this.#byId?.delete(id, entry.hash)
    else this.#buckets[entry.hash & MASK] = without(this.#buckets[entry.hash & MASK], entry)
  }

  clear(): void {
    this.#buckets = this.#byId = this.#byHash = undefined
  }

  #findInMaps(id: unknown): Entry<V> | undefined {
    if (!isComposite(id)) return this.#byId?.get(id, cheapHash(id))
    let entry = this.#byHash?.get(id.hash, id.hash)
    while (entry !== undefined && !id.equals(entry.id as CompositeKey)) entry = entry.sibling
    return entry
  }

  #addToBucket(entry: Entry<V>): boolean {
    // Buckets compare with `===`, which never finds NaN.
    if (Number.isNaN(entry.id)) return false
    this.#buckets ??= new Array(BUCKETS)
    const bucket = entry.hash & MASK
    let length = 0
    for (let other = this.#buckets[bucket]; other !== undefined; other = other.sibling) length++
    if (length === MAX_CHAIN) return false
    entry.sibling = this.#buckets[bucket]
    this.#buckets[bucket] = entry
    return true
  }

  #spill(): ShardedMap<unknown, Entry<V>> {
    const byId = new ShardedMap<unknown, Entry<V>>()
    for (let entry of this.#buckets ?? []) {
      while (entry !== undefined) {
        const next: Entry<V> | undefined = entry.sibling
        entry.sibling = undefined
        byId.set(entry.id, entry.hash, entry)
        entry = next
      }
    }
    this.#buckets = undefined
    return byId
  }
}

function isComposite(id: unknown): id is CompositeKey {
  return typeof id === 'object' && id instanceof CompositeKey
}

/** Ids mostly differ in their last digits or characters. */
function cheapHash(id: unknown): number {
  if (typeof id !== 'string') return typeof id === 'number' ? id & 0xffffff : 0
  const { length } = id
  return length < 2
    ? length && id.charCodeAt(0)
    : id.charCodeAt(length - 1) + 11 * id.charCodeAt(length - 2) + length
}

/** The chain that starts at `head`, less `entry`. */
function without<V>(head: Entry<V> | undefined, entry: Entry<V>): Entry<V> | undefined {
  if (head === entry) return entry.sibling
  let before = head as Entry<V>
  while (before.sibling !== entry) before = before.sibling as Entry<V>
  before.sibling = entry.sibling
  return head
}
