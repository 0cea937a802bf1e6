/** What a budget needs of a body. */
export interface Holder {
  readonly heldBytes: number
  /** Whether it is kept for later callers, or has a caller that has not read it. */
  readonly isInUse: boolean
}

/** The bytes that one session's bodies hold, from their first chunk on. */
export class HeldBytes {
  readonly #limit: number
  readonly #holders = new Set<Holder>()
  /** Nothing reports that a body has gone, so this is at least what is held. It is counted again when that matters. */
  #bytes = 0
  #recountAt = 64

  constructor(limit: number) {
    this.#limit = limit
  }

  add(holder: Holder, bytes: number): void {
    this.#bytes += bytes
    if (this.#holders.add(holder).size > this.#recountAt) this.#recount()
  }

  get isOverLimit(): boolean {
    if (this.#bytes > this.#limit) this.#recount()
    return this.#bytes > this.#limit
  }

  clear(): void {
    this.#holders.clear()
    this.#bytes = 0
  }

  #recount(): void {
    this.#bytes = 0
    for (const holder of this.#holders) {
      if (holder.isInUse) this.#bytes += holder.heldBytes
      else this.#holders.delete(holder)
    }
    this.#recountAt = 64 + 2 * this.#holders.size
  }
}
