import { AsyncResource } from 'node:async_hooks'

const SWEEP_MS = 10_000

/** The most that an arena keeps idle, unless the user sets a limit or preallocates more. */
export const DEFAULT_IDLE_BYTES: number = 256 * 2 ** 20

/** The idle items of one size. The last one given is the first one taken. */
interface Stack<T> {
  readonly items: T[]
  /** The fewest items since the last sweep. That many, at the bottom, were not needed. */
  unused: number
}

/**
 * Free memory between sessions, for both arenas. An item of order `n` weighs `unit × 2ⁿ`.
 *
 * It keeps all that comes back, up to `max`. An arena makes memory only when the pool has none, so the pool
 * grows to what sessions hold at once. What lies unused between two sweeps is given back, down to `floor`.
 */
export class IdlePool<T> {
  weight = 0
  max: number
  readonly #stacks: Stack<T>[]
  readonly #unit: number
  readonly #floor: number
  #sweeping = false
  // A timer keeps the async context it was set in, which must not be some request's.
  readonly #context = new AsyncResource('ReqCacheIdlePool')

  constructor(limits: { orders: number; unit: number; floor: number; max: number }) {
    this.#stacks = Array.from({ length: limits.orders }, () => ({ items: [], unused: 0 }))
    this.#unit = limits.unit
    this.#floor = limits.floor
    this.max = limits.max
  }

  take(order: number): T | undefined {
    const stack = this.#stacks[order]
    if (stack === undefined || stack.items.length === 0) return undefined
    const item = stack.items.pop()
    this.weight -= this.#unit << order
    if (stack.items.length < stack.unused) stack.unused = stack.items.length
    return item
  }

  hasRoomFor(order: number): boolean {
    return this.weight + (this.#unit << order) <= this.max
  }

  /** Keeps `item` if there is room for it. */
  give(order: number, item: T): void {
    if (!this.hasRoomFor(order)) return
    this.#stacks[order]?.items.push(item)
    this.weight += this.#unit << order
    if (this.weight > this.#floor && !this.#sweeping) this.#scheduleSweep()
  }

  clear(): void {
    for (const stack of this.#stacks) stack.unused = stack.items.length = 0
    this.weight = 0
  }

  #scheduleSweep(): void {
    this.#sweeping = true
    for (const stack of this.#stacks) stack.unused = stack.items.length
    this.#context.runInAsyncScope(() => setTimeout(() => this.#sweep(), SWEEP_MS).unref())
  }

  #sweep(): void {
    const wasUsed = this.#stacks.some(({ items, unused }) => unused < items.length)
    for (let order = this.#stacks.length - 1; order >= 0; order--) {
      const { items, unused } = this.#stacks[order] as Stack<T>
      const itemWeight = this.#unit << order
      const aboveFloor = Math.max(0, Math.floor((this.weight - this.#floor) / itemWeight))
      this.weight -= items.splice(0, Math.min(unused, aboveFloor)).length * itemWeight
    }
    this.#sweeping = false
    if (wasUsed && this.weight > this.#floor) this.#scheduleSweep()
  }
}

/** The largest `n` for which 2ⁿ ≤ `count`. */
export function orderOf(count: number): number {
  return 31 - Math.clz32(count)
}
