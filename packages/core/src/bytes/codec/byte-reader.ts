import { isUtf8 } from 'node:buffer'
import { types } from 'node:util'
import { checkFunction, invalidArgument } from '../../diagnostics/checks.js'
import { ByteReadError } from '../errors.js'
import { ArrayChecker, type ArrayRules } from './array-rules.js'
import { findJsonFault, lineAndColumn, looksLikeUtf16 } from './json-fault.js'
import { inRange, MAX_VARINT_BYTES } from './numbers.js'
import { ReadSymbols } from './symbols.js'

/**
 * Reads what `ByteWriter` writes. Bad input throws `ByteReadError` before anything is allocated for
 * it, and leaves the position where it was.
 *
 * @example
 * const reader = new ByteReader(body)
 * const name = reader.readPrefixedString(100)
 * reader.expectEnd()
 */
export class ByteReader {
  readonly #bytes: Buffer
  #offset = 0
  readonly #symbols = new ReadSymbols()

  constructor(bytes: Uint8Array) {
    if (!types.isUint8Array(bytes))
      throw invalidArgument('The input of ByteReader', 'a Buffer or a Uint8Array', bytes)
    // An emptied Buffer has a detached `.buffer`, over which no view can be made.
    this.#bytes =
      bytes.length === 0 ? Buffer.alloc(0) : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  }

  /** The position of the next read. */
  get offset(): number {
    return this.#offset
  }

  /** The number of bytes not yet read. */
  get remaining(): number {
    return Math.max(0, this.#bytes.length - this.#offset)
  }

  /** Moves to an absolute position. */
  seek(offset: number): this {
    if (count(offset, 'The offset') > this.#bytes.length) {
      throw new ByteReadError(
        `cannot seek past the end of the input, which has ${this.#bytes.length} bytes`,
        offset,
      )
    }
    this.#offset = offset
    return this
  }

  /** Throws unless everything has been read. */
  expectEnd(): void {
    if (this.remaining > 0) throw new ByteReadError(`${this.remaining} bytes are left unread`, this.#offset)
  }

  /** A view of the input, not a copy. By default, all that remains. */
  readBytes(length: number = this.remaining): Buffer {
    const start = this.#advance(count(length, 'The length'))
    return length === 0 ? Buffer.alloc(0) : this.#bytes.subarray(start, this.#offset)
  }

  /** `length` bytes of valid UTF-8. By default, all that remains. */
  readString(length: number = this.remaining): string {
    const start = this.#offset
    return this.#decode(this.readBytes(length), start)
  }

  /** `length` bytes of JSON text, after any UTF-8 byte order mark. By default, all that remains. */
  readJSON(length: number = this.remaining): unknown {
    const start = this.#offset
    const given = this.readBytes(length)
    if (looksLikeUtf16(given))
      throw this.#refuse(start, 'the text is UTF-16, and JSON must be UTF-8. Save or send it as UTF-8')
    const bytes = given[0] === 0xef && given[1] === 0xbb && given[2] === 0xbf ? given.subarray(3) : given
    const text = this.#decode(bytes, start)
    try {
      return JSON.parse(text)
    } catch {
      const index = findJsonFault(text)
      const at = this.#offset - bytes.length + Buffer.byteLength(text.slice(0, index))
      const problem = index === text.length ? 'it ends too soon' : 'it goes wrong'
      throw this.#refuse(start, `the text is not valid JSON: ${problem} at ${lineAndColumn(text, index)}`, at)
    }
  }

  /** A view of the input, not a copy. A length above `limit` is an error. */
  readPrefixedBytes(limit: number = Infinity): Buffer {
    if (limit !== Infinity) count(limit, 'The limit')
    const start = this.#offset
    const length = this.readVarint()
    if (length > limit) throw this.#refuse(start, `a length of ${length} is above the limit of ${limit}`)
    if (length > this.remaining)
      throw this.#refuse(start, `a length of ${length} runs past the end of the input`)
    return this.readBytes(length)
  }

  /** A length above `limit` bytes is an error. */
  readPrefixedString(limit: number = Infinity): string {
    const start = this.#offset
    return this.#decode(this.readPrefixedBytes(limit), start)
  }

  /** What `writeSymbol` wrote. Its first use must have been read, and not skipped. A length above `limit` bytes is an error. */
  readSymbol(limit: number = Infinity): string {
    const symbols = this.#symbols
    return this.#atomically((start) => {
      const code = this.readVarint()
      const number = Math.floor(code / 2)
      const symbol =
        code % 2 === 1
          ? symbols.add({ number, start, text: this.readPrefixedString(limit), end: this.#offset })
          : symbols.find(number, start)
      if (symbol === undefined) throw new ByteReadError(`symbol ${number} has not been read yet`, start)
      // No character takes more than three bytes.
      if (3 * symbol.text.length > limit && Buffer.byteLength(symbol.text) > limit) {
        throw new ByteReadError(`symbol ${number} is longer than the limit of ${limit}`, start)
      }
      symbols.uses?.push({ start, end: this.#offset, symbol })
      return symbol.text
    })
  }

  /**
   * What `writeArray` wrote. `readItem` reads one item, of at least one byte.
   *
   * @example
   * const ids = reader.readArray(() => reader.readUInt32BE(), { max: 100, sorted: true })
   */
  readArray<T>(readItem: (reader: this) => T, rules: ArrayRules = {}): T[] {
    checkFunction('The item function of readArray()', readItem)
    const checker = new ArrayChecker('readArray()', rules)
    return this.#atomically((start) => {
      const length = this.readVarint()
      refuseIf(checker.checkCount(length), start)
      if (length > this.remaining)
        throw new ByteReadError(
          `${length} items cannot fit in the ${this.remaining} bytes that remain`,
          start,
        )
      const items: T[] = []
      const read = (): unknown => items.push(readItem(this))
      for (let index = 0; index < length; index++) {
        const at = this.#offset
        const uses = checker.compares ? this.#symbols.usedBy(read) : void read()
        if (this.#offset <= at)
          throw new ByteReadError(`the item function read no bytes for item ${index}`, at)
        if (uses) refuseIf(checker.checkItem(index, this.#bytes.subarray(at, this.#offset), at, uses), at)
      }
      return items
    })
  }

  readBoolean(): boolean {
    const byte = this.readUInt8()
    if (byte > 1) throw this.#refuse(this.#offset - 1, 'a boolean must be 0 or 1')
    return byte === 1
  }

  /** A varint that is a safe integer. For the full 64 bits use `readBigVarint`. */
  readVarint(): number {
    const start = this.#skipVarint()
    let value = 0
    for (let at = this.#offset - 1; at >= start; at--)
      value = value * 128 + ((this.#bytes[at] as number) & 127)
    return this.#safe(value, start)
  }

  readBigVarint(): bigint {
    const start = this.#skipVarint()
    let value = 0n
    for (let at = this.#offset - 1; at >= start; at--)
      value = (value << 7n) | BigInt((this.#bytes[at] as number) & 127)
    return value
  }

  /** A signed varint that is a safe integer. For the full 64 bits use `readBigZigZag`. */
  readZigZag(): number {
    const start = this.#offset
    return this.#safe(Number(this.readBigZigZag()), start)
  }

  readBigZigZag(): bigint {
    const value = this.readBigVarint()
    return (value >> 1n) ^ -(value & 1n)
  }

  readUInt8(): number {
    return this.#bytes.readUInt8(this.#advance(1))
  }

  readInt8(): number {
    return this.#bytes.readInt8(this.#advance(1))
  }

  readUInt16LE(): number {
    return this.#bytes.readUInt16LE(this.#advance(2))
  }

  readUInt16BE(): number {
    return this.#bytes.readUInt16BE(this.#advance(2))
  }

  readInt16LE(): number {
    return this.#bytes.readInt16LE(this.#advance(2))
  }

  readInt16BE(): number {
    return this.#bytes.readInt16BE(this.#advance(2))
  }

  readUInt32LE(): number {
    return this.#bytes.readUInt32LE(this.#advance(4))
  }

  readUInt32BE(): number {
    return this.#bytes.readUInt32BE(this.#advance(4))
  }

  readInt32LE(): number {
    return this.#bytes.readInt32LE(this.#advance(4))
  }

  readInt32BE(): number {
    return this.#bytes.readInt32BE(this.#advance(4))
  }

  readBigUInt64LE(): bigint {
    return this.#bytes.readBigUInt64LE(this.#advance(8))
  }

  readBigUInt64BE(): bigint {
    return this.#bytes.readBigUInt64BE(this.#advance(8))
  }

  readBigInt64LE(): bigint {
    return this.#bytes.readBigInt64LE(this.#advance(8))
  }

  readBigInt64BE(): bigint {
    return this.#bytes.readBigInt64BE(this.#advance(8))
  }

  readFloatLE(): number {
    return this.#bytes.readFloatLE(this.#advance(4))
  }

  readFloatBE(): number {
    return this.#bytes.readFloatBE(this.#advance(4))
  }

  readDoubleLE(): number {
    return this.#bytes.readDoubleLE(this.#advance(8))
  }

  readDoubleBE(): number {
    return this.#bytes.readDoubleBE(this.#advance(8))
  }

  /** Moves on by `length` bytes, and returns where they begin. */
  #advance(length: number): number {
    const start = this.#offset
    if (length > this.remaining)
      throw this.#refuse(start, `${length} bytes are needed and ${this.remaining} remain`)
    this.#offset += length
    return start
  }

  /** Moves past a well-formed varint, and returns where it begins. */
  #skipVarint(): number {
    const start = this.#offset
    for (let length = 1; ; length++) {
      const byte = this.#bytes[start + length - 1]
      if (byte === undefined) throw this.#refuse(start, 'the input ends inside a varint')
      if (length === MAX_VARINT_BYTES && byte > 1)
        throw this.#refuse(start, 'a varint is longer than 64 bits')
      if (byte < 128) return this.#advance(length)
    }
  }

  #safe(value: number, start: number): number {
    if (Number.isSafeInteger(value)) return value
    throw this.#refuse(
      start,
      'a varint is beyond the safe integers (readBigVarint and readBigZigZag give a bigint)',
    )
  }

  #decode(bytes: Buffer, start: number): string {
    if (!isUtf8(bytes)) throw this.#refuse(start, 'the text is not valid UTF-8')
    try {
      return bytes.toString()
    } catch {
      throw this.#refuse(
        start,
        `${bytes.length} bytes are too many for one string (readBytes has no such limit)`,
      )
    }
  }

  #atomically<T>(read: (start: number) => T): T {
    const start = this.#offset
    const { changes } = this.#symbols
    try {
      return read(start)
    } catch (error) {
      this.#offset = start
      this.#symbols.undo(changes, start)
      throw error
    }
  }

  #refuse(start: number, problem: string, at: number = start): ByteReadError {
    this.#offset = start
    return new ByteReadError(problem, at)
  }
}

function refuseIf(problem: string | undefined, offset: number): void {
  if (problem !== undefined) throw new ByteReadError(problem, offset)
}

function count(value: number, subject: string): number {
  return inRange(value, 0, Number.MAX_SAFE_INTEGER, subject)
}
