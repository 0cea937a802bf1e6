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
  /** Takes a chunk back after a clean end. Never throws. */
  recycle(chunk: Chunk<V>): void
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
      while (chunk === undefined || chunk.used === chunk.objects.length || chunk.detached)
        chunk = this.#grow()
      object = chunk.objects[chunk.used++] as V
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

  /** Returns whether any object went back to the arena. */
  release(clean: boolean): boolean {
    let chunk = this.#chunk
    const recycled = clean && chunk !== undefined
    this.#chunk = undefined
    while (chunk !== undefined) {
      const previous: Chunk<V> | undefined = chunk.previous
      chunk.previous = undefined
      if (clean) this.#arena.recycle(chunk)
      else this.#arena.totals.dropped += chunk.used
      chunk = previous
    }
    return recycled
  }

  #grow(): Chunk<V> {
    const chunk = this.#arena.borrow(this.taken)
    chunk.previous = this.#chunk
    this.#chunk = chunk
    return chunk
  }
}
