import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import fc from 'fast-check'
import { expect, it, onTestFinished } from 'vitest'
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

/** A counter for each user. `write` adds one as its body ends, `as` sets a cookie, and `stuck` answers only a retry. */
async function counters() {
  const [counts, asked] = [new Map(), new Set()]
  const server = createServer((req, res) => {
    const [, run, action, argument] = req.url.split('/')
    const user = `${run} ${req.headers.cookie}`
    if (action === 'as') res.setHeader('set-cookie', `user=${argument}`).end()
    else if (action === 'write') {
      res.write('working')
      server.once(`finish ${run}`, () => res.end(String(counts.set(user, (counts.get(user) ?? 0) + 1).size)))
    } else if (action === 'stuck' && !asked.has(req.url)) server.emit(`stuck ${run}`, asked.add(req.url))
    else res.end(`${req.headers.cookie} has ${counts.get(user) ?? 0}`)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return server
}

const wrappers = {
  awaits:
    (below) =>
    async (...args) =>
      below(...(await args)),
  clones:
    (below) =>
    async (...args) => {
      const response = await below(...args)
      response.clone().text().catch(String)
      return response
    },
  jar(below) {
    let cookie = 'user=none'
    return async (url, init) => {
      const response = await below(url, { ...init, headers: { ...init?.headers, cookie } })
      cookie = response.headers.get('set-cookie') ?? cookie
      return response
    }
  },
}

it('gives what fetch gives over a sequence of reads, writes, logins, aborts and retries, under wrappers', async () => {
  const server = await counters()
  let [runs, hits] = [0, 0]
  async function play(steps, send) {
    const run = ++runs
    const call = (path, init) => send(`http://127.0.0.1:${server.address().port}/${run}/${path}`, init)
    const text = async (path, init) => (await call(path, init)).text()
    const actions = {
      read: () => Promise.all([text('read'), text('read')]),
      fresh: () => text('read', { headers: { 'cache-control': 'no-cache' } }),
      ann: () => text('as/ann'),
      bob: () => text('as/bob'),
      async write() {
        const writing = await call('write', { method: 'POST' })
        const during = await text('read')
        server.emit(`finish ${run}`)
        return [during, await writing.text().then(() => text('read'))]
      },
      async retry(index) {
        const controller = new AbortController()
        server.once(`stuck ${run}`, () => controller.abort())
        return [
          await text(`stuck/${index}`, { signal: controller.signal }).catch(({ name }) => name),
          await text(`stuck/${index}`),
        ]
      },
    }
    const seen = []
    for (const [index, step] of steps.entries()) seen.push(await actions[step](index))
    return seen
  }
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom('read', 'read', 'fresh', 'ann', 'bob', 'write', 'retry'), {
        minLength: 3,
        maxLength: 8,
      }),
      fc.shuffledSubarray(Object.keys(wrappers)),
      async (steps, names) => {
        const wrapped = () => names.reduce((below, name) => wrappers[name](below), fetch)
        const memoized = memoizeFetch({ fetch: wrapped(), maxAgeMs: Infinity })
        expect(await runSession(() => play(steps, memoized))).toEqual(await play(steps, wrapped()))
        hits += memoized.stats().hits
      },
    ),
    { ...seeded, numRuns: 60 },
  )
  expect(hits).toBeGreaterThan(60)
})
