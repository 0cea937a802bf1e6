// Turns the rows that a batch function gave, in any order, into one value for each key.
import { types } from 'node:util'
import type { CacheDefinition } from '../cache/cache-definition.js'
import { typeOf } from '../diagnostics/checks.js'
import { checkMismatches, invalidBatch } from './key-mismatch.js'
import type { BatchRequest } from './request.js'

type KeyOf = (row: never) => unknown

/** Each key's row, or `undefined`. */
export function rowsByKey(
  result: unknown,
  request: BatchRequest<unknown>,
  keyBy: KeyOf,
  definition: CacheDefinition,
): unknown[] {
  const values: unknown[] = new Array(request.keys.length).fill(undefined)
  const unmatched: unknown[] = []
  let twoRows: Error | undefined
  for (const row of rowsIn(result, 'keyBy', definition)) {
    const key = keyOf(row, keyBy, 'keyBy', definition)
    if (key === null) continue
    const place = request.places?.get(definition.ids.of(key))
    if (place === undefined) unmatched.push(key)
    else if (values[place] === undefined) values[place] = row
    else {
      twoRows ??= invalidBatch(
        definition,
        'two rows with one key. If a key can have several rows, use "groupBy" in place of "keyBy".',
      )
      values[place] = twoRows
    }
  }
  if (unmatched.length === 0 && !values.includes(undefined)) return values
  const answered = values.map((value) => value !== undefined)
  checkMismatches(
    { values, unmatched, isAnswered: (place) => answered[place] === true, hasGroups: false },
    request,
    definition,
  )
  return values
}

/** Each key's rows, in their order. */
export function rowsByGroup(
  result: unknown,
  request: BatchRequest<unknown>,
  groupBy: KeyOf,
  definition: CacheDefinition,
): unknown[] {
  const groups = request.keys.map((): unknown[] => [])
  const unmatched: unknown[] = []
  for (const row of rowsIn(result, 'groupBy', definition)) {
    const key = keyOf(row, groupBy, 'groupBy', definition)
    if (key === null) continue
    const place = request.places?.get(definition.ids.of(key))
    if (place === undefined) unmatched.push(key)
    else groups[place]?.push(row)
  }
  if (unmatched.length === 0 && groups.every((group) => group.length > 0)) return groups
  const values: unknown[] = groups.slice()
  checkMismatches(
    { values, unmatched, isAnswered: (place) => groups[place]?.length !== 0, hasGroups: true },
    request,
    definition,
  )
  return values
}

function rowsIn(result: unknown, option: string, definition: CacheDefinition): readonly unknown[] {
  if (Array.isArray(result)) return result
  if (types.isMap(result))
    throw invalidBatch(definition, `a Map, and "${option}" takes a list of rows. Remove that option.`)
  if (typeof result === 'object' && result !== null && Symbol.iterator in result)
    return [...(result as Iterable<unknown>)]
  throw invalidBatch(
    definition,
    `${typeOf(result)}, and "${option}" takes a list of rows. Return the rows themselves, such as result.rows.`,
  )
}

/** It is `null` for a row that is nobody's: a gap in the list, or one whose column is null. */
function keyOf(row: unknown, read: KeyOf, option: string, definition: CacheDefinition): unknown {
  if (row === undefined || row === null) return null
  const key = read(row as never)
  if (key !== undefined && !(key instanceof Promise)) return key
  key?.catch(() => {})
  throw invalidBatch(
    definition,
    `a row for which "${option}" gave ${key === undefined ? 'undefined' : 'a promise'}. It must give the row's key at once: ` +
      'check that the query selects that column, and that the rows are not promises.',
  )
}
