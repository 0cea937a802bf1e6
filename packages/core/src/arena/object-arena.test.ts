import { setImmediate } from 'node:timers/promises'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { captureWarnings, deferred } from '../../../../test/support/helpers.js'
import { newSession, ReqCache, runSession } from '../index.js'

const create = (slab) => ({ id: 0, flags: slab.alloc(Uint8Array, 3), scores: slab.alloc(Float64Array, 4) })
const reset = (object) => void Object.assign(object, { id: 0 })
const pooled = (arena) =>
  new ReqCache({ name: 'rows', strict: false, arena: { size: 8, create, reset, ...arena } })
const take = (cache, count) => Array.from({ length: count }, () => cache.newObject())
const takeOne = (cache) => runSession(() => cache.newObject())

describe('lending', () => {
  it.each([1, 7, 100, 1000])(
    'preallocates %i objects and serves a session from them again and again',
    (size) => {
      const cache = pooled({ size })
      expect(cache.stats().arena).toMatchObject({ created: size, idle: size })
      const seen = new Set([1, 2, 3].flatMap(() => runSession(() => take(cache, size))))
      expect(seen.size).toBe(size)
      expect(cache.stats().arena).toEqual({
        hits: 3 * size,
        overflows: 0,
        created: size,
        dropped: 0,
        rejected: 0,
        idle: size,
        highWater: size,
      })
    },
  )

  it('creates fresh objects beyond size', () => {
    const cache = pooled({ size: 2 })
    const session = runSession((opened) => take(cache, 5) && opened)
    expect(cache.stats().arena).toMatchObject({ hits: 2, overflows: 3, idle: 2, highWater: 5 })
    expect(session.summary().caches).toMatchObject([{ objects: 5, overflows: 3 }])
  })

  it('holds memory for the objects in use, and no more than maxIdle afterwards', () => {
    const cache = pooled({ size: 1000, maxIdle: 1500 })
    const sessions = Array.from({ length: 5000 }, newSession)
    const buffers = new Set(sessions.map((session) => session.run(() => cache.newObject().scores.buffer)))
    expect(buffers.size).toBe(5000)
    expect(cache.stats().arena.created).toBeLessThanOrEqual(6000)
    for (const session of sessions) session.end()
    expect(cache.stats().arena.idle).toBe(1500)
  })

  it.each([{ reuse: true, reset: undefined }, {}])(
    'keeps what its sessions held at once, with %o',
    (mode) => {
      const cache = pooled({ size: 20, ...mode })
      const burst = () => {
        const sessions = Array.from({ length: 500 }, newSession)
        for (const session of sessions) session.run(() => Array.from({ length: 20 }, () => cache.newObject()))
        for (const session of sessions) session.end()
        return cache.stats().arena
      }
      const { created, idle } = burst()
      expect(idle).toBeGreaterThanOrEqual(10_000)
      expect(burst().created).toBe(created)
    },
  )

  it.each([{ reset: undefined }, { reset: undefined, reuse: true }])(
    'makes small blocks again after a large object (%o)',
    (mode) => {
      let length = 16
      const cache = pooled({ size: 1000, create: (slab) => slab.alloc(Uint8Array, length), ...mode })
      const blockBytes = (count) =>
        runSession(() =>
          [...new Set(take(cache, count).map(({ buffer }) => buffer))].reduce(
            (sum, { byteLength }) => sum + byteLength,
            0,
          ),
        )
      for (const large of [10_000, 800_000]) {
        length = large
        blockBytes(3)
        length = 16
        expect([blockBytes(1000), blockBytes(1000)].at(1)).toBeLessThan(2 * 16 * 1000)
      }
    },
  )

  it('serves a large session in as few blocks after a burst of small ones as before', () => {
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    const cache = pooled({ size: 1000, reset: undefined, reuse: true })
    const blocks = () => runSession(() => new Set(take(cache, 1000).map(({ flags }) => flags.buffer)).size)
    const before = blocks()
    const sessions = Array.from({ length: 500 }, newSession)
    for (const session of sessions) session.run(() => take(cache, 4))
    for (const session of sessions) session.end()
    vi.advanceTimersByTime(30_000)
    expect([cache.stats().arena.idle, blocks()]).toEqual([1000, before])
  })

  it('gives back only the sizes that nobody needed', () => {
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    const cache = pooled({ size: 64 })
    const atOnce = (count, objects) => {
      const sessions = Array.from({ length: count }, newSession)
      for (const session of sessions)
        session.run(() => Array.from({ length: objects }, () => cache.newObject()))
      for (const session of sessions) session.end()
    }
    atOnce(1000, 1)
    atOnce(100, 64)
    const { created } = cache.stats().arena
    for (let second = 0; second < 30; second++) {
      vi.advanceTimersByTime(1000)
      atOnce(100, 64)
    }
    expect(cache.stats().arena.created).toBe(created)
    expect(cache.stats().arena.idle).toBeLessThan(6500)
  })

  it('gives an idle surplus back over time', () => {
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    const cache = pooled({ size: 4 })
    const sessions = Array.from({ length: 100 }, newSession)
    for (const session of sessions) session.run(() => cache.newObject())
    for (const session of sessions) session.end()
    expect(cache.stats().arena.idle).toBeGreaterThanOrEqual(100)
    vi.advanceTimersByTime(30_000)
    expect(cache.stats().arena.idle).toBe(4)
    expect(vi.getTimerCount()).toBe(0)
  })
})

describe('the slab', () => {
  it('carves aligned arrays from one block', () => {
    const { flags, scores } = takeOne(pooled())
    expect(scores.buffer).toBe(flags.buffer)
    expect([flags.length, scores.length, scores.byteOffset - flags.byteOffset]).toEqual([3, 4, 8])
  })

  it('wipes bytes written through .buffer, beyond the objects lent', () => {
    const cache = pooled()
    runSession(() => take(cache, 5).map(({ flags }) => new Uint8Array(flags.buffer).fill(9)))
    const bytes = runSession(() => take(cache, 8).flatMap(({ flags }) => [...new Uint8Array(flags.buffer)]))
    expect(new Set(bytes)).toEqual(new Set([0]))
  })

  it.each([{ reset: undefined }, { reset: undefined, reuse: true }, { reset() {} }])(
    'has what create wrote to it (%o)',
    (mode) => {
      const cache = pooled({ create: (slab) => ({ weights: slab.alloc(Float32Array, 2).fill(1) }), ...mode })
      runSession(() => take(cache, 5).map(({ weights }) => weights.fill(5)))
      expect(runSession(() => take(cache, 8).flatMap(({ weights }) => [...weights]))).toEqual(
        Array(16).fill(1),
      )
    },
  )

  it('leaks nothing when create asks for more bytes each time', () => {
    let length = 0
    const cache = pooled({
      create: (slab) => ({ bytes: slab.alloc(Buffer, 8 * ++length) }),
      reset: () => {},
    })
    runSession(() => take(cache, 8).map(({ bytes }) => bytes.fill(7)))
    expect(runSession(() => take(cache, 8).some(({ bytes }) => bytes.includes(7)))).toBe(false)
  })

  it('refuses a bad type or length', () => {
    expect(() => pooled({ create: (slab) => [slab.alloc(Array, 1)] })).toThrow('a typed array class')
    expect(() => pooled({ create: (slab) => [slab.alloc(Int8Array, -1)] })).toThrow('received -1')
  })
})

describe('after an end that is not clean', () => {
  const never = new Promise(() => {})

  it.each([
    ['a failure', (session) => session.end('failed')],
    ['an abort', (session) => session.abort()],
    ['a rejected waitUntil', (session) => session.waitUntil(Promise.reject(new Error('x')))],
    ['a pending fetch of another cache', () => new ReqCache().getOrFetch(1, () => never)],
  ])('leaves memory untouched: %s', async (_title, spoil) => {
    captureWarnings()
    const cache = pooled({ size: 1 })
    const object = runSession((session) => {
      const taken = cache.newObject()
      taken.id = taken.scores[0] = 5
      spoil(session)
      return taken
    })
    await setImmediate()
    expect(takeOne(cache).scores.buffer).not.toBe(object.scores.buffer)
    expect([object.id, object.scores[0], cache.stats().arena.dropped]).toEqual([5, 5, 1])
  })
})

describe('work that outlives the response', () => {
  it('keeps its objects under waitUntil', async () => {
    const cache = pooled({ size: 1 })
    const work = deferred()
    const object = runSession((session) => {
      session.waitUntil(work.promise)
      return Object.assign(cache.newObject(), { id: 5 })
    })
    expect(object.id).toBe(5)
    work.resolve()
    await setImmediate()
    expect(takeOne(cache)).toBe(object)
  })

  it.each([
    ['with slab arrays', create],
    ['without', () => ({ id: 0 })],
  ])('owns a kept object for good, %s', (_title, createOne) => {
    const cache = pooled({ create: createOne })
    const kept = runSession(() => {
      const object = Object.assign(take(cache, 6)[5], { id: 5 })
      return runSession(() => cache.keep(object))
    })
    const later = runSession(() => take(cache, 8))
    expect(kept.id).toBe(5)
    expect(later.map((object) => object.scores?.buffer ?? object)).not.toContain(kept.scores?.buffer ?? kept)
  })
})

describe('an object that cannot be reused', () => {
  const fail = () => JSON.parse('{')

  it.each([
    ['frozen', { reset: (object) => Reflect.set(object, 'id', 0) }, Object.freeze, 0],
    ['detached', {}, ({ scores }) => structuredClone(scores, { transfer: [scores.buffer] }), 0],
    ['refused by reusable', { reusable: ({ scores }) => scores[0] === 0 }, () => {}, 0],
    ['reusable throws', { reusable: fail }, () => {}, 1],
    ['reset throws', { reset: fail }, () => {}, 1],
    ['reset is async', { reset: async () => fail() }, () => {}, 1],
  ])('is replaced: %s', async (_title, options, spoil, warned) => {
    const warnings = captureWarnings()
    const cache = pooled({ size: 1, ...options })
    const used = runSession(() => {
      const object = cache.newObject()
      object.id = object.scores[0] = 5
      spoil(object)
      return object
    })
    expect(cache.stats().arena.rejected).toBe(1)
    runSession(() => {
      const next = cache.newObject()
      expect(next === used).toBe(false)
      expect([next.id, ...next.scores]).toEqual([0, 0, 0, 0, 0])
    })
    expect(await warnings()).toHaveLength(warned)
  })

  it('does not fail the end when create then throws', async () => {
    const warnings = captureWarnings()
    const createOnce = vi.fn(() => ({}))
    const [broken, healthy] = [pooled({ create: createOnce, reusable: () => false }), pooled()]
    createOnce.mockImplementation(fail)
    runSession(() => [broken.newObject(), healthy.newObject()])
    expect(await warnings()).toMatchObject([{ code: 'REQCACHE_RESET_FAILED' }])
    expect(healthy.stats().arena.idle).toBe(8)
  })
})
