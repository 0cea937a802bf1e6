import { AsyncLocalStorage } from 'node:async_hooks'
import { describe, expect, it, vi } from 'vitest'
import { captureWarnings, deferred, thrownBy } from '../../../../test/support/helpers.js'
import { NoSessionError, ReqCache, ReqCacheError, runSession } from '../index.js'

const arena = { size: 1, create: () => ({ id: 0 }) }

describe('entries', () => {
  it.each([undefined, null, 0, '', false, Number.NaN])('caches %s like any other value', (value) =>
    runSession(async () => {
      const cache = new ReqCache()
      const fetcher = vi.fn(async () => value)
      expect([await cache.getOrFetch(1, fetcher), await cache.getOrFetch(1, fetcher)]).toEqual([value, value])
      expect(cache.exists(1)).toBe(true)
      expect(fetcher).toHaveBeenCalledExactlyOnceWith(1)
    }),
  )

  it('evicts the least recently used, where exists is not a use', () => {
    const cache = new ReqCache({ maxSize: 2 })
    runSession(() => {
      cache.put('a', 1)
      cache.put('b', 2)
      cache.get('a')
      cache.exists('b')
      cache.put('c', 3)
      expect(['a', 'b', 'c'].map((key) => cache.get(key))).toEqual([1, undefined, 3])
    })
    expect(cache.stats().evictions).toBe(1)
  })

  it.each([
    [undefined, 10_000],
    [0, 0],
    [Infinity, 10_005],
  ])('with maxSize %s keeps %i of 10,005', (maxSize, kept) => {
    const cache = new ReqCache({ maxSize })
    runSession(() => {
      for (let key = 0; key < 10_005; key++) cache.put(key, key)
      expect(cache.size).toBe(kept)
    })
  })

  it('compares the result of cacheKeyFn as a Map key', () => {
    const byId = new ReqCache({ cacheKeyFn: (user) => user.id })
    const byIdentity = new ReqCache({ cacheKeyFn: (key) => key })
    runSession(() => {
      byId.put({ id: 1, name: 'a' }, 'found')
      byIdentity.put({ id: 1 }, 'found')
      expect([byId.get({ id: 1, name: 'b' }), byIdentity.get({ id: 1 })]).toEqual(['found', undefined])
    })
  })
})

describe('getOrFetch', () => {
  it('shares one fetch among concurrent callers, and hides it from get and exists', () =>
    runSession(async () => {
      const cache = new ReqCache()
      const fetch = deferred()
      const calls = [1, 2, 3].map(() => cache.getOrFetch('key', () => fetch.promise))
      expect(cache.stats()).toMatchObject({ hits: 2, misses: 1, fetches: 1, hitRatio: 2 / 3 })
      expect([cache.get('key'), cache.exists('key'), cache.size]).toEqual([undefined, false, 0])
      fetch.resolve('value')
      expect(await Promise.all(calls)).toEqual(['value', 'value', 'value'])
    }))

  it('gives a failure to every waiter as it was, and does not cache it', () =>
    runSession(async () => {
      const cache = new ReqCache()
      const error = new Error('down')
      const results = await Promise.allSettled(
        [1, 2].map(() => cache.getOrFetch(1, () => Promise.reject(error))),
      )
      expect(results.map(({ reason }) => reason === error)).toEqual([true, true])
      expect(await cache.getOrFetch(1, () => 'up')).toBe('up')
      expect(cache.stats()).toMatchObject({ fetches: 2, fetchErrors: 1 })
    }))

  it('rejects, and does not throw, when the fetcher throws at once or is no function', () =>
    runSession(async () => {
      const cache = new ReqCache()
      await expect(cache.getOrFetch(1, () => JSON.parse('{'))).rejects.toThrow(SyntaxError)
      await expect(cache.getOrFetch(1, Promise.resolve())).rejects.toThrow(
        'must be a function; received an object',
      )
    }))

  it('lets a put made by the fetcher itself win', () =>
    runSession(async () => {
      const cache = new ReqCache()
      const fetcher = async () => {
        cache.put(1, 'written')
        return 'fetched'
      }
      expect([await cache.getOrFetch(1, fetcher), cache.get(1)]).toEqual(['fetched', 'written'])
    }))

  it('does not wait for itself when the fetcher at once asks for its own key', () =>
    runSession(async () => {
      const cache = new ReqCache()
      expect(await cache.getOrFetch(1, () => cache.getOrFetch(1, async () => 'inner'))).toBe('inner')
    }))
})

describe('getOrNew', () => {
  it('prepares one object for concurrent callers', () =>
    runSession(async () => {
      const cache = new ReqCache({ arena })
      const prepare = vi.fn(async (object, key) => {
        object.id = key
      })
      const [first, second] = await Promise.all([cache.getOrNew(7, prepare), cache.getOrNew(7, prepare)])
      expect(first).toEqual({ id: 7 })
      expect(second).toBe(first)
      expect(cache.getOrNewSync(7, prepare)).toBe(first)
      expect(prepare).toHaveBeenCalledOnce()
    }))

  it('does not cache a failed prepare, nor lend its object again', async () => {
    const cache = new ReqCache({ arena: { ...arena, reset() {} }, strict: false })
    expect(runSession(() => cache.newObject())).toBe(runSession(() => cache.newObject()))
    let abandoned
    await runSession(async () => {
      const prepare = async (object) => {
        abandoned = object
        throw new Error('half done')
      }
      await expect(cache.getOrNew(1, prepare)).rejects.toThrow('half done')
      expect(cache.exists(1)).toBe(false)
    })
    expect(runSession(() => cache.newObject())).not.toBe(abandoned)
  })

  it('refuses an async prepare in getOrNewSync', () => {
    const cache = new ReqCache({ arena })
    runSession(() => {
      expect(() => cache.getOrNewSync(1, () => Promise.reject(new Error('x')))).toThrow('Use getOrNew()')
      expect(cache.exists(1)).toBe(false)
    })
  })

  it('says how to add an arena when there is none', () =>
    runSession(async () => {
      const cache = new ReqCache({ name: 'users' })
      expect(thrownBy(() => cache.newObject())).toMatchObject({
        code: 'REQCACHE_NO_ARENA',
        message: expect.stringMatching(/"users".*arena: \{ size/),
      })
      await expect(cache.getOrNew(1, () => {})).rejects.toThrow('needs an arena')
    }))
})

describe('without an open session', () => {
  async function expectPassThrough(cache) {
    cache.put(1, { id: 1 })
    cache.clear()
    expect([cache.get(1), cache.exists(1), cache.delete(1), cache.size]).toEqual([undefined, false, false, 0])
    expect([await cache.getOrFetch(1, () => 'a'), await cache.getOrFetch(1, () => 'b')]).toEqual(['a', 'b'])
    expect(await cache.getOrNew(2, (object, id) => void Object.assign(object, { id }))).toEqual({ id: 2 })
    expect(cache.newObject()).not.toBe(cache.newObject())
  }

  it('throws an error that gives the fix', async () => {
    const cache = new ReqCache({ name: 'users' })
    expect(() => cache.get(1)).toThrow(/"users".*runSession.*bypass/)
    await expect(cache.getOrFetch(1, () => 1)).rejects.toBeInstanceOf(NoSessionError)
  })

  it('passes through with bypass', () => expectPassThrough(new ReqCache({ arena, outsideSession: 'bypass' })))

  it('passes through after the end, and counts the calls', async () => {
    const warnings = captureWarnings()
    const cache = new ReqCache({ arena })
    const session = runSession((opened) => {
      cache.put(1, { id: 1 })
      return opened
    })
    await session.run(() => expectPassThrough(cache))
    expect(cache.stats()).toMatchObject({ lateCalls: 11, hits: 0, misses: 0 })
    expect(await warnings()).toHaveLength(1)
  })

  it('warns of the first late call on each cache and shows its caller, unless the session was aborted', async () => {
    const warnings = captureWarnings()
    const caches = ['first', 'second'].map((name) => new ReqCache({ name }))
    const lateCaller = () => [...caches, ...caches].map((cache) => cache.get(1))
    runSession((session) => session.abort() ?? session).run(lateCaller)
    expect(await warnings()).toEqual([])
    runSession((session) => session).run(lateCaller)
    expect(await warnings()).toMatchObject(
      ['first', 'second'].map((name) => ({
        code: 'REQCACHE_LATE_CALL',
        message: expect.stringMatching(`^"${name}".*waitUntil.*bindCallbacks`),
        detail: expect.stringContaining('lateCaller'),
      })),
    )
  })
})

describe('the logger', () => {
  it("hears each lookup and each object once, in the caller's async context", async () => {
    const context = new AsyncLocalStorage()
    const logger = {
      heard: [],
      logCacheHitRatio(name, hit) {
        this.heard.push(`${context.getStore()} ${name} ${hit}`)
      },
      logObjectPoolHitRatio(name, hit) {
        this.heard.push(`${context.getStore()} ${name} pool ${hit}`)
      },
    }
    const cache = new ReqCache({ name: 'c', arena, logger })
    await runSession(async () => {
      context.run('get', () => cache.get(1))
      await context.run('new', () => cache.getOrNew(1, () => {}))
      context.run('exists', () => cache.exists(1))
      await context.run('fetch', () => cache.getOrFetch(1, () => {}))
      context.run('take', () => cache.newObject())
    })
    expect(logger.heard).toEqual([
      'get c false',
      'new c false',
      'new c pool true',
      'exists c true',
      'fetch c true',
      'take c pool false',
    ])
  })

  it.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', () => Promise.reject(new Error('x'))],
  ])('warns once, and fails no call, when it %s', async (_title, logCacheHitRatio) => {
    const warnings = captureWarnings()
    const cache = new ReqCache({ logger: { logCacheHitRatio } })
    expect(await runSession(async () => [await cache.getOrFetch(1, () => 'a'), cache.get(1)])).toEqual([
      'a',
      'a',
    ])
    expect(await warnings()).toMatchObject([{ name: 'ReqCacheWarning', code: 'REQCACHE_LOGGER_FAILED' }])
  })
})

it.each([
  [null, 'options must be an object; received null'],
  [{ maxSize: -1 }, '"maxSize" must be an integer of 0 or more, or Infinity; received -1'],
  [{ maxSize: '5' }, "received '5'"],
  [{ max: 5 }, 'unknown option "max" (received 5)'],
  [{ name: '' }, '"name"'],
  [{ cacheKeyFn: 'id' }, '"cacheKeyFn" must be a function'],
  [{ logger: { logCacheHitRatio: 1 } }, '"logger"'],
  [{ outsideSession: 'ignore' }, "'throw' or 'bypass'; received 'ignore'"],
  [{ strict: 1 }, '"strict"'],
  [{ arena: { size: 1 } }, '"arena.create" must be a function; received undefined'],
  [{ arena: { ...arena, size: 1.5 } }, '"arena.size"'],
  [{ arena: { ...arena, maxIdle: -1 } }, '"arena.maxIdle"'],
  [{ arena: { size: 1, create: () => 5 } }, 'it returned a number'],
  [{ arena: { size: 1, create: async () => ({}) } }, 'it returned a promise'],
  [{ arena: { size: 1, create: () => arena } }, 'a new object each time'],
])('refuses the options %j', (options, message) => {
  const error = thrownBy(() => new ReqCache(options))
  expect(error).toBeInstanceOf(ReqCacheError)
  expect(error).toMatchObject({ code: 'REQCACHE_INVALID_OPTION', message: expect.stringContaining(message) })
})
