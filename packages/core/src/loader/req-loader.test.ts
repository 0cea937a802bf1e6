import { setImmediate } from 'node:timers/promises'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { captureWarnings, deferred, isCollected } from '../../../../test/support/helpers.js'
import {
  currentSession,
  InvalidKeyError,
  NoSessionError,
  newSession,
  ReqCache,
  ReqLoader,
  runSession,
  uncached,
} from '../index.js'

function recording(options, answer = (keys) => keys) {
  const batches = []
  const loader = new ReqLoader(async (keys) => batches.push([...keys]) && answer(keys), options)
  return { loader, batches }
}
const oddFails = (keys) => keys.map((key) => (key % 2 ? new Error(`odd ${key}`) : key))
const inSession = (title, test) => it(title, () => runSession(test))

describe('as DataLoader', () => {
  it.each([
    [{}, [[1, 2, 3]]],
    [{ maxBatchSize: 2 }, [[1, 2], [3]]],
    [{ batch: false }, [[1], [2], [3]]],
    [{ cache: false }, [[1, 2, 1, 3]]],
    [{ batchScheduleFn: (dispatch) => dispatch() }, [[1], [2], [3]]],
    [{ cacheKeyFn: (key) => key }, [[1, 2, 3]]],
  ])('with %j sends %j', async (options, expected) => {
    const { loader, batches } = recording(options)
    expect(await runSession(() => loader.loadMany([1, 2, 1, 3]))).toEqual([1, 2, 1, 3])
    expect(batches).toEqual(expected)
  })

  inSession('collects loads from nested promise jobs', async () => {
    const { loader, batches } = recording()
    const later = async (depth) => ((await depth) > 0 ? later(depth - 1) : loader.load(2))
    await Promise.all([loader.load(1), later(20)])
    expect(batches).toEqual([[1, 2]])
  })

  inSession('calls the batch function on the loader, which has a name', async () => {
    const loader = new ReqLoader(
      async function () {
        return [this]
      },
      { name: 'users' },
    )
    expect(await loader.load(1)).toBe(loader)
    expect([loader.name, recording().loader.name, recording({ name: null }).loader.name]).toEqual([
      'users',
      null,
      null,
    ])
  })

  inSession('calls cacheKeyFn and batchScheduleFn on the loader', async () => {
    const [cacheKeyFn, batchScheduleFn] = [vi.fn((key) => key), vi.fn((dispatch) => dispatch())]
    const { loader } = recording({ cacheKeyFn, batchScheduleFn })
    await loader.load(1)
    expect([cacheKeyFn, batchScheduleFn].map(({ mock }) => mock.contexts[0] === loader)).toEqual([true, true])
  })

  inSession('returns errors as values from loadMany', async () => {
    expect(await recording({}, oddFails).loader.loadMany(Uint8Array.of(1, 2))).toEqual([
      new Error('odd 1'),
      2,
    ])
  })

  inSession('primes values, promises and errors, keeps what is there, and chains', async () => {
    const { loader, batches } = recording()
    const error = new Error('primed')
    loader
      .prime(1, 'a')
      .prime(1, 'ignored')
      .prime(2, Promise.resolve('b'))
      .prime(3, error)
      .prime(4, 'old')
      .clear(4)
    loader.prime(4, 'new').prime(5, new Error('never loaded')).prime(6, Promise.reject(error))
    await setImmediate()
    expect(await loader.loadMany([1, 2, 3, 4, 6])).toEqual(['a', 'b', error, 'new', 6])
    expect(await loader.clearAll().load(1)).toBe(1)
    expect(batches).toEqual([[6], [1]])
  })

  inSession('lets the batch function clear the cache', async () => {
    const { loader, batches } = recording({}, (keys) => loader.clearAll() && keys)
    expect([await loader.loadMany([1, 1]), await loader.load(1)]).toEqual([[1, 1], 1])
    expect(batches).toEqual([[1], [1]])
  })

  it('refuses bad arguments at once', () => {
    const { loader } = recording()
    expect(() => loader.load(undefined)).toThrow(InvalidKeyError)
    expect(() => loader.loadMany('ab')).toThrow('an array of keys')
    expect(() => loader.loadMany({ length: 2 ** 32 - 1 })).toThrow('an array of keys')
    expect(() => loader.loadMany(new Array(2 ** 32 - 1))).toThrow(InvalidKeyError)
    expect(() => new ReqLoader()).toThrow('must be a function')
    expect(() => recording({ maxBatchSize: 0 })).toThrow('"maxBatchSize"')
    expect(() => recording({ cacheMap: new Map() })).toThrow('shared by every request')
  })
})

describe('beyond DataLoader', () => {
  inSession('compares keys by value, in an unordered and sparse Map too', async () => {
    const answer = () =>
      new Map([
        [{ b: 2, a: 1 }, 'composite'],
        [7, 'plain'],
        [8, new Error('eight')],
      ])
    const { loader, batches } = recording({}, answer)
    const values = await loader.loadMany([7, { a: 1, b: 2 }, { a: 1, b: 2 }, 9, 8])
    expect(values).toEqual(['plain', 'composite', 'composite', undefined, new Error('eight')])
    expect(batches[0]).toHaveLength(4)
  })

  it.each([
    ['a string and a number', '7', 7, { cacheKeyFn: String }],
    ['a number and a bigint', 7, 7n, { cacheKeyFn: String }],
    ['two equal instances', /7/, /7/, { byValue: [RegExp] }],
    ['fields of two types', { id: '7' }, { id: 7 }, { cacheKeyFn: ({ id }) => String(id) }],
  ])('refuses a Map that confuses %s, and takes it with the fix', (_title, asked, given, fix) =>
    runSession(async () => {
      const answer = () => new Map([[given, 'row']])
      await expect(recording({ name: 'rows' }, answer).loader.load(asked)).rejects.toMatchObject({
        code: 'REQCACHE_INVALID_BATCH',
        message: expect.stringMatching(/^[^7]*prints the same[^7]*byValue[^7]*$/),
      })
      expect(await recording(fix, answer).loader.load(asked)).toBe('row')
    }),
  )

  it.each([
    ['letter case', 'Secret', 'SECRET'],
    ['spaces', 'secret', 'secret  '],
    ['zeros', '0.50', '0.5'],
    ["a UUID's dashes", '0A'.repeat(16), '0a0a0a0a-0a0a-0a0a-0a0a-0a0a0a0a0a0a'],
    ['the letter case of a field', { code: 'Secret' }, { code: 'secret ' }],
  ])('refuses a Map whose key differs in %s, and prints neither', (_title, asked, given) =>
    runSession(async () => {
      const { loader } = recording({}, () => new Map([[given, 'row']]))
      const error = await loader.load(asked).catch((thrown) => thrown)
      expect(error).toMatchObject({
        code: 'REQCACHE_INVALID_BATCH',
        message: expect.stringMatching(/letter case/),
      })
      expect(error.message).not.toMatch(/secret/i)
    }),
  )

  inSession('takes such a Map with a cacheKeyFn, or where the other spelling was asked for too', async () => {
    const answer = () => new Map([['ab ', 'row']])
    const exact = (keys) => (keys.includes('ab ') ? answer() : new Map())
    const cacheKeyFn = (key) => key.trim().toLowerCase()
    expect(await recording({ cacheKeyFn }, answer).loader.loadMany(['AB', 'b'])).toEqual(['row', undefined])
    expect(await recording({}, exact).loader.loadMany(['AB', 'ab '])).toEqual([undefined, 'row'])
  })

  inSession('takes a Map that is keyed by the results of cacheKeyFn, and has rows to spare', async () => {
    const cacheKeyFn = ({ tenant, id }) => `${tenant.toUpperCase()}:${id}`
    const { loader } = recording(
      { cacheKeyFn },
      () => new Map(Object.entries({ 'A:1': 'one', 'A:3': 'three' })),
    )
    expect(await loader.loadMany([1, 2].map((id) => ({ tenant: 'a', id })))).toEqual(['one', undefined])
  })

  inSession('matches a Map to the keys even if the batch function sorts them', async () => {
    const { loader } = recording({}, (keys) => new Map(keys.sort().map((key) => [key, key])))
    expect(await loader.loadMany([2, 1])).toEqual([2, 1])
  })

  inSession('waits for promises in the result, and does not cache those that reject', async () => {
    const { loader, batches } = recording({}, (keys) =>
      keys.map(async (key) => (key === 1 ? JSON.parse('{') : key)),
    )
    for (const _round of [1, 2])
      expect(await loader.loadMany([1, 2, 2])).toEqual([expect.any(SyntaxError), 2, 2])
    expect(batches).toEqual([[1, 2], [1]])
  })

  it.each([
    [false, 2],
    [true, 1],
  ])('with cacheErrors: %s asks for a failing key %i times', (cacheErrors, times) =>
    runSession(async () => {
      const { loader, batches } = recording({ cacheErrors }, oddFails)
      await expect(loader.load(1)).rejects.toThrow('odd 1')
      await expect(loader.load(1)).rejects.toThrow('odd 1')
      expect(batches).toHaveLength(times)
    }),
  )

  inSession("shares ReqCache's limit, logger, stats and summary", async (session) => {
    const logCacheHitRatio = vi.fn()
    const { loader, batches } = recording({ name: 'rows', maxSize: 2, logger: { logCacheHitRatio } })
    await loader.loadMany([1, 2, 3])
    await loader.loadMany([3, 1])
    expect(batches).toEqual([[1, 2, 3], [1]])
    expect(logCacheHitRatio.mock.calls.map(([, hit]) => hit)).toEqual([false, false, false, true, false])
    expect(loader.stats()).toMatchObject({ hits: 1, misses: 4, fetches: 2, evictions: 2 })
    expect(session.summary().caches).toMatchObject([{ name: 'rows', hits: 1, misses: 4, fetches: 2 }])
  })
})

describe('sessions', () => {
  it('batches each session apart and in itself, even when one scheduler dispatches all', async () => {
    const waiting = []
    const answer = (keys) => keys.map(() => currentSession().id)
    const { loader, batches } = recording({ batchScheduleFn: (dispatch) => waiting.push(dispatch) }, answer)
    const ask = () => runSession(async ({ id }) => expect(await loader.loadMany([1, 2])).toEqual([id, id]))
    const requests = [ask(), ask()]
    runSession(() => [...waiting, ...waiting].map((dispatch) => dispatch()))
    await Promise.all(requests)
    expect(batches).toHaveLength(2)
  })

  it("runs a batch that has no session's cache in its caller's context, whoever dispatches it", async () => {
    const waiting = []
    const options = { outsideSession: 'bypass', batchScheduleFn: (dispatch) => waiting.push(dispatch) }
    const { loader } = recording(options, (keys) => keys.map(() => currentSession() ?? 'none'))
    const own = newSession()
    const loads = [loader.load(1), own.run(() => uncached(() => loader.load(1)))]
    runSession(() => waiting.map((dispatch) => dispatch()))
    const [outside, passedThrough] = await Promise.all(loads)
    expect([outside, passedThrough === own]).toEqual(['none', true])
    own.end()
  })

  it('lets go of a batch that is dispatched after the end, once it is answered', async () => {
    const dispatches = []
    const loader = new ReqLoader(async (keys) => keys, {
      batchScheduleFn: (send) => dispatches.push(send),
      cacheKeyFn: () => 1,
    })
    const session = newSession()
    const ref = new WeakRef({})
    session.run(() => void loader.load(ref.deref()))
    session.end()
    dispatches.pop()()
    expect([await isCollected(ref), session.ended]).toEqual([true, true])
  })

  it.each(['end', 'abort'])('settles loads when the %s comes first, and recycles nothing', async (stop) => {
    captureWarnings()
    const rows = new ReqCache({ strict: false, arena: { size: 1, create: () => ({}), reset() {} } })
    const { loader } = recording()
    const session = newSession()
    const loading = session.run(() => rows.newObject() && loader.load(1))
    session[stop]()
    session.end()
    expect([await loading, await session.run(() => loader.load(2))]).toEqual([1, 2])
    expect([rows.stats().arena.dropped, loader.stats().lateCalls]).toEqual([1, 1])
  })

  it('never joins the keys of two callers outside a session', async () => {
    await expect(recording().loader.load(1)).rejects.toThrow(NoSessionError)
    await expect(recording().loader.loadMany([1])).rejects.toThrow(NoSessionError)
    const { loader, batches } = recording({ outsideSession: 'bypass' })
    await Promise.all([loader.load(1), loader.loadMany([1, 2])])
    expect(batches).toEqual([[1], [1, 2]])
  })

  it('holds no values after the end', async () => {
    const loader = new ReqLoader(async (keys) => keys.map(() => ({})))
    const [session, ref] = await runSession(async (opened) => [opened, new WeakRef(await loader.load(1))])
    expect([await isCollected(ref), session.ended]).toEqual([true, true])
  })

  it('works under fake timers', async () => {
    vi.useFakeTimers({ toFake: ['queueMicrotask', 'setImmediate', 'setTimeout'] })
    onTestFinished(() => vi.useRealTimers())
    const loader = new ReqLoader(async (keys) => keys.map(() => keys.length))
    expect(await runSession(() => loader.loadMany([1, 2]))).toEqual([2, 2])
  })
})

describe('a broken batch', () => {
  const fail = () => {
    throw new Error('down')
  }

  it.each([
    ['throws', fail, 'down'],
    ['rejects', async () => fail(), 'down'],
    ['returns too few', async () => ['secret'], '"rows" returned 1 values for 2 keys'],
    ['returns nothing', async () => {}, 'returned undefined'],
    ['returns an object', async () => ({ rows: 'secret' }), 'returned an object'],
    ['returns a string of the right length', async () => 'ab', 'returned a string'],
    ['returns a list that throws', async () => Object.defineProperty([1, 2], 0, { get: fail }), 'down'],
  ])('that %s rejects every waiter and caches nothing', (_title, broken, message) =>
    runSession(async () => {
      const batchFn = vi.fn(async (keys) => keys).mockImplementationOnce(broken)
      const loader = new ReqLoader(batchFn, { name: 'rows', cacheErrors: true }).prime(9, 'hit')
      const [hit, ...errors] = await loader.loadMany([9, 1, 2, 1])
      expect(hit).toBe('hit')
      for (const error of errors) {
        expect(error.message).toContain(message)
        expect(error.message).not.toContain('secret')
      }
      expect(await loader.loadMany([1, 2])).toEqual([1, 2])
      expect(loader.stats()).toMatchObject({ fetches: 2, fetchErrors: 1 })
    }),
  )

  inSession('whose scheduler throws rejects its load', async () => {
    await expect(recording({ batchScheduleFn: fail }).loader.load(1)).rejects.toThrow('down')
  })

  inSession('does not undo a prime made while it ran', async () => {
    const slow = deferred()
    const { loader } = recording({}, () => slow.promise)
    const loading = loader.loadMany([1])
    await setImmediate()
    loader.clear(1).prime(1, 'written')
    slow.reject(new Error('down'))
    expect([await loading, await loader.load(1)]).toEqual([[new Error('down')], 'written'])
  })
})
