import { IdlePool, orderOf } from '../../arena/idle-pool.js'
import { type ArenaTotals, newTotals } from '../../arena/totals.js'
import { reclaim } from '../../arena/transfer.js'

/** Size classes run from one slab to 2⁶ slabs. */
const ORDERS = 7

/** The first block of a session that gets no preallocated slab. */
const FIRST_BLOCK = 2048

/** Zeroed slabs. With `reuse` a slab comes back under a new `ArrayBuffer`, which empties its old views. */
export class SlabPool {
  readonly slabSize: number
  /** The largest request that the pool serves. */
  readonly largest: number
  readonly reuse: boolean
  readonly totals: ArenaTotals = newTotals()
  readonly #idle: IdlePool<ArrayBuffer>
  /** The bytes to have ready between sessions. */
  #floor: number

  constructor(slabSize: number, preallocate: number, maxIdleBytes: number, reuse: boolean) {
    this.slabSize = slabSize
    this.largest = slabSize << (ORDERS - 1)
    this.reuse = reuse
    this.#floor = preallocate * slabSize
    this.#idle = new IdlePool({ orders: ORDERS, unit: slabSize, floor: this.#floor, max: maxIdleBytes })
    this.#restock(this.#floor)
  }

  get idleBytes(): number {
    return this.#idle.weight
  }

  /** A slab of at least `length` bytes, for a session that holds `held` already. */
  take(length: number, held: number): ArrayBuffer {
    const order = length <= this.slabSize ? 0 : orderOf((length - 1) / this.slabSize) + 1
    const idle = this.#idle.take(order)
    if (idle !== undefined) return idle
    if (this.reuse) return this.#create(this.slabSize << order)
    // What is left of a slab that is never reused is wasted, so these grow with the session's use.
    return this.#create(Math.max(length, Math.min(this.slabSize, Math.max(FIRST_BLOCK, 3 * held))))
  }

  /** Takes back a session's slabs, of `bytes` in all. Returns whether they are reused. Never throws. */
  takeBack(slabs: ArrayBuffer[], bytes: number, clean: boolean): boolean {
    const reused = clean && this.reuse
    if (reused) this.#recycle(slabs, bytes)
    if (!clean) this.totals.dropped += bytes
    try {
      this.#restock(bytes)
    } catch {
      // Out of memory. Ending a session must not throw, so the error is left to the next allocation.
    }
    return reused
  }

  trim(): void {
    this.#floor = 0
    this.#idle.clear()
  }

  #recycle(slabs: ArrayBuffer[], bytes: number): void {
    let lost = bytes
    for (const slab of reclaim(slabs.filter(({ byteLength }) => byteLength > 0))) {
      lost -= slab.byteLength
      this.#idle.give(orderOf(slab.byteLength / this.slabSize), slab)
    }
    this.totals.rejected += lost
  }

  /** Makes up to `bytes` of slabs, while fewer are idle than were preallocated. */
  #restock(bytes: number): void {
    for (let made = 0; made < bytes && this.#idle.weight < this.#floor; made += this.slabSize) {
      this.#idle.give(0, this.#create(this.slabSize))
    }
  }

  #create(bytes: number): ArrayBuffer {
    const slab = new ArrayBuffer(bytes)
    this.totals.created += bytes
    return slab
  }
}
