import { AsyncResource } from 'node:async_hooks'

const SWEEP_MS = 10_000

/**
 * Free memory between sessions, for both arenas. An item of order `n` weighs `unit × 2ⁿ`.
 * The weight stays within `max`, and what lies unused between two sweeps is given back, down to `floor`.
 */
export class IdlePool<T> {
  weight = 0
  readonly #stacks: T[][]
  readonly #unit: number
  readonly #floor: number
  readonly #max: number
  /** The least weight since the last sweep: that much was not needed. */
  #unused = 0
  #sweeping = false
  // A timer keeps the async context it was set in, which must not be some request's.
  readonly #context = new AsyncResource('ReqCacheIdlePool')

  constructor(limits: { orders: number; unit: number; floor: number; max: number }) {
    this.#stacks = Array.from({ length: limits.orders }, () => [])
    this.#unit = limits.unit
    this.#floor = limits.floor
    this.#max = limits.max
  }

  take(order: number): T | undefined {
    const item = this.#stacks[order]?.pop()
    if (item === undefined) return undefined
    this.weight -= this.#unit << order
    if (this.weight < this.#unused) this.#unused = this.weight
    return item
  }

  hasRoomFor(order: number): boolean {
    return this.weight + (this.#unit << order) <= this.#max
  }

  /** Keeps `item` if there is room for it. */
  give(order: number, item: T): void {
    if (!this.hasRoomFor(order)) return
    this.#stacks[order]?.push(item)
    this.weight += this.#unit << order
    if (this.weight > this.#floor && !this.#sweeping) this.#scheduleSweep()
  }

  /** Gives back memory, the largest items first, for as long as `target` remains. */
  trim(target: number): void {
    for (let order = this.#stacks.length - 1; order >= 0; order--) {
      while (this.weight - (this.#unit << order) >= target && this.take(order) !== undefined);
    }
  }

  #scheduleSweep(): void {
    this.#sweeping = true
    this.#unused = this.weight
    this.#context.runInAsyncScope(() => setTimeout(() => this.#sweep(), SWEEP_MS).unref())
  }

  #sweep(): void {
    const before = this.weight
    const untouched = this.#unused === before
    this.trim(Math.max(this.#floor, before - this.#unused))
    this.#sweeping = false
    const stuck = untouched && this.weight === before
    if (this.weight > this.#floor && !stuck) this.#scheduleSweep()
  }
}

/** The largest `n` for which 2ⁿ ≤ `count`. */
export function orderOf(count: number): number {
  return 31 - Math.clz32(count)
}
