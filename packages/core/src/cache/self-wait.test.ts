import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import { beforeEach, describe, expect, it } from 'vitest'
import { captureWarnings, deferred, seeded } from '../../../../test/support/helpers.js'
import { memoize, newSession, ReqCache, ReqLoader, runSession } from '../index.js'

const CYCLE = { code: 'REQCACHE_CYCLE' }

// The branches that a rejection leaves behind make late calls.
beforeEach(() => void captureWarnings())

// Each makes a cached form of `find`, which may call that form.
const kinds = {
  ReqCache(find) {
    const cache = new ReqCache()
    return (key) => cache.getOrFetch(key, find)
  },
  memoize: (find) => memoize(find),
  'memoize of a function that is not async': (find) => memoize((key) => find(key)),
  ReqLoader(find) {
    const loader = new ReqLoader((keys) => Promise.all(keys.map((key) => find(key).catch((error) => error))))
    return (key) => loader.load(key)
  },
  'ReqLoader with a promise per key'(find) {
    const loader = new ReqLoader(async (keys) => keys.map((key) => find(key)))
    return (key) => loader.load(key)
  },
}

describe.each(Object.entries(kinds))('%s', (_name, make) => {
  it('runs a call for its own key on its own, as in a retry, and keeps the outer answer', () =>
    runSession(async () => {
      let attempts = 0
      const read = make(async (key) => {
        await setImmediate()
        return ++attempts < 5 ? `${await read(key)}!` : 'row'
      })
      expect([await read(1), await read(1), attempts]).toEqual(['row!!!!', 'row!!!!', 5])
    }))

  it('gives another fetch the outer answer, while a call for the same key runs on its own', () =>
    runSession(async () => {
      const [hasBegun, gate] = [deferred(), deferred()]
      let attempts = 0
      const read = make(async (key) =>
        ++attempts === 1 ? `${await read(key)}!` : gate.promise.then(() => 'row', hasBegun.resolve()),
      )
      const first = read(1)
      await hasBegun.promise
      const other = memoize(() => read(1))()
      gate.resolve()
      expect([await first, await other]).toEqual(['row!', 'row!'])
    }))

  it('walks a long chain that was asked for all at once', () =>
    runSession(async () => {
      const depthOf = make(async (key) =>
        key === 0 ? 0 : 1 + (await setImmediate().then(() => depthOf(key - 1))),
      )
      const keys = [...Array(60).keys()]
      expect(await Promise.all(keys.map((key) => depthOf(key)))).toEqual(keys)
    }))

  it.each(['stays open', 'ends'])(
    'rejects a cycle where every key needs every other, and all work stops if the session %s',
    async (fate) => {
      const keys = [...Array(12).keys()]
      let calls = 0
      const read = make(async (own) => {
        calls++
        for (let turn = 0; turn <= own % 3; turn++) await setImmediate()
        return Promise.all(keys.map((key) => read(key)))
      })
      const session = newSession()
      await expect(session.run(() => read(0))).rejects.toMatchObject(CYCLE)
      if (fate === 'ends') session.end()
      for (let before = 0; calls > before && calls < 20_000; ) {
        before = calls
        for (let turn = 0; turn < 10; turn++) await setImmediate()
      }
      session.end()
      expect(calls).toBeLessThan(20_000)
    },
  )
})

it('answers exactly the keys that reach no cycle, in any graph over any mix of kinds', async () => {
  const node = fc.record({
    kind: fc.nat(Object.keys(kinds).length - 1),
    turns: fc.nat(2),
    needs: fc.array(fc.nat(6), { maxLength: 2 }),
    inTurn: fc.boolean(),
  })
  const property = fc.asyncProperty(
    fc.array(node, { minLength: 7, maxLength: 7 }),
    fc.boolean(),
    (given, acyclic) =>
      runSession(async () => {
        const nodes = given.map((each, key) => ({
          ...each,
          needs: each.needs.filter((other) => !acyclic || other < key),
        }))
        const size = (key, path = []) =>
          path.includes(key)
            ? Number.NaN
            : nodes[key].needs.reduce((sum, other) => sum + size(other, [...path, key]), 1)
        const read = (key) => readers[nodes[key].kind](key)
        async function find(key) {
          const { turns, needs, inTurn } = nodes[key]
          for (let turn = 0; turn < turns; turn++) await setImmediate()
          const sizes = inTurn ? [] : await Promise.all(needs.map(read))
          if (inTurn) for (const other of needs) sizes.push(await read(other))
          return sizes.reduce((sum, each) => sum + each, 1)
        }
        const readers = Object.values(kinds).map((make) => make(find))
        const results = await Promise.all(nodes.map((_, key) => read(key).catch(({ code }) => code)))
        expect(results).toEqual(nodes.map((_, key) => size(key) || CYCLE.code))
        // Branches that lost a race to a rejection are still at work.
        for (let turn = 0; turn < 20; turn++) await setImmediate()
      }),
  )
  await fc.assert(property, seeded)
})

it('shares a pending fetch with work that it does not wait for', () =>
  runSession(async () => {
    const cache = new ReqCache()
    const viaShared = () => cache.getOrFetch('shared', () => setImmediate('row'))
    await Promise.all(['a', 'b'].map((key) => cache.getOrFetch(key, viaShared)))
    expect(cache.stats().fetches).toBe(3)
  }))

it.each([
  ['retries', (attempts) => attempts < 5],
  ['a cycle', () => true],
])('lets unrelated work outlive a session that had %s', async (_title, goesOn) => {
  const [tokens, orders, users] = [new ReqCache(), new ReqCache(), new ReqCache()]
  let attempts = 0
  const token = () => tokens.getOrFetch(1, () => setImmediate().then(() => goesOn(++attempts) && token()))
  const [late] = await runSession(async () => {
    await token().catch(() => {})
    return [orders.getOrFetch(1, () => setImmediate().then(() => users.getOrFetch(1, () => 'alice')))]
  })
  expect(await late).toBe('alice')
})

it('answers a key again once its cycle is gone from the data', () =>
  runSession(async () => {
    const parents = { 1: 2, 2: 1 }
    const depthOf = memoize(async (id) => (parents[await id] ? 1 + (await depthOf(parents[id])) : 0))
    await expect(depthOf(1)).rejects.toMatchObject(CYCLE)
    parents[2] = undefined
    expect(await depthOf(1)).toBe(1)
  }))

it.each([1, 3, 20])('throws on a synchronous cycle of %i keys, before the stack overflows', (length) => {
  const loop = memoize((key) => loop((key + 1) % length))
  expect(() => runSession(() => loop(1))).toThrow(expect.objectContaining(CYCLE))
})

it('starts a lazy thenable as part of its fetch, so that it may ask for its own key', () =>
  runSession(async () => {
    const cache = new ReqCache()
    // biome-ignore lint/suspicious/noThenProperty: it is a thenable
    const builder = { then: (resolve) => void cache.getOrFetch(1, () => 'inner').then(resolve) }
    expect(await cache.getOrFetch(1, () => builder)).toBe('inner')
  }))
