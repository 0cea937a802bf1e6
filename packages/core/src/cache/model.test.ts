import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { captureWarnings, deferred, seeded } from '../../../../test/support/helpers.js'
import { invalidate, memoize, newSession, ReqCache, ReqLoader, uncached } from '../index.js'

/** One session's cache as the documentation describes it: a Map in LRU order, and its pending fetches. */
class Model {
  values = new Map()
  pending = new Map()
  ended = false

  constructor(maxSize) {
    this.maxSize = maxSize
  }

  get(key) {
    if (this.values.has(key)) this.put(key, this.values.get(key))
    return this.values.get(key)
  }

  put(key, value) {
    if (this.ended) return
    this.delete(key)
    this.values.set(key, value)
    if (this.values.size > this.maxSize) this.values.delete(this.values.keys().next().value)
  }

  delete(key) {
    this.pending.delete(key)
    return this.values.delete(key)
  }

  clear() {
    this.values.clear()
    this.pending.clear()
  }
}

const KEYS = [() => 0, () => 'text', () => Number.NaN, () => ({ id: 3 }), () => [4]]

const steps = fc.array(
  fc.record({
    operation: fc.constantFrom(
      ...[
        'get',
        'put',
        'put',
        'exists',
        'delete',
        'clear',
        'getOrFetch',
        'getOrFetch',
        'getOrNew',
        'getOrNewSync',
      ],
      ...['invalidate', 'invalidateOther', 'uncachedRead', 'uncachedPut', 'uncachedFetch'],
      ...['newObject', 'keep', 'resolve', 'resolve', 'resolve', 'reject', 'abort', 'end', 'fail', 'reopen'],
    ),
    who: fc.nat(2),
    key: fc.nat(4),
  }),
  { minLength: 40, maxLength: 150 },
)

const MODES = [{}, { reuse: true }, { reset: (object) => void Object.assign(object, { stamp: 0 }) }]

async function play(maxSize, mode, script) {
  const create = (slab) => ({ stamp: 0, bytes: slab.alloc(Uint8Array, 8) })
  const cache = new ReqCache({ maxSize, tags: ['rows'], strict: false, arena: { size: 3, create, ...mode } })
  const open = () => ({ session: newSession(), model: new Model(maxSize), objects: [] })
  const players = [open(), open(), open()]
  const everyone = [...players]
  const inFlight = []
  const results = []
  const keptForGood = []

  for (const [step, { operation, who, key }] of script.entries()) {
    const { session, model, objects } = players[who]
    const realKey = KEYS[key]()
    const claim = (object, owner = objects) => {
      expect([object.stamp, ...object.bytes]).toEqual(Array(9).fill(0))
      object.bytes.fill(step + 1)
      owner.push([Object.assign(object, { stamp: step + 1 }), step + 1])
      return object
    }
    const share = (call) => {
      const shared = model.values.has(key) ? { value: model.get(key) } : model.pending.get(key)
      const fetch = { ...deferred(), model, key, value: { step } }
      let started = false
      const promise = call((object) => {
        started = true
        if (object) fetch.value = claim(object)
        return fetch.promise
      })
      expect(started).toBe(shared === undefined)
      if (started) inFlight.push(fetch)
      if (started && !model.ended) model.pending.set(key, fetch)
      results.push([promise.catch((error) => error), shared ?? fetch])
    }
    const settle = (how) => {
      const [fetch] = inFlight.splice(key % inFlight.length, 1)
      if (fetch === undefined) return
      fetch[how](fetch.value)
      if (fetch.model.pending.get(fetch.key) !== fetch) return
      if (how === 'resolve') fetch.model.put(fetch.key, fetch.value)
      else fetch.model.pending.delete(fetch.key)
    }
    const end = (outcome) => {
      const busy = inFlight.some((fetch) => fetch.model === model)
      // Only a clean end takes objects back. After any other, they must stay as they are.
      const clean = !model.ended && outcome === 'completed' && !session.signal.aborted && !busy
      if (clean && mode !== MODES[0]) objects.length = 0
      session.end(outcome)
      model.clear()
      model.ended = true
    }
    const operations = {
      get: () => expect(cache.get(realKey)).toBe(model.get(key)),
      put: (value = { step }) => [cache.put(realKey, value), model.put(key, value)],
      exists: () => expect(cache.exists(realKey)).toBe(model.values.has(key)),
      delete: () => expect(cache.delete(realKey)).toBe(model.delete(key)),
      clear: () => [cache.clear(), model.clear()],
      getOrFetch: () => share((start) => cache.getOrFetch(realKey, () => start())),
      getOrNew: () => share((start) => cache.getOrNew(realKey, start)),
      getOrNewSync: () => {
        const known = model.get(key)
        const object = cache.getOrNewSync(realKey, (fresh) => void claim(fresh))
        expect(object).toBe(known ?? objects.at(-1)[0])
        model.put(key, object)
      },
      invalidate: () => [key % 2 ? invalidate() : invalidate('other', 'rows'), model.clear()],
      invalidateOther: () => invalidate('other'),
      uncachedRead: () =>
        uncached(() =>
          expect([cache.get(realKey), cache.exists(realKey), cache.size]).toEqual([undefined, false, 0]),
        ),
      uncachedPut: () => [uncached(() => cache.put(realKey, { step })), model.delete(key)],
      uncachedFetch: (value = { step }) =>
        results.push([uncached(() => cache.getOrFetch(realKey, () => value)), { value }]),
      newObject: () => claim(cache.newObject()),
      keep: () => cache.keep(claim(cache.newObject(), keptForGood)),
      resolve: () => settle('resolve'),
      reject: () => settle('reject'),
      abort: () => session.abort(),
      end: () => end('completed'),
      fail: () => end('failed'),
      reopen: () => {
        end('completed')
        players[who] = open()
        everyone.push(players[who])
      },
    }
    session.run(operations[operation])
    if (operation === 'resolve' || operation === 'reject') await setImmediate()
    expect(session.run(() => cache.size)).toBe(model.values.size)
  }

  for (const [object, stamp] of [...keptForGood, ...everyone.flatMap(({ objects }) => objects)]) {
    expect([object.stamp, object.bytes[7]]).toEqual([stamp, stamp])
  }
  for (const fetch of inFlight) fetch.resolve(fetch.value)
  for (const [promise, { value }] of results) expect(await promise).toBe(value)
  for (const { session } of players) session.end()
}

it('behaves as a simple model under any interleaving of sessions', async () => {
  const warnings = captureWarnings()
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(0, 1, 2, 3, Infinity), fc.constantFrom(...MODES), steps, play),
    seeded,
  )
  expect((await warnings()).filter(({ code }) => !/LATE_CALL|UNKNOWN_TAG/.test(code))).toEqual([])
})

const readers = {
  ReqCache(find, options) {
    const cache = new ReqCache(options)
    return (key) => cache.getOrFetch(key, find)
  },
  ReqLoader(find, options) {
    const loader = new ReqLoader((keys) => Promise.all(keys.map(find)), options)
    return (key) => loader.load(key)
  },
  memoize,
}

it.each(Object.entries(readers))(
  '%s never gives a version from before the last invalidate, and asks only when it must',
  async (_name, make) => {
    const script = fc.array(
      fc.tuple(
        fc.constantFrom('read', 'read', 'read', 'uncached', 'write', 'other', 'turn', 'answer'),
        fc.nat(2),
      ),
      { minLength: 20, maxLength: 60 },
    )
    const property = fc.asyncProperty(script, async (steps) => {
      let [version, asked, mustAsk] = [0, 0, 0]
      const unanswered = []
      const find = () =>
        new Promise((resolve, _reject, seen = version) => unanswered.push(() => resolve(seen)) && asked++)
      const read = make(find, { tags: ['rows'] })
      const known = new Set()
      const checks = []
      const check = (promise, least = version) =>
        checks.push(promise.then((seen) => expect(seen).toBeGreaterThanOrEqual(least)))
      const operations = {
        read(key) {
          if (!known.has(key)) mustAsk++
          known.add(key)
          check(read(key))
        },
        uncached: (key) => check(uncached(() => ++mustAsk && read(key))),
        write: () => [version++, invalidate('rows'), known.clear()],
        other: () => invalidate('other'),
        answer: (index) => unanswered.splice(index, 1)[0]?.(),
      }
      const session = newSession()
      for (const [operation, key] of steps) {
        if (operation === 'turn') await setImmediate()
        else session.run(() => operations[operation](key))
      }
      await setImmediate()
      for (const answer of unanswered) answer()
      await Promise.all(checks)
      session.end()
      expect(asked).toBe(mustAsk)
    })
    await fc.assert(property, seeded)
  },
)
