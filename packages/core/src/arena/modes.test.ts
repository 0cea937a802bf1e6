import { randomBytes } from 'node:crypto'
import { promisify } from 'node:util'
import { gunzipSync, gzip } from 'node:zlib'
import { describe, expect, it, vi } from 'vitest'
import { isCollected } from '../../../../test/support/helpers.js'
import { newSession, ReqCache, runSession } from '../index.js'

const create = (slab) => ({ id: 0, bytes: slab.alloc(Uint8Array, 1024) })
const reset = (object) => void Object.assign(object, { id: 0 })
const cacheOf = (arena) => new ReqCache({ strict: false, arena: { size: 100, create, ...arena } })

function stamp(cache, id, count) {
  return Array.from({ length: count }, () => {
    const object = cache.newObject()
    expect([object.id, object.bytes.some(Boolean)]).toEqual([0, false])
    object.bytes.fill(id)
    return Object.assign(object, { id })
  })
}

describe.each([{}, { reuse: true }, { reset }])('with %o', (mode) => {
  it.each([1, 3, 100, 150])('has memory ready again after sessions that took %i', (count) => {
    const cache = cacheOf(mode)
    for (const outcome of ['completed', 'failed', 'completed']) {
      expect(cache.stats().arena.idle).toBe(100)
      const session = newSession()
      session.run(() => stamp(cache, 1, count))
      session.end(outcome)
    }
    const hits = Math.min(count, 100)
    expect(cache.stats().arena).toMatchObject({
      hits: 3 * hits,
      overflows: 3 * (count - hits),
      dropped: hits,
      rejected: 0,
      idle: 100,
      highWater: count,
    })
  })

  it("shows only one session's bytes through .buffer", () => {
    const cache = cacheOf(mode)
    const sessions = [1, 2, 3].map(newSession)
    const taken = [1, 5, 30].flatMap((count) =>
      sessions.flatMap((session, index) => session.run(() => stamp(cache, index + 1, count))),
    )
    for (const { id, bytes } of taken)
      expect(new Uint8Array(bytes.buffer).every((byte) => byte === 0 || byte === id)).toBe(true)
    for (const session of sessions) session.end()
  })

  it('leaves a kept object whole', () => {
    const cache = cacheOf(mode)
    const kept = runSession(() => cache.keep(stamp(cache, 1, 7)[6]))
    runSession(() => stamp(cache, 2, 100))
    expect([kept.id, kept.bytes[1023]]).toEqual([1, 1])
  })

  it('refuses at once to preallocate more than a GiB', () => {
    const counted = vi.fn(create)
    expect(() => cacheOf({ ...mode, size: 10_000_000, create: counted })).toThrow(
      /"arena.size".*limit is 1024 MiB/,
    )
    expect(counted).toHaveBeenCalledTimes(2)
  })
})

it('counts memory outside the slab toward that limit, where objects are built ahead', () => {
  const own = () => ({ nested: { bytes: new Uint8Array(1024) } })
  expect(() => cacheOf({ size: 10_000_000, create: own, reset })).toThrow('limit is 1024 MiB')
  const table = new Uint8Array(1 << 24)
  expect(cacheOf({ create: () => ({ table }), reset }).stats().arena.idle).toBe(100)
})

describe.each([{}, { reset, reuse: false }])('nothing is reused with %o', (mode) => {
  it('so objects stay whole, and reusable is not asked', () => {
    const reusable = vi.fn()
    const cache = cacheOf({ ...mode, reusable })
    const first = runSession(() => stamp(cache, 1, 100))
    runSession(() => stamp(cache, 2, 100))
    expect(first.filter(({ id, bytes }) => id === 1 && bytes[1023] === 1)).toHaveLength(100)
    expect(reusable).not.toHaveBeenCalled()
  })

  it('so native work may outlive the session', async () => {
    const data = randomBytes(1 << 20)
    const cache = cacheOf({
      ...mode,
      size: 1,
      create: (slab) => ({ bytes: slab.alloc(Buffer, data.length) }),
    })
    const { zipping } = runSession(() => ({ zipping: promisify(gzip)(cache.newObject().bytes.fill(data)) }))
    runSession(() => cache.newObject().bytes.fill(0))
    expect(gunzipSync(await zipping).equals(data)).toBe(true)
  })
})

it('with reuse, builds new objects on the old memory and empties the old arrays', () => {
  const cache = cacheOf({ reuse: true })
  const first = runSession(() => stamp(cache, 1, 100))
  runSession(() => stamp(cache, 2, 100))
  expect(first.filter(({ id, bytes }) => id === 1 && bytes.length === 0)).toHaveLength(100)
  expect(cache.stats().arena.created).toBe(100)
})

it.each([{}, { reuse: true }])('without reset, create may build anything (%o)', (mode) => {
  const cache = cacheOf({ ...mode, create: () => ({ at: new Date(0), seen: new WeakSet(), next: () => 1 }) })
  runSession(() => cache.newObject().at.setTime(5))
  expect(runSession(() => cache.newObject().at.getTime())).toBe(0)
})

it("gives a slab that create kept only fresh memory, and never a later session's", () => {
  const cache = cacheOf({ reuse: true, create: (slab) => ({ slab, bytes: slab.alloc(Uint8Array, 8) }) })
  const { slab, bytes } = runSession(() => cache.newObject())
  expect([bytes.length, slab.alloc(Uint8Array, 8).buffer.byteLength]).toEqual([0, 8])
})

describe.each([{ reuse: true }, { reset }, { reset, strict: true }])(
  'keep with %o',
  ({ strict = false, ...mode }) => {
    it.each([
      ['a list', (objects) => objects],
      ['a field', (objects) => objects[0].bytes],
      ['a subarray', (objects) => objects[0].bytes.subarray(0, 2)],
      [
        'an object that has another as its child',
        ([root, child]) => Object.assign(root, { children: [{ child }] }),
      ],
      [
        "an object that holds another's array",
        ([root, { bytes }]) => Object.assign(root, { byName: new Map([['a', bytes]]) }),
      ],
      ['an object that holds a proxy', ([root]) => Object.assign(root, { hidden: new Proxy({}, {}) })],
      [
        'an object that is too large to search',
        ([root]) => Object.assign(root, { list: new Array(2 ** 31) }),
      ],
    ])("keeps all of the session's objects when given %s, also from a job inside it", (_title, pick) => {
      const cache = new ReqCache({ strict, arena: { size: 100, create, ...mode } })
      for (const within of [(fn) => fn(), runSession]) {
        const objects = runSession(() => {
          const early = stamp(cache, 1, 5)
          within(() => cache.keep(pick(early)))
          return [...early, ...stamp(cache, 1, 20)]
        })
        runSession(() => stamp(cache, 2, 100))
        expect(objects.filter(({ id, bytes }) => id === 1 && bytes[1023] === 1)).toHaveLength(25)
      }
      expect(cache.stats().arena).toMatchObject({ rejected: 50, idle: 100 })
    })
  },
)

it('keeps only that block when given one of its objects', () => {
  const cache = cacheOf({ reuse: true })
  const objects = runSession(() =>
    stamp(cache, 1, 2).map((object, index) =>
      index === 0 ? cache.keep(Object.assign(object, { self: object, tags: ['a'] })) : object,
    ),
  )
  expect(objects.map(({ bytes }) => bytes.length)).toEqual([1024, 0])
})

describe('without reuse', () => {
  it('moving one array to a worker leaves the others whole', () => {
    const objects = runSession(() => stamp(cacheOf({}), 1, 8))
    const { bytes } = objects.splice(5, 1)[0]
    // Node 20 copies it, and later versions refuse.
    try {
      structuredClone(bytes, { transfer: [bytes.buffer] })
    } catch {}
    expect(objects.map((object) => object.bytes.length)).toEqual(Array(7).fill(1024))
  })

  it('a large array is its whole buffer', () => {
    const cache = cacheOf({ create: (slab) => [slab.alloc(Uint8Array, 3), slab.alloc(Float64Array, 2049)] })
    for (const [, large] of runSession(() => [1, 2, 3, 4].map(() => cache.newObject())))
      expect([large.byteOffset, large.buffer.byteLength]).toEqual([0, large.byteLength])
  })

  it('an open session does not hold the blocks that it has used up', () =>
    runSession(async () => {
      const cache = cacheOf({})
      const first = new WeakRef(cache.newObject().bytes.buffer)
      stamp(cache, 1, 10)
      expect(await isCollected(first)).toBe(true)
    }))
})
