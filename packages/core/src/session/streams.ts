import { NoSessionError } from '../diagnostics/errors.js'
import { sessionNow } from './context.js'
import type { InternalSession } from './protocol.js'

/** The age limits that a request puts on what it has fetched, in milliseconds. */
export const STREAM_AGE_MS = 0
export const FEED_AGE_MS = 1000

const STREAM = { isLongLived: true }
const NO_AGE_LIMIT = { isLongLived: false }

/**
 * Makes the current session a stream, in which nothing that was fetched is served again. The adapters do that for
 * event streams and WebSockets. Call it for any other transport that stays open, such as a gRPC stream.
 *
 * @example
 * treatAsStream()
 * for await (const id of ids) console.log(await users.getOrFetch(id, findUser)) // always the row as it is now
 */
export function treatAsStream(): void {
  const session = sessionNow()
  if (session === undefined) {
    throw new NoSessionError(
      'treatAsStream() was called outside a session. Call it in the handler, or inside session.run().',
    )
  }
  if (session.ended) return
  if (session.request === NO_AGE_LIMIT) session.liftedRequest = STREAM
  else session.request = STREAM
}

/** For an adapter: `request` is asked for its age limit at each lookup, since its response may yet become a stream. */
export function followRequest(session: InternalSession, request: InternalSession['request']): void {
  session.request = request
}

/** At the end. The work under a pending fetch goes on caching, so that keeps the limit, but not the request. */
export function forgetRequest(session: InternalSession): void {
  const ageLimitMs = session.flights ? ageLimitOf(session) : Infinity
  session.request =
    ageLimitMs === Infinity ? undefined : { isLongLived: ageLimitMs === STREAM_AGE_MS, ageLimitMs }
  session.liftedRequest = undefined
}

export function liftAgeLimit(session: InternalSession): void {
  if (session.request === NO_AGE_LIMIT) return
  session.liftedRequest = session.request
  session.request = NO_AGE_LIMIT
}

/** Whether it is a stream, whatever its age limit. */
export function isStream(session: InternalSession): boolean {
  return (session.liftedRequest ?? session.request)?.isLongLived === true
}

export function mayGetAgeLimit(session: InternalSession): boolean {
  return session.request !== undefined
}

export function ageLimitOf({ request }: InternalSession): number {
  if (request === undefined) return Infinity
  return request.ageLimitMs ?? (request.isLongLived ? STREAM_AGE_MS : Infinity)
}
