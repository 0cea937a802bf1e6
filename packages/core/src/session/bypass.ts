import { AsyncLocalStorage } from 'node:async_hooks'
import { checkFunction } from '../diagnostics/checks.js'
import { runIn, sessionNow } from './context.js'
import { processGlobal } from './process-global.js'
import type { Context, InternalSession, RegionRules } from './protocol.js'
import { Region, rulesOf } from './region.js'
import { storage } from './store.js'

/** The rules of code that has no session to mark, for a session that `ensureSession` may open under it. It costs nothing until then. */
const withoutSession = processGlobal('withoutSession', () => new AsyncLocalStorage<Partial<RegionRules>>())

/**
 * Runs `fn` with every cache passing through, as a loop that polls must. Other branches of the request go on caching.
 *
 * @example
 * await uncached(async () => {
 *   while ((await users.getOrFetch(id, findUser)) === undefined) await new Promise((resolve) => setTimeout(resolve, 100))
 * })
 */
export function uncached<T>(fn: () => T): T {
  checkFunction('The argument of uncached()', fn)
  return runInRegion({ isUncached: true }, fn)
}

export function runInRegion<T>(rules: Partial<RegionRules>, fn: () => T): T {
  const session = sessionNow()
  if (session !== undefined) return runIn(new Region(session, rules).context, fn)
  return withoutSession.run({ ...withoutSession.getStore(), ...rules }, fn)
}

/** For code that has no open session: the rules that one opened for it must keep, if any. */
export function rulesToKeep(): Partial<RegionRules> | undefined {
  const { isUncached, isWriting } = rulesOf(storage.getStore())
  return isUncached || isWriting ? { isUncached, isWriting } : withoutSession.getStore()
}

/** Makes all of a session's caches that have `tag` pass through, until the function that it returns is called. */
export function pauseTag(session: InternalSession, tag: string): () => void {
  const pause = { tag }
  session.passing = true
  session.pauses ??= new Set()
  session.pauses.add(pause)
  return () => void session.pauses?.delete(pause)
}

export function isPaused(session: InternalSession, tags: readonly string[]): boolean {
  if (session.pauses !== undefined) for (const { tag } of session.pauses) if (tags.includes(tag)) return true
  return false
}

/** Whether code in `context` must neither read nor store in a cache that has `tags`. */
export function bypassesCache(
  session: InternalSession,
  context: Context | undefined,
  tags: readonly string[],
): boolean {
  return rulesOf(context).isUncached || isPaused(session, tags)
}
