import { AsyncLocalStorage } from 'node:async_hooks'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { inspect } from 'node:util'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { captureWarnings, deferred } from '../../../../test/support/helpers.js'
import { memoizeFetch } from '../fetch/index.js'
import {
  batched,
  byIdentity,
  ensureSession,
  invalidate,
  memoize,
  ReqCache,
  ReqLoader,
  runSession,
  uncached,
} from '../index.js'

const inSession = (title, fn) => it(title, () => runSession(fn))
const byId = { keyBy: ({ id }) => id }
const turns = async (count) => {
  for (let turn = 0; turn < count; turn++) await setImmediate()
}

/** A batched function that answers each key with itself, once the test lets that batch go. */
function gated(options, make = batched) {
  const [batches, gates] = [[], []]
  const fn = make(async (keys, ..._args) => {
    batches.push(keys)
    await gates[gates.push(deferred()) - 1].promise
    return keys
  }, options)
  return { load: fn.load?.bind(fn) ?? fn, batches, answer: (index) => gates[index].resolve() }
}

describe('results', () => {
  inSession('gives each caller its row, or undefined, from one query', async () => {
    const find = vi.fn(async () => [{ id: 3 }, undefined, { id: 9 }, { id: 1 }])
    expect(await Promise.all([1, 2, 3, 1].map(batched(find, byId)))).toEqual([
      { id: 1 },
      undefined,
      { id: 3 },
      { id: 1 },
    ])
    expect(find.mock.calls).toEqual([[[1, 2, 3]]])
  })

  inSession('gives each caller its rows in their order, or an empty list of its own', async () => {
    const rows = [
      [2, 'a'],
      [1, 'b'],
      [null, 'c'],
      [2, 'd'],
    ]
    const lists = await Promise.all([1, 2, 3, 4].map(batched(() => rows, { groupBy: ([owner]) => owner })))
    expect(lists.map(String)).toEqual(['1,b', '2,a,2,d', '', ''])
    expect(lists[2]).not.toBe(lists[3])
  })

  inSession('takes a list in key order or a Map, and keys by value', async () => {
    const fromList = batched(async (keys) => keys.map(({ n }) => (n > 0 ? n : new Error('none'))))
    const fromMap = batched(async () => new Map([[{ n: 1 }, 'one']]))
    const results = await Promise.allSettled([
      fromList({ n: 1 }),
      fromList({ n: 0 }),
      fromMap({ n: 1 }),
      fromMap({ n: 2 }),
    ])
    expect(results.map(({ value, reason }) => reason?.message ?? value)).toEqual([
      1,
      'none',
      'one',
      undefined,
    ])
  })

  it.each([
    ['two rows with one key', [{ id: 1 }, { id: 1 }], byId, 'use "groupBy"'],
    ['a key of another type', [{ id: '1' }], byId, 'prints the same'],
    [
      'some rows under another spelling',
      [{ id: 1 }, { id: '1' }],
      { groupBy: byId.keyBy },
      'prints the same',
    ],
    ['rows without the key', [{ name: 'x' }], byId, '"keyBy" gave undefined'],
    ["a driver's result", { rows: [] }, byId, 'result.rows'],
    ['a Map', new Map(), byId, 'Remove that option'],
    ['too few values', [], {}, 'need "keyBy" or "groupBy"'],
  ])('rejects for %s', async (_title, result, options, message) => {
    const error = await runSession(() => batched(async () => result, options)(1)).catch((thrown) => thrown)
    expect(error).toMatchObject({ code: 'REQCACHE_INVALID_BATCH', message: expect.stringContaining(message) })
  })

  it.each([
    ['keyBy', [{ id: 1 }], byId],
    ['groupBy', [{ id: 1 }], { groupBy: byId.keyBy }],
    ['a Map', new Map([[1, 'one']]), {}],
  ])(
    'with %s, lets no row seem missing for a key that is asked for in two types',
    (_title, result, options) =>
      runSession(async () => {
        const load = batched(async () => result, options)
        await expect(Promise.all([load(1), load('1')])).rejects.toThrow('prints the same')
        expect((await Promise.all([load(1), load('2')])).flat().filter(Boolean)).toHaveLength(1)
      }),
  )

  it.each([
    [{ ...byId, groupBy: byId.keyBy }, 'not both'],
    [{ keyBy: 'id' }, '"keyBy" must be a function'],
    [{ cacheKeyFn: String }, 'unknown option "cacheKeyFn"'],
    [{ maxWaitMs: Infinity }, '"maxWaitMs" must be'],
    [{ maxBatchSize: 0 }, '"maxBatchSize" must be'],
  ])('refuses the options %o', (options, message) =>
    expect(() => batched(() => [], options)).toThrow(message),
  )

  inSession('sends a key once where calls pass through, or its entry was removed', async () => {
    const find = vi.fn(async (ids) => ids.map((id) => ({ id })))
    const load = batched(find, byId)
    await Promise.all([load(1), invalidate(), load(1), uncached(() => Promise.all([load(2), load(2)]))])
    expect(find.mock.calls).toEqual([[[1]], [[2]]])
    await expect(load(undefined)).rejects.toThrow('needs a key')
  })
})

describe('arguments', () => {
  inSession('share a batch and a cache when they are equal, within one maxSize', async () => {
    const find = vi.fn(async (ids, filter) => ids.map((id) => `${id}${filter.tag}`))
    const load = batched(find, { maxSize: 2 })
    expect(await Promise.all([load(1, { tag: 'a' }), load(1, { tag: 'b' }), load(2, { tag: 'a' })])).toEqual([
      '1a',
      '1b',
      '2a',
    ])
    expect(find.mock.calls).toEqual([
      [[1, 2], { tag: 'a' }],
      [[1], { tag: 'b' }],
    ])
    expect(load.stats().evictions).toBe(1)
  })

  inSession('are refused, as a key is, if they change before the batch is sent', async () => {
    const load = batched(async (keys, filter) => keys.map(({ id }) => `${id}${filter.tag}`))
    const [key, filter] = [{ id: 1 }, { tag: 'a' }]
    const calls = [
      load({ id: 1 }, filter),
      load({ id: 1 }, Object.assign(filter, { tag: 'b' })),
      load(key, { tag: 'c' }),
    ]
    key.id = 2
    const results = await Promise.allSettled(calls)
    expect(results.map(({ value, reason }) => value ?? reason.code)).toEqual([
      'REQCACHE_INVALID_KEY',
      '1b',
      'REQCACHE_INVALID_KEY',
    ])
    expect(await load({ id: 1 }, { tag: 'a' })).toBe('1a')
  })

  it.each([
    ['an argument', (_key, filter) => Object.assign(filter, { tag: 'b' })],
    ['a key', (key) => Object.assign(key, { id: 2 })],
    ['an argument, into a cyclic one', (_key, filter) => Object.assign(filter, { tag: 'b', filter })],
  ])('store nothing if their caller changes %s while the batch is out', (_title, change) =>
    runSession(async () => {
      const connection = deferred()
      const load = batched(async (keys, filter) => {
        await connection.promise
        return keys.map(({ id }) => `${id}${filter.tag}`)
      })
      const [key, filter] = [{ id: 1 }, { tag: 'a' }]
      const first = load(key, filter)
      await turns(2)
      change(key, filter)
      connection.resolve()
      expect(await first).not.toBe('1a')
      expect(await load({ id: 1 }, { tag: 'a' })).toBe('1a')
    }),
  )

  inSession('leave out this for a bound method, so that prime and every caller share one cache', async () => {
    const repository = { find: (ids) => ids }
    const service = { byId: batched(repository.find.bind(repository)) }
    const { byId: alone } = service
    service.byId.prime(1, 'primed')
    expect(await Promise.all([service.byId(1), service.byId(2), alone(2)])).toEqual(['primed', 2, 2])
    expect(alone.stats().fetches).toBe(1)
  })

  inSession('may be a context that is cyclic and changes, once it is marked', async () => {
    const load = batched(async (ids, context) => ids.map(() => context.user))
    const contextOf = (user) => {
      const context = { user, calls: 0 }
      return Object.assign(context, { context })
    }
    await expect(load(1, contextOf('ann'))).rejects.toThrow(/cyclic.*byIdentity/)
    const contexts = ['ann', 'bob'].map((user) => byIdentity(contextOf(user)))
    const calls = [...contexts, ...contexts].map((context) => load(context.calls++, context))
    expect([await Promise.all(calls), load.stats().fetches]).toEqual([['ann', 'bob', 'ann', 'bob'], 2])
  })

  inSession('from map and Array.from are left out, and a default parameter keeps its default', async () => {
    const [plain, withDefault] = [
      batched(async (ids) => ids),
      batched(async (ids, unit = 'kg') => ids.map((id) => id + unit)),
    ]
    const calls = [...Array.from([1, 2], plain), ...[1, 2].map(withDefault), withDefault(1, 'g')]
    expect(await Promise.all(calls)).toEqual([1, 2, '1kg', '2kg', '1g'])
    expect([plain.stats().fetches, withDefault.stats().fetches]).toEqual([1, 2])
  })

  it.each([
    [
      'batched',
      () =>
        batched(function find(ids) {
          return ids.map(() => this.name)
        }),
    ],
    [
      'memoize',
      () =>
        memoize(async function find(_id) {
          return this.name
        }),
    ],
  ])('of %s include this, and delete reaches every this', (_kind, make) =>
    runSession(async () => {
      const find = make()
      for (const count of [2, 1500]) {
        const services = Array.from({ length: count }, (_, name) => ({ name, find }))
        const read = () => Promise.all(services.map((service) => service.find(1)))
        expect(await read()).toEqual([...services.keys()])
        for (const service of services) service.name = 'renamed'
        expect([services[0].find.delete(1), find.delete(1), new Set(await read())]).toEqual([
          true,
          false,
          new Set(['renamed']),
        ])
      }
    }),
  )

  inSession('tell apart what prime and delete change, also on a member of a service', async () => {
    const service = { byId: batched(async (ids, _language) => ids.map(() => 'fetched')) }
    for (const language of ['en', 'de']) service.byId.prime(1, 'primed', language)
    service.byId.delete(1, 'de')
    expect(await Promise.all([service.byId(1, 'en'), service.byId(1, 'de')])).toEqual(['primed', 'fetched'])
    service.byId.clear()
    expect(await service.byId(1, 'en')).toBe('fetched')
  })
})

describe.each([
  ['batched', batched],
  ['ReqLoader with maxWaitMs', (fn, options) => new ReqLoader(fn, options)],
])('across other I/O, %s', (_kind, make) => {
  const patient = { maxWaitMs: 600_000 }

  inSession('collects a whole turn, and then while that batch is out', async () => {
    const { load, batches, answer } = gated(patient, make)
    const calls = await Promise.all([1, 2].map(async (key) => [load(await setImmediate(key))]))
    for (const key of [3, 4, 5]) calls.push(await turns(2).then(() => [load(key)]))
    await turns(2)
    expect(batches).toEqual([[1, 2]])
    answer(0)
    await turns(2)
    answer(1)
    expect([await Promise.all(calls.flat()), batches]).toEqual([
      [1, 2, 3, 4, 5],
      [
        [1, 2],
        [3, 4, 5],
      ],
    ])
  })

  inSession('does not wait for a stuck batch past maxWaitMs, also under fake timers', async () => {
    const { load, batches } = gated({ maxWaitMs: 5 }, make)
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    load(1)
    await turns(1)
    load(2)
    while (batches.length < 2) await setTimeout(1)
    expect(batches).toEqual([[1], [2]])
  })

  inSession('does not hold back a batch that is full', async () => {
    const { load, batches } = gated({ ...patient, maxBatchSize: 2 }, make)
    for (const key of [1, 2, 3]) await turns(load(key) && 2)
    expect(batches).toEqual([[1], [2, 3]])
  })

  it.each(['itself', 'another cache'])('never waits for a batch that waits for it, through %s', (way) =>
    runSession(async () => {
      const other = memoize((key) => load(key))
      const fn = make(async (keys) => {
        if (keys[0] === 1) await turns(4).then(() => (way === 'itself' ? load(2) : other(2)))
        return keys
      }, patient)
      const load = fn.load?.bind(fn) ?? fn
      expect(await Promise.all([load(1), turns(1).then(() => other(2))])).toEqual([1, 2])
    }),
  )
})

describe.each(
  Object.entries({
    getOrFetch: (find, options) => {
      const cache = new ReqCache(options)
      return (key) => cache.getOrFetch(key, find)
    },
    memoize,
    batched: (find, options) => batched((keys) => keys.map(find), options),
    ReqLoader: (find, options) => {
      const loader = new ReqLoader(async (keys) => keys.map(find), options)
      return (key) => loader.load(key)
    },
    memoizeFetch: (find, options) => {
      const fetch = memoizeFetch({ ...options, fetch: async () => new Response(await find()) })
      return async (key) => (await fetch(`http://127.0.0.1/${key}`)).text()
    },
  }),
)('the scope of %s', (_kind, make) => {
  const tenant = new AsyncLocalStorage()

  inSession('keeps tenants apart, by value, and invalidate empties all', async () => {
    const find = vi.fn(async () => tenant.getStore().id)
    const read = make(find, { scope: () => tenant.getStore() })
    const readAll = () => Promise.all(['a', 'b', 'a'].map((id) => tenant.run({ id }, read, 1)))
    expect([await readAll(), await readAll(), find.mock.calls.length]).toEqual([
      ['a', 'b', 'a'],
      ['a', 'b', 'a'],
      2,
    ])
    await readAll(invalidate())
    expect(find).toHaveBeenCalledTimes(4)
  })

  inSession('gives no wrong answer if it is changed in place', async () => {
    const store = { id: 'a' }
    const read = make(async () => store.id, { scope: () => store.id })
    const first = read(1).catch(({ code }) => code === 'REQCACHE_INVALID_KEY' && 'a')
    store.id = 'b'
    expect(await Promise.all([first, read(1)])).toEqual(['a', 'b'])
  })

  inSession('must not be async', () =>
    expect(make(async () => 1, { scope: async () => 1 })(1)).rejects.toThrow('returned a promise'),
  )
})

describe.each([
  ['batched', batched],
  ['ReqLoader', (fn, options) => new ReqLoader(fn, options)],
])('%s', (_kind, make) => {
  const many = (fn, count) =>
    Promise.all(Array.from({ length: count }, (_, key) => fn.load?.(key) ?? fn(key)))

  inSession('runs a batch in the context of its first caller that missed', async () => {
    const caller = new AsyncLocalStorage()
    const fn = make(async (keys) => keys.map(() => caller.getStore()))
    fn.prime(0, 'primed')
    const calls = ['hit', 'first', 'second'].map((name, key) =>
      caller.run(name, () => fn.load?.(key) ?? fn(key)),
    )
    expect(await Promise.all(calls)).toEqual(['primed', 'first', 'first'])
  })

  it('batches the loads of each ended session with each other, and stores nothing', async () => {
    captureWarnings()
    const fn = make(async (keys) => keys.map(() => keys.length))
    const ended = [runSession((session) => session), runSession((session) => session)]
    for (const _time of [1, 2])
      expect(
        await Promise.all(ended.map((session, index) => session.run(() => many(fn, 2 + index)))),
      ).toEqual([
        [2, 2],
        [3, 3, 3],
      ])
    expect(fn.stats().fetches).toBe(4)
    await setImmediate()
  })

  it('keeps loads outside any session apart, counts them, and warns once of many', async () => {
    const warnings = captureWarnings()
    const fn = make(async (keys) => keys, { outsideSession: 'bypass' })
    await many(fn, 3)
    expect(await warnings()).toEqual([])
    for (const _time of [1, 2]) await many(fn, 20)
    await ensureSession(() => many(fn, 20))
    expect([
      fn.stats().fetches,
      (await warnings()).map(({ message }) => message.includes('ensureSession')),
    ]).toEqual([44, [true]])
  })
})

inSession('ensureSession keeps the open session, and otherwise opens and ends one', (session) => {
  const fresh = runSession((ended) => ended).run(() => ensureSession((own) => own))
  expect([
    ensureSession((own) => own) === session,
    session.ended,
    fresh.ended,
    fresh.id - session.id,
  ]).toEqual([true, false, true, 2])
})

inSession('a summary has one line for each name', async (session) => {
  await Promise.all([1, 2, 3].map((key) => batched(async (keys) => keys, { name: 'posts' })(key)))
  expect(session.summary().caches).toMatchObject([{ name: 'posts', misses: 3, fetches: 3 }])
})

inSession('a cacheKeyFn that builds a new object warns, and one that picks an object does not', async () => {
  const warnings = captureWarnings()
  const owner = {}
  for (const [name, cacheKeyFn] of Object.entries({
    list: (id) => [id],
    record: (id) => ({ id }),
    picks: () => owner,
  })) {
    const cache = new ReqCache({ name, cacheKeyFn })
    for (const _time of [1, 2, 3]) cache.get(1)
  }
  expect((await warnings()).map(({ code, message }) => `${code} ${message.split(' ')[0]}`)).toEqual([
    'REQCACHE_UNSTABLE_KEY "list"',
    'REQCACHE_UNSTABLE_KEY "record"',
  ])
})

it('inspect shows the name and the totals of each kind of cache', () => {
  const options = { name: 'users' }
  for (const cache of [
    new ReqCache(options),
    new ReqLoader(vi.fn(), options),
    memoize(vi.fn(), options),
    batched(vi.fn(), options),
    memoizeFetch(options),
  ])
    expect(inspect(cache)).toMatch(/^(ReqCache|ReqLoader|Function) 'users' \{\s+hits: 0,/)
})
