import { Buffer } from 'node:buffer'
import { types } from 'node:util'
import { checkFunction, invalidArgument } from '../../diagnostics/checks.js'
import { ReqCacheError, UseAfterEndError } from '../../diagnostics/errors.js'
import { type ByteDestination, writeChunks } from '../body/write-to.js'
import { concatInto } from '../concat.js'
import { ArrayChecker, type ArrayRules } from './array-rules.js'
import { type ByteSource, ChunkList } from './chunk-list.js'
import {
  encodeVarint,
  float32,
  float64,
  inRange,
  int64,
  MAX_VARINT_BYTES,
  uint64,
  zigZag,
} from './numbers.js'
import { WrittenSymbols } from './symbols.js'

/** Holds one encoded number on its way into the chunks. No view of it is ever handed out. */
const scratch = Buffer.alloc(MAX_VARINT_BYTES)

/**
 * Builds a run of bytes in pooled chunks; get one from `ByteArena#writer`. Methods append, and those
 * that take an `offset` overwrite what was written there. A call that throws writes nothing.
 *
 * @example
 * const writer = bytes.writer().writeUInt32BE(0).writePrefixedString(user.name)
 * writer.writeUInt32BE(writer.length, 0)
 */
export class ByteWriter {
  readonly #source: ByteSource
  readonly #chunks: ChunkList
  #length = 0
  #symbols: WrittenSymbols | undefined

  constructor(source: ByteSource) {
    this.#source = source
    this.#chunks = new ChunkList(source)
  }

  /** The number of bytes written. */
  get length(): number {
    return this.#length
  }

  writeBytes(bytes: Uint8Array, offset?: number): this {
    return this.#put(bytes, lengthOf(bytes), offset)
  }

  /** UTF-8, with no length and no terminator. */
  writeString(text: string): this {
    return this.#putText(text, byteLengthOf(text))
  }

  /** The value's JSON text, with no length and no terminator. */
  writeJSON(value: unknown): this {
    const text: string | undefined = JSON.stringify(value)
    if (text === undefined) throw invalidArgument('The value', 'one that JSON can hold', value)
    return this.writeString(text)
  }

  /** A varint of the length, then the bytes. */
  writePrefixedBytes(bytes: Uint8Array): this {
    return this.#putPrefix(lengthOf(bytes)).writeBytes(bytes)
  }

  /** A varint of the length in bytes, then UTF-8. */
  writePrefixedString(text: string): this {
    const count = byteLengthOf(text)
    return this.#putPrefix(count).#putText(text, count)
  }

  /** A string that is written in full the first time, and after that as a number. */
  writeSymbol(text: string): this {
    byteLengthOf(text)
    this.#symbols ??= new WrittenSymbols()
    const symbols = this.#symbols
    const start = this.#length
    let symbol = symbols.find(text)
    if (symbol !== undefined) this.writeVarint(2 * symbol.number)
    else {
      const number = symbols.count
      this.#atomically(() => this.writeVarint(2 * number + 1).writePrefixedString(text))
      symbol = symbols.add({ number, text, start, end: this.#length })
    }
    symbols.uses?.push({ start, end: this.#length, symbol })
    return this
  }

  /**
   * A varint of the count, then whatever `writeItem` writes for each, which must be at least one byte.
   *
   * @example
   * writer.writeArray(ids, (id) => writer.writeUInt32BE(id), { max: 100, sorted: true })
   */
  writeArray<T>(
    items: ArrayLike<T> & Iterable<T>,
    writeItem: (item: T, writer: this) => unknown,
    rules: ArrayRules = {},
  ): this {
    if (!Array.isArray(items) && !types.isTypedArray(items))
      throw invalidArgument('The items', 'an array', items)
    checkFunction('The item function of writeArray()', writeItem)
    const checker = new ArrayChecker('writeArray()', rules)
    const count = items.length
    refuseIf(checker.checkCount(count))
    this.#symbols ??= new WrittenSymbols()
    const symbols = this.#symbols
    return this.#atomically(() => {
      this.writeVarint(count)
      for (let index = 0; index < count; index++) {
        const start = this.#length
        const write = (): unknown => writeItem(items[index] as T, this)
        const uses = checker.compares ? symbols.usedBy(write) : void write()
        refuseIf(
          this.#length > start
            ? undefined
            : `item ${index} of an array has no bytes, so a reader could not check the count`,
        )
        if (uses) refuseIf(checker.checkItem(index, this.#chunks.read(start, this.#length), start, uses))
      }
    })
  }

  writeBoolean(value: boolean, offset?: number): this {
    if (typeof value !== 'boolean') throw invalidArgument('The value', 'true or false', value)
    return this.writeUInt8(value ? 1 : 0, offset)
  }

  /** Unsigned LEB128 of up to 64 bits, as `uint64` in Protocol Buffers. */
  writeVarint(value: number | bigint): this {
    return this.#put(scratch, encodeVarint(value, scratch), undefined)
  }

  /** A signed varint of up to 64 bits, as `sint64` in Protocol Buffers. */
  writeZigZag(value: number | bigint): this {
    return this.writeVarint(zigZag(value))
  }

  writeUInt8(value: number, offset?: number): this {
    return this.#put(scratch, scratch.writeUInt8(inRange(value, 0, 0xff)), offset)
  }

  writeInt8(value: number, offset?: number): this {
    return this.#put(scratch, scratch.writeInt8(inRange(value, -0x80, 0x7f)), offset)
  }

  writeUInt16LE(value: number, offset?: number): this {
    return this.#put(scratch, scratch.writeUInt16LE(inRange(value, 0, 0xffff)), offset)
  }

  writeUInt16BE(value: number, offset?: number): this {
    return this.#put(scratch, scratch.writeUInt16BE(inRange(value, 0, 0xffff)), offset)
  }

  writeInt16LE(value: number, offset?: number): this {
    return this.#put(scratch, scratch.writeInt16LE(inRange(value, -0x8000, 0x7fff)), offset)
  }

  writeInt16BE(value: number, offset?: number): this {
    return this.#put(scratch, scratch.writeInt16BE(inRange(value, -0x8000, 0x7fff)), offset)
  }

  writeUInt32LE(value: number, offset?: number): this {
    return this.#put(scratch, scratch.writeUInt32LE(inRange(value, 0, 0xffffffff)), offset)
  }

  writeUInt32BE(value: number, offset?: number): this {
    return this.#put(scratch, scratch.writeUInt32BE(inRange(value, 0, 0xffffffff)), offset)
  }

  writeInt32LE(value: number, offset?: number): this {
    return this.#put(scratch, scratch.writeInt32LE(inRange(value, -0x80000000, 0x7fffffff)), offset)
  }

  writeInt32BE(value: number, offset?: number): this {
    return this.#put(scratch, scratch.writeInt32BE(inRange(value, -0x80000000, 0x7fffffff)), offset)
  }

  writeBigUInt64LE(value: bigint, offset?: number): this {
    return this.#put(scratch, scratch.writeBigUInt64LE(uint64(value)), offset)
  }

  writeBigUInt64BE(value: bigint, offset?: number): this {
    return this.#put(scratch, scratch.writeBigUInt64BE(uint64(value)), offset)
  }

  writeBigInt64LE(value: bigint, offset?: number): this {
    return this.#put(scratch, scratch.writeBigInt64LE(int64(value)), offset)
  }

  writeBigInt64BE(value: bigint, offset?: number): this {
    return this.#put(scratch, scratch.writeBigInt64BE(int64(value)), offset)
  }

  writeFloatLE(value: number, offset?: number): this {
    return this.#put(scratch, scratch.writeFloatLE(float32(value)), offset)
  }

  writeFloatBE(value: number, offset?: number): this {
    return this.#put(scratch, scratch.writeFloatBE(float32(value)), offset)
  }

  writeDoubleLE(value: number, offset?: number): this {
    return this.#put(scratch, scratch.writeDoubleLE(float64(value)), offset)
  }

  writeDoubleBE(value: number, offset?: number): this {
    return this.#put(scratch, scratch.writeDoubleBE(float64(value)), offset)
  }

  /** Drops everything from `length` on. The chunks are kept for the next writes. */
  truncate(length: number): this {
    this.#checkOpen()
    this.#length = inRange(length, 0, this.#length, 'The length')
    this.#symbols?.truncate(length)
    return this
  }

  /** The contents as one buffer from the arena. Later writes do not change it. */
  toBuffer(): Buffer {
    this.#checkOpen()
    return concatInto(this.#source.alloc(this.#length), this.#chunks.views(this.#length))
  }

  /** The contents as a buffer that is yours for good. */
  toOwnedBuffer(): Buffer {
    this.#checkOpen()
    return concatInto(Buffer.alloc(this.#length), this.#chunks.views(this.#length))
  }

  /**
   * Writes the contents with backpressure, and does not end the destination. Resolves to false if that
   * closes first, as when the client leaves. Do not truncate or overwrite until it has settled.
   */
  async writeTo(destination: ByteDestination): Promise<boolean> {
    this.#checkOpen()
    return writeChunks(this.#chunks.views(this.#length), destination, this.#source.session)
  }

  #atomically(write: () => void): this {
    const start = this.#length
    try {
      write()
    } catch (error) {
      this.#length = Math.min(this.#length, start)
      this.#symbols?.truncate(start)
      throw error
    }
    return this
  }

  #put(bytes: Uint8Array, count: number, offset: number | undefined): this {
    this.#checkOpen()
    if (offset !== undefined) {
      this.#chunks.copy(bytes, count, inRange(offset, 0, this.#length - count, 'The offset to overwrite at'))
      return this
    }
    const end = this.#length + count
    // Growing calls the user's logger, which may use a writer and overwrite `scratch`. So it is copied first.
    const from = bytes === scratch && !this.#chunks.holds(end) ? Uint8Array.from(scratch) : bytes
    this.#chunks.reserve(end)
    this.#chunks.copy(from, count, this.#length)
    this.#length = end
    return this
  }

  #putText(text: string, count: number): this {
    this.#checkOpen()
    this.#chunks.reserve(this.#length + count)
    this.#chunks.encode(text, count, this.#length)
    this.#length += count
    return this
  }

  /** Reserves room for the payload as well, so that a prefix is never left without it. */
  #putPrefix(count: number): this {
    this.#checkOpen()
    this.#chunks.reserve(this.#length + encodeVarint(count, scratch) + count)
    return this.writeVarint(count)
  }

  /**
   * A client that hangs up must not make us throw. That is safe, since an aborted session's memory is never
   * reused.
   */
  #checkOpen(): void {
    const { session, reuse } = this.#source
    if (!reuse || session === undefined || !session.ended || session.aborted) return
    throw new UseAfterEndError(
      'A ByteWriter of an arena with "reuse"',
      'Give the work to session.waitUntil(), or take toOwnedBuffer() before the end.',
    )
  }
}

function refuseIf(problem: string | undefined): void {
  if (problem !== undefined) throw new ReqCacheError('REQCACHE_INVALID_ARGUMENT', `writeArray(): ${problem}.`)
}

function lengthOf(bytes: Uint8Array): number {
  if (bytes instanceof Uint8Array || types.isUint8Array(bytes)) return bytes.length
  throw invalidArgument('The bytes', 'a Buffer or a Uint8Array', bytes)
}

function byteLengthOf(text: string): number {
  if (typeof text === 'string') return Buffer.byteLength(text)
  throw invalidArgument('The text', 'a string', text)
}
