import { Buffer } from 'node:buffer'
import { checkLength, invalidArgument } from '../diagnostics/checks.js'
import type { Slab, TypedArrayClass } from './types.js'

const ALIGNMENT = 8

/** One object's stretch of a block, handed to one call of `create`. */
export class SlabRegion implements Slab {
  /** The bytes that `create` asked for. What does not fit the region is allocated apart. */
  requested = 0
  readonly #block: ArrayBuffer | undefined
  readonly #start: number
  #capacity: number

  constructor(block: ArrayBuffer | undefined, start: number, capacity: number) {
    this.#block = block
    this.#start = start
    this.#capacity = capacity
  }

  alloc<T extends ArrayBufferView>(type: TypedArrayClass<T>, length: number): T
  alloc(type: typeof Buffer, length: number): Buffer
  alloc<T>(given: TypedArrayClass<T> | typeof Buffer, length: number): T {
    const type = given as TypedArrayClass<T>
    if (typeof type !== 'function' || !(type.BYTES_PER_ELEMENT > 0)) {
      throw invalidArgument('The type in slab.alloc()', 'a typed array class, such as Float64Array', type)
    }
    checkLength('The length in slab.alloc()', length)
    const bytes = length * type.BYTES_PER_ELEMENT
    const offset = this.requested
    this.requested += Math.ceil(bytes / ALIGNMENT) * ALIGNMENT
    if (this.#block === undefined || this.requested > this.#capacity) {
      return view(type, new ArrayBuffer(bytes), 0, length)
    }
    return view(type, this.#block, this.#start + offset, length)
  }

  /** Once `create` has returned, a slab that it kept hands out only fresh memory. */
  close(): void {
    this.#capacity = -1
  }
}

function view<T>(type: TypedArrayClass<T>, buffer: ArrayBuffer, offset: number, length: number): T {
  // `new Buffer()` is deprecated.
  return (type as unknown) === Buffer
    ? (Buffer.from(buffer, offset, length) as T)
    : new type(buffer, offset, length)
}
