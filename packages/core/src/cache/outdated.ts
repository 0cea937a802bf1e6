// A fetch that began before an `invalidate`, a `clear` or a `delete` may have read the old rows. So the code under it
// places nothing where they removed something. One from under that same fetch does not count: the fetch knows of that
// write. Each such invalidation has a number, from one count in its session.
import { contextNow } from '../session/context.js'
import type { InternalSession } from '../session/protocol.js'
import { type Flight, nearestFlight } from './flight.js'

/** Stands for `invalidate()` with no tag. No cache can have it as its name. */
const EVERY_TAG = ''

/** Past this many deleted keys, they count as one `clear`. */
const MAX_DELETED = 10_000

/** With no `tags`, every cache was emptied. */
export function recordInvalidation(session: InternalSession, tags: readonly string[]): void {
  const { lastByTag } = invalidationsOf(session)
  for (const tag of tags.length === 0 ? [EVERY_TAG] : tags)
    lastByTag.set(tag, numberAfter(session, lastByTag.get(tag)))
}

/** The last `clear` of one cache in one session, and the last `delete` of each key. */
export class Removals {
  cleared = 0
  readonly deleted: Map<unknown, number> = new Map()

  noteClear(session: InternalSession): void {
    this.cleared = numberAfter(session, this.cleared)
  }

  noteDelete(session: InternalSession, id: unknown): void {
    this.deleted.set(id, numberAfter(session, this.deleted.get(id)))
    if (this.deleted.size <= MAX_DELETED) return
    this.deleted.clear()
    this.cleared = ++invalidationsOf(session).count
  }
}

/** Whether the running code is under a flight that began before `id` was removed from a cache that has `tags`. */
export function isOutdated(
  session: InternalSession,
  tags: readonly string[],
  removals: Removals | undefined,
  id: unknown,
): boolean {
  const lastByTag = session.invalidations?.lastByTag
  if (lastByTag === undefined) return false
  for (let flight = flightIn(session); flight !== undefined; flight = flight.parent) {
    if (missed(flight, removals?.cleared) || missed(flight, removals?.deleted.get(id))) return true
    for (const tag of [EVERY_TAG, ...tags]) if (missed(flight, lastByTag.get(tag))) return true
  }
  return false
}

/** The epoch of a value that the running code places: that of the oldest flight above it, which may have read it. */
export function epochOfPlaced(session: InternalSession): number {
  let epoch = session.writes ?? 0
  if (epoch === 0) return 0
  for (let flight = flightIn(session); flight !== undefined; flight = flight.parent)
    epoch = Math.min(epoch, flight.epoch)
  return epoch
}

function missed(flight: Flight, invalidation = 0): boolean {
  return invalidation > flight.sentAt && flight.ownInvalidations?.has(invalidation) !== true
}

/** Numbers an invalidation that takes the place of `last`. A flight that missed that one stays outdated. */
function numberAfter(session: InternalSession, last: number | undefined): number {
  const number = ++invalidationsOf(session).count
  for (let flight = flightIn(session); flight !== undefined; flight = flight.parent) {
    if (missed(flight, last)) continue
    flight.ownInvalidations ??= new Set()
    flight.ownInvalidations.delete(last ?? 0)
    flight.ownInvalidations.add(number)
  }
  return number
}

function invalidationsOf(session: InternalSession): NonNullable<InternalSession['invalidations']> {
  session.invalidations ??= { count: 0, lastByTag: new Map() }
  return session.invalidations
}

/** The innermost flight of `session` that the running code is under, also through a job. */
function flightIn(session: InternalSession): Flight | undefined {
  for (let context = contextNow(); context !== undefined; context = (context.base ?? context).openedIn) {
    const flight = nearestFlight(context)
    if (flight?.base === session) return flight
  }
  return undefined
}
