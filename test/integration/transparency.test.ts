// Mounting an adapter changes nothing that a client or the application sees.
import { once } from 'node:events'
import { request } from 'node:http'
import { createServer } from 'node:net'
import { ReqCache } from '@reqcache/core'
import { withRequestSession } from '@reqcache/core/fetch'
import { expect, it, onTestFinished } from 'vitest'
import { startServer } from '../support/processes.js'

/** All that a client can see of a response, but for its date. */
async function observe(url, method) {
  const [res] = await once(request(url, { method, agent: false }).end(), 'response')
  const { date: _date, ...headers } = res.headers
  const body = Buffer.concat(await res.toArray()).toString()
  return { url: new URL(url).pathname, method, status: res.statusCode, headers, body }
}

const HONO = [
  'text',
  'json',
  'deleted',
  'private',
  'private-stream',
  'stream',
  'bytes',
  'redirect',
  'cookies',
  'throws',
  'missing',
]
const NODE = ['text', 'json', 'deleted', 'stream', 'redirect', 'throws', 'rejects', 'missing']

it.each([
  ['@hono/node-server', HONO],
  ['nodeserver1', HONO],
  ['express', NODE],
  ['express4', NODE],
  ['fastify', [...NODE, 'cached', 'fallback']],
])('an application on %s answers alike with the adapter and without', async (name, paths) => {
  async function responses(mount) {
    const { url } = await startServer(['test/integration/transparency-apps.mjs', name, mount], {}, 'pipe')
    const all = []
    for (const path of paths)
      for (const method of ['GET', 'HEAD']) all.push(await observe(`${url}/${path}`, method))
    return all
  }
  const [bare, mounted] = await Promise.all([responses(''), responses('mount')])
  expect(mounted).toEqual(bare)
  expect(new Set(bare.map(({ status }) => status))).toEqual(new Set([200, 204, 302, 404, 500]))
})

it.each(['200 OK', '999 Request denied', '200 Успешно'])(
  'passes on a proxied response with the status line "%s"',
  async (line) => {
    const upstream = createServer((socket) =>
      socket.once('data', () =>
        socket.end(`HTTP/1.1 ${line}\r\nconnection: close\r\ncontent-length: 2\r\n\r\nhi`),
      ),
    )
    onTestFinished(() => void upstream.close())
    await once(upstream.listen(0, '127.0.0.1'), 'listening')
    const handler = () => fetch(`http://127.0.0.1:${upstream.address().port}/`)
    const see = async (response) => [
      response.status,
      response.statusText,
      response.url,
      [...response.headers],
      await response.text(),
    ]
    expect(await see(await withRequestSession(handler)(new Request('http://app/')))).toEqual(
      await see(await handler()),
    )
  },
)

it('calls the onSessionEnd of each wrapper, and gives two calls with one Request a session each', async () => {
  const called = []
  const users = new ReqCache()
  const answer = async (_request, user) => new Response(await users.getOrFetch('me', () => user))
  const inner = withRequestSession(answer, { onSessionEnd: () => called.push('inner') })
  const outer = withRequestSession(inner, { onSessionEnd: () => called.push('outer') })
  const shared = new Request('http://app/')
  const [first, second] = [await outer(shared, 'alice'), await outer(shared, 'bob')]
  expect([await first.text(), called.toSorted(), await second.text()]).toEqual([
    'alice',
    ['inner', 'outer'],
    'bob',
  ])
})
