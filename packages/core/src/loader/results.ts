// Turns a list in the order of the keys, or a Map by key, into one value for each key.
import { types } from 'node:util'
import type { CacheDefinition } from '../cache/cache-definition.js'
import { typeOf } from '../diagnostics/checks.js'
import { checkMismatches, invalidBatch } from './key-mismatch.js'
import type { BatchRequest } from './request.js'

/** A batch's `Map`, split into the values of the keys that were asked for, by id, and the keys that match none. */
interface Matches {
  found: Map<unknown, unknown>
  unmatched: unknown[]
}

export function valuesInOrder(
  result: unknown,
  request: BatchRequest<unknown>,
  definition: CacheDefinition,
): ArrayLike<unknown> {
  if (!Array.isArray(result) && types.isMap(result)) return fromMap(result, request, definition)
  const { keys } = request
  const length = typeof result === 'object' ? (result as ArrayLike<unknown> | null)?.length : undefined
  if (length !== keys.length) {
    const problem = typeof length === 'number' ? `${length} values for ${keys.length} keys` : typeOf(result)
    throw invalidBatch(
      definition,
      `${problem}. Return an array with one value or Error per key, in the order of the keys, or a Map by key. With batched(), rows in any order need "keyBy" or "groupBy".`,
    )
  }
  if (!wasReordered(request)) return result as ArrayLike<unknown>
  throw invalidBatch(
    definition,
    "a list after it had reordered its keys, so callers might get each other's values. Sort a copy, as with keys.toSorted(), and return the values in the order given, or a Map by key.",
  )
}

/** Errors from Node's own modules fail `instanceof` under Jest, which runs tests in another realm. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value === null || !('stack' in value)) return false
  return value instanceof Error || types.isNativeError(value)
}

/** A function that uses its keys up, or converts them in place, keeps their order. */
function wasReordered({ keys, given }: BatchRequest<unknown>): boolean {
  if (given.length !== keys.length || given.every((key, place) => Object.is(key, keys[place]))) return false
  const [before, after] = [new Set(keys), new Set(given)]
  return before.size === after.size && given.every((key) => before.has(key))
}

function fromMap(
  map: ReadonlyMap<unknown, unknown>,
  request: BatchRequest<unknown>,
  definition: CacheDefinition,
): unknown[] {
  const { ids } = definition
  const direct = request.keys.map((key) => map.get(key))
  if (map.size <= direct.length && !direct.includes(undefined)) return direct
  const wanted = request.keyIds ?? request.keys.map((key) => ids.of(key))
  const byKey = match(map, wanted, (key) => ids.of(key))
  const byResult = ids.hasKeyFn ? match(map, wanted, (key) => ids.ofResult(key)) : byKey
  const { found, unmatched } = byResult.found.size > byKey.found.size ? byResult : byKey
  const values = wanted.map((id, place) =>
    found === byKey.found && direct[place] !== undefined ? direct[place] : found.get(id),
  )
  const isAnswered = (place: number): boolean => found.has(wanted[place]) || direct[place] !== undefined
  checkMismatches({ values, unmatched, isAnswered, hasGroups: false }, request, definition)
  return values
}

function match(
  map: ReadonlyMap<unknown, unknown>,
  ids: readonly unknown[],
  idOf: (key: unknown) => unknown,
): Matches {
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
