import { AsyncLocalStorage } from 'node:async_hooks'
import { setImmediate } from 'node:timers/promises'
import { beforeEach, describe, expect, it } from 'vitest'
import { captureWarnings, deferred, isCollected } from '../../../../test/support/helpers.js'
import {
  batched,
  ensureSession,
  invalidate,
  memoize,
  ReqCache,
  ReqLoader,
  runSession,
  uncached,
  writing,
} from '../index.js'
import { storage } from '../session/store.js'

beforeEach(() => void captureWarnings())

const range = (count) => [...Array(count).keys()]
const afterEnd = (fn) => runSession((session) => session.bind(fn))()

describe.each([
  ['under uncached', (fn) => runSession(() => uncached(fn))],
  ['under writing', (fn) => runSession(() => writing(fn))],
  ['after the end', afterEnd],
])('calls that pass through %s', (_title, within) => {
  const tenant = new AsyncLocalStorage()
  const sizes = () => batched(async (ids) => ids.map(() => `${tenant.getStore()} ${ids.length}`))

  it('share a batch within one stretch of code, also across loaders', async () => {
    const [first, second] = [sizes(), sizes()]
    const both = () => Promise.all([1, 2].flatMap((id) => [first(id), second(id)]))
    expect(await within(() => tenant.run('a', both))).toEqual(Array(4).fill('a 2'))
  })

  it("share none across another store's run, whichever comes first", async () => {
    const load = sizes()
    const calls = () => Promise.all([load(1), tenant.run('b', load, 2), tenant.run('c', load, 3), load(4)])
    expect(await within(() => tenant.run('a', calls))).toEqual(['a 1', 'b 1', 'c 1', 'a 1'])
  })

  it('share none across two promise jobs', async () => {
    const load = sizes()
    const calls = () => Promise.all([1, 2].map(async (id) => load(await id)))
    expect(await within(() => tenant.run('a', calls))).toEqual(['a 1', 'a 1'])
  })
})

it.each([
  ['a script', (fn) => fn()],
  ['work that outlives its request', afterEnd],
])('ensureSession keeps uncached and writing in %s', async (_title, within) => {
  const read = memoize(() => ({}))
  const isCached = () => ensureSession(async () => Object.is(read(), read()))
  expect(
    await Promise.all([uncached, writing, (fn) => fn()].map((under) => within(() => under(isCached)))),
  ).toEqual([false, false, true])
})

it('lets go of each round of a poll that schedules itself under uncached', () =>
  runSession(async () => {
    const first = uncached(() => [new WeakRef(storage.getStore()), uncached(() => storage.getStore())])
    expect([await isCollected(first[0]), first[1].ended]).toEqual([true, false])
  }))

describe('work under a fetch that is pending at the end', () => {
  it.each([
    ['memoize', memoize],
    ['batched', (find) => batched((ids) => Promise.all(ids.map(find)))],
  ])('keeps the entries of %s, so a walk stays linear', async (_name, make) => {
    const asked = new Set()
    let queries = 0
    const rightsOf = make(async (role) => {
      asked.add(role)
      if (++queries > 2000) throw new Error('It went on.')
      await setImmediate()
      if (role > 1) await rightsOf(role - 1).then(() => rightsOf(role - 2))
    })
    await runSession(() => [rightsOf(24)])[0]
    expect([queries, asked.size, rightsOf.stats().lateCalls]).toEqual([25, 25, 0])
  })

  it('sees what was put and each write, while other late code passes through', async () => {
    const cache = new ReqCache()
    let version = 0
    const read = () => cache.getOrFetch('row', async () => version)
    const [work, late] = runSession((session) => {
      cache.put('viewer', 'ann')
      const work = cache.getOrFetch('work', async () => {
        await setImmediate()
        return [cache.get('viewer'), await read(), await writing(async () => ++version).then(read)]
      })
      return [work, session.bind(() => cache.get('viewer'))]
    })
    expect([late(), await work]).toEqual([undefined, ['ann', 0, 1]])
  })
})

it("does not hang where a fetch's answer holds a promise that needs the fetch above it", () =>
  runSession(async () => {
    const cache = new ReqCache()
    const child = () =>
      cache.getOrFetch('child', () => setImmediate().then(() => cache.getOrFetch('top', () => 'inner')))
    const middle = () => cache.getOrFetch('middle', async () => ({ later: child() }))
    expect(await cache.getOrFetch('top', async () => (await middle()).later)).toBe('inner')
  }))

it('keeps no arena object that was prepared under a fetch from before an invalidate', () =>
  runSession(async () => {
    const objects = new ReqCache({ name: 'prepared', arena: { size: 2, create: () => ({}) } })
    const gate = deferred()
    const older = memoize(() => gate.promise.then(() => objects.getOrNew(1, () => {})))()
    gate.resolve(invalidate('prepared'))
    expect(await older).not.toBe(await objects.getOrNew(1, () => {}))
  }))

it('lets go of the lane of an argument once its batch is answered', () =>
  runSession(async (session) => {
    const load = batched(async (ids, _page) => ids)
    const lanes = () => session.caches.entriesToFetch(session).queue.byGroup.size
    const pages = Promise.all(range(5).map((page) => load(1, page)))
    expect([lanes(), await pages.then(lanes)]).toEqual([5, 0])
  }))

it('sends a waiting batch once the batch in flight joins one of its keys', () =>
  runSession(async () => {
    const load = batched(
      async (ids) => {
        if (ids[0] === 1) await gate.promise.then(() => load(2))
        return ids
      },
      { maxWaitMs: 5 },
    )
    const gate = deferred()
    const first = load(1)
    await setImmediate()
    const second = load(2)
    await setImmediate().then(gate.resolve).then(setImmediate).then(setImmediate)
    expect([load.stats().fetches, await first, await second]).toEqual([2, 1, 2])
  }))

it('shows a loader that is built for one request by its function, and declares its name', async () => {
  for (const _each of range(1000)) new ReqLoader(async (keys) => keys)
  const warnings = captureWarnings()
  const [unused, broken] = [
    new ReqLoader(async (keys) => keys, { name: 'unused' }),
    new ReqLoader(async (_invoiceIds) => []),
  ]
  await expect(runSession(() => broken.load(invalidate(unused.name) ?? 1))).rejects.toThrow(
    '"loader" (async (_invoiceIds) => [])',
  )
  expect(await warnings()).toEqual([])
})
