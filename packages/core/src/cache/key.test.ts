import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../../test/support/helpers.js'
import { InvalidKeyError, ReqCache, runSession } from '../index.js'
import { EntryTable } from './entry-table.js'
import { keyId } from './key.js'

const cache = new ReqCache()

const sameKey = (a, b) =>
  runSession(() => {
    cache.put(a, true)
    return cache.exists(b)
  })

class Point {
  x = 1
}
const [gt, lt, shared] = [Symbol('op'), Symbol('op'), Symbol.for('shared')]
const nested = (depth) => (depth === 0 ? 1 : [nested(depth - 1)])

describe('keys', () => {
  it.each([
    ['property order', { a: 1, b: 2, c: 3 }, { c: 3, a: 1, b: 2 }],
    ['symbol order', { [gt]: 1, [lt]: 2, [shared]: 3 }, { [shared]: 3, [lt]: 2, [gt]: 1 }],
    ['the sign of zero and NaN', [0, Number.NaN], [-0, Number.NaN]],
    ['Buffer or Uint8Array', Buffer.from([1, 2]), new Uint8Array([0, 1, 2]).subarray(1)],
    ['a null prototype', { a: 1 }, Object.assign(Object.create(null), { a: 1 })],
    ['an empty prototype', { a: 1 }, Object.assign(Object.create(Object.create(null)), { a: 1 })],
    ['the realm', { a: [new Date(5)] }, runInNewContext('({ a: [new Date(5)] })')],
  ])('are equal regardless of %s', (_title, a, b) => expect(sameKey(a, b)).toBe(true))

  it('never collide when unequal', () => {
    const keys = [
      ...[
        1,
        '1',
        1n,
        [1],
        '[1]',
        ['1'],
        [1n],
        [[1]],
        { 0: 1 },
        new Date(1),
        [new Date(1)],
        Uint8Array.of(1),
        '\x01',
      ],
      ...[
        [],
        {},
        '',
        [[]],
        [undefined],
        [null],
        { a: undefined },
        [[1], 2],
        [[1, 2]],
        ['a', 'b'],
        ['a,b'],
        { a: 'b' },
      ],
      ...[
        { [gt]: 1 },
        { [lt]: 1 },
        new Point(),
        new Point(),
        { x: 1 },
        new Map(),
        new Map(),
        Uint16Array.of(1),
      ],
      JSON.parse('{"__proto__":1}'),
    ]
    runSession(() => {
      for (const [index, key] of keys.entries()) cache.put(key, index)
      expect(keys.map((key) => cache.get(key))).toEqual([...keys.keys()])
    })
  })

  it('are not affected by a later change to the key object', () => {
    const key = { ids: [1], at: new Date(1), bytes: Uint8Array.of(1) }
    const original = structuredClone(key)
    runSession(() => {
      cache.put(key, 'value')
      key.ids.push(2)
      key.at.setTime(2)
      key.bytes[0] = 2
      expect([cache.get(original), cache.get(key)]).toEqual(['value', undefined])
    })
  })

  it('are refused when cyclic, deeper than 32 or vast', () => {
    const cyclic = {}
    cyclic.self = cyclic
    expect(sameKey(nested(32), nested(32))).toBe(true)
    for (const key of [cyclic, nested(33), new Array(2 ** 31)])
      expect(() => sameKey(key, 1)).toThrow(InvalidKeyError)
  })

  it.each([
    ['integers', (n) => n],
    ['multiples of 32', (n) => n * 32],
    ['fractions', (n) => n / 1000],
    ['strings', (n) => 'x'.repeat(n % 3) + (n || '')],
    ['strings that end alike', (n) => `user:${n}:profile`],
  ])('are found and deleted at every table size: %s', (_title, keyOf) => {
    for (const count of [3, 5, 40, 300]) {
      const all = [...Array(count).keys()]
      runSession(() => {
        for (const n of all) cache.put(keyOf(n), n)
        for (const n of all) if (n % 2) cache.delete(keyOf(n))
        expect(all.map((n) => cache.get(keyOf(n)))).toEqual(all.map((n) => (n % 2 ? undefined : n)))
      })
    }
  })

  it('stay apart when their hashes are equal', () => {
    const ids = [0, 1, 2, 3].map((n) => Object.assign(keyId([n]), { hash: 7 }))
    const table = new EntryTable(10)
    const entries = ids.map((id) => table.open(id))
    table.remove(entries[1])
    table.remove(entries[3])
    expect(ids.map((id) => entries.indexOf(table.find(id)))).toEqual([0, -1, 2, -1])
  })
})

describe('key equality', () => {
  const leaves = [
    0,
    -0,
    1,
    1.5,
    Number.NaN,
    '1',
    '',
    1n,
    true,
    null,
    undefined,
    gt,
    shared,
    new Point(),
    new Point(),
    nested,
  ]
  const { key } = fc.letrec((tie) => ({
    key: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      fc.nat(1).map((time) => new Date(time)),
      fc.uint8Array({ max: 1, maxLength: 2 }),
      fc.array(tie('key'), { maxLength: 2 }),
      fc
        .array(fc.tuple(fc.constantFrom('a', 'b', '0', gt, lt), tie('key')), { maxLength: 3 })
        .map(Object.fromEntries),
    ),
  }))

  function reference(a, b) {
    if (a === b || Object.is(a, b)) return true
    const kind = a?.constructor
    if (kind !== b?.constructor) return false
    if (kind === Date) return +a === +b
    if (![Array, Object, Uint8Array].includes(kind)) return false
    const names = Reflect.ownKeys(a)
    return (
      names.length === Reflect.ownKeys(b).length &&
      names.every((name) => name in b && reference(a[name], b[name]))
    )
  }

  function reordered(value) {
    if (Array.isArray(value)) return value.map(reordered)
    if (value?.constructor !== Object) return value
    return Object.fromEntries(
      Reflect.ownKeys(value)
        .reverse()
        .map((name) => [name, reordered(value[name])]),
    )
  }

  it('agrees with a reference comparison', () => {
    const property = fc.property(fc.array(key, { minLength: 8, maxLength: 12 }), (keys) => {
      for (const a of keys) for (const b of keys.map(reordered)) expect(sameKey(a, b)).toBe(reference(a, b))
    })
    fc.assert(property, seeded)
  })
})
