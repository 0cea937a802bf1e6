import { describe, expect, it } from 'vitest'
import { captureWarnings } from '../../../../test/support/helpers.js'
import { batched, byIdentity, ReqLoader, runSession } from '../index.js'

const INVALID = 'REQCACHE_INVALID_BATCH'
const idOf = ({ id }) => id
const outcomes = (load, keys) =>
  runSession(() => Promise.all(keys.map((key) => load(key).catch(({ code }) => code))))

it('two rows for one key reject only its callers', async () => {
  const load = batched(async () => [{ id: 1 }, { id: 2 }, { id: 2 }, { id: 2 }], { keyBy: idOf })
  expect(await outcomes(load, [1, 2, 3])).toEqual([{ id: 1 }, INVALID, undefined])
})

describe.each([
  ['keyBy', (find) => batched(find, { keyBy: idOf }), (id) => id && { id }],
  ['groupBy', (find) => batched(find, { groupBy: idOf }), (id) => (id ? [{ id }] : [])],
  ['a Map', (find) => batched((ids) => new Map(find(ids).map((row) => [row.id, row]))), (id) => id && { id }],
])('with %s', (_title, make, valueFor) => {
  const table = (rows, fold) =>
    make((ids) => rows.filter((id) => ids.map(fold).includes(id)).map((id) => ({ id })))

  it('an id of another type rejects only its caller, with a fix that batched has', async () => {
    const load = table([1, 2, 3], Number)
    expect(await outcomes(load, [1, '2', 3, '3'])).toEqual([valueFor(1), INVALID, valueFor(3), INVALID])
    await expect(runSession(() => load('2'))).rejects.toThrow(
      /at the call, as with Number\(id\) or String\(id\)\.$/,
    )
  })

  it('a second spelling is refused if the database takes the two for one, and is missing if it does not', async () => {
    const keys = ['blue', 'Blue']
    expect(
      await outcomes(
        table(['blue'], (id) => id.toLowerCase()),
        keys,
      ),
    ).toEqual([valueFor('blue'), INVALID])
    expect(await outcomes(table(['blue'], String), keys)).toEqual([valueFor('blue'), valueFor()])
  })

  it.each([
    ['a date in another zone', new Date('2024-03-01T00:00Z'), new Date('2024-02-29T23:00Z')],
    ['an accent', 'cafe', 'café'],
    ['a rounded id', '9007199254740993', 9007199254740992],
    ['another shape', [1, 2], { a: 1, b: 2 }],
  ])('a row that matches no key warns once: %s', async (_kind, asked, id) => {
    const warnings = captureWarnings()
    const load = make(() => [{ id }])
    for (const _time of [1, 2]) await outcomes(load, [asked])
    expect((await warnings()).map(({ code }) => code)).toEqual(['REQCACHE_UNMATCHED_ROWS'])
  })
})

it.each([
  ['refused if its function has sorted its keys', (ids) => ids.sort(), [INVALID, INVALID]],
  ['taken if its function has used its keys up', (ids) => ids.splice(0), [2, 1]],
  ['taken if its function has converted its keys', (ids) => Object.assign(ids, ids.map(String)), ['2', '1']],
])('a list is %s', async (_title, find, expected) => {
  const loader = new ReqLoader(async (ids) => find(ids))
  for (const load of [batched(find), (id) => loader.load(id)])
    expect(await outcomes(load, [2, 1])).toEqual(expected)
})

class Time {
  constructor(ms) {
    this.ms = ms
  }
}

it.each([
  ['equal instances', () => ({ since: new Time(0) }), 1],
  ['a function made for each row', () => () => true, 1],
  ['instances that differ', (id) => ({ since: new Time(id) }), 0],
  ['contexts that are marked', () => byIdentity({}), 0],
])('many batches whose arguments are %s give %i warnings', async (_title, argumentOf, count) => {
  const warnings = captureWarnings()
  const load = batched(async (ids, _filter) => ids)
  await outcomes((id) => load(id, argumentOf(id)), [...Array(45).keys()])
  expect((await warnings()).map(({ code }) => code)).toEqual(Array(count).fill('REQCACHE_SPLIT_BATCHES'))
})
