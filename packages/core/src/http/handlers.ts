import { applyIn, isNativePromise } from '../session/context.js'
import type { Context, InternalSession } from '../session/copies/protocol.js'
import { storage } from '../session/copies/state.js'
import { MemoryHold } from '../session/memory.js'
import { stateOf } from '../values/promise-state.js'
import { isThenable } from '../values/thenable.js'
import type { HttpResponse } from './types.js'

type Callable = (...args: never[]) => unknown
type Callback = (value: unknown) => unknown

/** What an adapter knows of a function that its framework calls. */
export interface HandlerKind {
  /** Whether the request has its answer if this is the last function called, and its promise settles. */
  readonly answers: boolean
  /**
   * Who handles its rejection: the framework, nobody, or maybe the function itself. Watching a
   * promise marks it as handled, and must neither hide a crash nor cause one. `relayed` is a framework
   * that handles it, and goes on with the request in the callbacks that it gives to `then`.
   */
  readonly rejection: 'relayed' | 'handled' | 'unhandled' | 'unknown'
}

const POLL_MS = 10

/** The application's code for one request: the context that it runs in, and whether it is still at work. */
export class Handlers {
  readonly session: InternalSession
  readonly #observer: { handlersChanged(): void } | undefined
  /** The request's session, or what its own middleware has entered since. */
  #context: Context
  #running = 0
  #hold: MemoryHold | undefined
  /** Calls that may answer the request are numbered. `#lastSettled` is `Infinity` once `res.end` was called. */
  #lastCalled = 0
  #lastSettled = -1
  #unwatched: { promise: PromiseLike<unknown>; call: number }[] | undefined
  #watchedEnd: unknown

  constructor(session: InternalSession, observer?: { handlersChanged(): void }) {
    this.session = session
    this.#context = session
    this.#observer = observer
  }

  /**
   * Whether the application has finished answering. After the client has left, the response does not show
   * that.
   */
  get answered(): boolean {
    return this.#lastSettled >= this.#lastCalled
  }

  /** Whether the running code is already in the request's context, so that entering it can be skipped. */
  get isCurrent(): boolean {
    return this.#context === this.session && storage.getStore() === this.session
  }

  /** Whether a function is on the stack or has its promise pending. The observer hears when that may change. */
  isBusy(): boolean {
    if (this.#unwatched !== undefined) this.#poll()
    return this.#running > 0
  }

  /** Calls a middleware, hook or handler in the request's context, and counts it until it has settled. */
  call(fn: Callable, self: unknown, args: ArrayLike<unknown>, kind: HandlerKind): unknown {
    const call = kind.answers ? ++this.#lastCalled : -1
    this.enter()
    try {
      const result = this.isCurrent ? Reflect.apply(fn, self, args) : this.proceed(fn, self, args)
      return isThenable(result) ? this.#watch(result, call, kind) : result
    } catch (error) {
      this.fail()
      throw error
    } finally {
      this.leave()
    }
  }

  /** Calls `fn` as the request's next step: in a session that the step before opened on purpose, if any. */
  proceed(fn: Callable, self: unknown, args: ArrayLike<unknown>): unknown {
    const current = storage.getStore()
    if (current !== undefined && current !== this.session) {
      const session = current.base ?? current
      if (session === this.session || (session.origin === this.session && !session.ended))
        this.#context = current
    }
    return this.resume(fn, self, args)
  }

  /** Calls `fn` where the request's last step ran. */
  resume(fn: Callable, self: unknown, args: ArrayLike<unknown>): unknown {
    if (this.#context.ended) this.#context = this.session
    return applyIn(this.#context, fn, self, args)
  }

  /** Goes back to the request's own session. */
  restart(): void {
    this.#context = this.session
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

  #watch(result: PromiseLike<unknown>, call: number, { rejection, answers }: HandlerKind): unknown {
    const isNative = isNativePromise(result)
    if (rejection === 'relayed' ? !isNative || !answers : rejection === 'handled' && !isNative)
      return new Relay(this, result, call)
    this.enter()
    // Nobody else will call `then`, and for a lazy thenable that would start its work. So its state is polled.
    if (rejection === 'unknown' || !isNative) {
      this.#unwatched ??= []
      this.#unwatched.push({ promise: result, call })
      return result
    }
    const fulfilled = (value: unknown): unknown => {
      this.settled(call, false)
      return value
    }
    const rejected = (error: unknown): void => {
      this.settled(call, true)
      if (rejection === 'unhandled') throw error
    }
    // Return the derived promise, which rejects too. An application may have patched its framework to catch
    // that.
    if (rejection === 'unhandled') return result.then(fulfilled, rejected)
    // The framework must send the handler's result before the session may end, so this waits one more promise
    // job.
    const watched = rejection === 'relayed' ? result.then(undefined, () => this.fail()) : result
    watched.then(fulfilled, rejected)
    return result
  }

  settled(call: number, failed: boolean): void {
    if (failed) this.fail()
    if (call > this.#lastSettled) this.#lastSettled = call
    this.leave()
  }

  #poll(): void {
    const promises = this.#unwatched ?? []
    this.#unwatched = undefined
    for (const each of promises) {
      const state = stateOf(each.promise)
      if (state === 'pending') this.#unwatched = [...(this.#unwatched ?? []), each]
      else if (state !== 'unknown') this.settled(each.call, state === 'rejected')
      // It may still be at work, and does not show that the request has its answer.
      else this.settled(-1, true)
    }
    if (this.#unwatched !== undefined) setTimeout(() => this.#observer?.handlersChanged(), POLL_MS).unref()
  }
}

/** Stands for a thenable, which may do its work in `then`. So that is left for the framework to call, once. */
class Relay {
  readonly #handlers: Handlers
  readonly #thenable: PromiseLike<unknown>
  readonly #call: number

  constructor(handlers: Handlers, thenable: PromiseLike<unknown>, call: number) {
    this.#handlers = handlers
    this.#thenable = thenable
    this.#call = call
  }

  // biome-ignore lint/suspicious/noThenProperty: it stands for a thenable
  then(onValue?: Callback, onError?: Callback): unknown {
    const handlers = this.#handlers
    const thenable = this.#thenable
    const fulfilled = (value: unknown): unknown => this.#pass(onValue, value, false)
    const rejected = (error: unknown): unknown => this.#pass(onError, error, true)
    handlers.enter()
    if (thenable.then === Promise.prototype.then) return thenable.then(fulfilled, rejected)
    return handlers.resume(thenable.then, thenable, [fulfilled, rejected])
  }

  #pass(callback: Callback | undefined, outcome: unknown, failed: boolean): unknown {
    const handlers = this.#handlers
    if (failed) handlers.fail()
    try {
      return (
        callback && (handlers.isCurrent ? callback(outcome) : handlers.resume(callback, undefined, [outcome]))
      )
    } finally {
      handlers.settled(this.#call, failed)
    }
  }
}
