import { afterEach, expect, it, vi } from 'vitest'
import { captureWarnings } from '../../../../test/support/helpers.js'
import { ReqCache, runSession, UseAfterEndError } from '../index.js'

const create = (slab) => ({ id: 0, owner: '', bytes: slab.alloc(Uint8Array, 4) })
const strict = (arena) => new ReqCache({ name: 'rows', strict: true, arena: { size: 4, create, ...arena } })

afterEach(() => vi.unstubAllEnvs())

it('throws on any use of an object after the end, and empties its slab arrays', () => {
  const cache = strict()
  const [object, bytes] = runSession(() => {
    const taken = cache.newObject()
    return [taken, taken.bytes]
  })
  expect(() => object.id).toThrow(/"id".*"rows".*waitUntil/)
  expect(() => Object.assign(object, { id: 1 })).toThrow(UseAfterEndError)
  expect(() => Object.assign(object, { added: 1 })).toThrow(UseAfterEndError)
  expect(() => JSON.stringify(object)).toThrow(UseAfterEndError)
  expect(bytes).toHaveLength(0)
  expect(cache.stats().arena.idle).toBe(4)
})

it('works with private fields, and retires their methods', () => {
  class Counter {
    #count = 0
    add() {
      return ++this.#count
    }
  }
  const cache = strict({ create: () => new Counter(), reset: () => {} })
  const counter = runSession(() => {
    const taken = cache.newObject()
    expect(taken.add()).toBe(1)
    return taken
  })
  expect(() => counter.add()).toThrow(UseAfterEndError)
})

it('names each field that a reset forgets, once and without its value', async () => {
  const warnings = captureWarnings()
  let serial = 0
  const cache = strict({
    create: (slab) => ({ ...create(slab), serial: serial++ }),
    reset: (object) => Object.assign(object, { id: 0 }),
  })
  const use = () => Object.assign(cache.newObject(), { id: 1, owner: 'secret' }).bytes.fill(1)
  runSession(use)
  runSession(use)
  expect(await warnings()).toMatchObject([
    { code: 'REQCACHE_RESET_INCOMPLETE', message: expect.stringContaining('"owner"') },
  ])
  expect((await warnings())[0].message).not.toContain('secret')
})

it('names a typed array that was given a property, which no reset removes', async () => {
  const warnings = captureWarnings()
  const cache = strict({ reset() {} })
  runSession(() => Object.assign(cache.newObject().bytes, { owner: 1 }))
  expect(await warnings()).toMatchObject([{ message: expect.stringContaining('"bytes"') }])
})

it('spares kept objects, and those of a session that did not end cleanly', () => {
  const cache = strict()
  const kept = runSession(() => cache.keep(cache.newObject()))
  const dropped = runSession((session) => {
    session.abort()
    return cache.newObject()
  })
  expect([kept.bytes.length, dropped.bytes.length]).toEqual([4, 4])
})

it.each([
  ['test', '', undefined, true],
  ['production', '1', undefined, true],
  ['production', '', undefined, false],
  ['test', '1', false, false],
  ['production', '', true, true],
])('with NODE_ENV=%s, REQCACHE_STRICT=%s and strict: %s is on: %s', (nodeEnv, flag, option, on) => {
  vi.stubEnv('NODE_ENV', nodeEnv).stubEnv('REQCACHE_STRICT', flag)
  const cache = new ReqCache({ strict: option, arena: { size: 1, create, reset() {} } })
  expect(runSession(() => cache.newObject().bytes)).toHaveLength(on ? 0 : 4)
})

it.each([
  [{}, false],
  [{ reset() {}, reuse: false }, false],
  [{ reuse: true }, true],
])('with NODE_ENV=test and %o is on: %s', (mode, on) => {
  vi.stubEnv('NODE_ENV', 'test')
  const cache = new ReqCache({ arena: { size: 1, create, ...mode } })
  const object = runSession(() => cache.newObject())
  if (on) expect(() => object.id).toThrow(UseAfterEndError)
  else expect([object.id, object.bytes.length]).toEqual([0, 4])
})

class Basket {
  #lines = []
  #total
  get lines() {
    return [...this.#lines]
  }
  get first() {
    if (this.#lines.length === 0) throw new Error('The basket is empty.')
    return this.#lines[0]
  }
  get now() {
    return performance.now()
  }
  get saved() {
    return Promise.reject(new Error('Not yet.'))
  }
  get total() {
    this.#total ??= this.#lines.length
    this.wasTotalled = true
    return this.#total
  }
  add(line) {
    this.#lines.push(line)
  }
  empty() {
    this.#lines = []
  }
}
class GiftBasket extends Basket {}

it.each([
  ['its own', () => new Basket(), (basket) => basket, ['lines', 'first', 'total']],
  ['an inherited', () => new GiftBasket(), (basket) => basket, ['lines', 'first', 'total']],
  [
    'a nested',
    () => ({ all: [new Basket()] }),
    ({ all }) => all[0],
    ['all.0.lines', 'all.0.first', 'all.0.total'],
  ],
])(
  'names %s getter that shows a private field which the reset forgot',
  async (_, create, basketOf, paths) => {
    const warnings = captureWarnings()
    const use = (cache) => runSession(() => [1, 2, 3, 4].map(() => basketOf(cache.newObject()).add('secret')))
    use(strict({ create, reset: (object) => basketOf(object).empty() }))
    expect(await warnings()).toEqual([])
    use(strict({ create, reset() {} }))
    expect((await warnings()).map(({ message }) => /field "(.*?)"/.exec(message)[1])).toEqual(paths)
  },
)
