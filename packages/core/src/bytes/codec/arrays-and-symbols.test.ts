import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded, thrownBy } from '../../../../../test/support/helpers.js'
import { ByteArena, ByteReadError, ByteReader } from '../index.js'

const newWriter = (options) => new ByteArena({ slabSize: 64, outsideSession: 'bypass', ...options }).writer()
const readerOf = (writer) => new ByteReader(writer.toBuffer())
const hexReader = (hex) => new ByteReader(Buffer.from(hex, 'hex'))

const asVarint = [(item, writer) => writer.writeVarint(item), (reader) => reader.readVarint()]
const asSymbol = [(item, writer) => writer.writeSymbol(item), (reader) => reader.readSymbol()]

// Stored data depends on these bytes. Add rows, and never change one.
it.each([
  [[], asVarint, '00'],
  [[1, 300], asVarint, '0201ac02'],
  [['ab', '', 'ab', ''], asSymbol, '040102616203000002'],
])('writes %j in format version 1', (items, [write, read], hex) => {
  expect(newWriter().writeArray(items, write).toBuffer().toString('hex')).toBe(hex)
  expect(hexReader(hex).readArray(read)).toEqual(items)
})

describe('the rules of an array', () => {
  it.each([
    [[1], asVarint, { min: 2 }, 'least allowed is 2'],
    [[1, 2], asVarint, { max: 1 }, 'most allowed is 1'],
    [[1, 2, 1], asVarint, { unique: true }, 'item 2 of a unique array'],
    // The encoding of 256 begins with a lower byte than that of 129.
    [[129, 256], asVarint, { sorted: true }, 'item 1 of a sorted array'],
    [['a', 'a'], asSymbol, { unique: true }, 'item 1 of a unique array'],
    [['b', 'a'], asSymbol, { sorted: true }, 'item 1 of a sorted array'],
  ])('refuse %j on both sides, and nothing is written or passed', (items, [write, read], rules, problem) => {
    const writer = newWriter().writeUInt8(7)
    expect(() => writer.writeArray(items, write, rules)).toThrow(problem)
    const reader = readerOf(writer.writeArray(items, write)).seek(1)
    expect(thrownBy(() => reader.readArray(read, rules))).toMatchObject({
      code: ByteReadError.code,
      message: expect.stringContaining(problem),
    })
    expect(reader.readArray(read)).toEqual(items)
  })

  it('pass exactly the arrays that keep them, across chunk borders and nested', () => {
    const property = fc.property(
      fc.array(
        fc.uint8Array({ minLength: 40, maxLength: 40, max: 1 }).map((bytes) => bytes.fill(0, 2)),
        { maxLength: 4 },
      ),
      fc.boolean(),
      fc.boolean(),
      (items, unique, sorted) => {
        const keeps =
          (!unique || new Set(items.map(String)).size === items.length) &&
          (!sorted || String(items.toSorted(Buffer.compare)) === String(items))
        const write = () =>
          newWriter().writeArray(items, (item, writer) => writer.writeArray(item, asVarint[0]), {
            unique,
            sorted,
          })
        if (!keeps) expect(write).toThrow('writeArray(): item')
        else
          expect(
            readerOf(write()).readArray((reader) => Uint8Array.from(reader.readArray(asVarint[1])), {
              unique,
              sorted,
            }),
          ).toEqual(items)
      },
    )
    fc.assert(property, seeded)
  })

  it('refuse a count that cannot fit before any item is read, items of no bytes, and bad rules', () => {
    expect(() => hexReader('ffffffff0f00').readArray(expect.unreachable)).toThrow(
      '4294967295 items cannot fit in the 1 bytes',
    )
    expect(() => hexReader('0100').readArray(() => 1)).toThrow('read no bytes')
    expect(() => newWriter().writeArray([1], () => {})).toThrow('has no bytes')
    expect(() => newWriter().writeArray([], () => {}, { min: 2, max: 1 })).toThrow(
      '"min" must not be above "max"',
    )
    expect(() => newWriter().writeArray({ length: 1 }, () => {})).toThrow('must be an array')
  })
})

describe('symbols', () => {
  it('read back after any truncations and failed calls, in any order of seeks', () => {
    const step = fc.tuple(
      fc.constantFrom('write', 'write', 'truncate', 'fail'),
      fc.constantFrom('', 'a', 'b', 'é'.repeat(50)),
      fc.nat(),
    )
    const property = fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const writer = newWriter()
      const written = []
      for (const [operation, text, at] of steps) {
        if (operation === 'write') written.push({ text, start: writer.length }) && writer.writeSymbol(text)
        else if (operation === 'fail')
          expect(() => writer.writeArray([text, 1], asSymbol[0])).toThrow('a string')
        else writer.truncate(written.splice(at % (written.length + 1))[0]?.start ?? writer.length)
      }
      const reader = readerOf(writer)
      for (const { text, start } of [...written, ...written.toReversed(), ...written])
        expect(reader.seek(start).readSymbol()).toBe(text)
    })
    fc.assert(property, seeded)
  })

  it('that were skipped, or read by a call that failed, are an error and never another', () => {
    const writer = newWriter().writeArray(['a'], asSymbol[0])
    const [second, again] = [writer.length, writer.writeSymbol('b').length]
    const reader = readerOf(writer.writeSymbol('a'))
    expect(() => reader.readArray(() => JSON.parse(reader.readSymbol()))).toThrow(SyntaxError)
    expect(reader.seek(second).readSymbol()).toBe('b')
    expect([thrownBy(() => reader.readSymbol()).message, reader.offset]).toEqual([
      expect.stringContaining('symbol 0 has not been read'),
      again,
    ])
  })

  it('of two outputs that were joined keep their own texts', () => {
    const reader = new ByteReader(
      Buffer.concat(['a', 'b'].map((text) => newWriter().writeSymbol(text).writeSymbol(text).toBuffer())),
    )
    expect([...[1, 2, 3, 4].map(() => reader.readSymbol()), reader.seek(3).readSymbol()]).toEqual([
      'a',
      'a',
      'b',
      'b',
      'a',
    ])
  })

  it('past a limit leave nothing behind', () => {
    const writer = newWriter({ maxBytes: 8 })
    expect(() => writer.writeSymbol('too long for it')).toThrow('maxBytes')
    const reader = new ByteReader(writer.writeSymbol('éé').writeSymbol('éé').toOwnedBuffer())
    for (const _use of [1, 2])
      expect([thrownBy(() => reader.readSymbol(3)).code, reader.readSymbol(4)]).toEqual([
        ByteReadError.code,
        'éé',
      ])
  })
})
