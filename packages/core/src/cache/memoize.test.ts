import { expect, it, vi } from 'vitest'
import { memoize, NoSessionError, runSession } from '../index.js'

it('calls a sync function once per session and arguments', () => {
  const fn = vi.fn((...args) => [...args])
  const memoized = memoize(fn)
  const argumentLists = [[], [undefined, 1], [1], ['1'], [[1]], [1, 2], [[1, 2]], [{ a: 1 }], [null]]
  for (const _session of [1, 2]) {
    runSession(() => {
      for (const args of argumentLists) expect(memoized(...args)).toBe(memoized(...structuredClone(args)))
    })
  }
  expect(fn).toHaveBeenCalledTimes(2 * argumentLists.length)
})

it('shares one call of an async function, and returns a promise on a hit too', () =>
  runSession(async (session) => {
    const double = memoize(async function double(n) {
      return n * 2
    })
    expect(await Promise.all([double(1), double(1)])).toEqual([2, 2])
    await expect(double(1)).resolves.toBe(2)
    expect([double.name, double.length]).toEqual(['double', 1])
    expect(session.summary().caches).toMatchObject([{ name: 'double', hits: 2, misses: 1, fetches: 1 }])
  }))

it('does not cache failures', () =>
  runSession(async () => {
    const sync = memoize(vi.fn(() => 'up').mockImplementationOnce(() => JSON.parse('{')))
    const async = memoize(vi.fn(async () => 'up').mockRejectedValueOnce(new Error('down')))
    expect(() => sync()).toThrow(SyntaxError)
    await expect(async()).rejects.toThrow('down')
    expect([sync(), await async(), async.stats().fetchErrors]).toEqual(['up', 'up', 1])
  }))

it.each([{}, { cacheKeyFn: () => 'same' }])(
  'keeps two alike instances and two functions apart (%o)',
  (options) => {
    function self() {
      return [this]
    }
    const [method, other] = [memoize(self, options), memoize(self, options)]
    const [a, b] = [
      { method, other },
      { method, other },
    ]
    runSession(() => {
      expect(a.method()).toBe(a.method())
      expect(b.method()[0]).toBe(b)
      expect(a.other()).not.toBe(a.method())
    })
  },
)

it('takes cacheKeyFn and maxSize, and can be cleared', () => {
  const fn = vi.fn()
  const memoized = memoize(fn, { cacheKeyFn: (_log, id) => id, maxSize: 1 })
  runSession(() => [memoized('a', 1), memoized('b', 1), memoized('a', 2), memoized.clear(), memoized('a', 2)])
  expect(memoized.stats()).toMatchObject({ hits: 1, fetches: 3, evictions: 1 })
})

it('supports recursion', () => {
  const fibonacci = memoize((n) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)))
  expect(runSession(() => fibonacci(70))).toBe(190392490709135)
})

it('fails outside a session as the function itself would fail, unless told to bypass', async () => {
  expect(memoize(() => 1)).toThrow(NoSessionError)
  await expect(memoize(async () => 1)()).rejects.toThrow(NoSessionError)
  expect(memoize(() => 1, { outsideSession: 'bypass' })()).toBe(1)
  expect(() => memoize(() => 1, { maxSize: -1 })).toThrow('memoize: option "maxSize"')
})
