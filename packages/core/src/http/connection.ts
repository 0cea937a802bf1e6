import type { Http2ServerResponse, ServerHttp2Stream } from 'node:http2'
import type { Socket } from 'node:net'
import { onClose } from '../scheduling/shared-listener.js'
import type { HttpRequest, HttpResponse } from './types.js'

/**
 * Whether a response reached the client. After `unknown` the session is not aborted, nor is its memory
 * reused.
 */
export type Delivery = 'flushed' | 'lost' | 'unknown'

/** Is told when the connection closes and the response emits no event for it. */
interface Observer {
  closedWithoutEvent(delivery: Delivery): void
  /** Nothing more can be sent, though the handler may yet end the response as usual. */
  closedEarly(): void
}

const CLIENT_ENDED_FIRST = Symbol('reqcache.clientEndedFirst')

type WatchedSocket = Socket & { [CLIENT_ENDED_FIRST]?: boolean }

function noteWhoEnded(this: WatchedSocket): void {
  this[CLIENT_ENDED_FIRST] = !this.writableEnded
}

/** Follows the socket or the HTTP/2 stream under one request, to tell whether its response was delivered. */
export class Connection {
  readonly #req: HttpRequest
  readonly #res: HttpResponse
  readonly #socket: WatchedSocket | undefined
  readonly #stream: ServerHttp2Stream | undefined
  /** The bytes that the socket had sent before this request. */
  #writtenBefore = Infinity
  /** The socket took the whole response during `end()`, so closing it before `finish` loses nothing. */
  #sentAtOnce = false
  #stopWatching: (() => void) | undefined

  constructor(req: HttpRequest, res: HttpResponse) {
    this.#req = req
    this.#res = res
    this.#stream = req.httpVersionMajor === 2 ? (res as Http2ServerResponse).stream : undefined
    this.#socket = this.#stream === undefined ? req.socket : undefined
  }

  /** Whether the client has gone already. If so, no event will come to say it. */
  get isGone(): boolean {
    const stream = this.#stream
    return stream === undefined ? this.#socket?.destroyed === true : stream.destroyed || stream.closed
  }

  /** Whether the socket has sent anything since this request came. */
  get hasSentBytes(): boolean {
    return (this.#socket?.bytesWritten ?? 0) > this.#writtenBefore
  }

  /** Whether anything but Node itself listens for the end of the request or of the response. */
  get isObserved(): boolean {
    const req = this.#req
    const res = this.#res
    // Mocks have no `listenerCount`, and HTTP/1 has one `finish` listener of its own.
    if (typeof res.listenerCount !== 'function' || typeof req.listenerCount !== 'function') return false
    return (
      res.listenerCount('finish') > (this.#stream ? 0 : 1) ||
      res.listenerCount('close') > 0 ||
      (this.#stream !== undefined && req.listenerCount('close') > 0) ||
      this.isBodyObserved
    )
  }

  /** Whether the request has events to come, as when its body is still arriving, and listeners for them. */
  get isBodyObserved(): boolean {
    const req = this.#req
    // Only Node's own requests have `complete`. An injected one may never close.
    if (req.closed !== false || req.complete === undefined) return false
    // An HTTP/2 request never says `closed`, but emits `close` before its response finishes, unless it is a HEAD.
    const willClose = this.#stream === undefined || req.method === 'HEAD'
    return (
      (willClose && req.listenerCount('close') > 0) ||
      (!req.readableEnded && req.listenerCount('end') + req.listenerCount('data') > 0)
    )
  }

  watch(observer: Observer): void {
    const socket = this.#socket
    if (this.#stream !== undefined) this.#watchStream(this.#stream, observer)
    else if (typeof socket?.prependListener === 'function') {
      // On Node 20, a pipelined response that waits its turn hears nothing when its socket closes.
      if (this.#res.socket === null) {
        this.#stopWatching = onClose(socket, () => observer.closedWithoutEvent(this.deliveryAtClose()))
        if (!(this.#req as { upgrade?: boolean }).upgrade) return
      }
      this.#writtenBefore = socket.bytesWritten
      if (socket[CLIENT_ENDED_FIRST] !== undefined) return
      socket[CLIENT_ENDED_FIRST] = false
      socket.prependListener('end', noteWhoEnded)
    }
  }

  unwatch(): void {
    this.#stopWatching?.()
  }

  /** Call it on `prefinish`. */
  noteEnd(): void {
    const socket = this.#socket
    this.#sentAtOnce = socket?.writableLength === 0 && !socket.destroyed && !socket.errored
  }

  /** HTTP/2 emits `finish` for a reset stream too, and Node 20 for a large response that the client left unread. */
  deliveryAtFinish(): Delivery {
    if (this.#sentAtOnce) return 'flushed'
    const stream = this.#stream
    const flushed =
      stream === undefined
        ? !this.#socket?.destroyed && !this.#socket?.errored
        : !stream.aborted && !stream.rstCode && stream.writableFinished
    return flushed ? 'flushed' : 'lost'
  }

  /** A request that was answered on the socket itself, as an upgrade is, closes without having finished. */
  deliveryAtClose(): Delivery {
    const socket = this.#socket
    if (socket === undefined || !this.hasSentBytes) return 'lost'
    if ((this.#req as { upgrade?: boolean }).upgrade) return 'unknown'
    // An interim response, such as early hints, adds bytes too. But then it is the client who ends.
    return !this.#res.headersSent && socket.writableEnded && !socket[CLIENT_ENDED_FIRST] ? 'unknown' : 'lost'
  }

  /**
   * A stream can close in ways that its response never reports: under a HEAD request whose handler is
   * still at work, or, on Node 20, after a reset that has no error code.
   */
  #watchStream(stream: ServerHttp2Stream, observer: Observer): void {
    const report = (): void => {
      if (stream.aborted || stream.rstCode > 0 || !this.#res.headersSent) observer.closedWithoutEvent('lost')
      else observer.closedEarly()
    }
    stream.once('aborted', report)
    if (this.#req.method === 'HEAD') stream.once('close', report)
    else stream.once('end', () => stream.closed && !stream.writableFinished && report())
  }
}
