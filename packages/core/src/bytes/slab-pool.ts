import { IdlePool, orderOf } from '../arena/idle-pool.js'
import { type ArenaTotals, newTotals } from '../arena/totals.js'

/** Size classes run from one slab to 2⁶ slabs. */
const ORDERS = 7

type Transferable = ArrayBuffer & { transfer?(): ArrayBuffer }

/** Zeroed slabs in size classes. A slab comes back under a new `ArrayBuffer`, which empties its old views. */
export class SlabPool {
  readonly slabSize: number
  /** The largest request that a size class serves. */
  readonly largest: number
  readonly totals: ArenaTotals = newTotals()
  readonly #idle: IdlePool<ArrayBuffer>

  constructor(slabSize: number, preallocate: number, maxIdleBytes: number) {
    this.slabSize = slabSize
    this.largest = slabSize << (ORDERS - 1)
    this.#idle = new IdlePool({
      orders: ORDERS,
      unit: slabSize,
      floor: preallocate * slabSize,
      max: maxIdleBytes,
    })
    for (let count = 0; count < preallocate; count++) this.#idle.give(0, this.#create(0))
  }

  get idleBytes(): number {
    return this.#idle.weight
  }

  /** The smallest slab that holds `length` bytes. */
  take(length: number): ArrayBuffer {
    const order = length <= this.slabSize ? 0 : orderOf((length - 1) / this.slabSize) + 1
    return this.#idle.take(order) ?? this.#create(order)
  }

  /** Takes back slabs, of `bytes` in all, after a clean end. Never throws. */
  recycle(slabs: ArrayBuffer[], bytes: number): void {
    let lost = bytes
    for (const slab of transfer(slabs)) {
      const order = orderOf(slab.byteLength / this.slabSize)
      lost -= slab.byteLength
      if (!this.#idle.hasRoomFor(order)) continue
      // All of it, not just the part handed out: `.buffer` reaches the rest.
      new Uint8Array(slab).fill(0)
      this.#idle.give(order, slab)
    }
    this.totals.rejected += lost
  }

  trim(): void {
    this.#idle.trim(0)
  }

  #create(order: number): ArrayBuffer {
    const slab = new ArrayBuffer(this.slabSize << order)
    this.totals.created += slab.byteLength
    return slab
  }
}

/** Moves the slabs' memory, with no copy. It skips any transferred away, and gives none if one cannot move. */
function transfer(slabs: Transferable[]): ArrayBuffer[] {
  const attached = slabs.filter((slab) => slab.byteLength > 0)
  try {
    if ('transfer' in ArrayBuffer.prototype) return attached.map((slab) => slab.transfer?.() as ArrayBuffer)
    return structuredClone(attached, { transfer: attached })
  } catch {
    return []
  }
}
