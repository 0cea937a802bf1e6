import { setImmediate } from 'node:timers/promises'
import { describe, expect, it } from 'vitest'
import { deferred } from '../../../../test/support/helpers.js'
import {
  bind,
  currentSession,
  invalidate,
  memoize,
  ReqCache,
  ReqLoader,
  runSession,
  uncached,
} from '../index.js'
import { pauseTag } from '../session/bypass.js'

describe('invalidate', () => {
  it("empties only the current session's caches that have a tag", () => {
    const caches = [['a'], ['a', 'b'], ['c'], undefined].map((tags) => new ReqCache({ tags }))
    const sizes = () => caches.map(({ size }) => size)
    runSession(() => {
      for (const cache of caches) cache.put(1, 1)
      runSession(() => invalidate())
      invalidate('b', 'c')
      expect(sizes()).toEqual([1, 0, 0, 1])
      invalidate()
      expect(sizes()).toEqual([0, 0, 0, 0])
    })
  })

  it('drops what the sessions around it have fetched or are fetching, and nothing that they placed', () =>
    runSession(async () => {
      const cache = new ReqCache({ name: 'plans' })
      const slow = deferred()
      cache.put('placed', 'mine')
      await cache.getOrFetch('fetched', async () => 'old')
      const pending = cache.getOrFetch('pending', () => slow.promise)
      const later = runSession(() => runSession((session) => session.bind(invalidate)))
      later('plans')
      slow.resolve('old')
      await pending
      expect(['placed', 'fetched', 'pending'].map((key) => cache.get(key))).toEqual([
        'mine',
        undefined,
        undefined,
      ])
    }))

  describe.each([
    ['put', ({ cache }) => cache.put(1, 'old')],
    ['prime', ({ loader }) => loader.prime(1, 'old')],
    ['a fetcher that is not async', ({ cache }) => cache.getOrFetch(1, () => 'old')],
    ['put under a later fetch', ({ cache }) => memoize(async () => cache.put(1, 'old'))()],
  ])('and %s', (_title, place) => {
    /** `during` runs beside the fetch, and `within` under it. */
    const oldIsServed = ({ before, during, within }) =>
      runSession(async () => {
        const cache = new ReqCache({ tags: ['rows'] })
        const loader = new ReqLoader(async () => ['new'], { tags: ['rows'] })
        const lists = new ReqLoader(
          async (keys) => {
            await setImmediate().then(setImmediate)
            within?.()
            await place({ cache, loader })
            return keys
          },
          { name: 'lists' },
        )
        const listing = lists.load(1)
        before?.()
        await setImmediate()
        during?.()
        await listing
        return [await cache.getOrFetch(1, async () => 'new'), await loader.load(1)].includes('old')
      })
    const rows = () => invalidate('rows')

    it.each([
      ['its tag', { during: rows }],
      ['every cache', { during: () => invalidate() }],
      ['its tag from a job', { during: () => runSession(rows) }],
      ['its tag, and then the fetch does so too', { during: rows, within: rows }],
    ])('places nothing after other code has invalidated %s', async (_title, steps) => {
      expect(await oldIsServed(steps)).toBe(false)
    })

    it.each([
      ['before the batch was sent', { before: rows }],
      ['of another cache', { during: () => invalidate('lists') }],
      ['from under the same fetch', { within: rows }],
      ['from under it, in a job under uncached', { within: () => uncached(() => runSession(rows)) }],
    ])('places its value after an invalidate %s', async (_title, steps) => {
      expect(await oldIsServed(steps)).toBe(true)
    })
  })

  it('does nothing without an open session, and refuses what is no tag', () => {
    expect([invalidate(), runSession((session) => session).run(invalidate)]).toEqual([undefined, undefined])
    expect(() => invalidate(['a'])).toThrow('must be a string; received an array')
    expect(() => new ReqCache({ tags: 'sql' })).toThrow('"tags" must be a list')
  })
})

describe('uncached', () => {
  it('affects only the code under it, across awaits, bound callbacks and session.run', () =>
    runSession(async (session) => {
      const cache = new ReqCache()
      cache.put(1, 'outer')
      const read = () => cache.get(1)
      const inner = uncached(async () => {
        await setImmediate()
        return [read(), session.run(read), currentSession() === session, bind(read), session.bind(read)]
      })
      expect(read()).toBe('outer')
      const seen = (await inner).map((each) => (typeof each === 'function' ? each() : each))
      expect([seen, read()]).toEqual([[undefined, undefined, true, undefined, undefined], 'outer'])
    }))

  it('batches its loads with each other and with no others, and runs their batch under it', () =>
    runSession(async () => {
      const marker = new ReqCache()
      marker.put('cached', true)
      const batches = []
      const loader = new ReqLoader(async (keys) => batches.push([marker.exists('cached'), ...keys]) && keys)
      const under = (...keys) => uncached(() => Promise.all(keys.map((key) => loader.load(key))))
      await Promise.all([loader.load(1), under(1, 2), under(3), loader.load(4)])
      uncached(() => loader.prime(2, 'not stored'))
      await loader.loadMany([1, 2])
      expect(batches).toEqual([
        [true, 1, 4],
        [false, 1, 2],
        [false, 3],
        [true, 2],
      ])
    }))

  it('starts a lazy query under it', () =>
    runSession(async () => {
      const cache = new ReqCache()
      cache.put(1, 'outer')
      // biome-ignore lint/suspicious/noThenProperty: it is a thenable
      expect(await uncached(() => ({ then: (resolve) => resolve(cache.exists(1)) }))).toBe(false)
    }))

  it("still takes objects from the session's arena, and just calls the function outside a session", () => {
    const cache = new ReqCache({ arena: { size: 2, create: () => ({}) } })
    runSession(() =>
      uncached(() => expect(cache.getOrNewSync(1, () => {})).not.toBe(cache.getOrNewSync(1, () => {}))),
    )
    expect([cache.stats().arena.hits, uncached(() => 5)]).toEqual([2, 5])
  })
})

it('passes through the caches that have a paused tag, and no others, until it is resumed', () =>
  runSession((session) => {
    const caches = [new ReqCache({ tags: ['paused'] }), new ReqCache()]
    const keeps = () => caches.map((cache) => cache.put(1, true) ?? cache.exists(1))
    const resume = pauseTag(session, 'paused')
    expect([keeps(), resume() ?? keeps()]).toEqual([
      [false, true],
      [true, true],
    ])
  }))
