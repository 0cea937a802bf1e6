import type { HitReporter } from '../diagnostics/logger.js'
import type { Chunk } from './chunk.js'
import type { ArenaTotals } from './totals.js'

/** What a lease needs of its arena. */
export interface Lender<V> {
  readonly size: number
  readonly totals: ArenaTotals
  readonly report: HitReporter | undefined
  fresh(): V
  /** A chunk for a session that has taken `taken` objects so far. */
  borrow(taken: number): Chunk<V>
  /** The next object of a chunk that has room. */
  next(chunk: Chunk<V>): V
  /** Takes back a session's chunks, given the last. Returns whether any is reused. Never throws. */
  takeBack(last: Chunk<V>, clean: boolean): boolean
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
    const arena = this.#arena
    const { totals } = arena
    const hit = this.taken < arena.size
    let object: V
    if (hit) {
      let chunk = this.#chunk
      while (chunk === undefined || chunk.used === 1 << chunk.order || chunk.detached) chunk = this.#grow()
      object = arena.next(chunk)
      totals.hits++
    } else {
      object = arena.fresh()
      this.overflows++
      totals.overflows++
    }
    if (++this.taken > totals.highWater) totals.highWater = this.taken
    arena.report?.(hit)
    return object
  }

  release(clean: boolean): boolean {
    const last = this.#chunk
    this.#chunk = undefined
    return last !== undefined && this.#arena.takeBack(last, clean)
  }

  #grow(): Chunk<V> {
    const chunk = this.#arena.borrow(this.taken)
    chunk.previous = this.#chunk
    this.#chunk = chunk
    return chunk
  }
}
