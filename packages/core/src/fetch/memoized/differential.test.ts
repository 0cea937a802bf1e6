import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { seeded } from '../../../../../test/support/helpers.js'
import { origin } from '../../../../../test/support/origin.js'
import { runSession } from '../../index.js'
import { memoizeFetch } from '../index.js'

const PATHS =
  'small empty blank missing odd redirect gzip brotli large endless events refused cut slow'.split(' ')
const digest = (bytes) => createHash('sha1').update(Buffer.from(bytes)).digest('hex')

/** At most the first 150,000 bytes, which is more than may be kept. */
async function readSome(reader, next = () => reader.read()) {
  const chunks = []
  for (let length = 0; length < 150_000; length += chunks.at(-1).length) {
    const { done, value } = await next()
    if (done) break
    chunks.push(Buffer.from(value))
    value.fill(0)
  }
  await reader.cancel()
  return digest(Buffer.concat(chunks).subarray(0, 150_000))
}

const uses = {
  whole: async (response) => digest(await response.arrayBuffer()),
  reader: ({ body }) => body && readSome(body.getReader()),
  ownBuffer({ body }) {
    const reader = body?.getReader({ mode: 'byob' })
    return reader && readSome(reader, () => reader.read(new Uint8Array(9000)))
  },
  async clone(response) {
    const copy = response.clone()
    return [copy.url, copy.redirected, ...(await Promise.all([copy.text(), response.text()])).map(digest)]
  },
  cancel: ({ body }) => body?.cancel().catch(() => {}),
  unread: () => 'unread',
}

const call = fc.record({
  path: fc.nat(1),
  method: fc.constantFrom('GET', 'GET', 'GET', 'GET', 'HEAD', 'POST'),
  form: fc.constantFrom('text', 'URL', 'Request'),
  redirect: fc.constantFrom('follow', 'follow', 'follow', 'manual', 'error'),
  use: fc.constantFrom(...Object.keys(uses)),
  abort: fc.constantFrom(
    'no signal',
    'no signal',
    'never',
    'before',
    'at once',
    'at the headers',
    'in the body',
  ),
})
const program = fc.record({
  paths: fc.tuple(fc.constantFrom(...PATHS), fc.constantFrom(...PATHS)),
  waves: fc.array(fc.array(call, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 3 }),
})

async function outcome(send, url, { method, form, redirect, use, abort }) {
  const controller = new AbortController()
  const abortIf = (stage) => abort === stage && controller.abort()
  const init = { method, redirect, signal: abort === 'no signal' ? undefined : controller.signal }
  const request = form === 'Request' ? new Request(url, init) : undefined
  const seen = []
  try {
    abortIf('before')
    const sent = request ? send(request) : send(form === 'URL' ? new URL(url) : url, init)
    abortIf('at once')
    const response = await sent
    const { status, statusText, ok, headers, redirected, type, body } = response
    seen.push({
      status,
      statusText,
      ok,
      headers: [...headers],
      url: response.url,
      redirected,
      type,
      hasBody: !!body,
    })
    abortIf('at the headers')
    if (abort === 'at the headers') seen.push(body && (await uses.whole(response)))
    else if (abort === 'in the body' && /large|endless/.test(url) && body) {
      const reader = body.getReader()
      await reader.read()
      controller.abort()
      await reader.read()
    } else seen.push(await uses[/endless/.test(url) && /whole|clone/.test(use) ? 'reader' : use](response))
  } catch (error) {
    seen.push(error.name)
  }
  // Its signal follows the controller only while it lives.
  return [...seen, request?.url]
}

it('gives each caller what fetch gives it, and leaves no request open', async () => {
  const { url, open } = await origin()
  const memoized = memoizeFetch({ maxBodyBytes: 100_000 })
  async function play(send, { paths, waves }) {
    const seen = []
    for (const wave of waves)
      seen.push(await Promise.all(wave.map((each) => outcome(send, `${url}/${paths[each.path]}`, each))))
    return seen
  }
  await fc.assert(
    fc.asyncProperty(program, async (each) => {
      expect(await runSession(() => play(memoized, each))).toEqual(await play(fetch, each))
    }),
    { ...seeded, numRuns: 200 },
  )
  expect(memoized.stats().hits).toBeGreaterThan(30)
  // As with plain fetch, a body that was left unread holds its socket until it is collected.
  await expect.poll(() => globalThis.gc() ?? open.size).toBe(0)
})
