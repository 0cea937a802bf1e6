// Turns the rows that a batch function gave, in any order, into one value for each key. Errors print no keys and no values.
import { types } from 'node:util'
import type { CacheDefinition } from '../cache/cache-definition.js'
import { typeOf } from '../diagnostics/checks.js'
import type { BatchRequest } from './batch.js'
import { invalidBatch } from './invalid-batch.js'
import { checkMixedTypes, checkSpelling } from './key-mismatch.js'

type KeyOf = (row: never) => unknown

const SUBJECT = 'a list that lacks'

/** Each key's row, or `undefined`. */
export function rowsByKey(
  result: unknown,
  { keys, keyIds }: BatchRequest<unknown>,
  keyBy: KeyOf,
  { ids, name }: CacheDefinition,
): unknown[] {
  const rows = new Map<unknown, unknown>()
  for (const row of rowsIn(result, 'keyBy', name)) {
    const key = keyOf(row, keyBy, 'keyBy', name)
    if (key === null) continue
    const { size } = rows
    if (rows.set(ids.of(key), row).size === size)
      throw invalidBatch(
        name,
        'two rows with one key. If a key can have several rows, use "groupBy" in place of "keyBy".',
      )
  }
  const values = keyIds.map((id) => rows.get(id))
  if (!values.includes(undefined)) return values
  checkMixedTypes(keys, (index) => values[index] !== undefined, ids, name, SUBJECT)
  for (const id of keyIds) rows.delete(id)
  const unmatched = Array.from(rows.values(), (row) => keyBy(row as never))
  checkSpelling(
    keys.filter((_, index) => values[index] === undefined),
    unmatched,
    ids,
    name,
    SUBJECT,
  )
  return values
}

/** Each key's rows, in their order. */
export function rowsByGroup(
  result: unknown,
  { keys, keyIds }: BatchRequest<unknown>,
  groupBy: KeyOf,
  { ids, name }: CacheDefinition,
): unknown[] {
  const groups = new Map<unknown, unknown[]>()
  for (const id of keyIds) groups.set(id, [])
  const unmatched: unknown[] = []
  for (const row of rowsIn(result, 'groupBy', name)) {
    const key = keyOf(row, groupBy, 'groupBy', name)
    const group = groups.get(ids.of(key))
    if (group !== undefined) group.push(row)
    else if (key !== null) unmatched.push(key)
  }
  checkSpelling(keys, unmatched, ids, name, SUBJECT)
  const values = keyIds.map((id) => groups.get(id))
  checkMixedTypes(keys, (index) => values[index]?.length !== 0, ids, name, SUBJECT)
  return values
}

function rowsIn(result: unknown, option: string, name: string): Iterable<unknown> {
  if (Array.isArray(result)) return result
  if (types.isMap(result))
    throw invalidBatch(name, `a Map, and "${option}" takes a list of rows. Remove that option.`)
  if (typeof result === 'object' && result !== null && Symbol.iterator in result)
    return result as Iterable<unknown>
  throw invalidBatch(
    name,
    `${typeOf(result)}, and "${option}" takes a list of rows. Return the rows themselves, such as result.rows.`,
  )
}

/** It is `null` for a row that is nobody's: a gap in the list, or one whose column is null. */
function keyOf(row: unknown, read: KeyOf, option: string, name: string): unknown {
  if (row === undefined || row === null) return null
  const key = read(row as never)
  if (key !== undefined && !(key instanceof Promise)) return key
  key?.catch(() => {})
  throw invalidBatch(
    name,
    `a row for which "${option}" gave ${key === undefined ? 'undefined' : 'a promise'}. It must give the row's key at once: ` +
      'check that the query selects that column, and that the rows are not promises.',
  )
}
