// One short suite, as a fetch handler. Each request answers with what it saw.
import { memoizeFetch, withRequestSession } from '../../../packages/core/dist/esm/fetch/index.js'
import {
  batched,
  currentSession,
  invalidate,
  memoize,
  ReqCache,
  ReqLoader,
  sessionStats,
  uncached,
} from '../../../packages/core/dist/esm/index.js'

const turn = () => new Promise((resolve) => setTimeout(resolve, 1))
const cache = new ReqCache({ arena: { size: 2, create: (slab) => ({ bytes: slab.alloc(Uint8Array, 8) }) } })
const batchSizes = new ReqLoader(async (keys) => keys.map(() => keys.length))
const rowsOf = batched(
  async (keys, user) => turn().then(() => keys.map((key) => ({ key, seen: user + keys.length }))),
  { keyBy: ({ key }) => key },
)
const token = memoize(() => crypto.randomUUID())

async function suite(user) {
  const read = (fallback) => cache.getOrFetch({ key: 'x'.repeat(20_000) }, () => turn().then(() => fallback))
  const later = async (awaits, key) => ((await awaits) > 0 ? later(awaits - 1, key) : batchSizes.load(key))
  return {
    cached: [await read(user), await read('again')],
    batched: await Promise.all([later(0, 1), later(2, 2), later(9, 3)]),
    rows: (await Promise.all([rowsOf(1, user), rowsOf(2, user), turn().then(() => rowsOf(3, user))])).map(
      ({ key }) => key,
    ),
    rowBatch: (await Promise.all([4, 5].map((key) => rowsOf(key, user))))[0].seen,
    memoized: new Set([token(1, 2), token(1, 2)]).size === 1,
    uncached: await uncached(() => read('fresh')),
    invalidated: await read(invalidate() ?? user.toUpperCase()),
    ownKey: await cache.getOrFetch(1, () => turn().then(() => cache.getOrFetch(1, () => 'inner'))),
    bytes: cache.newObject().bytes.length,
  }
}

const fetchOnce = memoizeFetch({ maxAgeMs: Infinity })

/** The server at `origin` answers `/count` with the number of requests so far. */
async function fetchSuite(origin) {
  const text = async (path, init) => (await fetchOnce(origin + path, init)).text()
  const failure = (promise) =>
    promise.then(
      () => 'none',
      ({ name }) => name,
    )
  const shared = [...(await Promise.all([text('/count'), text('/count')])), await text('/count')]
  await text('/small', { method: 'POST' })
  const afterWrite = await text('/count')
  const writing = await fetchOnce(`${origin}/slow`, { method: 'POST' })
  const duringWrite = await text('/count')
  await writing.text()
  const isFreshAfterBody = (await text('/count')) !== duringWrite
  const [moved, again] = [
    await fetchOnce(`${origin}/redirect`),
    await fetchOnce(new Request(`${origin}/redirect`)),
  ]
  const controller = new AbortController()
  const [leaving, staying] = [failure(text('/slow', { signal: controller.signal })), text('/slow')]
  controller.abort()
  const endless = await fetchOnce(`${origin}/endless`)
  await endless.body.cancel()
  return {
    shared,
    afterWrite,
    isFreshAfterBody,
    redirect: [moved.redirected, again.clone().url, await moved.text(), again.headers.getSetCookie()],
    lengths: (await Promise.all(['/gzip', '/gzip', '/empty', '/large'].map((path) => text(path)))).map(
      ({ length }) => length,
    ),
    aborted: [await leaving, await staying],
    cut: (await failure(text('/cut'))) !== 'none',
  }
}

const notes = []

const routes = {
  text: () => new Response(String(cache.get('absent'))),
  file: () => new Response(globalThis.Bun.file(process.execPath)),
  missing: () => new Response(globalThis.Bun.file('no-such-file')),
  refuse: () => cache.getOrFetch('token', turn).then(() => Response.json('refused', { status: 401 })),
  async events() {
    let version = 0
    const read = () =>
      cache.getOrFetch('row', (_key, seen = ++version) =>
        turn()
          .then(turn)
          .then(turn)
          .then(turn)
          .then(() => seen),
      )
    return Response.json(await Promise.all([read(), turn().then(turn).then(read)]))
  },
  background(runtime) {
    const waited = turn()
      .then(turn)
      .then(() => notes.push('waited'))
    currentSession().waitUntil(waited)
    currentSession().onEnd(() =>
      runtime.waitUntil(turn().then(() => cache.getOrFetch(1, () => notes.push('late')))),
    )
    return Response.json('begun')
  },
  notes: () => Response.json(notes),
}

export default {
  fetch: withRequestSession(
    async (request, _env, runtime) => {
      const user = new URL(request.url).pathname.slice(1)
      if (Object.hasOwn(routes, user)) return routes[user](runtime)
      if (user === 'open') return Response.json(sessionStats())
      if (user === 'fetch') return Response.json(await fetchSuite(request.headers.get('x-origin')))
      const seen = await suite(user)
      cache.put('owner', user)
      async function pull(controller) {
        await turn()
        controller.enqueue(
          new TextEncoder().encode(JSON.stringify({ ...seen, streamed: cache.get('owner') })),
        )
        controller.close()
      }
      return new Response(new ReadableStream({ pull }))
    },
    { serverTiming: true },
  ),
}
