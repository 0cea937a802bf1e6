import { checkFunction, invalidArgument } from '../diagnostics/checks.js'
import { runIn, sessionNow } from './context.js'
import type { InternalSession } from './copies/protocol.js'
import { Scope } from './scope.js'
import { warnIfUndeclared } from './tags.js'

class UncachedScope extends Scope {
  readonly zone = new Map<object, unknown>()
}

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
  for (const tag of tags) warnIfUndeclared(tag, session)
  if (session !== undefined) invalidateIn(session, tags)
}

export function invalidateIn(session: InternalSession, tags: readonly string[]): void {
  for (let cache = session.caches; cache !== undefined; cache = cache.previous) {
    if (tags.length === 0 || cache.tags.some((tag) => tags.includes(tag))) cache.clear()
  }
}

/**
 * Runs `fn` with every cache passing through: for transactions, locks and polling. Other branches of
 * the request go on caching.
 *
 * @example
 * await uncached(() => sequelize.transaction(transfer))
 */
export function uncached<T>(fn: () => T): T {
  checkFunction('The argument of uncached()', fn)
  const session = sessionNow()
  if (session === undefined) return fn()
  session.passing = true
  return runIn(new UncachedScope(session).context, fn)
}

/** Makes all of a session's caches that have `tag` pass through, until the function that it returns is called. */
export function pauseTag(session: InternalSession, tag: string): () => void {
  const pause = { tag }
  session.passing = true
  session.pauses ??= new Set()
  session.pauses.add(pause)
  return () => void session.pauses?.delete(pause)
}
