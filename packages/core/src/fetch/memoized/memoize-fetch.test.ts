import { getEventListeners } from 'node:events'
import { Readable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { captureWarnings, isCollected } from '../../../../../test/support/helpers.js'
import { origin } from '../../../../../test/support/origin.js'
import { currentSession, invalidate, newSession, runSession, uncached } from '../../index.js'
import { memoizeFetch } from '../index.js'

/** `/count` answers with the number of requests so far. */
async function setUp(options) {
  const server = await origin()
  const memoized = memoizeFetch({ maxAgeMs: Infinity, ...options })
  const get = (path, init) => memoized(server.url + path, init)
  const count = async (init, path = '/count') => Number(await (await get(path, init)).text())
  return { ...server, memoized, get, count }
}
const inSession = (title, test, options) =>
  it(title, async () => setUp(options).then((all) => runSession(() => test(all))))

describe('what is sent once', () => {
  inSession('is equal reads, however they are written', async ({ url, memoized, count }) => {
    const headers = { A: '1', b: '2' }
    const forms = [
      [`${url}/count`, { headers }],
      [
        new URL('/count', url),
        {
          method: 'get',
          headers: [
            ['b', '2'],
            ['a', '1'],
            ['traceparent', 'x'],
          ],
        },
      ],
      [new Request(`${url}/count`, { headers })],
      [new Request(`${url}/count`), { headers: new Headers(headers), signal: new AbortController().signal }],
    ]
    expect(await Promise.all(forms.map(async (form) => (await memoized(...form)).text()))).toEqual([
      '1',
      '1',
      '1',
      '1',
    ])
    expect(await count({ headers })).toBe(1)
    expect(currentSession().summary().caches).toMatchObject([
      { name: 'fetch', hits: 4, misses: 1, fetches: 1 },
    ])
  })

  inSession(
    'is not reads that differ in a header, an option or the identity of an object',
    async ({ count }) => {
      const agent = {}
      const inits = [
        {},
        { headers: { authorization: 'a' } },
        { headers: { authorization: 'b' } },
        { redirect: 'manual' },
        { agent },
        { agent: {} },
      ]
      for (const [index, init] of inits.entries()) expect(await count(init)).toBe(index + 1)
      expect([await count({ agent }), await count({ headers: [['a', '1']].values() })]).toEqual([5, 7])
    },
  )

  inSession(
    'follows ignoreHeaders',
    async ({ count }) => {
      const seen = []
      for (const headers of [{ 'x-id': '1' }, { 'x-id': '2' }, { baggage: '1' }])
        seen.push(await count({ headers }))
      expect(seen).toEqual([1, 1, 2])
    },
    { ignoreHeaders: ['X-Id'] },
  )

  it('is nothing across sessions, outside one or after its end', async () => {
    const warnings = captureWarnings()
    const { count, memoized } = await setUp()
    const ended = newSession()
    ended.end()
    expect((await Promise.all([runSession(() => count()), runSession(() => count())])).sort()).toEqual([1, 2])
    expect([await count(), await count(), await ended.run(count), await ended.run(count)]).toEqual([
      3, 4, 5, 6,
    ])
    expect([memoized.stats().lateCalls, await warnings()]).toEqual([2, []])
  })

  it.each(['missing', 'events', 'cut', 'refused', 'large'])(
    'is not /%s, once it has been answered',
    async (path) => {
      const { get, requests } = await setUp({ maxBodyBytes: 100_000 })
      const read = () =>
        get(`/${path}`)
          .then((response) => response.text())
          .catch(() => {})
      await runSession(() => Promise.all([read(), read()]).then(read))
      expect(requests).toHaveLength(2)
    },
  )
})

describe('freshness', () => {
  it.each([
    ['a write', ({ get }) => get('/small', { method: 'DELETE' })],
    ['a write that fails', ({ get }) => get('/refused', { method: 'POST' }).catch(() => {})],
    [
      'a write under uncached',
      ({ url, memoized }) => uncached(() => memoized(new Request(url, { method: 'PUT' }))),
    ],
    ['clear()', ({ memoized }) => memoized.clear()],
    ['invalidate()', () => invalidate()],
    ['invalidate of its name', () => invalidate('fetch')],
    ['invalidate of its tag', () => invalidate('billing')],
    ...['no-store', 'no-cache', 'reload'].map((cache) => [cache, ({ count }) => count({ cache })]),
  ])('%s makes the next read go to the server', async (_title, change) => {
    const all = await setUp({ tags: ['billing'] })
    await runSession(async () => {
      await all.count()
      await change(all)
      expect(await all.count()).toBe(all.requests.length)
      expect(all.requests.length).toBeGreaterThan(1)
    })
  })

  inSession('a write empties it when sent, and again when answered', async ({ get, count, held }) => {
    await count()
    const writing = get('/held', { method: 'POST' })
    const res = await held()
    expect([await count(), await count()]).toEqual([3, 3])
    res.end()
    await writing
    expect(await count()).toBe(4)
  })

  inSession('a read that a write overtook is not kept', async ({ get, count, held }) => {
    const reading = count({}, '/held')
    const res = await held()
    await get('/small', { method: 'POST' })
    res.end('1')
    held().then((again) => again.end('2'))
    expect([await reading, await count({}, '/held')]).toEqual([1, 2])
  })

  inSession('uncached neither reads nor stores', async ({ count }) => {
    expect([await count(), await uncached(count), await count()]).toEqual([1, 2, 1])
  })
})

describe('callers', () => {
  inSession('get headers and chunks as they come, also one that joins late', async ({ get, held }) => {
    const [unread, first] = [get('/held'), get('/held')]
    const res = await held()
    res.write('one ')
    expect(Buffer.from((await (await first).body.getReader().read()).value).toString()).toBe('one ')
    const late = await get('/held')
    res.end('two')
    expect([await late.text(), await (await unread).text()]).toEqual(['one two', 'one two'])
  })

  it.each(['before the headers', 'in the body'])(
    'abort only themselves %s, and the last aborts the request',
    async (stage) => {
      const { get, count, held, open } = await setUp()
      await runSession(async () => {
        const controllers = [new AbortController(), new AbortController()]
        const responses = controllers.map(({ signal }) => get('/held', { signal }))
        const outcomes = responses.map((response) =>
          response.then((each) => each.text()).catch((reason) => reason),
        )
        const res = await held()
        if (stage === 'in the body') await Promise.all([res.write('a'), ...responses])
        controllers[0].abort('first')
        expect([await outcomes[0], await count(), open.has(res)]).toEqual(['first', 2, true])
        controllers[1].abort('second')
        held().then((again) => again.end('7'))
        expect([await outcomes[1], await count({}, '/held')]).toEqual(['second', 7])
        await expect.poll(() => open.size).toBe(0)
      })
    },
  )

  inSession('leave no listener on a signal that outlives them', async ({ count, get }) => {
    const { signal } = new AbortController()
    await Promise.all(Array.from({ length: 40 }, (_, id) => count({ signal }, `/count?${id % 20}`)))
    await get('/count?1', { signal })
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })

  it('can read their body after the session has ended, and the session holds nothing', async () => {
    const { get } = await setUp()
    const session = newSession()
    const [response, ref] = await session.run(async () => {
      const first = await get('/gzip')
      await first.text()
      return [await get('/large'), new WeakRef(first)]
    })
    session.end()
    expect([(await response.text()).length, await isCollected(ref)]).toEqual([368_000, true])
  })

  inSession('that fall far behind get the rest from a request of their own', async ({ get, requests }) => {
    const [fast, idle, slow] = await Promise.all([get('/huge'), get('/huge'), get('/huge')])
    const reader = slow.body.getReader()
    const chunks = [(await reader.read()).value]
    const whole = Buffer.from(await fast.arrayBuffer())
    expect([whole.length, requests.length]).toEqual([23_000_000, 1])
    for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value)
    expect([
      whole.equals(Buffer.concat(chunks)),
      whole.equals(Buffer.from(await idle.arrayBuffer())),
    ]).toEqual([true, true])
    expect(requests).toHaveLength(3)
  })

  inSession('that fall far behind get an error, and never a mix of two answers', async ({ get, held }) => {
    const sent = Promise.all([get('/held'), get('/held')])
    const res = await held()
    res.write('old')
    const [fast, slow] = await sent
    const reader = slow.body.getReader()
    await reader.read()
    res.end(Buffer.alloc(20_000_000))
    await fast.arrayBuffer()
    held().then((again) => again.write('new') && again.end('rest'))
    await expect(reader.read()).rejects.toMatchObject({ code: 'REQCACHE_BODY_CHANGED' })
  })
})

describe('limits and options', () => {
  inSession(
    'a session keeps 16 times maxBodyBytes, and drops the least recently used',
    async ({ get, memoized, requests }) => {
      const read = async (id) => (await get(`/small?${id}`)).text()
      for (const id of [...Array(16).keys(), 0, 16, 0]) await read(id)
      expect([requests.length, memoized.stats().evictions]).toEqual([17, 1])
      await read(1)
      expect(requests).toHaveLength(18)
    },
    { maxBodyBytes: 5 },
  )

  it('uses the global fetch as it is at each call, and may itself be made the global', async () => {
    const { count, memoized } = await setUp()
    onTestFinished(() => vi.unstubAllGlobals())
    vi.stubGlobal('fetch', async () => new Response('42'))
    expect(await runSession(() => count())).toBe(42)
    vi.stubGlobal('fetch', memoized)
    expect([await count(), await runSession(() => count().then(() => count()))]).toEqual([1, 2])
  })

  it('gives each caller its own request where a response cannot be copied', async () => {
    const memoized = memoizeFetch({
      fetch: () => setImmediate({ status: 200, statusText: '', body: Readable.from([]) }),
    })
    const [first, second] = await runSession(() =>
      Promise.all([memoized('http://127.0.0.1/'), memoized('http://127.0.0.1/')]),
    )
    expect([first.body instanceof Readable, first === second, memoized.stats().fetches]).toEqual([
      true,
      false,
      2,
    ])
  })

  inSession("leaves a bad call to fetch's own error", async ({ url, memoized }) => {
    for (const args of [
      ['no url'],
      [url, { body: 'a' }],
      [url, { headers: { 'a b': '' } }],
      [url, { signal: 1 }],
    ])
      await expect(memoized(...args)).rejects.toThrow(await fetch(...args).catch(({ message }) => message))
  })

  it.each([{ fetch: 1 }, { ignoreHeaders: 'a' }, { maxBodyBytes: -1 }, { ttl: 1 }])(
    'refuses %o',
    (options) => {
      expect(() => memoizeFetch(options)).toThrow(Object.keys(options)[0])
    },
  )
})
