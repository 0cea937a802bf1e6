import { invalidArgument } from '../diagnostics/checks.js'
import { sessionNow } from './context.js'
import type { InternalSession, TaggedCache } from './copies/protocol.js'
import { warnIfUndeclared } from './tags.js'

/**
 * Empties the current session's caches that have any of `tags` as a tag or as their name. With no
 * argument it empties all. A fetch under way still answers those who wait for it, and is not stored.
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
  for (let cache = session.caches; cache !== undefined; cache = cache.previous) {
    if (tags.length === 0 || cache.tags.some((tag) => tags.includes(tag))) cache.clear()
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
