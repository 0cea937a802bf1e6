import { randomBytes } from 'node:crypto'
import { PassThrough, Writable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded, thrownBy } from '../../../../../test/support/helpers.js'
import { newSession, runSession, UseAfterEndError } from '../../index.js'
import { ByteArena, ByteLimitError } from '../index.js'

const arena = new ByteArena({ slabSize: 64, reuse: true })

it('appends, overwrites and truncates as one flat buffer would', () => {
  const step = fc.tuple(
    fc.constantFrom('append', 'append', 'patch', 'truncate'),
    fc.uint8Array({ maxLength: 150, size: 'max' }),
    fc.nat(),
  )
  const property = fc.property(fc.array(step, { maxLength: 30 }), (steps) =>
    runSession(() => {
      const writer = arena.writer()
      let flat = Buffer.alloc(0)
      for (const [operation, bytes, position] of steps) {
        if (operation === 'append') {
          writer.writeBytes(bytes)
          flat = Buffer.concat([flat, bytes])
        } else if (operation === 'truncate') {
          flat = flat.subarray(0, position % (flat.length + 1))
          writer.truncate(flat.length)
        } else if (bytes.length <= flat.length) {
          const offset = position % (flat.length - bytes.length + 1)
          writer.writeBytes(bytes, offset)
          flat.set(bytes, offset)
        }
      }
      expect([writer.length, writer.toBuffer().toString('hex')]).toEqual([flat.length, flat.toString('hex')])
    }),
  )
  fc.assert(property, seeded)
})

it.each([
  ['writeUInt8', 256],
  ['writeUInt8', 1.5],
  ['writeUInt8', '1'],
  ['writeInt8', -129],
  ['writeUInt16BE', -1],
  ['writeInt16LE', 32_768],
  ['writeUInt32LE', 2 ** 32],
  ['writeInt32BE', Number.NaN],
  ['writeBigUInt64BE', 2n ** 64n],
  ['writeBigInt64LE', 1],
  ['writeFloatLE', 1e39],
  ['writeDoubleBE', '1'],
  ['writeVarint', -1],
  ['writeVarint', 2 ** 53],
  ['writeZigZag', 2n ** 63n],
  ['writeBoolean', 1],
  ['writeString', 1],
  ['writePrefixedBytes', [1]],
  ['writeJSON', undefined],
  ['truncate', 3],
  ['writeUInt16BE', 1, 1],
])('refuses %s(%o) and writes nothing', (method, ...args) =>
  runSession(() => {
    const writer = arena.writer().writeUInt16BE(0x0102)
    expect(thrownBy(() => writer[method](...args)).code).toBe('REQCACHE_INVALID_ARGUMENT')
    expect([...writer.toBuffer()]).toEqual([1, 2])
  }),
)

it('fills maxBytes to the last byte, and leaves no prefix without its payload', () =>
  runSession(() => {
    const writer = new ByteArena({ maxBytes: 10 }).writer().writeUInt8(1)
    expect(() => writer.writePrefixedString('123456789')).toThrow(ByteLimitError)
    expect(writer.writePrefixedString('12345678').toOwnedBuffer().toString()).toBe('\x01\x0812345678')
  }))

it('is not disturbed by a logger that uses a writer', () =>
  runSession(() => {
    const logger = { logObjectPoolHitRatio: () => arena.writer().writeUInt8(9) }
    expect([...new ByteArena({ logger }).writer().writeUInt8(1).toBuffer()]).toEqual([1])
  }))

describe('after the end', () => {
  it('throws, and only the owned copy still has its bytes', async () => {
    const [writer, pooled, owned] = runSession(() => {
      const opened = arena.writer().writeString('abc')
      return [opened, opened.toBuffer(), opened.toOwnedBuffer()]
    })
    expect([pooled.length, owned.toString()]).toEqual([0, 'abc'])
    for (const use of [
      () => writer.writeUInt8(1),
      () => writer.writeString(''),
      () => writer.toBuffer(),
      () => writer.truncate(0),
    ]) {
      expect(() => runSession(use)).toThrow(UseAfterEndError)
    }
    await expect(writer.writeTo(new PassThrough())).rejects.toThrow(UseAfterEndError)
  })

  it('carries on in plain memory if the session was aborted', () => {
    const session = newSession()
    const writer = session.run(() => arena.writer().writeString('a'))
    session.abort()
    session.end()
    expect(writer.writeString('b'.repeat(200)).toBuffer().toString()).toBe(`a${'b'.repeat(200)}`)
  })
})

describe('writeTo', () => {
  const data = randomBytes(1000)

  it('waits for the destination to drain', () =>
    runSession(async () => {
      const slow = new PassThrough({ highWaterMark: 1 })
      const writing = arena.writer().writeBytes(data).writeTo(slow)
      await setImmediate()
      expect(slow.writableLength + slow.readableLength).toBeLessThanOrEqual(128)
      const received = buffer(slow)
      expect(await writing).toBe(true)
      slow.end()
      expect(await received).toEqual(data)
    }))

  it('gives a stream bytes that outlive the session', async () => {
    const stream = new PassThrough()
    await runSession(() => arena.writer().writeBytes(data).writeTo(stream))
    expect(await buffer(stream.end())).toEqual(data)
  })

  it('resolves to false when someone else ends the destination', () =>
    runSession(async () => {
      const ending = new Writable({
        highWaterMark: 1,
        autoDestroy: false,
        write: (_chunk, _encoding, done) => process.nextTick(done),
      })
      const writing = arena.writer().writeBytes(data).writeTo(ending)
      ending.end()
      expect(await writing).toBe(false)
    }))

  it('resolves to false when the destination closes, and rejects when it fails', () =>
    runSession(async () => {
      const writer = arena.writer().writeBytes(data)
      const closing = new PassThrough({ highWaterMark: 1 })
      const writing = writer.writeTo(closing)
      closing.destroy()
      expect([await writing, await writer.writeTo(closing)]).toEqual([false, false])
      const failing = new Writable({ write: (_chunk, _encoding, done) => done(new Error('disk full')) })
      await expect(writer.writeTo(failing)).rejects.toThrow('disk full')
      await expect(writer.writeTo({})).rejects.toThrow('Writable')
    }))
})
