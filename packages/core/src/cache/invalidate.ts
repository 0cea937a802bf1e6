import { invalidArgument } from '../diagnostics/checks.js'
import { sessionNow } from '../session/context.js'
import { enclosingOf, nearestOpen } from '../session/nesting.js'
import type { InternalSession, TaggedCache } from '../session/protocol.js'
import { recordInvalidation } from './outdated.js'
import { isDeclared, warnIfUndeclared } from './tags.js'

/**
 * Empties the current session's caches that have any of `tags` as a tag or as their name. With no
 * argument it empties all. A fetch under way still answers those who wait for it, and stores nothing. The
 * sessions around this one lose what they have fetched.
 *
 * @example
 * await db.insert(user)
 * invalidate('users')
 */
export function invalidate(...tags: string[]): void {
  for (const tag of tags)
    if (typeof tag !== 'string') throw invalidArgument('Each tag of invalidate()', 'a string', tag)
  const session = sessionNow()
  for (const tag of tags) if (!hasCacheTagged(session, tag)) warnIfUndeclared(tag)
  if (session !== undefined) invalidateIn(session, tags)
}

export function invalidateIn(session: InternalSession, tags: readonly string[]): void {
  // Tags that are made from data must not pile up in a long session.
  const known = tags.filter(isDeclared)
  for (let each: InternalSession | undefined = session; each; each = nearestOpen(enclosingOf(each))) {
    if (known.length > 0 || tags.length === 0) recordInvalidation(each, known)
    for (let cache = each.caches; cache !== undefined; cache = cache.previous) {
      if (tags.length > 0 && !cache.tags.some((tag) => tags.includes(tag))) continue
      // An outer session may be a stranger's, so it loses only what it can fetch again.
      if (each === session) cache.clear()
      else cache.dropFetched?.(tags)
    }
  }
}

/** Lets `invalidate` find `cache`. Returns what it must keep as its `previous`. */
export function enlist(session: InternalSession, cache: TaggedCache): TaggedCache | undefined {
  const previous = session.caches
  session.caches = cache
  return previous
}

/** Whether `session` has used a cache that has `tag`, other than `except`. That includes the caches of older copies. */
export function hasCacheTagged(
  session: InternalSession | undefined,
  tag: string,
  except?: TaggedCache,
): boolean {
  for (let cache = session?.caches; cache !== undefined; cache = cache.previous) {
    if (cache !== except && cache.tags.includes(tag)) return true
  }
  return false
}
