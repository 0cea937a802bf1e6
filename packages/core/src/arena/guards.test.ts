// Each of these fails if one check that keeps an arena's memory apart is removed.
import { expect, it } from 'vitest'
import { captureWarnings, isCollected } from '../../../../test/support/helpers.js'
import { newSession, ReqCache, runSession } from '../index.js'

const create = (slab) => ({ bytes: slab.alloc(Uint8Array, 8) })
const cacheOf = (arena) => new ReqCache({ strict: false, arena: { size: 1, create, reset() {}, ...arena } })

it('never lends again an object whose prepare in getOrNewSync turned out to be async', () => {
  const cache = cacheOf()
  let busy
  const prepare = async (object) => {
    busy = object
  }
  runSession(() => expect(() => cache.getOrNewSync(1, prepare)).toThrow('Use getOrNew()'))
  expect(runSession(() => cache.newObject())).not.toBe(busy)
})

it('gives zeroed memory to the object that replaces one whose reset wrote and then failed', () => {
  captureWarnings()
  const cache = cacheOf({ reset: ({ bytes }) => JSON.parse(`{${bytes.fill(7)}`) })
  runSession(() => cache.newObject())
  expect(runSession(() => [...cache.newObject().bytes])).toEqual(Array(8).fill(0))
})

it('carves nothing from a block once create has returned', () => {
  let length = 64
  const keepsSlab = (slab) => ({ slab, bytes: slab.alloc(Uint8Array, length) })
  const cache = cacheOf({ create: keepsSlab, reset: undefined })
  length = 8
  const { slab, bytes } = runSession(() => cache.newObject())
  expect(slab.alloc(Uint8Array, 8).buffer).not.toBe(bytes.buffer)
})

it('lends no more objects of a block that was transferred away', () => {
  const cache = cacheOf({ size: 4 })
  runSession(() => {
    const { buffer } = [1, 2, 3].map(() => cache.newObject())[2].bytes
    structuredClone(buffer, { transfer: [buffer] })
    expect(cache.newObject().bytes).toHaveLength(8)
  })
})

it("does not let the pool's timer keep the session alive that set it", async () => {
  const cache = cacheOf()
  const refs = [newSession(), newSession()]
    .map((session) => session.run(() => cache.newObject() && session))
    .map((session) => session.run(() => session.end()) ?? new WeakRef(session))
  runSession(() => cache.newObject())
  expect([cache.stats().arena.idle, await isCollected(refs[0]), await isCollected(refs[1])]).toEqual([
    2,
    true,
    true,
  ])
})
