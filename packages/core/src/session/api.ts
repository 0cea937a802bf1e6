import { checkFunction } from '../diagnostics/checks.js'
import { NoSessionError } from '../diagnostics/errors.js'
import { whenSettled } from '../values/thenable.js'
import { rulesToKeep, runInRegion } from './bypass.js'
import { contextNow, sessionNow } from './context.js'
import { LiveSession } from './session.js'
import { storage, totals } from './store.js'
import type { Session, SessionStats } from './types.js'

/**
 * Runs `fn` in a fresh session, which ends when `fn` returns or its promise settles. Inside another
 * session, it shares nothing with it.
 *
 * @example
 * await runSession(() => sendInvoice(job))
 */
export function runSession<T>(fn: (session: Session) => T): T {
  checkFunction('The argument of runSession()', fn)
  const session = openNested()
  return storage.run(session, whenSettled<Session, T>, fn, session, endWith)
}

/**
 * Runs `fn` in the open session, or else as `runSession` does. It is for code that requests and scripts both call.
 *
 * @example
 * await ensureSession(() => sendInvoice(job))
 */
export function ensureSession<T>(fn: (session: Session) => T): T {
  checkFunction('The argument of ensureSession()', fn)
  const session = currentSession()
  if (session !== undefined) return fn(session)
  const rules = rulesToKeep()
  return runSession(rules === undefined ? fn : (own) => runInRegion(rules, () => fn(own)))
}

/** Opens a session that you enter with `session.run(fn)` and must close with `session.end()`. */
export function newSession(): Session {
  return openNested()
}

/** Ends the current session. It does nothing if that session has already ended. */
export function endSession(): void {
  const session = sessionNow()
  if (session === undefined) {
    throw new NoSessionError(
      'endSession() was called outside a session. Call it inside session.run(), or use session.end().',
    )
  }
  session.end()
}

/** The session of the running code: `undefined` outside a session and after its end. */
export function currentSession(): Session | undefined {
  const session = sessionNow()
  return session?.ended ? undefined : session
}

/** Whether the running code is in a session that has not ended. */
export function inSession(): boolean {
  return currentSession() !== undefined
}

/** Sessions open now, and those opened and aborted since the process started. */
export function sessionStats(): SessionStats {
  return { ...totals }
}

function openNested(): LiveSession {
  const context = contextNow()
  const outer = context?.base ?? context
  const session = new LiveSession(outer, outer?.origin ?? outer)
  session.openedIn = context
  return session
}

function endWith(failed: boolean, session: Session): void {
  session.end(failed ? 'failed' : 'completed')
}
