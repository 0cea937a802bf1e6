import { setImmediate } from 'node:timers/promises'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { captureWarnings, isCollected } from '../../../../../test/support/helpers.js'
import { NoSessionError, newSession, runSession, treatAsStream } from '../../index.js'
import { ByteArena, ByteLimitError } from '../index.js'

const small = (options) => new ByteArena({ slabSize: 1024, reuse: true, ...options })

describe('by default', () => {
  it.each([0, 2])(
    'buffers and writers stay whole after the end, with %i slabs preallocated',
    (preallocate) => {
      const arena = small({ reuse: undefined, preallocate })
      const use = (stamp) =>
        runSession(() => ({
          buffers: [10, 1000, 5000, 70_000].map((length) => arena.alloc(length).fill(stamp)),
          writer: arena.writer().writeUInt8(stamp),
        }))
      const [first, second] = [use(1), use(2)]
      expect(first.buffers).toEqual([10, 1000, 5000, 70_000].map((length) => Buffer.alloc(length, 1)))
      for (const { buffer } of second.buffers) expect(new Uint8Array(buffer).includes(1)).toBe(false)
      expect(first.writer.writeBytes(Buffer.alloc(3000, 1)).toBuffer()).toEqual(Buffer.alloc(3001, 1))
      expect(arena.stats()).toMatchObject({ idle: preallocate * 1024, dropped: 0, rejected: 0 })
    },
  )

  it('a session that takes little does not use up a whole slab', () => {
    const arena = new ByteArena()
    runSession(() => arena.alloc(100))
    expect(arena.stats().created).toBeLessThanOrEqual(4096)
  })

  it('more than a GiB is not preallocated', () => {
    expect(() => new ByteArena({ preallocate: 1e6 })).toThrow(/"preallocate".*62500 MiB.*limit is 1024 MiB/)
  })
})

describe('alloc with reuse', () => {
  it.each([1, 1024, 1025, 65_536])(
    "empties a stale buffer of %i bytes, which cannot reach a later session's",
    (length) => {
      const arena = small()
      const stale = runSession(() => {
        const buffer = arena.alloc(length)
        new Uint8Array(buffer.buffer).fill(1)
        return buffer
      })
      const { created } = arena.stats()
      runSession(() => {
        const fresh = arena.alloc(length)
        expect(new Uint8Array(fresh.buffer).includes(1)).toBe(false)
        fresh.fill(2)
        stale[0] = 3
        expect([stale.length, stale[0], stale.buffer.byteLength, fresh[0]]).toEqual([0, undefined, 0, 2])
      })
      expect(arena.stats().created).toBe(created)
    },
  )

  it('gives aligned buffers that do not overlap, and no slab to two sessions', () => {
    const arena = small()
    const sessions = [newSession(), newSession()]
    const lengths = [0, 1, 7, 1000, 9, 3000, 0, 500, 1024, 3]
    const [ours, theirs] = sessions.map((session) =>
      session.run(() => lengths.map((length, index) => arena.alloc(length).fill(index))),
    )
    expect(ours).toEqual(lengths.map((length, index) => Buffer.alloc(length, index)))
    expect(ours.filter(({ byteOffset }) => byteOffset % 8 !== 0)).toEqual([])
    expect(ours.some((a) => theirs.some((b) => a.buffer === b.buffer))).toBe(false)
    for (const session of sessions) session.end()
  })

  it('reports to the logger, the stats and the summary, and without reuse counts the very largest as overflows', () => {
    const logObjectPoolHitRatio = vi.fn()
    const arena = small({ name: 'io', reuse: false, preallocate: 2, logger: { logObjectPoolHitRatio } })
    const session = runSession((opened) => [arena.alloc(10), arena.alloc(65_537)] && opened)
    expect(logObjectPoolHitRatio.mock.calls).toEqual([
      ['io', true],
      ['io', false],
    ])
    expect(session.summary().caches).toMatchObject([{ name: 'io', objects: 2, overflows: 1 }])
    expect(arena.stats()).toEqual({
      hits: 1,
      overflows: 1,
      created: 2048 + 65_537 + 1024,
      dropped: 0,
      rejected: 0,
      idle: 2048,
      highWater: 65_547,
      lateCalls: 0,
    })
  })

  it('caps each session at maxBytes', () => {
    const arena = small({ maxBytes: 100 })
    for (const _session of [1, 2]) {
      runSession(() => {
        arena.alloc(60)
        expect(() => arena.alloc(41)).toThrow(/41 more bytes.*40 left of maxBytes, 100/)
        expect(arena.alloc(40)).toHaveLength(40)
        expect(() => arena.alloc(1)).toThrow(ByteLimitError)
      })
    }
  })

  it('leaves bytes untouched after an end that is not clean', () => {
    const arena = small()
    const session = newSession()
    const buffer = session.run(() => arena.alloc(2).fill(7))
    session.end('failed')
    expect([...buffer]).toEqual([7, 7])
    expect(arena.stats()).toMatchObject({ dropped: 1024, idle: 0 })
  })

  it('survives a user who transfers a slab away', () => {
    const arena = small()
    const moved = runSession(() => {
      const writer = arena.writer().writeUInt8(1)
      const { buffer } = arena.alloc(8).fill(7)
      const taken = structuredClone(buffer, { transfer: [buffer] })
      expect([arena.alloc(0).length, arena.alloc(8).length]).toEqual([0, 8])
      expect(() => writer.toOwnedBuffer()).toThrow('was transferred')
      return new Uint8Array(taken)
    })
    expect(moved.includes(7)).toBe(true)
    expect(arena.stats()).toMatchObject({ rejected: 1024, idle: 1024 })
  })

  it('gives plain memory after the end and with bypass, and otherwise needs a session', async () => {
    const warnings = captureWarnings()
    const arena = small()
    expect(() => arena.alloc(1)).toThrow(NoSessionError)
    expect(small({ outsideSession: 'bypass' }).writer().writeUInt8(1).toBuffer()).toEqual(Buffer.of(1))
    expect(runSession((session) => arena.alloc(1) && session).run(() => arena.alloc(2))).toEqual(
      Buffer.alloc(2),
    )
    expect(arena.stats().lateCalls).toBe(1)
    expect(await warnings()).toMatchObject([{ code: 'REQCACHE_LATE_CALL' }])
  })

  it('refuses bad lengths and options', () => {
    for (const length of [-1, 1.5, '1', Number.NaN])
      expect(() => small().alloc(length)).toThrow('an integer of 0 or more')
    expect(() => small({ slabSize: 1 })).toThrow('"slabSize" must be an integer from 64')
    expect(() => small({ preallocate: 2, maxIdleBytes: 1024 })).toThrow(
      'at least preallocate × slabSize, 2048',
    )
  })
})

describe('idle slabs', () => {
  it('are as many as its sessions held at once', () => {
    const arena = new ByteArena({ reuse: true })
    const idleAfter = (count) => {
      const sessions = Array.from({ length: count }, newSession)
      for (const session of sessions) session.run(() => arena.alloc(2 ** 20))
      for (const session of sessions) session.end()
      return arena.stats().idle / 2 ** 20
    }
    expect([idleAfter(100), idleAfter(100), arena.stats().created / 2 ** 20]).toEqual([100, 100, 100])
  })

  it('are capped, given back over time down to the preallocated, and at once by trim', () => {
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    const arena = small({ preallocate: 1, maxIdleBytes: 4096 })
    runSession(() => Array.from({ length: 10 }, () => arena.alloc(1024)))
    expect(arena.stats().idle).toBe(4096)
    vi.advanceTimersByTime(30_000)
    expect([arena.stats().idle, vi.getTimerCount()]).toEqual([1024, 0])
    arena.trim()
    expect(arena.stats().idle).toBe(0)
    runSession(() => arena.alloc(1024))
    vi.advanceTimersByTime(30_000)
    expect(arena.stats().idle).toBe(0)
  })

  it('do not keep the process alive', () => {
    const timers = () => process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length
    const before = timers()
    const arena = small()
    runSession(() => arena.alloc(1))
    expect([arena.stats().idle, timers()]).toEqual([1024, before])
  })
})

describe.each([false, true])('typed arrays, with reuse %s', (reuse) => {
  it.each([Uint8Array, Int16Array, Float32Array, Float64Array, BigInt64Array, Buffer])(
    'are zeroed and of any length (%o)',
    (Type) => {
      const arena = new ByteArena({ reuse })
      for (const length of [0, 3, 2047, 2048, 16_384, 16_385, 70_001, 5_000_001].flatMap((each) => [
        each,
        each,
      ])) {
        runSession(() => {
          arena.alloc(1)
          const array = arena.alloc(Type, length)
          const block = Buffer.from(array.buffer)
          expect([array.constructor, array.length, block.equals(Buffer.alloc(block.length))]).toEqual([
            Type,
            length,
            true,
          ])
          block.fill(9)
          if (array.byteLength < 16_384) return
          expect(array.byteOffset).toBe(0)
          expect(block.length).toBeLessThanOrEqual(array.byteLength * (reuse ? 1.25 : 1))
        })
      }
    },
  )

  it('refuse a bad type or length at once', () =>
    runSession(() => {
      const arena = new ByteArena({ reuse })
      for (const length of [-1, 0.5, Number.NaN, Infinity, '3', undefined])
        expect(() => arena.alloc(Float64Array, length)).toThrow('an integer of 0 or more')
      expect(() => arena.alloc(Float64Array, 2 ** 50)).toThrow(ByteLimitError)
      for (const type of [Array, DataView, 'Float64Array'])
        expect(() => arena.alloc(type, 1)).toThrow('a typed array class')
    }))

  it('in a stream, are let go, and maxBytes bounds each turn', () =>
    runSession(async () => {
      treatAsStream()
      const arena = new ByteArena({ reuse, maxBytes: 100_000 })
      const first = new WeakRef(arena.alloc(60_000).buffer)
      for (let event = 0; event < 5; event++) await setImmediate().then(() => arena.alloc(60_000))
      expect(() => arena.alloc(60_000)).toThrow(ByteLimitError)
      expect(await isCollected(first)).toBe(true)
    }))
})

it('with reuse, pools a block of any size within maxBytes', () => {
  const arena = new ByteArena({ reuse: true })
  for (const length of [24_000_000, 23_000_000]) runSession(() => arena.alloc(length))
  expect(arena.stats()).toMatchObject({ hits: 2, created: 24 * 2 ** 20 })
})

it.each([
  ['one of its arrays', ([first]) => first, [20_000, 0, 0]],
  ['a subarray', ([first]) => first.subarray(1), [20_000, 20_000, 10]],
  ['a list', (arrays) => arrays, [20_000, 20_000, 10]],
])('keep, given %s, leaves these lengths', (_title, pick, lengths) => {
  const arena = new ByteArena({ reuse: true })
  const arrays = runSession(() => {
    const taken = [20_000, 20_000, 10].map((length) => arena.alloc(Uint8Array, length).fill(1))
    return arena.keep(pick(taken)) && taken
  })
  runSession(() => arena.alloc(20_000).fill(2))
  expect([arrays.map(({ length }) => length), arrays[0][0]]).toEqual([lengths, 1])
})

it('keep makes a writer last, though another arena is recycled', () => {
  const [arena, other] = [small(), small()]
  const writer = runSession(() => other.alloc(1) && arena.keep(arena.writer().writeUInt8(1)))
  expect(writer.writeUInt8(2).toBuffer()).toEqual(Buffer.of(1, 2))
})

it('without reuse, moving one buffer to a worker leaves its neighbour whole, and a large one moves', () => {
  const arena = new ByteArena()
  const [neighbour, ...moved] = runSession(() => [8, 8, 20_000].map((length) => arena.alloc(length)))
  for (const { buffer } of moved) {
    // Node 20 copies a shared block, and later versions refuse it.
    try {
      structuredClone(buffer, { transfer: [buffer] })
    } catch {}
  }
  expect([neighbour.length, moved[1].length]).toEqual([8, 0])
})
