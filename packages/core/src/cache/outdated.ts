// A fetch that began before an `invalidate` may have read the old rows. So the code under it places nothing in the
// caches that were emptied. An `invalidate` from under that same fetch does not count: the fetch knows of that write.
import { contextNow } from '../session/context.js'
import type { InternalSession } from '../session/protocol.js'
import { nearestFetch, type PendingFetch } from './pending-fetch.js'

/** Stands for `invalidate()` with no tag. No cache can have it as its name. */
const EVERY_TAG = ''

/** With no `tags`, every cache was emptied. */
export function recordInvalidation(session: InternalSession, tags: readonly string[]): void {
  session.invalidations ??= { count: 0, lastByTag: new Map() }
  const { lastByTag } = session.invalidations
  const number = ++session.invalidations.count
  for (let fetch = fetchIn(session); fetch !== undefined; fetch = fetch.parent) {
    // It skips this invalidation, so it must first note the earlier ones.
    for (const [tag, last] of lastByTag) {
      if (last > fetch.invalidationsSeen)
        fetch.outdatedTags = (fetch.outdatedTags ?? new Set<string>()).add(tag)
    }
    fetch.invalidationsSeen = number
  }
  for (const tag of tags.length === 0 ? [EVERY_TAG] : tags) lastByTag.set(tag, number)
}

/** Whether the running code is under a fetch that began before a cache with `tags` was emptied. */
export function isOutdated(session: InternalSession, tags: readonly string[]): boolean {
  const lastByTag = session.invalidations?.lastByTag
  return lastByTag !== undefined && beganBefore(lastByTag, session, tags)
}

function beganBefore(
  lastByTag: Map<string, number>,
  session: InternalSession,
  tags: readonly string[],
): boolean {
  for (let fetch = fetchIn(session); fetch !== undefined; fetch = fetch.parent) {
    const { invalidationsSeen, outdatedTags } = fetch
    const came = (tag: string): boolean =>
      (lastByTag.get(tag) ?? 0) > invalidationsSeen || outdatedTags?.has(tag) === true
    if (came(EVERY_TAG) || tags.some(came)) return true
  }
  return false
}

/** The innermost fetch of `session` that the running code is under, also through `uncached` or a job. */
function fetchIn(session: InternalSession): PendingFetch | undefined {
  for (
    let context = contextNow();
    context !== undefined;
    context = context.openedIn ?? context.base?.openedIn
  ) {
    const fetch = nearestFetch(context)
    if (fetch?.base === session) return fetch
  }
  return undefined
}
