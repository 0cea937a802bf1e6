import { checkFunction } from '../diagnostics/checks.js'
import { runIn, sessionNow } from './context.js'
import type { InternalSession } from './protocol.js'
import { Scope } from './scope.js'
import { storage } from './store.js'

class UncachedScope extends Scope {
  readonly zone = new Map<object, unknown>()
  readonly openedIn = storage.getStore()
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

/** Whether `uncached` or a paused tag has ever applied in `session`. Until then, caches skip `bypassesCache`. */
export function mayBypassCache(session: InternalSession): boolean {
  return session.passing === true
}

/** Whether the running code must neither read nor store in a cache that has `tags`. */
export function bypassesCache(session: InternalSession, tags: readonly string[]): boolean {
  return uncachedZone() !== undefined || isPaused(session, tags)
}

export function isPaused(session: InternalSession, tags: readonly string[]): boolean {
  for (const { tag } of session.pauses ?? []) if (tags.includes(tag)) return true
  return false
}

/** What the code under one call of `uncached` shares, by owner. It is `undefined` anywhere else. */
export function uncachedZone(): Map<object, unknown> | undefined {
  return storage.getStore()?.zone
}
