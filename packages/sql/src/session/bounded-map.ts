/** A map that drops its oldest entry when it is full. */
export class BoundedMap<K, V> extends Map<K, V> {
  readonly #maxSize: number

  constructor(maxSize: number) {
    super()
    this.#maxSize = maxSize
  }

  getOrCreate(key: K, create: () => V): V {
    let value = this.get(key)
    if (value === undefined) {
      if (this.size >= this.#maxSize) this.delete(this.keys().next().value as K)
      value = create()
      this.set(key, value)
    }
    return value
  }
}
