import { invalidArgument } from '../diagnostics/checks.js'
import { comparedByIdentity } from '../session/store.js'

/**
 * Returns `object`, which from then on compares by identity in any key. It is for a plain object that is a
 * context, and not data.
 *
 * @example
 * const context = byIdentity({ user, db })
 */
export function byIdentity<T extends object>(object: T): T {
  if (Object(object) !== object) throw invalidArgument('The argument of byIdentity()', 'an object', object)
  comparedByIdentity.objects ??= new WeakSet()
  comparedByIdentity.objects.add(object)
  return object
}

export function isByIdentity(object: object): boolean {
  return comparedByIdentity.objects?.has(object) === true
}
