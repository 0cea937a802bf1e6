// `service.find(1)` is keyed on `service`, and `service.find.delete(1)` is not told of it. So each session
// remembers the receivers that it has seen, and `delete` removes the key for all of them.

import { encodeByIdentity } from '../keys/encoder.js'
import { storage } from '../session/store.js'
import type { SessionCache } from './session-cache.js'

/** Past this, `delete` empties the cache instead, which costs less than it would to go through them. */
const MAX_RECEIVERS = 1000

const seen = new WeakMap<object, Set<string>>()

/** A receiver compares by identity, since two alike instances are still two. */
export function receiverIdOf(receiver: unknown, cache: object | undefined): string {
  if (receiver === undefined) return ''
  const id = `R${encodeByIdentity(receiver)}`
  if (cache === undefined) return id
  const ids = seen.get(cache)
  if (ids === undefined) seen.set(cache, new Set([id]))
  else if (ids.size <= MAX_RECEIVERS) ids.add(id)
  return id
}

/** Returns whether it removed a settled value. */
export function deleteForEveryReceiver<V>(
  cache: SessionCache<V> | undefined,
  idFor: (receiverId: string) => unknown,
): boolean {
  if (cache === undefined) return false
  const ids = seen.get(cache) ?? new Set<string>()
  if (ids.size <= MAX_RECEIVERS) return ['', ...ids].map((id) => cache.delete(idFor(id))).includes(true)
  const hadValues = cache.size(storage.getStore()) > 0
  seen.delete(cache)
  cache.clearByHand()
  return hadValues
}
