import { expect, it, vi } from 'vitest'
import { thrownBy } from '../../../../test/support/helpers.js'
import { currentSession, ReqCache } from '../index.js'
import { withRequestSession } from './index.js'

const cache = new ReqCache({ name: 'rows' })

/** Calls a handler as a runtime would, and gives the response and the session. */
async function call(handler, options, init) {
  let session
  const remember = (request) => {
    session = currentSession()
    cache.put('owner', 'me')
    return handler(request)
  }
  const response = await withRequestSession(remember, options)(new Request('http://localhost/', init))
  return { response, session, outcome: () => session.summary().outcome }
}

const streaming = (source, init) => () => new Response(new ReadableStream(source, { highWaterMark: 0 }), init)

it('lasts until the body has been read, buffers nothing, and keeps the status and headers', async () => {
  const pull = vi.fn((controller) =>
    pull.mock.calls.length > 2 ? controller.close() : controller.enqueue(Buffer.from(cache.get('owner'))),
  )
  const headers = [
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ]
  const { response, outcome } = await call(streaming({ pull }, { status: 201, statusText: 'Made', headers }))
  expect([
    response.status,
    response.statusText,
    [...response.headers],
    pull.mock.calls.length,
    outcome(),
  ]).toEqual([201, 'Made', headers, 0, 'open'])
  expect([await response.text(), outcome()]).toEqual(['meme', 'completed'])
})

it.each([
  ['no body', new Response(null, { status: 204 }), {}, 'completed'],
  ['no body and a 404', new Response(null, { status: 404 }), {}, 'failed'],
  ['a body for a HEAD', new Response('unread'), { method: 'HEAD' }, 'completed'],
  ['an upgrade', { status: 101, webSocket: {} }, {}, 'completed'],
  ['nothing, as after an upgrade on Bun', undefined, {}, 'completed'],
])('ends at once after %s, which passes untouched', async (_title, given, init, expected) => {
  const { response, outcome } = await call(async () => given, {}, init)
  expect([response === given, outcome()]).toEqual([true, expected])
})

it('is aborted when the body is cancelled, and fails when the body does', async () => {
  const cancel = vi.fn(() => void cache.get('owner'))
  const cancelled = await call(streaming({ cancel }))
  await cancelled.response.body.cancel('gone')
  const failing = await call(streaming({ pull: () => JSON.parse('{') }))
  await expect(failing.response.text()).rejects.toThrow(SyntaxError)
  expect([cancel.mock.calls, cancelled.outcome(), failing.outcome()]).toEqual([
    [['gone']],
    'aborted',
    'failed',
  ])
})

it("is aborted by the request's signal, and ends after the grace period if nobody reads the body", async () => {
  const client = new AbortController()
  const { session, outcome } = await call(streaming({}), { abortGraceMs: 1 }, { signal: client.signal })
  client.abort()
  expect([session.signal.aborted, session.ended]).toEqual([true, false])
  await new Promise((resolve) => session.onEnd(resolve))
  expect(outcome()).toBe('aborted')
})

it('passes on this, further arguments and errors, and stays synchronous', async () => {
  const onSessionEnd = vi.fn()
  const request = new Request('http://localhost/')
  function echo(_request, env) {
    return Response.json([this, env])
  }
  const options = { onSessionEnd }
  expect(
    await withRequestSession(withRequestSession(echo), options).call('self', request, 'env').json(),
  ).toEqual(['self', 'env'])
  expect(thrownBy(() => withRequestSession(() => JSON.parse('{'), options)(request))).toBeInstanceOf(
    SyntaxError,
  )
  await expect(withRequestSession(async () => JSON.parse('{'), options)(request)).rejects.toThrow(SyntaxError)
  expect(onSessionEnd.mock.calls.map(([{ outcome }, given]) => [outcome, given === request])).toEqual(
    ['completed', 'failed', 'failed'].map((outcome) => [outcome, true]),
  )
  expect(() => withRequestSession(echo, { abortGraceMs: -1 })).toThrow('"abortGraceMs"')
})

it('adds Server-Timing, to a response whose headers cannot be changed too', async () => {
  const { response } = await call(() => cache.get('owner') && Response.redirect('http://localhost/a'), {
    serverTiming: true,
  })
  expect([response.status, response.headers.get('location'), response.headers.get('server-timing')]).toEqual([
    302,
    'http://localhost/a',
    expect.stringContaining('rows hits=1'),
  ])
})

it('never recycles memory', async () => {
  const rows = new ReqCache({ strict: false, arena: { size: 1, create: () => ({}), reset() {} } })
  await (await call(() => Response.json(rows.newObject()))).response.text()
  expect(rows.stats().arena.dropped).toBe(1)
})

it('gives a session of its own to another request that a handler passes to a wrapped handler', async () => {
  const inner = withRequestSession(() => Response.json(cache.exists('owner')))
  const { response } = await call(() => inner(new Request('http://localhost/as-someone-else')))
  expect(await response.json()).toBe(false)
})
