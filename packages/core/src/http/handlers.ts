import { afterDelay } from '../scheduling/later.js'
import { MemoryHold } from '../session/memory.js'
import type { InternalSession } from '../session/protocol.js'
import { isThenable } from '../values/thenable.js'
import { type HandlerKind, type Polled, stillPending, watchResult } from './handler-results.js'
import { type Callable, SessionSteps, type Steps } from './steps.js'
import type { HttpResponse } from './types.js'

const POLL_MS = 10

/** The application's code for one request: whether it is still at work, and whether it has answered. */
export class Handlers {
  readonly session: InternalSession
  readonly steps: Steps
  readonly #observer: { handlersChanged(): void } | undefined
  #running = 0
  #hold: MemoryHold | undefined
  /** Calls that may answer the request are numbered. `#lastSettled` is `Infinity` once `res.end` was called. */
  #lastCalled = 0
  #lastSettled = -1
  #polled: Polled[] | undefined
  #watchedEnd: unknown

  constructor(session: InternalSession, observer?: { handlersChanged(): void }) {
    this.session = session
    this.steps = new SessionSteps(session)
    this.#observer = observer
  }

  /**
   * Whether the application has finished answering. After the client has left, the response does not show
   * that.
   */
  get answered(): boolean {
    return this.#lastSettled >= this.#lastCalled
  }

  /** Whether a function is on the stack or has its promise pending. The observer hears when that may change. */
  isBusy(): boolean {
    if (this.#polled !== undefined) this.#pollNow(this.#polled)
    return this.#running > 0
  }

  /** Calls a middleware, hook or handler in the request's context, and counts it until it has settled. */
  call(fn: Callable, self: unknown, args: ArrayLike<unknown>, kind: HandlerKind): unknown {
    const call = kind.answers ? ++this.#lastCalled : -1
    this.enter()
    try {
      const { steps } = this
      const result = steps.isCurrent ? Reflect.apply(fn, self, args) : steps.callAsNextStep(fn, self, args)
      return isThenable(result) ? watchResult(this, result, call, kind) : result
    } catch (error) {
      this.fail()
      throw error
    } finally {
      this.leave()
    }
  }

  enter(): void {
    if (this.#running++ === 0) this.#hold = new MemoryHold(this.session)
  }

  leave(): void {
    if (--this.#running !== 0) return
    this.#hold?.done()
    this.#observer?.handlersChanged()
  }

  /** Other branches of failed code may still be at work, so the end cannot be clean. */
  fail(): void {
    this.session.taint()
  }

  answer(): void {
    this.#lastSettled = Infinity
    this.#observer?.handlersChanged()
  }

  /** Notices calls to `res.end` as it is now: middleware that replaces it may never pass them on. */
  watchEnd(res: HttpResponse): void {
    const target = res as { end(...args: unknown[]): unknown }
    const { end } = target
    if (end === this.#watchedEnd) return
    const handlers = this
    target.end = this.#watchedEnd = function (this: unknown, ...args: unknown[]): unknown {
      handlers.answer()
      return end.apply(this, args)
    }
  }

  settled(call: number, failed: boolean): void {
    if (failed) this.fail()
    if (call > this.#lastSettled) this.#lastSettled = call
    this.leave()
  }

  poll(promise: PromiseLike<unknown>, call: number): void {
    this.#polled ??= []
    this.#polled.push({ promise, call })
  }

  #pollNow(polled: Polled[]): void {
    const pending = stillPending(this, polled)
    this.#polled = pending.length === 0 ? undefined : pending
    if (pending.length > 0) afterDelay(POLL_MS, () => this.#observer?.handlersChanged(), false)
  }

  // The adapters of earlier releases know `steps` by these names.

  get isCurrent(): boolean {
    return this.steps.isCurrent
  }

  proceed(fn: Callable, self: unknown, args: ArrayLike<unknown>): unknown {
    return this.steps.callAsNextStep(fn, self, args)
  }

  resume(fn: Callable, self: unknown, args: ArrayLike<unknown>): unknown {
    return this.steps.callInLastStep(fn, self, args)
  }

  restart(): void {
    this.steps.returnToSession()
  }
}

/** Gives `steps` to the handlers of a request that an earlier release has opened. */
export function withSteps(handlers: Handlers): Handlers {
  const steps: Steps = {
    get isCurrent(): boolean {
      return handlers.isCurrent
    },
    callAsNextStep: (fn, self, args) => handlers.proceed(fn, self, args),
    callInLastStep: (fn, self, args) => handlers.resume(fn, self, args),
    returnToSession: () => handlers.restart(),
  }
  return Object.assign(handlers, { steps })
}
