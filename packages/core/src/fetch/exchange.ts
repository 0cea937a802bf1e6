import { ageLimitFor, asksForStream } from '../http/long-lived.js'
import { DEFAULT_GRACE_MS } from '../http/options.js'
import { serverTimingOf } from '../http/server-timing.js'
import type { HttpSessionOptions } from '../http/types.js'
import { backgroundTimer } from '../scheduling/later.js'
import { applyIn, sessionAroundRequest, sessionNow } from '../session/context.js'
import type { InternalSession } from '../session/protocol.js'
import { LiveSession } from '../session/session.js'
import { followRequest, liftAgeLimit, STREAM_AGE_MS } from '../session/streams.js'
import { contentTypeOf, unreadBodyOf, withBody, withHeader } from './responses.js'

/** The exchange of each open session. */
const exchanges = new WeakMap<InternalSession, Exchange>()

/** The call of a wrapped handler that the running code is in, if that was given the same request. */
export function enclosingExchange(request: Request): Exchange | undefined {
  const session = sessionNow()
  const exchange = session && (exchanges.get(session) ?? (session.origin && exchanges.get(session.origin)))
  return exchange?.request === request ? exchange : undefined
}

interface Runtime {
  waitUntil(work: Promise<unknown>): void
}

/** One call of a handler, from its request until its response has been read. */
export class Exchange {
  readonly session: InternalSession = new LiveSession(sessionAroundRequest())
  readonly request: Request
  readonly #endListeners: unknown[] = []
  #asksForStream: boolean | undefined
  #responseLimit = Infinity
  #graceMs = DEFAULT_GRACE_MS
  #isTimed = false
  #grace: NodeJS.Timeout | undefined
  #over = false

  constructor(request: Request, options: HttpSessionOptions<never>) {
    this.request = request
    followRequest(this.session, this)
    // The runtime may still hold the body's chunks after it has read the last, so memory is never reused.
    this.session.taint()
    if (typeof request === 'object' && request !== null) exchanges.set(this.session, this)
    this.session.onEnd(() => exchanges.delete(this.session))
    this.configure(options)
    if (request?.signal?.aborted) this.handleEvent()
    else request?.signal?.addEventListener('abort', this)
  }

  get isLongLived(): boolean {
    return this.ageLimitMs === STREAM_AGE_MS
  }

  get ageLimitMs(): number {
    if (this.#asksForStream === undefined) {
      const headers = this.request?.headers
      this.#asksForStream = asksForStream(headers?.get?.('upgrade'), headers?.get?.('accept'))
    }
    return this.#asksForStream ? STREAM_AGE_MS : this.#responseLimit
  }

  /** What two wrappers both ask for is done once. */
  configure({ onSessionEnd, serverTiming, abortGraceMs, cacheInStreams }: HttpSessionOptions<never>): void {
    if (cacheInStreams) liftAgeLimit(this.session)
    this.#graceMs = abortGraceMs ?? this.#graceMs
    this.#isTimed ||= serverTiming === true
    if (onSessionEnd === undefined || this.#endListeners.includes(onSessionEnd)) return
    this.#endListeners.push(onSessionEnd)
    this.session.onEnd((summary) => onSessionEnd(summary, this.request as never))
  }

  /** Workers and their like stop with the response, unless they are told of work through an argument of the handler. */
  keepAliveThrough(args: readonly unknown[]): void {
    const runtime = args.findLast((arg) => typeof (arg as Runtime | undefined)?.waitUntil === 'function') as
      | Runtime
      | undefined
    if (runtime === undefined) return
    this.session.keepAlive = (work) => runtime.waitUntil(work)
  }

  /** The client has left. The runtime may now never read the body, nor cancel it. */
  handleEvent(): void {
    this.#grace = backgroundTimer(() => this.end(false), this.#graceMs)
    this.session.abort(this.request.signal.reason)
  }

  respond(response: Response | undefined): Response | undefined {
    const failed = (response?.status ?? 0) >= 400
    // An upgrade, a network error, or whatever else a runtime lets a handler return.
    if (!(response && response.status >= 200) || (response as { webSocket?: unknown }).webSocket) {
      this.end(false)
      return response
    }
    const timing = this.#isTimed ? serverTimingOf(this.session) : ''
    const body = this.request.method === 'HEAD' || this.#over ? undefined : unreadBodyOf(response)
    if (body !== undefined) this.#responseLimit = ageLimitFor(contentTypeOf(response))
    const followed = body && withBody(response, this.#follow(body, failed))
    if (followed === undefined) {
      this.end(failed)
      return timing ? withHeader(response, 'server-timing', timing) : response
    }
    if (timing) followed.headers.append('server-timing', timing)
    return followed
  }

  end(failed: boolean): void {
    this.#over = true
    if (this.#grace !== undefined) clearTimeout(this.#grace)
    this.request?.signal?.removeEventListener('abort', this)
    this.session.end(failed ? 'failed' : 'completed')
  }

  /** Passes each chunk on as it is asked for, and runs the body's own code in the session. */
  #follow(body: ReadableStream, failed: boolean): ReadableStream {
    // Not locked before it is read, so that the response can still be passed on as it is.
    let reader: ReadableStreamDefaultReader | undefined
    let cancelled = false
    return new ReadableStream(
      {
        pull: async (controller) => {
          try {
            reader ??= body.getReader()
            const { done, value } = await applyIn(this.session, reader.read, reader, [])
            if (cancelled) return
            if (!done) return controller.enqueue(value)
            this.end(failed)
            controller.close()
          } catch (error) {
            this.end(true)
            throw error
          }
        },
        cancel: (reason) => {
          cancelled = true
          this.session.abort()
          reader ??= body.getReader()
          const cancelling = applyIn(this.session, reader.cancel, reader, [reason])
          this.end(failed)
          return cancelling
        },
      },
      { highWaterMark: 0 },
    )
  }
}
