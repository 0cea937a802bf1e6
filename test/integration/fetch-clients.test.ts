import { once } from 'node:events'
import { createServer } from 'node:http'
import { runSession } from '@reqcache/core'
import { memoizeFetch } from '@reqcache/core/fetch'
import fetchCookie from 'fetch-cookie'
import ky from 'ky'
import { http, passthrough } from 'msw'
import { setupServer } from 'msw/node'
import createClient from 'openapi-fetch'
import { expect, it, onTestFinished, vi } from 'vitest'

/** `/flaky` fails its first request, and `/stuck` never answers its first. */
async function api() {
  const seen = []
  const server = createServer((req, res) => {
    const isFirst = !seen.includes(`${req.method} ${req.url}`)
    seen.push(`${req.method} ${req.url}`)
    if (req.url.startsWith('/as/'))
      return res.writeHead(302, { 'set-cookie': `user=${req.url.slice(4)}; Path=/`, location: '/' }).end()
    if (req.url === '/me') return res.end(req.headers.cookie)
    if (req.url === '/stuck' && isFirst) return server.emit('stuck')
    res.writeHead(req.url === '/flaky' && isFirst ? 503 : 200, { 'content-type': 'application/json' })
    res.end(JSON.stringify({ request: seen.length }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return { server, seen, url: `http://127.0.0.1:${server.address().port}` }
}

it('ky shares reads, sees its writes, and really retries', async () => {
  const { server, seen, url } = await api()
  const urls = []
  const hooks = { afterResponse: [(_request, _options, response) => void urls.push(response.url)] }
  const client = ky.create({
    fetch: memoizeFetch({ maxAgeMs: Infinity }),
    prefixUrl: url,
    retry: { delay: () => 0 },
    hooks,
  })
  await runSession(async () => {
    const read = async (path) => (await client.get(path).json()).request
    expect([...(await Promise.all([read('user'), read('user')])), await read('user')]).toEqual([1, 1, 1])
    await client.post('user', { json: {} })
    expect([await read('user'), await read('flaky'), await read('flaky')]).toEqual([3, 5, 5])
    const controller = new AbortController()
    server.once('stuck', () => controller.abort())
    await expect(client.get('stuck', { signal: controller.signal })).rejects.toMatchObject({
      name: 'AbortError',
    })
    expect(await read('stuck')).toBe(7)
  })
  expect([seen.length, urls[1]]).toEqual([7, `${url}/user`])
})

it('openapi-fetch shares reads with equal parameters, and sees its writes', async () => {
  const { seen, url } = await api()
  const client = createClient({ baseUrl: url, fetch: memoizeFetch({ maxAgeMs: Infinity }) })
  await runSession(async () => {
    const read = async (id) => (await client.GET('/users/{id}', { params: { path: { id } } })).data.request
    expect([await read(1), await read(1), await read(2)]).toEqual([1, 1, 2])
    await client.DELETE('/users/1')
    expect(await read(1)).toBe(4)
  })
  expect(seen).toHaveLength(4)
})

it("above a cookie jar, a read after a login that redirects is the new user's", async () => {
  const { url } = await api()
  const memoized = memoizeFetch({ fetch: fetchCookie(fetch) })
  await runSession(async () => {
    for (const user of ['ann', 'bob', 'ann']) {
      await (await memoized(`${url}/as/${user}`)).text()
      expect(await (await memoized(`${url}/me`)).text()).toBe(`user=${user}`)
    }
  })
})

it.each([false, true])(
  'under msw, mocked and real reads are answered (it is the global fetch: %s)',
  async (isGlobal) => {
    const { url, seen } = await api()
    const memoized = memoizeFetch({ maxAgeMs: Infinity })
    if (isGlobal) vi.stubGlobal('fetch', memoized)
    const mocks = setupServer(
      http.get(`${url}/mocked`, () => Response.json('mock')),
      http.all(`${url}/real`, passthrough),
    )
    mocks.listen({ onUnhandledRequest: 'error' })
    onTestFinished(() => void [mocks.close(), vi.unstubAllGlobals()])
    const read = async (path, init) => (await (isGlobal ? fetch : memoized)(url + path, init)).json()
    await runSession(async () => {
      expect([await read('/mocked'), await read('/real'), await read('/real')]).toEqual([
        'mock',
        { request: 1 },
        { request: 1 },
      ])
      expect(await read('/real', { method: 'POST' })).toEqual({ request: 2 })
    })
    expect(seen).toHaveLength(2)
  },
)
