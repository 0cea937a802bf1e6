import { Buffer } from 'node:buffer'
import { checkLength, invalidArgument } from '../diagnostics/checks.js'
import { builtinModule } from '../values/builtin.js'
import type { TypedArrayClass } from './types.js'

/** From this size on, an array has a block to itself. Libraries often take a large array for its whole `.buffer`. */
export const LARGE_BYTES: number = 16 * 1024

export type ArrayClass<T> = TypedArrayClass<T> | typeof Buffer

/** The bytes of `length` elements of `type`. It throws if there can be no such array. */
export function byteLengthOf(type: ArrayClass<unknown>, length: number): number {
  const each = typeof type === 'function' ? (type as TypedArrayClass<unknown>).BYTES_PER_ELEMENT : 0
  if (!(each > 0))
    throw invalidArgument('The type in alloc()', 'a typed array class, such as Float64Array', type)
  checkLength('The length in alloc()', length)
  return length * each
}

export function viewOf<T>(type: ArrayClass<T>, buffer: ArrayBuffer, offset: number, length: number): T {
  // `new Buffer()` is deprecated.
  return type === Buffer
    ? (Buffer.from(buffer, offset, length) as T)
    : new (type as TypedArrayClass<T>)(buffer, offset, length)
}

/** To 8 bytes, so that any typed array can begin there. */
export function align(offset: number): number {
  return Math.ceil(offset / 8) * 8
}

let mark: ((block: object) => void) | undefined

/** For a block that is never reused, as it gets its second array: moving one to a worker would empty the other. */
export function forbidTransfer(block: ArrayBuffer): void {
  try {
    mark ??= builtinModule('node:worker_threads').markAsUntransferable
    mark(block)
  } catch {
    // Only Node has it.
    mark = () => {}
  }
}
