import fc from 'fast-check'
import protobuf from 'protobufjs'
import { describe, expect, it } from 'vitest'
import { seeded, thrownBy } from '../../../../../test/support/helpers.js'
import { runSession } from '../../index.js'
import { ByteArena, ByteReadError, ByteReader } from '../index.js'

// Slabs this small put a chunk border inside most values.
const arena = new ByteArena({ slabSize: 64, reuse: true })

const encode = (fields) =>
  runSession(() => {
    const writer = arena.writer()
    for (const [type, value] of fields) writer[`write${type.replace(/^Big(?=Varint|ZigZag)/, '')}`](value)
    return writer.toOwnedBuffer()
  })

const text = fc.string({ unit: 'binary', maxLength: 60 })
const uint64 = fc.bigInt(0n, 2n ** 64n - 1n)
const int64 = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)
const signed = (bits) => fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 })
const unsigned = (bits) => fc.integer({ min: 0, max: 2 ** bits - 1 })
const bothOrders = {
  UInt16: unsigned(16),
  Int16: signed(16),
  UInt32: unsigned(32),
  Int32: signed(32),
  BigUInt64: uint64,
  BigInt64: int64,
  Float: fc.float(),
  Double: fc.double(),
}
const types = {
  ...Object.fromEntries(
    Object.entries(bothOrders).flatMap(([type, values]) => [
      [`${type}LE`, values],
      [`${type}BE`, values],
    ]),
  ),
  UInt8: unsigned(8),
  Int8: signed(8),
  Boolean: fc.boolean(),
  Varint: fc.maxSafeNat(),
  ZigZag: fc.maxSafeInteger(),
  BigVarint: uint64,
  BigZigZag: int64,
  PrefixedString: text,
  PrefixedBytes: fc.uint8Array({ maxLength: 200, size: 'max' }).map((bytes) => Buffer.from(bytes)),
}
const fields = fc.array(
  fc.oneof(...Object.entries(types).map(([type, values]) => fc.tuple(fc.constant(type), values))),
  {
    minLength: 1,
    maxLength: 60,
    size: 'max',
  },
)

describe('format version 1', () => {
  // Stored data depends on these bytes. Add rows, and never change one.
  it.each([
    ['Boolean', true, '01'],
    ['UInt8', 255, 'ff'],
    ['Int8', -2, 'fe'],
    ['UInt16LE', 0x0102, '0201'],
    ['UInt16BE', 0x0102, '0102'],
    ['Int16LE', -2, 'feff'],
    ['Int16BE', -2, 'fffe'],
    ['UInt32LE', 0x01020304, '04030201'],
    ['UInt32BE', 0x01020304, '01020304'],
    ['Int32LE', -2, 'feffffff'],
    ['Int32BE', -2, 'fffffffe'],
    ['BigUInt64LE', 258n, '0201000000000000'],
    ['BigUInt64BE', 258n, '0000000000000102'],
    ['BigInt64LE', -2n, 'feffffffffffffff'],
    ['BigInt64BE', -2n, 'fffffffffffffffe'],
    ['FloatLE', 1.5, '0000c03f'],
    ['FloatBE', 1.5, '3fc00000'],
    ['DoubleLE', 1.5, '000000000000f83f'],
    ['DoubleBE', 1.5, '3ff8000000000000'],
    ['Varint', 300, 'ac02'],
    ['BigVarint', 2n ** 64n - 1n, 'ffffffffffffffffff01'],
    ['ZigZag', -2, '03'],
    ['BigZigZag', -(2n ** 63n), 'ffffffffffffffffff01'],
    ['Bytes', Buffer.of(1, 2), '0102'],
    ['String', 'é', 'c3a9'],
    ['JSON', { a: [1] }, '7b2261223a5b315d7d'],
    ['PrefixedBytes', Buffer.of(9), '0109'],
    ['PrefixedString', 'é', '02c3a9'],
  ])('%s', (type, value, hex) => {
    expect(encode([[type, value]]).toString('hex')).toBe(hex)
    expect(new ByteReader(Buffer.from(hex, 'hex'))[`read${type}`]()).toEqual(value)
  })
})

it('reads back whatever was written, across chunk borders', () => {
  const property = fc.property(fields, text, (written, tail) => {
    const reader = new ByteReader(encode([...written, ['JSON', { tail }]]))
    expect(written.map(([type]) => [type, reader[`read${type}`]()])).toEqual(written)
    expect(reader.readJSON()).toEqual({ tail })
    reader.expectEnd()
  })
  fc.assert(property, seeded)
})

it('encodes varints as Protocol Buffers does', () => {
  const long = (value) => ({
    low: Number(BigInt.asIntN(32, value)),
    high: Number(BigInt.asIntN(32, value >> 32n)),
  })
  const property = fc.property(uint64, int64, unsigned(32), signed(32), text, (a, b, c, d, e) => {
    const theirs = protobuf.Writer.create()
      .uint64(long(a))
      .sint64(long(b))
      .uint32(c)
      .sint32(d)
      .string(e)
      .finish()
    const ours = encode([
      ['Varint', a],
      ['ZigZag', b],
      ['Varint', c],
      ['ZigZag', d],
      ['PrefixedString', e],
    ])
    expect(ours.toString('hex')).toBe(Buffer.from(theirs).toString('hex'))
  })
  fc.assert(property, seeded)
})

describe('the reader on bad input', () => {
  it('throws its own error on input that is cut anywhere', () => {
    const property = fc.property(fields, fc.nat(), (written, cut) => {
      const whole = encode(written)
      const reader = new ByteReader(whole.subarray(0, cut % whole.length))
      const error = thrownBy(() => written.map(([type]) => reader[`read${type}`]()))
      expect(error).toBeInstanceOf(ByteReadError)
      expect(error.offset).toBe(reader.offset)
    })
    fc.assert(property, seeded)
  })

  it('throws nothing else on random input, and stays where it was', () => {
    const reads = fc.array(fc.constantFrom(...Object.keys(types), 'String', 'JSON', 'Bytes'), {
      minLength: 5,
    })
    const property = fc.property(fc.uint8Array({ maxLength: 40, size: 'max' }), reads, (bytes, sequence) => {
      const reader = new ByteReader(bytes)
      for (const type of sequence) {
        const { offset } = reader
        try {
          reader[`read${type}`]()
        } catch (error) {
          expect(error).toBeInstanceOf(ByteReadError)
          // Bad JSON is reported where it goes wrong.
          expect([type === 'JSON' ? Math.min(error.offset, offset) : error.offset, reader.offset]).toEqual([
            offset,
            offset,
          ])
        }
      }
    })
    fc.assert(property, { ...seeded, numRuns: 1000 })
  })

  it.each([
    ['8080808080808080808000', (reader) => reader.readBigVarint(), 'longer than 64 bits'],
    ['ffffffffffffffffff02', (reader) => reader.readBigVarint(), 'longer than 64 bits'],
    ['8080808080808010', (reader) => reader.readVarint(), 'beyond the safe integers'],
    ['ffffffff0f00', (reader) => reader.readPrefixedBytes(), 'a length of 4294967295 runs past the end'],
    ['03616263', (reader) => reader.readPrefixedString(2), 'a length of 3 is above the limit of 2'],
    ['01ff', (reader) => reader.readPrefixedString(), 'not valid UTF-8'],
    ['02', (reader) => reader.readBoolean(), 'must be 0 or 1'],
    ['00', (reader) => reader.expectEnd(), '1 bytes are left unread'],
  ])('refuses %s with its offset', (hex, read, problem) => {
    const reader = new ByteReader(Buffer.from(`00${hex}`, 'hex')).seek(1)
    expect(() => read(reader)).toThrow(new RegExp(`^At offset 1: .*${problem}`))
  })

  it('refuses to seek past the end, or to read a buffer whose session has ended', () => {
    expect(() => new ByteReader(Buffer.alloc(1)).seek(2)).toThrow(ByteReadError)
    expect(() => new ByteReader('text')).toThrow('a Buffer or a Uint8Array')
    const [stale, reader] = runSession(() => {
      const buffer = arena.alloc(4)
      return [buffer, new ByteReader(buffer)]
    })
    expect(() => reader.readUInt8()).toThrow(ByteReadError)
    expect(new ByteReader(stale).remaining).toBe(0)
  })
})
