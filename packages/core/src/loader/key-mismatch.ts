// A database may take two spellings of a key for one. The row would then seem to be missing, so the batch fails.
import { typeOf } from '../diagnostics/checks.js'
import type { KeyIds } from '../keys/key-ids.js'
import { printed } from '../keys/printed.js'
import { invalidBatch } from './invalid-batch.js'

/** Throws where a result has, say, `'1'` for the key `1`, or `'ab'` for `'AB'`. */
export function checkSpelling(
  asked: readonly unknown[],
  unmatched: unknown[],
  ids: KeyIds,
  name: string,
  subject: string,
): void {
  if (asked.length === 0 || unmatched.length === 0) return
  const byText = new Map(unmatched.map((key) => [printed(key), key]))
  for (const key of asked) {
    for (const form of ids.hasKeyFn ? [key, ids.resultFor([key])] : [key]) {
      const text = printed(form)
      if (!byText.has(text)) continue
      const other = byText.get(text)
      throw invalidBatch(
        name,
        typeof form === 'string' && typeof other === 'string'
          ? `${subject} a key that was asked for, and has it in another letter case or padding. If the database ` +
              'takes the two for one, spell both alike, as with key.trim().toLowerCase(): in the call and in keyBy, ' +
              "or in a ReqLoader's cacheKeyFn. If it does not, return only the rows that were asked for."
          : `${subject} a key that was asked for (${typeOf(form)}), and has another that prints the same ` +
              `(${typeOf(other)}), letter case and padding aside. Convert one to the other's type, or list the class ` +
              'of the ids in "byValue". A ReqLoader also takes "cacheKeyFn: String" for numbers and strings.',
      )
    }
  }
}

/** Throws where one batch asked for both `1` and `'1'`, and only one of them got the row. */
export function checkMixedTypes(
  keys: readonly unknown[],
  isAnswered: (index: number) => boolean,
  ids: KeyIds,
  name: string,
  subject: string,
): void {
  if (keys.every((key) => typeof key === typeof keys[0])) return
  for (const type of new Set(keys.map((key) => typeof key))) {
    const missing = keys.filter((key, index) => typeof key === type && !isAnswered(index))
    const answered = keys.filter((key, index) => typeof key !== type && isAnswered(index))
    checkSpelling(missing, answered, ids, name, subject)
  }
}
