// The one rule: a placed entry has no age, and a fetched entry is served only within its age limit. That limit is
// the least of the cache's `maxAgeMs` and the request's own.
import type { InternalSession } from '../session/protocol.js'
import { ageLimitOf, STREAM_AGE_MS } from '../session/streams.js'
import type { Entry } from './entry.js'

/** Whether a call that could fetch may be given the fetched `entry` instead, pending or settled. */
export function mayServe(entry: Entry<unknown>, session: InternalSession, maxAgeMs: number): boolean {
  const limit = ageLimitOf(session)
  if (limit !== STREAM_AGE_MS) return isWithin(entry, Math.min(limit, maxAgeMs))
  // A query that was sent before this event came may have missed the write that the event tells of.
  return entry.isPending && (entry.fetch?.isSent === false || entry.run?.isOver === false)
}

/** Whether a call that cannot fetch may read the fetched and settled `entry`. In a stream, only until the next timer or I/O. */
export function mayRead(entry: Entry<unknown>, session: InternalSession, maxAgeMs: number): boolean {
  return isWithin(entry, maxAgeMs) && (ageLimitOf(session) !== STREAM_AGE_MS || entry.run?.isOver === false)
}

function isWithin({ arrivedAt }: Entry<unknown>, limit: number): boolean {
  return limit === Infinity || arrivedAt === undefined || performance.now() - arrivedAt < limit
}
