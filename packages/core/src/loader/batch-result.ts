import { types } from 'node:util'
import { typeOf } from '../diagnostics/checks.js'
import type { KeyIds } from '../keys/key-ids.js'
import { invalidBatch } from './invalid-batch.js'
import { checkMixedTypes, checkSpelling } from './key-mismatch.js'

const SUBJECT = 'a Map that lacks'

/** A batch `Map`, split into the values of the keys that were asked for, by id, and the keys that match none. */
interface Matches {
  found: Map<unknown, unknown>
  unmatched: unknown[]
}

/** Turns what a batch function gave into one value per key. Its errors print no keys and no values. `keyIds` are the ids that the keys had when they were sent. */
export function valuesInOrder(
  result: unknown,
  keys: readonly unknown[],
  ids: KeyIds,
  name: string,
  keyIds?: unknown[],
): ArrayLike<unknown> {
  if (!Array.isArray(result) && types.isMap(result)) return fromMap(result, keys, ids, name, keyIds)
  const length = typeof result === 'object' ? (result as ArrayLike<unknown> | null)?.length : undefined
  if (length === keys.length) return result as ArrayLike<unknown>
  const problem = typeof length === 'number' ? `${length} values for ${keys.length} keys` : typeOf(result)
  throw invalidBatch(
    name,
    `${problem}. Return an array with one value or Error per key, in the order of the keys, or a Map by key. With batched(), rows in any order need "keyBy" or "groupBy".`,
  )
}

/** Errors from Node's own modules fail `instanceof` under Jest, which runs tests in another realm. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value === null || !('stack' in value)) return false
  return value instanceof Error || types.isNativeError(value)
}

function fromMap(
  map: ReadonlyMap<unknown, unknown>,
  keys: readonly unknown[],
  ids: KeyIds,
  name: string,
  keyIds: unknown[] | undefined,
): unknown[] {
  const direct = keys.map((key) => map.get(key))
  if (!direct.includes(undefined)) return direct
  const wanted = keyIds ?? keys.map((key) => ids.of(key))
  const byKey = match(map, wanted, (key) => ids.of(key))
  const byResult = ids.hasKeyFn ? match(map, wanted, (key) => ids.ofResult(key)) : byKey
  const { found, unmatched } = byResult.found.size > byKey.found.size ? byResult : byKey
  const missing = unmatched.length === 0 ? [] : keys.filter((_, index) => !found.has(wanted[index]))
  checkSpelling(missing, unmatched, ids, name, SUBJECT)
  checkMixedTypes(keys, (index) => found.has(wanted[index]), ids, name, SUBJECT)
  return wanted.map((id, index) =>
    found === byKey.found && direct[index] !== undefined ? direct[index] : found.get(id),
  )
}

function match(map: ReadonlyMap<unknown, unknown>, ids: unknown[], idOf: (key: unknown) => unknown): Matches {
  const wanted = new Set(ids)
  const matches: Matches = { found: new Map(), unmatched: [] }
  for (const [key, value] of map) {
    let id: unknown = matches
    try {
      id = idOf(key)
    } catch {
      // `cacheKeyFn` need not accept its own results.
    }
    if (!wanted.has(id)) matches.unmatched.push(key)
    else if (!matches.found.has(id)) matches.found.set(id, value)
  }
  return matches
}
