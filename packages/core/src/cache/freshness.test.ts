import { setImmediate } from 'node:timers/promises'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { captureWarnings } from '../../../../test/support/helpers.js'
import { memoizeFetch } from '../fetch/index.js'
import { memoize, ReqCache, ReqLoader, runSession, treatAsStream } from '../index.js'

function fakeClock() {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0)
  onTestFinished(() => clock.mockRestore())
  return clock
}

/** Each makes a function that reads one key through a kind of cache. */
const kinds = Object.entries({
  getOrFetch(find, options) {
    const cache = new ReqCache(options)
    return (key = 1) => cache.getOrFetch(key, find)
  },
  ReqLoader(find, options) {
    const loader = new ReqLoader((keys) => Promise.all(keys.map(find)), options)
    return (key = 1) => loader.load(key)
  },
  memoize(find, options) {
    const memoized = memoize(find, options)
    return (key = 1) => memoized(key)
  },
  memoizeFetch(find, options) {
    const fetch = memoizeFetch({
      maxAgeMs: Infinity,
      ...options,
      fetch: async () => Response.json(await find()),
    })
    return async (key = 1) => (await fetch(`http://127.0.0.1/${key}`)).json()
  },
})

function counter() {
  let count = 0
  return () => setImmediate(++count)
}

describe.each(kinds)('%s', (_kind, make) => {
  it('serves a value for maxAgeMs from its arrival', () =>
    runSession(async () => {
      const clock = fakeClock()
      const read = make(counter(), { maxAgeMs: 100 })
      const first = read()
      clock.mockReturnValue(500)
      const seen = [await first]
      for (const now of [599, 600, 699]) seen.push(clock.mockReturnValue(now) && (await read()))
      expect(seen).toEqual([1, 1, 2, 2])
    }))

  it('reads no clock for a hit where no limit applies', () =>
    runSession(async () => {
      const read = make(counter())
      await read()
      const clock = fakeClock()
      for (let hit = 0; hit < 200; hit++) await read()
      expect(clock).not.toHaveBeenCalled()
    }))

  it('in a stream, shares only between calls that are made together', () =>
    runSession(async () => {
      treatAsStream()
      let count = 0
      const read = make(() => setImmediate(++count).then(setImmediate))
      const together = [read(), read()]
      await setImmediate()
      expect([...(await Promise.all([...together, read()])), await read()]).toEqual([1, 1, 2, 3])
    }))

  it('lets the event loop turn under a loop of hits, and warns once after a second', () =>
    runSession(async () => {
      const [warnings, clock] = [captureWarnings(), fakeClock()]
      const read = make(counter())
      await read()
      async function hitFor(turns) {
        let isOver = false
        ;(async () => {
          for (let turn = 0; turn < turns; turn++)
            await setImmediate(clock.mockReturnValue(performance.now() + 400))
          isOver = true
        })()
        for (let hits = 0; !isOver; hits++)
          if ((await read()) !== 1 || hits > 50_000) throw new Error('It never turned.')
        await setImmediate().then(setImmediate)
        return (await warnings()).map(({ code, message }) => [code, message.includes('uncached')])
      }
      expect([await hitFor(2), await hitFor(2)]).toEqual([[], []])
      expect(await hitFor(6)).toEqual([['REQCACHE_HIT_LOOP', true]])
    }))

  it('refuses a maxAgeMs that is no time', () => {
    for (const maxAgeMs of [-1, Number.NaN, '5'])
      expect(() => make(counter(), { maxAgeMs })).toThrow('"maxAgeMs" must be a number of milliseconds')
  })
})

it('gives no age to what was put or is an arena object, and hides an old entry from get, exists, size and prime', () =>
  runSession(async () => {
    const clock = fakeClock()
    const cache = new ReqCache({ maxAgeMs: 10, arena: { size: 1, create: () => ({}) } })
    const loader = new ReqLoader(async () => ['fetched'], { maxAgeMs: 10 })
    cache.put('put', 1)
    await cache.getOrFetch('sync', () => 1)
    await cache.getOrNew('new', async () => {})
    await Promise.all([cache.getOrFetch('fetched', async () => 1), loader.load(1)])
    clock.mockReturnValue(10)
    expect([cache.get('fetched'), cache.exists('fetched'), cache.size]).toEqual([undefined, false, 2])
    loader.prime(1, 'primed')
    expect(await loader.load(1)).toBe('primed')
    clock.mockReturnValue(20)
    expect([await loader.load(1), await cache.getOrFetch('sync', () => 2)]).toEqual(['fetched', 2])
  }))

it('keeps thousands of rows in one batch, though each has a few hits first', () =>
  runSession(async () => {
    const config = memoize(async () => 1)
    const loader = new ReqLoader(async (keys) => keys)
    await config()
    async function row(_, key) {
      for (let hit = 0; hit < 10; hit++) await config()
      return loader.load(key)
    }
    await Promise.all(Array.from({ length: 3000 }, row))
    expect(loader.stats().fetches).toBe(1)
  }))

describe('a stream', () => {
  it('does not let what it has fetched push out what was placed', () =>
    runSession(async () => {
      treatAsStream()
      const cache = new ReqCache({ maxSize: 3 })
      cache.put('viewer', 'ann')
      for (let key = 0; key < 10; key++) await cache.getOrFetch(key, setImmediate)
      expect(cache.get('viewer')).toBe('ann')
    }))

  it.each(kinds.slice(0, 3))('refuses a cycle through %s, also when events overlap', (_kind, make) =>
    runSession(async () => {
      treatAsStream()
      let calls = 0
      const read = make(async (key) =>
        ++calls > 500 ? 'it went round' : setImmediate().then(() => read(1 - key)),
      )
      const events = [
        read(),
        setImmediate().then(() => read()),
        setImmediate()
          .then(setImmediate)
          .then(() => read()),
      ]
      expect((await Promise.allSettled(events)).map(({ reason }) => reason?.code)).toEqual(
        Array(3).fill('REQCACHE_CYCLE'),
      )
    }),
  )

  it("does not serve one event's primed row to the next, and keeps what was computed at once", () =>
    runSession(async () => {
      treatAsStream()
      const [loader, computed] = [new ReqLoader(async () => ['fetched']), memoize(() => ({}))]
      const first = computed(loader.prime(1, 'primed') && undefined)
      await setImmediate()
      expect([await loader.load(1), computed() === first]).toEqual(['fetched', true])
    }))

  it('needs a session', () => expect(treatAsStream).toThrow('outside a session'))
})
