import { constants } from 'node:buffer'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { seeded, thrownBy } from '../../../../../test/support/helpers.js'
import { ByteReadError, ByteReader } from '../index.js'

const faultIn = (bytes) => thrownBy(() => new ByteReader(Buffer.from(bytes)).readJSON())

it('skips a UTF-8 byte order mark', () => {
  expect(new ByteReader(Buffer.from('\ufeff{"a":\r\n1}\r\n')).readJSON()).toEqual({ a: 1 })
})

it.each(['\ufeff{}', '{}'])('names UTF-16, in either byte order (%j)', (text) => {
  for (const bytes of [Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()])
    expect(faultIn(bytes).message).toContain('is UTF-16')
})

it.each([
  ['', 0, 'ends too soon'],
  ['{"é":\n  [1, 2,]}', 15, 'line 2, column 9'],
  ['\ufeff{secret: 1}', 4, 'line 1, column 2'],
  ['["a\\x"]', 3, 'goes wrong'],
  ['{"a":1} x', 8, 'goes wrong'],
  ['['.repeat(100_000), 100_000, 'ends too soon'],
])('says where bad JSON %# goes wrong, and quotes none of it', (text, offset, problem) => {
  expect(faultIn(text)).toMatchObject({ offset, message: expect.stringContaining(problem) })
  expect(faultIn(text).message).not.toContain('secret')
})

it('finds no fault before the end of any valid JSON', () => {
  const property = fc.property(fc.jsonValue(), fc.nat(2), (value, indent) => {
    const text = JSON.stringify(value, null, indent)
    expect(faultIn(`${text} !`).offset).toBe(Buffer.byteLength(text) + 1)
  })
  fc.assert(property, seeded)
})

it('refuses text that is too long for a string, and stays where it was', () => {
  const reader = new ByteReader(Buffer.alloc(constants.MAX_STRING_LENGTH + 1))
  for (const method of ['readString', 'readJSON']) {
    expect([thrownBy(() => reader[method]()) instanceof ByteReadError, reader.offset]).toEqual([true, 0])
  }
})
