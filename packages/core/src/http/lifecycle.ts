import type { EventEmitter } from 'node:events'
import type { Readable } from 'node:stream'
import { backgroundTimer, nextTurn } from '../scheduling/later.js'
import { applyIn, contextIn, sessionAroundRequest } from '../session/context.js'
import { MemoryHold, reusesMemory } from '../session/memory.js'
import type { InternalSession } from '../session/protocol.js'
import { LiveSession } from '../session/session.js'
import { LIFECYCLE } from '../session/store.js'
import { followRequest } from '../session/streams.js'
import { whenSettled } from '../values/thenable.js'
import { Connection, type Delivery } from './connection.js'
import { Handlers } from './handlers.js'
import { Mounts } from './mounts.js'
import { DEFAULT_GRACE_MS } from './options.js'
import { RequestAge } from './request-age.js'
import type { HttpRequest, HttpResponse, HttpSessionOptions } from './types.js'

type Emit = EventEmitter['emit']
type EventArguments = Parameters<Emit>

export type Carrier = { [LIFECYCLE]?: RequestLifecycle }

type Emitter = EventEmitter & Required<Carrier> & { _events?: Record<string | symbol, unknown> }

/**
 *     responding ── the response is over ──▶ over ────── no handler is at work ───────────────▶ ended
 *                └─ the client has left ───▶ abandoned ─ nor is one, and the app has answered ─▶
 *
 * The grace period bounds both waits.
 */
type Phase = 'responding' | 'over' | 'abandoned' | 'ended'

// Wrapping `emit` instead of listening puts every listener in the session, tells when the last has
// run, and adds none to warn about. All requests share these two functions.
function emitOnRequest(this: Emitter, ...args: EventArguments): boolean {
  const lifecycle = this[LIFECYCLE]
  return emitIn(lifecycle.session, lifecycle.emitOnRequest, this, args)
}

function emitOnResponse(this: Emitter, ...args: EventArguments): boolean {
  return this[LIFECYCLE].responseEvent(this, args)
}

function emitIn(session: InternalSession, emit: Emit, emitter: Emitter, args: EventArguments): boolean {
  const { _events } = emitter
  // Most events have no listener, and need no context. This is `listenerCount` without the call.
  if (_events !== undefined && _events[args[0]] === undefined) return emit.apply(emitter, args)
  return applyIn(contextIn(session), emit, emitter, args)
}

/** Ties a session to one request and its response. */
export class RequestLifecycle {
  readonly session: InternalSession = new LiveSession(sessionAroundRequest())
  readonly handlers: Handlers = new Handlers(this.session, this)
  /** The request's `emit` before ours. */
  readonly emitOnRequest: Emit
  readonly #req: HttpRequest
  readonly #res: HttpResponse
  readonly #emitOnResponse: Emit
  readonly #connection: Connection
  /** Until it is flushed, the response may point into pooled memory, which must then not be reused. */
  readonly #responseHold = new MemoryHold(this.session)
  #mounts: Mounts | undefined
  #phase: Phase = 'responding'
  #grace: NodeJS.Timeout | undefined
  /** Calls to `hold` under way. After a response that was sent, they outlast the grace period. */
  #holds = 0

  constructor(req: HttpRequest & Carrier, res: HttpResponse & Carrier) {
    this.#req = req
    this.#res = res
    this.emitOnRequest = req.emit
    this.#emitOnResponse = res.emit
    this.#connection = new Connection(req, res)
    followRequest(this.session, new RequestAge(req, res, this.#connection))
    req[LIFECYCLE] = res[LIFECYCLE] = this
    req.emit = emitOnRequest
    res.emit = emitOnResponse
    if (res.writableEnded) this.closedWithoutEvent('unknown')
    else if (this.#connection.isGone) this.closedWithoutEvent('lost')
    else this.#connection.watch(this)
  }

  configure(options: HttpSessionOptions<never>): void {
    this.#mounts ??= new Mounts()
    this.#mounts.add(options, this.session, this.#req, this.#res)
  }

  /** Runs `handler` in the session, and keeps the session open until its result settles. */
  hold<T>(handler: () => T): T {
    const { handlers } = this
    const release = (failed: boolean): void => {
      if (failed) handlers.fail()
      this.#holds--
      handlers.leave()
      if (this.#holds === 0) this.handlersChanged()
    }
    this.#holds++
    handlers.enter()
    return applyIn(contextIn(this.session), whenSettled<undefined, T>, undefined, [
      () => handler(),
      undefined,
      release,
    ])
  }

  responseEvent(res: Emitter, args: EventArguments): boolean {
    const event = args[0]
    if (event === 'prefinish') this.#connection.noteEnd()
    else if (event === 'pipe') this.#piped(args[1])
    else if (this.#phase === 'responding' && (event === 'finish' || event === 'close'))
      return this.#emitLast(res, args)
    return this.#emit(res, args)
  }

  closedWithoutEvent(delivery: Delivery): void {
    if (this.#phase !== 'responding') return
    this.#close(delivery)
    this.handlersChanged()
  }

  closedEarly(): void {
    if (this.#phase === 'responding') this.#startGrace()
  }

  /**
   * Checks in the next turn whether the session can end. Callbacks that are queued now may start another
   * handler.
   */
  handlersChanged(): void {
    if (this.#phase === 'over' || this.#phase === 'abandoned') nextTurn(() => this.#advance())
  }

  #emit(res: Emitter, args: EventArguments): boolean {
    return emitIn(this.session, this.#emitOnResponse, res, args)
  }

  #emitLast(res: Emitter, args: EventArguments): boolean {
    const connection = this.#connection
    const delivery = args[0] === 'close' ? connection.deliveryAtClose() : connection.deliveryAtFinish()
    const wait = delivery !== 'flushed' || reusesMemory(this.session) || connection.isObserved
    this.#close(delivery)
    try {
      return this.#emit(res, args)
    } finally {
      if (wait) nextTurn(() => this.#advance())
      else this.#advance()
    }
  }

  /** A stream that is piped to a client that left never ends the response, and one under HEAD may run on. */
  #piped(source: Readable | undefined): void {
    this.handlers.answer()
    if (this.#req.method === 'HEAD') this.session.onEnd(() => source?.readableEnded || this.session.taint())
  }

  #close(delivery: Delivery): void {
    this.#phase = delivery === 'lost' ? 'abandoned' : 'over'
    this.#connection.unwatch()
    this.#stopGrace()
    if (delivery !== 'flushed') this.session.taint()
    if (delivery !== 'lost') return
    // A response whose client has left emits nothing when the handler ends it.
    this.handlers.watchEnd(this.#res)
    this.session.abort()
  }

  #advance(): void {
    if (this.#phase === 'ended') return
    const { handlers } = this
    const busy = handlers.isBusy()
    if (!busy && (this.#phase === 'over' || handlers.answered || this.#res.writableEnded)) this.#end()
    else this.#startGrace()
  }

  #startGrace(): void {
    this.#grace ??= backgroundTimer(() => this.#graceOver(), this.#mounts?.graceMs ?? DEFAULT_GRACE_MS)
  }

  #stopGrace(): void {
    if (this.#grace === undefined) return
    clearTimeout(this.#grace)
    this.#grace = undefined
  }

  #graceOver(): void {
    this.#grace = undefined
    if (this.#phase === 'responding') this.session.abort()
    if (this.#phase !== 'over' || this.#holds === 0) this.#end()
  }

  #end(): void {
    const { session } = this
    this.#phase = 'ended'
    this.#stopGrace()
    if (reusesMemory(session) && this.#connection.isBodyObserved) session.taint()
    this.#responseHold.done()
    session.end(this.#res.statusCode >= 400 ? 'failed' : 'completed')
  }
}
