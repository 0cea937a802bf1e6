import { inspect } from 'node:util'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { seeded } from '../../../../test/support/helpers.js'
import { ReqCache, runSession } from '../index.js'

const tag = Symbol('tag')
const pooled = (create) => new ReqCache({ strict: false, arena: { size: 1, create } })

function recycled(cache, use) {
  runSession(() => void use(cache.newObject()))
  return runSession(() => cache.newObject())
}

function create(slab) {
  const object = {
    id: 0,
    nothing: null,
    tags: [],
    rows: [{ n: 1 }, 'two'],
    holes: new Array(2),
    nested: { deep: { on: false }, [tag]: 'first' },
    index: new Map([['key', { n: 1 }]]),
    seen: new Set([1]),
    own: Uint16Array.of(1, 2),
    scores: slab.alloc(Float64Array, 2),
  }
  object.nested.parent = object
  return object
}

const containers = [
  ...['tags', 'rows', 'holes', 'nested', 'index', 'seen'].map((name) => (object) => object[name]),
  (object) => object,
  (object) => object,
  (object) => object.rows[0],
  (object) => object.nested.deep,
  (object) => object.index.get('key'),
]

const mutations = {
  set: (target, key, value) => Reflect.set(target, key, value),
  remove: (target, key) => Reflect.deleteProperty(target, key),
  moveToEnd: (target, key, value) => Reflect.deleteProperty(target, key) && Reflect.set(target, key, value),
  hide: (target, key, value) =>
    Reflect.defineProperty(target, key, { value, enumerable: false, configurable: true }),
  lock: (target, key) => Reflect.defineProperty(target, key, { writable: false }),
  accessor: (target, key, value) =>
    Reflect.defineProperty(target, key, { get: () => value, set() {}, configurable: true }),
  reparent: (target) => Reflect.setPrototypeOf(target, { secret: 1 }),
  grow: (target, key, value) => (target.push ?? target.add ?? target.set).call(target, key, value),
  empty: (target) => (target.clear ? target.clear() : target.splice(0)),
  freeze: (target) => Object.freeze(target),
  seal: (target) => Object.preventExtensions(target),
  write: (target) => [target.own.fill(9), target.scores.fill(9)],
}

const prototypes = [Object, Array, Map, Set, Uint16Array, Float64Array].map(({ prototype }) => prototype)

/** Everything that code can observe of an object graph, attributes and order included. */
function observe(value, seen = new Set()) {
  if (typeof value !== 'object' || value === null) return inspect(value)
  if (seen.has(value)) return 'seen'
  seen.add(value)
  return {
    prototype: prototypes.indexOf(Object.getPrototypeOf(value)),
    extensible: Object.isExtensible(value),
    content: value instanceof Map || value instanceof Set ? observe([...value], seen) : undefined,
    properties: Reflect.ownKeys(value).map((key) => {
      const descriptor = Object.getOwnPropertyDescriptor(value, key)
      return [key, { ...descriptor, value: observe(descriptor.value, seen) }]
    }),
  }
}

it('makes any mutated object equal to a fresh one', () => {
  const fresh = observe(create({ alloc: (Type, length) => new Type(length) }))
  const step = fc.tuple(
    fc.constantFrom(...containers),
    fc.constantFrom(...Object.values(mutations)),
    fc.constantFrom(
      'id',
      'tags',
      'nested',
      'scores',
      'deep',
      'n',
      'extra',
      'clear',
      'length',
      '0',
      '5',
      tag,
      Symbol('new'),
    ),
    fc.oneof(fc.constant(-0), fc.nat(3), fc.jsonValue({ maxDepth: 1 })),
  )
  const cache = pooled(create)
  const property = fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
    runSession(() => {
      const object = cache.newObject()
      expect(observe(object)).toEqual(fresh)
      for (const [find, mutate, key, value] of steps) {
        try {
          mutate(find(object), key, structuredClone(value))
        } catch {
          // An earlier step removed the target, or this mutation does not apply to it.
        }
      }
    })
    runSession(() => expect(observe(cache.newObject())).toEqual(fresh))
  })
  fc.assert(property, { ...seeded, numRuns: 1500 })
  const { rejected } = cache.stats().arena
  expect(rejected).toBeGreaterThan(0)
  expect(rejected).toBeLessThan(750)
})

it('resets in place, and never changes what the user attached', () => {
  const sharedList = ['a']
  const row = { n: 5 }
  let first
  const again = recycled(pooled(create), (object) => {
    first = { object, tags: object.tags }
    object.tags = sharedList
    object.rows.push(row)
    object.index.set('key', row)
    object.extra = row
    delete object.id
  })
  expect(again).toBe(first.object)
  expect(again.tags).toBe(first.tags)
  expect([sharedList, row]).toEqual([['a'], { n: 5 }])
})

it('leaves alone what all objects share', () => {
  const settings = { level: 1 }
  const url = new URL('http://localhost/')
  const again = recycled(
    pooled(() => ({ settings, url, format: String, fixed: Object.freeze([1]) })),
    (object) => {
      settings.level = 2
      object.url = null
    },
  )
  expect(again).toEqual({ settings: { level: 2 }, url, format: String, fixed: [1] })
})

it.each([
  [() => new (class Row {})(), 'object is an instance of Row'],
  [() => ({ meta: { at: new Date() } }), 'object.meta.at is an instance of Date'],
  [() => ({ list: [new WeakMap()] }), 'object.list.0 is an instance of WeakMap'],
  [() => ({ next: () => 1 }), 'object.next is a new function'],
])('asks for a reset where state cannot be seen: %s', (createOne, problem) => {
  expect(() => pooled(createOne)).toThrow(`${problem}. Add the option "arena.reset"`)
})
