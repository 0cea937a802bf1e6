import { IdlePool } from '../../arena/idle-pool.js'
import { type ArenaTotals, newTotals } from '../../arena/totals.js'
import { reclaim } from '../../arena/transfer.js'

/** The first slab of a session that gets no preallocated one. */
const FIRST_SLAB = 2048

/** Roughly the heap bytes of an `ArrayBuffer` itself. */
const BUFFER_OVERHEAD = 100

/** Zeroed blocks. With `reuse` a block comes back under a new `ArrayBuffer`, which empties its old views. */
export class SlabPool {
  readonly slabSize: number
  readonly reuse: boolean
  readonly totals: ArenaTotals = newTotals()
  readonly #idle: IdlePool<ArrayBuffer>

  constructor(slabSize: number, preallocate: number, maxIdleBytes: number | undefined, reuse: boolean) {
    this.slabSize = slabSize
    this.reuse = reuse
    this.#idle = new IdlePool(maxIdleBytes, (block, kind) =>
      kind === 'heap' ? BUFFER_OVERHEAD : block.byteLength,
    )
    for (let count = 0; count < preallocate; count++) this.#idle.preallocate(slabSize, this.#create(slabSize))
  }

  get idleBytes(): number {
    return this.#idle.idle
  }

  /** A slab to carve `length` bytes and more from, for a session that has had `held` bytes of blocks. */
  takeSlab(length: number, held: number, isReused: boolean): ArrayBuffer {
    // What is left of a slab that is never reused is wasted, so these grow with the session's use.
    const size = isReused
      ? this.slabSize
      : Math.max(length, Math.min(this.slabSize, Math.max(FIRST_SLAB, 3 * held)))
    return this.#idle.take(this.slabSize) ?? this.#create(size)
  }

  /** A block for one array of `length` bytes. */
  takeBlock(length: number, isReused: boolean): ArrayBuffer {
    const size = isReused ? sizeClassOf(length) : length
    return this.#idle.take(size) ?? this.#create(size)
  }

  /** Takes back the `reusable` ones of a session's blocks, which had `bytes` in all. Never throws. */
  takeBack(reusable: ArrayBuffer[], bytes: number, clean: boolean): void {
    const lost = reusable.length === 0 ? bytes : bytes - this.#recycle(reusable)
    if (!clean) this.totals.dropped += lost
    else if (this.reuse) this.totals.rejected += lost
    try {
      this.#restock(bytes)
    } catch {
      // Out of memory. Ending a session must not throw, so the error is left to the next allocation.
    }
  }

  trim(): void {
    this.#idle.clear()
  }

  /** Returns the bytes that it could reclaim. A block that the user transferred away has none. */
  #recycle(blocks: ArrayBuffer[]): number {
    let reclaimed = 0
    for (const block of reclaim(blocks.filter(({ byteLength }) => byteLength > 0))) {
      reclaimed += block.byteLength
      this.#idle.offer(block.byteLength, block)
    }
    return reclaimed
  }

  /** Makes up to `bytes` of slabs, while fewer bytes are idle than were preallocated. */
  #restock(bytes: number): void {
    const { slabSize } = this
    for (let made = 0; made < bytes && this.#idle.idle + slabSize <= this.#idle.floor; made += slabSize) {
      this.#idle.give(slabSize, this.#create(slabSize))
    }
  }

  #create(bytes: number): ArrayBuffer {
    const block = new ArrayBuffer(bytes)
    this.totals.created += bytes
    return block
  }
}

/** There are four sizes from each power of two to the next, so a block is less than a quarter larger than asked for. */
function sizeClassOf(length: number): number {
  const step = 2 ** Math.floor(Math.log2(length) - 2)
  return Math.ceil(length / step) * step
}
