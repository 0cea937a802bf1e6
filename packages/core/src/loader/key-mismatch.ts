// A database may take two spellings of a key for one. Its row would then seem to be missing, so that key fails instead.
// Errors print no keys and no values.
import type { CacheDefinition } from '../cache/cache-definition.js'
import { typeOf } from '../diagnostics/checks.js'
import { ReqCacheError } from '../diagnostics/errors.js'
import { printed } from '../keys/printed.js'
import type { BatchRequest } from './request.js'

/** Stands in a batch's values for a key that must be sent again, without the keys that were answered. */
export const ASK_AGAIN: unique symbol = Symbol('ask again')

export function invalidBatch({ label }: CacheDefinition, problem: string): ReqCacheError {
  return new ReqCacheError('REQCACHE_INVALID_BATCH', `The batch function of ${label} returned ${problem}`)
}

export interface Matching {
  /** One for each key. A key's fault takes the place of its value. */
  readonly values: unknown[]
  /** The keys of the rows that nobody asked for. */
  readonly unmatched: readonly unknown[]
  isAnswered(place: number): boolean
  /** Whether a key that has rows may lack others. */
  readonly hasGroups: boolean
}

/** For a result in which a key has no row, or a row no key. */
export function checkMismatches(
  matching: Matching,
  request: BatchRequest<unknown>,
  definition: CacheDefinition,
): void {
  const { values, unmatched, isAnswered } = matching
  const { keys } = request
  if (unmatched.length === 0 && keys.every((key) => typeof key === 'number')) return
  const { ids } = definition
  const strays = new Map(unmatched.map((key) => [printed(key), key]))
  const unexplained = new Set(strays.keys())
  const answered = new Set(keys.filter((_, place) => isAnswered(place)).map((key) => printed(key)))
  for (const [place, key] of keys.entries()) {
    const hasRow = isAnswered(place)
    if (hasRow && (!matching.hasGroups || strays.size === 0)) continue
    const forms = ids.hasKeyFn ? [key, ids.resultFor([key])] : [key]
    const form = forms.findIndex((each) => strays.has(printed(each)))
    if (form !== -1) {
      const text = printed(forms[form])
      unexplained.delete(text)
      values[place] = invalidBatch(
        definition,
        misspelt(forms[form], strays.get(text), request.keyIds === undefined),
      )
      // The row of 'blue' may be that of 'Blue' too. Only the database can say.
    } else if (!hasRow && answered.has(printed(key))) values[place] = ASK_AGAIN
  }
  if (unexplained.size > 0) definition.misuse.warnOfUnmatchedRows()
}

function misspelt(asked: unknown, found: unknown, isReqLoader: boolean): string {
  if (typeof asked === 'string' && typeof found === 'string') {
    return (
      'a key that was asked for, in another letter case or padding. If the database takes the two for one, spell both ' +
      `alike, as with key.trim().toLowerCase() ${isReqLoader ? 'in cacheKeyFn' : "at the call and for the row's key"}. ` +
      'If it does not, return only the rows that were asked for.'
    )
  }
  const forBatched =
    typeof asked === 'object' && typeof found === 'object'
      ? 'If they are instances of one class, list it in "byValue". Otherwise convert one to the type of the other.'
      : "Convert the key to the row's type at the call, as with Number(id) or String(id)."
  const fix = isReqLoader
    ? 'Convert one to the type of the other, list the class of the ids in "byValue", or for numbers and strings set "cacheKeyFn: String".'
    : forBatched
  return `nothing for a key that was asked for (${typeOf(asked)}), and another key that prints the same (${typeOf(found)}), letter case and padding aside. ${fix}`
}
