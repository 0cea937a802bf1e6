import type { Buffer } from 'node:buffer'
import { invalidArgument } from '../diagnostics/checks.js'
import { type ArrayClass, align, byteLengthOf, forbidTransfer, LARGE_BYTES, viewOf } from './typed-arrays.js'
import type { Slab, TypedArrayClass } from './types.js'

/** The longest typed array on Node 20. */
const MAX_ARRAY_BYTES = 2 ** 32

export interface Block {
  readonly buffer: ArrayBuffer | undefined
  /** How many arrays have been carved from it. */
  arrays: number
}

/** One object's stretch of a block, handed to one call of `create`. */
export class SlabRegion implements Slab {
  /** The bytes that `create` asked of the block. What does not fit the region is allocated apart. */
  requested = 0
  readonly #block: Block
  readonly #start: number
  readonly #isReused: boolean
  #capacity: number
  #onLateAlloc: (() => void) | undefined

  constructor(block: Block, start: number, capacity: number, isReused: boolean) {
    this.#block = block
    this.#start = start
    this.#capacity = capacity
    this.#isReused = isReused
  }

  alloc<T extends ArrayBufferView>(type: TypedArrayClass<T>, length: number): T
  alloc(type: typeof Buffer, length: number): Buffer
  alloc<T>(type: ArrayClass<T>, length: number): T {
    const bytes = byteLengthOf(type, length)
    if (bytes > MAX_ARRAY_BYTES)
      throw invalidArgument('The length in alloc()', 'that of an array of at most 4 GiB', length)
    this.#onLateAlloc?.()
    if (bytes >= LARGE_BYTES && !this.#isReused) return viewOf(type, new ArrayBuffer(bytes), 0, length)
    const offset = this.requested
    this.requested += align(bytes)
    const { buffer } = this.#block
    if (buffer === undefined || this.requested > this.#capacity)
      return viewOf(type, new ArrayBuffer(bytes), 0, length)
    if (++this.#block.arrays === 2 && !this.#isReused) forbidTransfer(buffer)
    return viewOf(type, buffer, this.#start + offset, length)
  }

  /** Once `create` has returned, a slab that it kept hands out only fresh memory. */
  close(onLateAlloc?: () => void): void {
    this.#onLateAlloc = onLateAlloc
    this.#capacity = -1
  }
}
