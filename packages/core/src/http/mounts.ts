import type { InternalSession } from '../session/protocol.js'
import { liftAgeLimit } from '../session/streams.js'
import { DEFAULT_GRACE_MS } from './options.js'
import { addServerTiming } from './server-timing.js'
import type { HttpRequest, HttpResponse, HttpSessionOptions } from './types.js'

/** The options of every mount that one request has passed. What two of them ask for is done once. */
export class Mounts {
  graceMs: number = DEFAULT_GRACE_MS
  #timed = false
  readonly #endListeners: unknown[] = []

  add(
    options: HttpSessionOptions<never>,
    session: InternalSession,
    req: HttpRequest,
    res: HttpResponse,
  ): void {
    const { onSessionEnd, serverTiming, abortGraceMs, cacheInStreams } = options
    if (cacheInStreams) liftAgeLimit(session)
    if (abortGraceMs !== undefined) this.graceMs = abortGraceMs
    if (serverTiming && !this.#timed) {
      this.#timed = true
      addServerTiming(res, session)
    }
    if (onSessionEnd !== undefined && !this.#endListeners.includes(onSessionEnd)) {
      this.#endListeners.push(onSessionEnd)
      session.onEnd((summary) => onSessionEnd(summary, req as never))
    }
  }
}
