import { checkFunction } from '../diagnostics/checks.js'
import { checkSessionOptions, DEFAULT_GRACE_MS } from '../http/options.js'
import { serverTimingOf } from '../http/server-timing.js'
import type { HttpSessionOptions } from '../http/types.js'
import { applyIn, sessionNow } from '../session/context.js'
import { LiveSession } from '../session/session.js'
import type { InternalSession } from '../session/types.js'
import { isThenable } from '../values/thenable.js'

/** A handler that is wrapped twice keeps the one session. */
const sessions = new WeakMap<object, InternalSession>()

/**
 * Gives each call of a `Request → Response` handler a session, which lasts until the response's body
 * has been read, cancelled or has failed. `request.signal` aborts it.
 *
 * @example
 * export default { fetch: withRequestSession(app.fetch) }
 */
export function withRequestSession<H extends (request: never, ...rest: never[]) => unknown>(
  handler: H,
  options: HttpSessionOptions<Parameters<H>[0]> = {},
): H {
  checkFunction('The handler of withRequestSession()', handler)
  checkSessionOptions(options)
  function wrapped(this: unknown, ...args: [Request, ...unknown[]]): unknown {
    const [request] = args
    const known = sessions.get(request)
    if (known?.ended === false) return applyIn(known, handler, this, args)
    const exchange = new Exchange(request, options)
    const respond = (response: unknown): unknown => exchange.respond(response as Response | undefined)
    const fail = (error: unknown): never => {
      exchange.end(true)
      throw error
    }
    const call = (): unknown => {
      const result = Reflect.apply(handler, this, args)
      return isThenable(result) ? Promise.resolve(result).then(respond).catch(fail) : respond(result)
    }
    try {
      return applyIn(exchange.session, call, undefined, [])
    } catch (error) {
      return fail(error)
    }
  }
  // Deno passes only as many arguments as a handler declares.
  return Object.defineProperty(wrapped, 'length', { value: Math.max(1, handler.length) }) as unknown as H
}

class Exchange {
  readonly session: InternalSession = new LiveSession()
  readonly #request: Request
  readonly #options: HttpSessionOptions<never>
  #grace: NodeJS.Timeout | undefined
  #over = false

  constructor(request: Request, options: HttpSessionOptions<never>) {
    const { onSessionEnd } = options
    this.#request = request
    this.#options = options
    const outer = sessionNow()
    this.session.outer = outer?.outer ?? outer
    // The runtime may hold the body's chunks for longer than it says.
    this.session.taint()
    if (typeof request === 'object' && request !== null) sessions.set(request, this.session)
    if (onSessionEnd !== undefined) this.session.onEnd((summary) => onSessionEnd(summary, request as never))
    if (request?.signal?.aborted) this.handleEvent()
    else request?.signal?.addEventListener('abort', this)
  }

  /** The client has left. The runtime may now never read the body, nor cancel it. */
  handleEvent(): void {
    this.#grace = setTimeout(() => this.end(false), this.#options.abortGraceMs ?? DEFAULT_GRACE_MS)
    this.#grace.unref?.()
    this.session.abort(this.#request.signal.reason)
  }

  respond(response: Response | undefined): Response | undefined {
    const failed = (response?.status ?? 0) >= 400
    // An upgrade, a network error, or whatever else a runtime lets a handler return.
    if (!(response && response.status >= 200) || (response as { webSocket?: unknown }).webSocket) {
      this.end(false)
      return response
    }
    const { body } = response
    const timing = this.#options.serverTiming ? serverTimingOf(this.session) : ''
    const streams =
      body && !body.locked && !response.bodyUsed && this.#request.method !== 'HEAD' && !this.#over
    // The headers of a response from `fetch` or `Response.redirect` cannot be changed, so this is a copy.
    const copy =
      streams || (timing && !body?.locked)
        ? new Response(streams ? this.#follow(body, failed) : body, initOf(response))
        : response
    if (copy !== response && timing) copy.headers.append('server-timing', timing)
    if (!streams) this.end(failed)
    return copy
  }

  end(failed: boolean): void {
    this.#over = true
    if (this.#grace !== undefined) clearTimeout(this.#grace)
    this.#request?.signal?.removeEventListener('abort', this)
    this.session.end(failed ? 'failed' : 'completed')
  }

  /** Passes each chunk on as it is asked for, and runs the body's own code in the session. */
  #follow(body: ReadableStream, failed: boolean): ReadableStream {
    const reader = body.getReader()
    let cancelled = false
    return new ReadableStream(
      {
        pull: async (controller) => {
          try {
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
          const cancelling = applyIn(this.session, reader.cancel, reader, [reason])
          this.end(failed)
          return cancelling
        },
      },
      { highWaterMark: 0 },
    )
  }
}

/** A runtime's own response also passes on settings that cannot be read. A ponyfill's, as Yoga has, must be spelt out. */
function initOf(response: Response): ResponseInit {
  const { status, statusText, headers } = response
  return (headers as object) instanceof Headers
    ? response
    : { status, statusText, headers: new Headers([...headers]) }
}
