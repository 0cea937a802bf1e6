import type { EventEmitter } from 'node:events'
import type { ServerHttp2Stream } from 'node:http2'
import type { Socket } from 'node:net'
import { afterMicrotasks } from '../scheduling/after-microtasks.js'
import { LiveSession } from '../session/session.js'
import { storage } from '../session/shared.js'
import type { InternalSession } from '../session/types.js'
import { whenSettled } from '../values/thenable.js'
import { http2StreamOf, isDrained, isGone, onSocketClose, onStreamClose, wasFlushed } from './connection.js'
import { addServerTiming } from './server-timing.js'
import type { HttpRequest, HttpResponse, HttpSessionOptions } from './types.js'

type Emit = EventEmitter['emit']
type EventArguments = Parameters<Emit>

/**
 * Ties a session to one request and its response. It wraps `emit` instead of listening: that puts
 * every listener in the session, tells when the last has run, and adds none to warn about.
 */
export class RequestLifecycle {
  readonly session: InternalSession = new LiveSession()
  readonly #req: HttpRequest
  readonly #res: HttpResponse
  readonly #socket: Socket | undefined
  readonly #stream: ServerHttp2Stream | undefined
  /** For an upgrade request: the bytes its socket had sent before it. */
  #writtenBeforeUpgrade: number | undefined
  /** `closed`: nothing more will be sent. `done`: and nothing is left to wait for but held handlers. */
  #phase: 'open' | 'closed' | 'done' = 'open'
  /** The socket took the whole response during `end()`, so closing it before `finish` loses nothing. */
  #sentAtOnce = false
  #heldHandlers = 0
  #graceMs = 30_000
  #graceTimer: NodeJS.Timeout | undefined
  #leaveQueue: (() => void) | undefined
  #timed = false
  #endListeners: unknown[] | undefined

  constructor(req: HttpRequest, res: HttpResponse) {
    this.#req = req
    this.#res = res
    this.#stream = http2StreamOf(req, res)
    this.#socket = this.#stream === undefined ? req.socket : undefined
    // Until it is flushed the response may point into pooled memory, so no earlier end is clean.
    this.session.pending++
    this.#wrapEvents()
    if (res.writableEnded) this.#close('unknown', true)
    else if (isGone(req, this.#stream)) this.#abortEarly()
    else this.#watchConnection()
  }

  /** Adds the options of one mount. A listener that two mounts share is still called once. */
  configure({ onSessionEnd, serverTiming, abortGraceMs }: HttpSessionOptions<never>): void {
    if (abortGraceMs !== undefined) this.#graceMs = abortGraceMs
    if (serverTiming && !this.#timed) {
      this.#timed = true
      addServerTiming(this.#res, this.session)
    }
    if (onSessionEnd !== undefined && !this.#endListeners?.includes(onSessionEnd)) {
      this.#endListeners ??= []
      this.#endListeners.push(onSessionEnd)
      this.session.onEnd((summary) => onSessionEnd(summary, this.#req as never))
    }
  }

  /** Runs `handler` in the session, and keeps the session open until its result settles. */
  hold<T>(handler: () => T): T {
    const { session } = this
    const release = (failed: boolean): void => {
      if (failed) session.taint()
      session.pending--
      this.#heldHandlers--
      this.#endIfDone()
    }
    session.pending++
    this.#heldHandlers++
    return storage.run(session, () => whenSettled(handler, release))
  }

  #wrapEvents(): void {
    const { session } = this
    const req: EventEmitter = this.#req
    const res: EventEmitter = this.#res
    const emitRequest = req.emit
    const emitResponse = res.emit
    req.emit = (...args) => emitIn(session, req, emitRequest, args)
    res.emit = (...args) => {
      const event = args[0]
      if (event === 'prefinish') this.#sentAtOnce = isDrained(this.#socket)
      else if (this.#phase === 'open' && (event === 'finish' || event === 'close'))
        return this.#emitLast(emitResponse, args)
      return emitIn(session, res, emitResponse, args)
    }
  }

  #watchConnection(): void {
    const socket = this.#socket
    if (this.#stream !== undefined) {
      onStreamClose(this.#stream, this.#req.method === 'HEAD', (reset) => this.#streamClosed(reset))
    } else if (socket !== undefined) {
      if ((this.#req as { upgrade?: boolean }).upgrade) this.#writtenBeforeUpgrade = socket.bytesWritten
      if (this.#res.socket === null) this.#leaveQueue = onSocketClose(socket, () => this.#socketClosed())
    }
  }

  #emitLast(emit: Emit, args: EventArguments): boolean {
    const res = this.#res
    const fate = args[0] === 'close' ? this.#fateAtClose() : this.#fateAtFinish()
    // HTTP/1 has one `finish` listener of its own.
    const observed = res.listenerCount('finish') > (this.#stream ? 0 : 1) || res.listenerCount('close') > 0
    this.#phase = 'closed'
    if (fate === 'lost') this.session.abort()
    try {
      return emitIn(this.session, res, emit, args)
    } finally {
      this.#close(fate, observed)
    }
  }

  #fateAtFinish(): Fate {
    return this.#sentAtOnce || wasFlushed(this.#socket, this.#stream) ? 'flushed' : 'lost'
  }

  /** An upgrade is answered on the socket itself, so its response closes without having finished. */
  #fateAtClose(): Fate {
    const before = this.#writtenBeforeUpgrade
    return before !== undefined && (this.#socket as Socket).bytesWritten > before ? 'unknown' : 'lost'
  }

  #socketClosed(): void {
    if (this.#phase === 'open') this.#close(this.#fateAtClose(), true)
  }

  #streamClosed(reset: boolean): void {
    if (this.#phase !== 'open') return
    if (reset || !this.#res.headersSent) this.#close('lost', true)
    else this.#startGrace()
  }

  /** The grace period is still to be configured by the caller of the constructor. */
  #abortEarly(): void {
    this.#phase = 'closed'
    this.session.abort()
    afterMicrotasks(() => this.#close('lost', true))
  }

  #close(fate: Fate, observed: boolean): void {
    this.#phase = 'closed'
    this.#leaveQueue?.()
    if (fate === 'flushed') {
      this.session.pending--
      this.#stopGrace()
    }
    if (fate === 'lost') {
      this.session.abort()
      this.#startGrace()
      if (!this.#res.writableEnded) {
        afterEnd(this.#res, () => this.#doneSoon())
        return
      }
    }
    if (observed) this.#doneSoon()
    else this.#done()
  }

  #startGrace(): void {
    this.#graceTimer ??= setTimeout(() => {
      this.session.abort()
      this.#end()
    }, this.#graceMs).unref()
  }

  #stopGrace(): void {
    if (this.#graceTimer !== undefined) clearTimeout(this.#graceTimer)
  }

  /** Lets promise chains that a listener began, such as Fastify's async hooks, run in the session first. */
  #doneSoon(): void {
    afterMicrotasks(() => this.#done())
  }

  #done(): void {
    this.#phase = 'done'
    this.#endIfDone()
  }

  #endIfDone(): void {
    if (this.#phase === 'done' && this.#heldHandlers === 0) this.#end()
  }

  #end(): void {
    this.#stopGrace()
    this.session.end(this.#res.statusCode >= 400 ? 'failed' : 'completed')
  }
}

/** What became of the response. After `unknown` the session is not aborted, nor is its memory reused. */
type Fate = 'flushed' | 'lost' | 'unknown'

function emitIn(session: InternalSession, emitter: EventEmitter, emit: Emit, args: EventArguments): boolean {
  if (emitter.listenerCount(args[0]) === 0) return emit.apply(emitter, args)
  return storage.run(session, Reflect.apply, emit, emitter, args)
}

/** A response whose client has left emits nothing when the handler ends it. */
function afterEnd(res: HttpResponse, callback: () => void): void {
  const target = res as { end(...args: unknown[]): unknown }
  const { end } = target
  target.end = (...args) => {
    callback()
    return end.apply(res, args)
  }
}
