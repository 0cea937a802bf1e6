// The age of an entry. A placed entry has none. A computed one is served within the cache's `maxAgeMs`, and a
// fetched one within the least of that and the request's own limit.
import type { InternalSession } from '../session/protocol.js'
import { ageLimitOf, STREAM_AGE_MS } from '../session/streams.js'
import type { Entry } from './entry.js'

/** Whether a call that could fetch may be given `entry` instead, pending or settled. */
export function isYoungForFetch(entry: Entry<unknown>, session: InternalSession, maxAgeMs: number): boolean {
  const limit = entry.kind === 'fetched' ? ageLimitOf(session) : Infinity
  if (limit !== STREAM_AGE_MS) return isWithin(entry, Math.min(limit, maxAgeMs))
  // A query that was sent before this event came may have missed the write that the event tells of.
  return entry.isPending && (entry.flight?.isSent === false || entry.notes?.run?.isOver === false)
}

/** Whether a call that cannot fetch may read the settled `entry`. In a stream, only until the next timer or I/O. */
export function isYoungForGet(entry: Entry<unknown>, session: InternalSession, maxAgeMs: number): boolean {
  const isOfStream = entry.kind === 'fetched' && ageLimitOf(session) === STREAM_AGE_MS
  return isWithin(entry, maxAgeMs) && (!isOfStream || entry.notes?.run?.isOver === false)
}

function isWithin(entry: Entry<unknown>, limit: number): boolean {
  return limit === Infinity || entry.arrivedAt === undefined || performance.now() - entry.arrivedAt < limit
}
