import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../../test/support/helpers.js'
import { InvalidKeyError, memoize, ReqCache, runSession } from '../index.js'

const cache = new ReqCache()

const sameKey = (a, b, target = cache) =>
  runSession(() => {
    target.put(a, true)
    return target.exists(b)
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
      // Strings that look like the spelling of other keys.
      ...['\0', '\0[1:n1;', '[1:n1;', ['a"1:b'], ['a', ''], '\0"1:\0'],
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
    for (const key of [cyclic, nested(33), new Array(2 ** 31), { bytes: Buffer.alloc(2 ** 26 + 1) }])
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

  it.each([
    ['a string', (text) => text],
    ['a string in a list', (text) => [text]],
    ['many strings', (text) => text.match(/.{1,100}/gs)],
    ['bytes', (text) => Buffer.from(text, 'utf16le')],
  ])('compare exactly at any length, as %s', (_title, keyOf) => {
    const viaKeyFn = new ReqCache({ cacheKeyFn: (key) => key })
    for (const length of [16_370, 16_382, 16_383, 16_384, 70_000]) {
      const [a, b] = ['\ud800', '\ud801'].map((last) => 'x'.repeat(length - 1) + last)
      expect([sameKey(keyOf(a), keyOf(a)), sameKey(keyOf(a), keyOf(b))]).toEqual([true, false])
      expect([sameKey(a, a, viaKeyFn), sameKey(a, b, viaKeyFn)]).toEqual([true, false])
    }
  })
})

describe('byValue', () => {
  class Id {
    constructor(hex) {
      this.hex = hex
    }
    toString() {
      return this.hex
    }
  }
  class OrderId extends Id {}
  const listed = new ReqCache({ byValue: [Id, URL, Set, Map, Point, Headers] })

  it.each([
    ['equal instances', new Id('a'), new Id('a'), true],
    ['nested ones', { ids: [new URL('http://a/b')] }, { ids: [new URL('http://a/b')] }, true],
    ['sets in any order', new Set([1, new Id('a')]), new Set([new Id('a'), 1]), true],
    [
      'maps in any order',
      new Map(Object.entries({ a: [1], b: 2 })),
      new Map(Object.entries({ b: 2, a: [1] })),
      true,
    ],
    ['unequal instances', new Id('a'), new Id('b'), false],
    ['an instance and its text', new Id('a'), 'a', false],
    ['two classes', new Id('a'), new OrderId('a'), false],
    ['a map and a set of its entries', new Map([[1, 2]]), new Set([[1, 2]]), false],
    [
      'maps with swapped values',
      new Map(Object.entries({ a: 1, b: 2 })),
      new Map(Object.entries({ a: 2, b: 1 })),
      false,
    ],
    ['instances of an unlisted class', /a/, /a/, false],
  ])('compares %s', (_title, a, b, same) => expect(sameKey(a, b, listed)).toBe(same))

  it('refuses a class that does not print its value, a cyclic set, and what is no class', () => {
    const cyclic = new Set()
    expect(() => sameKey([new Point()], 1, listed)).toThrow(/"\[object Object\]".*toString/)
    expect(() => sameKey(new Headers(), 1, listed)).toThrow('[object Headers]')
    expect(() => sameKey(cyclic.add(cyclic), 1, listed)).toThrow('cyclic')
    expect(() => new ReqCache({ byValue: [new Id('a')] })).toThrow('a list of classes')
  })

  it('works on the arguments of a memoized function', () => {
    const pair = memoize((a, b) => [a, b], { byValue: [Id] })
    runSession(() => {
      expect(pair(new Id('a'), new Id('a'))).toBe(pair(new Id('a'), new Id('a')))
      expect(pair(new Id('a'), new Id('b'))[1].hex).toBe('b')
    })
  })
})

describe('cacheKeyFn: String', () => {
  it("refuses an object that prints as every other does, but not a client's text", () => {
    const printing = new ReqCache({ cacheKeyFn: String })
    for (const key of [{ tenant: 1 }, [1, { tenant: 1 }]])
      expect(() => sameKey(key, 1, printing)).toThrow(InvalidKeyError)
    expect(sameKey('[object Object]', '[object Object]', printing)).toBe(true)
  })

  it('refuses a call with several arguments', () => {
    const canEdit = memoize((a, b) => a === b, { cacheKeyFn: String })
    expect(() => runSession(() => canEdit(1, 1))).toThrow(/the call has 2.*byValue/)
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

it('compares URLs and their parameters by their text, as it is at each call', () => {
  const url = new URL('http://127.0.0.1/?page=1')
  expect(sameKey(url, new URL(url))).toBe(true)
  expect(sameKey([url.searchParams], [new URLSearchParams({ page: 1 })])).toBe(true)
  expect([sameKey(url, url.href), sameKey(url.searchParams, 'page=1')]).toEqual([false, false])
  expect(sameKey(new URL('data:,[object Object]'), new URL('data:,[object Object]'))).toBe(true)
  for (const options of [{}, { cacheKeyFn: (key) => key }]) {
    const pageOf = memoize((address) => address.searchParams.get('page'), options)
    const turnTo = (page) => [url.searchParams.set('page', page), pageOf(url)][1]
    expect(runSession(() => ['1', '2', '1'].map(turnTo))).toEqual(['1', '2', '1'])
    expect(pageOf.stats().fetches).toBe(2)
  }
})
