// Where a shared answer cannot be right, memoizeFetch does what fetch does.
import { AsyncLocalStorage } from 'node:async_hooks'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { captureWarnings, isCollected } from '../../../../../test/support/helpers.js'
import { origin } from '../../../../../test/support/origin.js'
import { runSession, uncached } from '../../index.js'
import { memoizeFetch } from '../index.js'

/** `/count` answers with the number of requests so far. */
const inSession = (title, test, options) =>
  it(title, async () => {
    const server = await origin()
    const memoized = memoizeFetch({ maxAgeMs: Infinity, ...options })
    const get = (path, init) => memoized(server.url + path, init)
    const count = async (init, path = '/count') => Number(await (await get(path, init)).text())
    await runSession(() => test({ ...server, memoized, get, count }))
  })

describe('it sends again', () => {
  for (const status of [202, 204])
    inSession(`after a ${status}`, async ({ get, held }) => {
      const answer = (code) => held().then((res) => res.writeHead(code).end())
      for (const code of [status, 200])
        expect((await Promise.all([get('/held'), answer(code)]))[0].status).toBe(code)
    })

  for (const headers of [
    { 'cache-control': 'max-age=0' },
    { pragma: 'no-cache' },
    { 'if-none-match': '"1"' },
  ])
    inSession(`for ${JSON.stringify(headers)}, and after it`, async ({ count }) =>
      expect([await count(), await count({ headers }), await count({ headers }), await count()]).toEqual([
        1, 2, 3, 4,
      ]),
    )

  inSession('after no-store under uncached, and after delete', async ({ count, memoized, url }) => {
    expect([await count(), await uncached(() => count({ cache: 'no-store' })), await count()]).toEqual([
      1, 2, 3,
    ])
    expect([memoized.delete(`${url}/count`), await count()]).toEqual([true, 4])
  })

  for (const stage of ['headers', 'body'])
    inSession(
      `for a retry after an abort that waited for the ${stage}, while another caller keeps that request`,
      async ({ count, get, held }) => {
        const controller = new AbortController()
        const [staying, leaving] = [get('/held'), get('/held', { signal: controller.signal })]
        const stuck = await held()
        if (stage === 'body') await Promise.all([stuck.write('0'), leaving])
        controller.abort(leaving.catch(() => {}))
        held().then((res) => res.end('2'))
        const retry = count({}, '/held')
        stuck.end('1')
        expect([await retry, Number(await (await staying).text())]).toEqual([2, 1])
      },
    )

  inSession("once a write's body has ended", async ({ count, get, held }) => {
    held().then((res) => res.write('working') && Object.assign(held, { res }))
    const write = await get('/held', { method: 'POST' })
    expect([await count(), await count()]).toEqual([2, 2])
    held.res.end()
    await write.text()
    expect([await count(), await count()]).toEqual([3, 3])
  })

  inSession(
    'for the caller of a job that wrote, also once that body has ended',
    async ({ count, get, held }) => {
      expect(await count()).toBe(1)
      const answered = held().then((res) => res.write('working') && res)
      const write = await runSession(() => get('/held', { method: 'POST' }))
      expect([await count(), await count()]).toEqual([3, 3])
      ;(await answered).end()
      await write.text()
      expect([await count(), await count()]).toEqual([4, 4])
    },
  )

  it.each([
    [0, 1000],
    [undefined, 1000],
    [5000, 5000],
  ])('for a retry whose timeout did not abort: with maxAgeMs %s, after %i ms', async (maxAgeMs, joinMs) => {
    const clock = vi.spyOn(performance, 'now')
    onTestFinished(() => clock.mockRestore())
    const below = vi.fn(async () => new Response('answer')).mockReturnValueOnce(new Promise(() => {}))
    const memoized = memoizeFetch({ maxAgeMs, fetch: below })
    await runSession(async () => {
      const [, , retry] = [0, joinMs - 1, joinMs].map((now) => {
        clock.mockReturnValue(now)
        return memoized('http://127.0.0.1/')
      })
      expect(memoized.stats()).toMatchObject({ hits: 1, fetches: 2 })
      expect(await (await retry).text()).toBe('answer')
    })
  })

  inSession(
    "after a cookie was set or a redirect was followed, where the fetch is the user's",
    async ({ count, get }) => {
      expect([await count(), await get('/small').then(() => count())]).toEqual([1, 3])
      expect(await get('/redirect-to-count').then(() => count())).toBe(5)
    },
    {
      fetch: async (url) =>
        Object.defineProperty(await fetch(url.replace('redirect-to-', '')), 'redirected', {
          value: url.includes('redirect'),
        }),
    },
  )

  it('for a response whose body is still arriving when it gets too old', async () => {
    const memoized = memoizeFetch({ maxAgeMs: 0, fetch: async () => new Response(new ReadableStream()) })
    await runSession(() => memoized('http://127.0.0.1/').then(() => memoized('http://127.0.0.1/')))
    expect(memoized.stats().fetches).toBe(2)
  })

  it('after a second, by default', async () => {
    const clock = vi.spyOn(performance, 'now').mockReturnValue(0)
    onTestFinished(() => clock.mockRestore())
    const memoized = memoizeFetch({ fetch: async () => new Response() })
    await runSession(async () => {
      for (const now of [0, 999, 1000]) await memoized('http://127.0.0.1/', clock.mockReturnValue(now) && {})
    })
    expect(memoized.stats()).toMatchObject({ hits: 1, fetches: 2 })
  })
})

it('passes through a fetch whose responses cannot be shared, with the arguments as they were, and warns once', async () => {
  const warnings = captureWarnings()
  const below = vi.fn(async (url, { headers }) => ({ status: 200, body: `${url.pathname} ${headers.user}` }))
  const memoized = memoizeFetch({ fetch: below })
  const [url, init] = [
    new URL('http://127.0.0.1/a'),
    { headers: { user: 'ann' }, signal: new AbortController().signal },
  ]
  await runSession(async () => {
    const calls = [memoized(url, init), memoized(url, init)]
    url.pathname = init.headers.user = 'b'
    expect((await Promise.all(calls)).map(({ body }) => body)).toEqual(['/a ann', '/a ann'])
    const later = [memoized(url, init), memoized(url, init)]
    expect(below).toHaveBeenCalledTimes(4)
    await Promise.all(later)
  })
  expect((await warnings()).map(({ code }) => code)).toEqual(['REQCACHE_FETCH_UNSHARED'])
})

it.each([
  ['Headers', () => new Headers({ user: 'ann' }), (headers) => headers.set('user', 'bob')],
  ['pairs', () => [['user', 'ann']], ([pair]) => pair.splice(1, 1, 'bob')],
])(
  'gives a fetch that reads late the address and the %s as they were at the call',
  async (_form, make, change) => {
    const memoized = memoizeFetch({
      async fetch(url, init) {
        await null
        return new Response(`${url} ${new Headers(init.headers).get('user')}`)
      },
    })
    const page = { number: 1, toString: () => `http://127.0.0.1/${page.number}` }
    const headers = make()
    await runSession(async () => {
      const response = memoized(page, { headers })
      page.number++
      change(headers)
      expect(await (await response).text()).toBe('http://127.0.0.1/1 ann')
    })
  },
)

it('shares only within a scope, where the fetch below adds who is asking', async () => {
  const user = new AsyncLocalStorage()
  const memoized = memoizeFetch({
    scope: () => user.getStore(),
    fetch: async () => new Response(user.getStore()),
  })
  const readAs = async (name) => (await user.run(name, memoized, 'http://127.0.0.1/')).text()
  const names = ['ann', 'bob', 'ann']
  expect(await runSession(() => Promise.all(names.map(readAs)))).toEqual(names)
  expect(memoized.stats().fetches).toBe(2)
})

it("sends a Request's headers as they were at its call, also when it is sent later", async () => {
  const below = async (...args) => ({ status: 999, body: null, headers: new Request(...args).headers })
  const memoized = memoizeFetch({ fetch: below })
  const request = new Request('http://127.0.0.1/', { headers: { user: 'ann' } })
  const calls = runSession(() => Promise.all([memoized(request), memoized(request)]))
  request.headers.set('user', 'bob')
  expect((await calls).map(({ headers }) => headers.get('user'))).toEqual(['ann', 'ann'])
})

inSession('fetches an object by its text, though it has a url', async ({ url, memoized }) => {
  const page = (number) => ({ url, toString: () => `${url}/count?${number}` })
  expect([await (await memoized(page(1))).text(), await (await memoized(page(2))).text()]).toEqual(['1', '2'])
})

inSession(
  'does not call itself through a wrapper of the global fetch that awaits',
  async ({ memoized, url }) => {
    onTestFinished(() => void vi.unstubAllGlobals())
    let passes = 0
    vi.stubGlobal('fetch', async (...args) =>
      (await ++passes) > 10 ? new Response('a loop') : memoized(...args),
    )
    for (const [index, method] of ['POST', 'GET'].entries())
      expect(await (await fetch(`${url}/count`, { method })).text()).toBe(`${index + 1}`)
  },
)

describe('an abort', () => {
  for (const path of ['/endless', '/large'])
    inSession(`fails the body of ${path} while no read is under way`, async ({ get }) => {
      if (path === '/large') await (await get(path)).text()
      const controller = new AbortController()
      const reader = (await get(path, { signal: controller.signal })).body.getReader()
      await reader.read()
      controller.abort('left')
      expect(await Promise.race([reader.closed.catch(String), get('/count')])).toBe('left')
    })

  inSession(
    'ends the request, though a wrapper below has cloned the response',
    async ({ get, held, open }) => {
      const controller = new AbortController()
      held().then((res) => res.write('first'))
      await get('/held', { signal: controller.signal })
      controller.abort()
      await expect.poll(() => open.size).toBe(0)
    },
    {
      async fetch(...args) {
        const response = await fetch(...args)
        response.clone().text().catch(String)
        return response
      },
    },
  )
})

inSession('gives a read with min the short tail of a kept body', async ({ get }) => {
  await (await get('/small')).text()
  const reader = (await get('/small')).body.getReader({ mode: 'byob' })
  const next = async () => String(Buffer.from((await reader.read(new Uint8Array(3), { min: 3 })).value))
  expect([await next(), await next()]).toEqual(['sma', 'll'])
})

describe('its byte budget', () => {
  /** Each body is ten chunks of 100 bytes, which are made as they are read. */
  function counted() {
    const chunks = []
    function body(left = 10) {
      const pull = (stream) =>
        left-- === 0
          ? stream.close()
          : stream.enqueue(chunks[chunks.push(new WeakRef(new Uint8Array(100))) - 1].deref())
      return new ReadableStream({ pull }, { highWaterMark: 0 })
    }
    const memoized = memoizeFetch({ maxBodyBytes: 1000, fetch: async () => new Response(body()) })
    return { chunks, get: (id) => memoized(`http://127.0.0.1/${id}`) }
  }

  it('stops reading ahead for bodies that nobody has read yet', () =>
    runSession(async () => {
      const { chunks, get } = counted()
      const responses = []
      for (let id = 0; id < 100; id++) responses.push(await get(id).finally(() => new Promise(setImmediate)))
      expect(chunks.length).toBeLessThanOrEqual(16 * 10 + 100)
      for (const response of responses) expect((await response.text()).length).toBe(1000)
    }))

  it('is not held by a response that was read', () =>
    runSession(async () => {
      const { chunks, get } = counted()
      const first = await get(0)
      await first.text()
      for (let id = 1; id < 20; id++) await (await get(id)).text()
      expect([await isCollected(chunks[0]), first.ok]).toEqual([true, true])
    }))
})
