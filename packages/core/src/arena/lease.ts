import type { HitReporter } from '../diagnostics/logger.js'
import type { Chunk } from './chunk.js'
import type { ArenaTotals } from './totals.js'

/** What a lease needs of its arena. */
export interface Lender<V> {
  readonly size: number
  /** Whether a clean end takes anything away from the session. */
  readonly reusesMemory: boolean
  readonly totals: ArenaTotals
  readonly report: HitReporter | undefined
  fresh(): V
  /** A chunk for a session that has taken `taken` objects so far. */
  borrow(taken: number): Chunk<V>
  /** The next object of a chunk that has room. */
  next(chunk: Chunk<V>): V
  /** Takes back a session's chunks, given the last. Returns whether any is reused. Never throws. */
  takeBack(lease: object, last: Chunk<V>, clean: boolean): boolean
}

/** The objects that one session has taken from one arena. */
export class Lease<V = unknown> {
  taken = 0
  overflows = 0
  readonly #arena: Lender<V>
  #chunk: Chunk<V> | undefined

  constructor(arena: Lender<V>) {
    this.#arena = arena
  }

  take(): V {
    const chunk = this.#chunk
    if (chunk === undefined || chunk.used === chunk.limit || chunk.detached) return this.#takeBeyondChunk()
    const object = this.#arena.next(chunk)
    this.#arena.totals.hits++
    this.#count(true)
    return object
  }

  release(clean: boolean): boolean {
    const last = this.#chunk
    this.#chunk = undefined
    return last !== undefined && this.#arena.takeBack(this, last, clean)
  }

  /** From a further chunk, or once the session has had `size` objects, from outside the arena. */
  #takeBeyondChunk(): V {
    const arena = this.#arena
    if (this.taken < arena.size) {
      do this.#grow()
      while (this.#chunk?.detached)
      return this.take()
    }
    const object = arena.fresh()
    this.overflows++
    arena.totals.overflows++
    this.#count(false)
    return object
  }

  #count(isHit: boolean): void {
    const { totals } = this.#arena
    if (++this.taken > totals.highWater) totals.highWater = this.taken
    this.#arena.report?.(isHit)
  }

  #grow(): void {
    const chunk = this.#arena.borrow(this.taken)
    chunk.limit = Math.min(1 << chunk.order, this.#arena.size - this.taken)
    if (!this.#arena.reusesMemory) this.#chunk?.letGo()
    chunk.previous = this.#chunk
    this.#chunk = chunk
  }
}
