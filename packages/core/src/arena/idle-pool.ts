import { AsyncResource } from 'node:async_hooks'
import { backgroundTimer } from '../scheduling/later.js'
import { drawn, type IdleSurplus, type MemoryKind, makeRoom } from './idle-budget.js'

const SWEEP_MS = 10_000

/** The idle items of one size. The last one given is the first one taken. */
interface Stack<T> {
  readonly items: T[]
  /** The fewest items since the last sweep. That many, at the bottom, were not needed. */
  unused: number
  /** How many were preallocated. A sweep leaves that many, so that the pool keeps its mix of sizes. */
  reserved: number
}

/** The bytes that an item holds. */
type Weigh<T> = (item: T, kind: MemoryKind) => number

/**
 * Free memory between sessions, for both arenas. An item's size is in the arena's own unit: objects or bytes.
 *
 * It keeps all that comes back, up to `max` or else within the shared budget. An arena makes memory only when the pool
 * has none, so the pool grows to what sessions hold at once. What lies unused between two sweeps is given back.
 */
export class IdlePool<T> implements IdleSurplus {
  /** The sum of the sizes of its items, and the part of it that was preallocated. */
  idle = 0
  floor = 0
  readonly #max: number | undefined
  readonly #weigh: Weigh<T>
  readonly #stacks = new Map<number, Stack<T>>()
  readonly #bytes = { heap: 0, blocks: 0 }
  /** Its part of what is drawn on the shared budget. */
  readonly #drawn = { heap: 0, blocks: 0 }
  #sweeping = false
  // A timer keeps the async context it was set in, which must not be some request's.
  readonly #context = new AsyncResource('ReqCacheIdlePool')

  constructor(max: number | undefined, weigh: Weigh<T>) {
    this.#max = max
    this.#weigh = weigh
  }

  /** Adds an item for good: sweeps and the budget leave as much. */
  preallocate(size: number, item: T): void {
    this.floor += size
    this.#add(size, item).reserved++
  }

  take(size: number): T | undefined {
    const stack = this.#stacks.get(size)
    const item = stack?.items.pop()
    if (stack === undefined || item === undefined) return undefined
    if (stack.items.length < stack.unused) stack.unused = stack.items.length
    this.#count(size, item, -1)
    return item
  }

  /** Ask before `give`. It may take room from other pools. */
  hasRoomFor(size: number, item: T): boolean {
    if (this.#max !== undefined) return this.idle + size <= this.#max
    if (this.idle + size <= this.floor) return true
    return (
      makeRoom(this, 'heap', this.#weigh(item, 'heap')) &&
      makeRoom(this, 'blocks', this.#weigh(item, 'blocks'))
    )
  }

  give(size: number, item: T): void {
    this.#add(size, item)
    if (this.idle > this.floor && !this.#sweeping) this.#scheduleSweep()
  }

  /** Keeps `item` if there is room for it. */
  offer(size: number, item: T): void {
    if (this.hasRoomFor(size, item)) this.give(size, item)
  }

  /** Lets go of everything, and of the floor too. */
  clear(): void {
    this.#stacks.clear()
    this.idle = this.floor = this.#bytes.heap = this.#bytes.blocks = 0
    this.#draw()
  }

  surplus(kind: MemoryKind): number {
    return this.idle <= this.floor ? 0 : this.#bytes[kind] * (1 - this.floor / this.idle)
  }

  shrink(): boolean {
    for (const [size, stack] of this.#stacks) if (this.#drop(size, stack, 1) > 0) return true
    return false
  }

  #add(size: number, item: T): Stack<T> {
    let stack = this.#stacks.get(size)
    if (stack === undefined) {
      stack = { items: [], unused: 0, reserved: 0 }
      this.#stacks.set(size, stack)
    }
    stack.items.push(item)
    this.#count(size, item, 1)
    return stack
  }

  #count(size: number, item: T, sign: 1 | -1): void {
    this.idle += sign * size
    this.#bytes.heap += sign * this.#weigh(item, 'heap')
    this.#bytes.blocks += sign * this.#weigh(item, 'blocks')
    this.#draw()
  }

  /** It draws on the budget for as long as it has a sweep ahead. Whole bytes keep the sums exact. */
  #draw(): void {
    const draws = this.#sweeping && this.#max === undefined
    const heap = draws ? Math.round(this.surplus('heap')) : 0
    const blocks = draws ? Math.round(this.surplus('blocks')) : 0
    drawn.heap += heap - this.#drawn.heap
    drawn.blocks += blocks - this.#drawn.blocks
    this.#drawn.heap = heap
    this.#drawn.blocks = blocks
  }

  /** Lets go of up to `most` items from the bottom, and of none that the floor needs. Returns how many. */
  #drop(size: number, stack: Stack<T>, most: number): number {
    const count = Math.min(
      most,
      stack.items.length - stack.reserved,
      Math.floor((this.idle - this.floor) / size),
    )
    if (count <= 0) return 0
    for (const item of stack.items.splice(0, count)) this.#count(size, item, -1)
    stack.unused = Math.max(0, stack.unused - count)
    return count
  }

  #scheduleSweep(): void {
    this.#sweeping = true
    if (this.#max === undefined) drawn.pools.add(this)
    this.#draw()
    for (const stack of this.#stacks.values()) stack.unused = stack.items.length
    this.#context.runInAsyncScope(() => backgroundTimer(() => this.#sweep(), SWEEP_MS))
  }

  #sweep(): void {
    const stacks = [...this.#stacks]
    const wasUsed = stacks.some(([, { items, unused }]) => unused < items.length)
    for (const [size, stack] of stacks.sort(([a], [b]) => b - a)) this.#drop(size, stack, stack.unused)
    this.#sweeping = false
    drawn.pools.delete(this)
    this.#draw()
    if (wasUsed && this.idle > this.floor) this.#scheduleSweep()
  }
}

/** The largest `n` for which 2ⁿ ≤ `count`. */
export function orderOf(count: number): number {
  return 31 - Math.clz32(count)
}
