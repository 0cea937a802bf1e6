import { STREAM_AGE_MS } from '../session/streams.js'
import { ageLimitFor, asksForStream, contentTypeOf, isUnchanged } from './long-lived.js'
import type { HttpRequest, HttpResponse } from './types.js'

/** The age limit of one Node request. Asking at each lookup costs less than watching every header being set. */
export class RequestAge {
  readonly #req: HttpRequest
  readonly #res: HttpResponse
  readonly #connection: { readonly hasSentBytes: boolean }
  #limit: number | undefined
  #contentType: unknown
  /** Whether the limit can no longer change: it is a stream, or the headers have been sent. */
  #isFinal = false
  /** Whether only a new content type or status can change the limit before the headers are sent. */
  #isOrdinary = false

  constructor(req: HttpRequest, res: HttpResponse, connection: { readonly hasSentBytes: boolean }) {
    this.#req = req
    this.#res = res
    this.#connection = connection
  }

  get isLongLived(): boolean {
    return this.ageLimitMs === STREAM_AGE_MS
  }

  get ageLimitMs(): number {
    if (this.#isFinal || (this.#isOrdinary && isUnchanged(this.#res, this.#contentType)))
      return this.#limit as number
    this.#isOrdinary = this.#req.headers?.upgrade === undefined
    this.#limit = this.#limitNow()
    this.#isFinal = this.#limit === STREAM_AGE_MS || this.#res.headersSent
    return this.#limit
  }

  #limitNow(): number {
    const { method, headers } = this.#req
    const res = this.#res
    const isFirstLook = this.#limit === undefined
    if (isFirstLook && (method === 'CONNECT' || asksForStream(headers?.upgrade, headers?.accept)))
      return STREAM_AGE_MS
    // A library that takes an upgrade answers on the socket itself.
    if (headers?.upgrade !== undefined && !res.headersSent && this.#connection.hasSentBytes)
      return STREAM_AGE_MS
    if (res.statusCode === 101) return STREAM_AGE_MS
    const contentType = contentTypeOf(res)
    if (!isFirstLook && contentType === this.#contentType) return this.#limit as number
    this.#contentType = contentType
    return ageLimitFor(contentType)
  }
}
