import { Readable } from 'node:stream'
import { describe, expect, it } from 'vitest'
import { captureWarnings } from '../../../../test/support/helpers.js'
import { ByteArena } from '../bytes/index.js'
import { batched, invalidate, memoize, ReqCache, ReqLoader, runSession } from '../index.js'

/** The warnings of `use`, which is run in two sessions. */
async function warningsOf(use) {
  const warnings = captureWarnings()
  await runSession(use)
  await runSession(use)
  return (await warnings()).map(({ code, message }) => `${code} ${message}`)
}

describe('invalidate', () => {
  it('empties whatever the user gave that name, and nothing else', () =>
    runSession(async () => {
      let calls = 0
      const count = () => ++calls
      const [cache, other] = [new ReqCache({ name: 'people' }), new ReqCache({ name: 'places' })]
      const loader = new ReqLoader(async (keys) => keys.map(count), { name: 'people' })
      const memoized = memoize(count, { name: 'people', tags: ['more'] })
      const read = async () => [
        await cache.getOrFetch(1, count),
        await loader.load(1),
        memoized(),
        await other.getOrFetch(1, count),
      ]
      expect(await read()).toEqual([1, 2, 3, 4])
      invalidate('people')
      expect(await read()).toEqual([5, 6, 7, 4])
    }))

  it('says nothing of a cache that this session has not used', async () => {
    const unused = new ReqCache({ name: 'orders', tags: ['sales'] })
    expect(await warningsOf(() => invalidate('orders', 'sales'))).toEqual([])
    expect(unused.stats().misses).toBe(0)
  })

  it('warns once of a tag that nothing has, and not without end of tags made from data', async () => {
    expect(await warningsOf(() => invalidate('peo\nple'))).toEqual([
      expect.stringMatching(/^REQCACHE_UNKNOWN_TAG invalidate\("peo\\nple"\).*"tags"/),
    ])
    expect(
      await warningsOf(() => Array.from({ length: 500 }, (_, id) => invalidate(`user:${id}`))),
    ).toHaveLength(9)
  })
})

it("warns of a cache tagged 'sql' that is used with no driver watched", async () => {
  const cache = new ReqCache({ name: 'rows', tags: ['sql'] })
  expect(await warningsOf(() => {})).toEqual([])
  expect(await warningsOf(() => cache.get(1))).toEqual([
    expect.stringMatching(/UNWATCHED "rows".*watchQueries/),
  ])
})

it("warns of map's index and array, unless a cacheKeyFn picks the key", async () => {
  const [plain, keyed, three] = [
    memoize((id) => id),
    memoize((id) => id, { cacheKeyFn: (id) => id }),
    memoize(() => 1),
  ]
  expect(await warningsOf(() => [[1, 1].map(keyed), three(1, 0, [2]), three(undefined, 5, [])])).toEqual([])
  expect(await warningsOf(() => [1, 1].map(plain))).toEqual([
    expect.stringMatching(/MAP_ARGUMENTS.*=> memoized\(item\)/),
  ])
})

it('warns when map gives its index to a batch function that declares further arguments', async () => {
  const [keysOnly, filtered] = [batched((ids) => ids), batched((ids, _filter) => ids)]
  expect(await warningsOf(() => Promise.all([1, 2].map(keysOnly)))).toEqual([])
  expect(await warningsOf(() => Promise.all([1, 2].map(filtered)))).toEqual([
    expect.stringContaining('MAP_ARGUMENTS'),
  ])
})

describe.each([
  [
    'getOrFetch',
    (fetcher, cache = new ReqCache()) =>
      () =>
        cache.getOrFetch(1, fetcher),
  ],
  ['memoize', memoize],
  [
    'a loader',
    (fetcher, loader = new ReqLoader(async () => [await fetcher()])) =>
      () =>
        loader.load(1),
  ],
])('%s', (_title, cached) => {
  it.each([
    ['a Response', () => new Response('a')],
    ['a web stream', () => new ReadableStream()],
    ['a Node stream', () => Readable.from([])],
    ['a generator', async function* () {}],
  ])('warns when %s goes to a second caller', async (_kind, create) => {
    const [once, inTurn, atOnce] = [1, 2, 3].map(() => cached(async () => create()))
    expect(await warningsOf(() => once())).toEqual([])
    const warning = [expect.stringMatching(/READ_ONCE.*memoizeFetch/)]
    expect(await warningsOf(() => inTurn().then(() => inTurn()))).toEqual(warning)
    expect(await warningsOf(() => Promise.all([atOnce(), atOnce()]))).toEqual(warning)
  })

  it('says nothing of rows, or of a Response with no body', async () => {
    const reads = [{ read: true, body: '' }, new Response(null)].map((value) => cached(async () => value))
    expect(await warningsOf(() => Promise.all([...reads, ...reads].map((read) => read())))).toEqual([])
  })
})

it('warns once of a logger that has neither hook', async () => {
  const logger = { LogCacheHitRatio() {} }
  expect(await warningsOf(() => new ReqCache({ logger: { logObjectPoolHitRatio() {} } }))).toEqual([])
  expect(await warningsOf(() => [new ReqCache({ logger }), new ByteArena({ logger })])).toEqual([
    expect.stringMatching(/LOGGER_UNUSED.*logCacheHitRatio/),
  ])
})
