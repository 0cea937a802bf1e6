import { types } from 'node:util'
import { EntryTable } from '../cache/entry-table.js'
import { typeOf } from '../diagnostics/checks.js'
import { ReqCacheError } from '../diagnostics/errors.js'

/** Turns what a batch function gave into one value per key. Its errors print no keys and no values. */
export function valuesInOrder<K>(
  result: unknown,
  keys: readonly K[],
  idOf: (key: K) => unknown,
  name: string,
): ArrayLike<unknown> {
  if (!Array.isArray(result) && types.isMap(result)) return fromMap(result as Map<K, unknown>, keys, idOf)
  const length = typeof result === 'object' ? (result as ArrayLike<unknown> | null)?.length : undefined
  if (length === keys.length) return result as ArrayLike<unknown>
  const problem = typeof length === 'number' ? `${length} values for ${keys.length} keys` : typeOf(result)
  throw new ReqCacheError(
    'REQCACHE_INVALID_BATCH',
    `The batch function of "${name}" returned ${problem}. ` +
      'Return an array with one value or Error per key, in the order of the keys, or a Map by key.',
  )
}

/** Errors from Node's own modules fail `instanceof` under Jest, which runs tests in another realm. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value === null || !('stack' in value)) return false
  return value instanceof Error || types.isNativeError(value)
}

function fromMap<K>(map: Map<K, unknown>, keys: readonly K[], idOf: (key: K) => unknown): unknown[] {
  let byId: EntryTable<unknown> | undefined
  return keys.map((key) => {
    const value = map.get(key)
    if (value !== undefined) return value
    byId ??= index(map, idOf)
    return byId.find(idOf(key))?.value
  })
}

function index<K>(map: Map<K, unknown>, idOf: (key: K) => unknown): EntryTable<unknown> {
  const table = new EntryTable<unknown>(Infinity)
  for (const [key, value] of map) {
    const id = idOf(key)
    if (table.find(id) === undefined) table.settle(table.open(id), value)
  }
  return table
}
