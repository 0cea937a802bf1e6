const SHARDS = 8

/**
 * A Map in eight parts. One Map of the default 10,000 entries outgrows V8's young pages, and the
 * fresh pages that it then takes from the kernel on every request triple the cost of an entry.
 */
export class ShardedMap<K, V> {
  readonly #shards: (Map<K, V> | undefined)[] = new Array(SHARDS)

  get(key: K, hash: number): V | undefined {
    return this.#shards[hash & (SHARDS - 1)]?.get(key)
  }

  set(key: K, hash: number, value: V): void {
    const at = hash & (SHARDS - 1)
    this.#shards[at] ??= new Map()
    this.#shards[at].set(key, value)
  }

  delete(key: K, hash: number): void {
    this.#shards[hash & (SHARDS - 1)]?.delete(key)
  }
}
