import { applyIn } from '../session/context.js'
import type { Context, InternalSession } from '../session/protocol.js'
import { storage } from '../session/store.js'

export type Callable = (...args: never[]) => unknown

/** The async context in which a request goes from one middleware, hook or handler to the next. */
export interface Steps {
  /** Whether the running code is already in the request's context, so that entering it can be skipped. */
  readonly isCurrent: boolean
  /** Calls `fn` as a new step. If the step before has entered a session or `uncached` on purpose, that carries on. */
  callAsNextStep(fn: Callable, self: unknown, args: ArrayLike<unknown>): unknown
  /** Calls `fn` where the last step ran, whatever context the running code is in. */
  callInLastStep(fn: Callable, self: unknown, args: ArrayLike<unknown>): unknown
  /** Makes later steps run in the request's own session again. */
  returnToSession(): void
}

export class SessionSteps implements Steps {
  readonly #session: InternalSession
  /** The request's session, or what its own middleware has entered since. */
  #context: Context

  constructor(session: InternalSession) {
    this.#session = this.#context = session
  }

  get isCurrent(): boolean {
    return this.#context === this.#session && storage.getStore() === this.#session
  }

  callAsNextStep(fn: Callable, self: unknown, args: ArrayLike<unknown>): unknown {
    const current = storage.getStore()
    if (current !== undefined && current !== this.#session) {
      const session = current.base ?? current
      if (session === this.#session || (session.origin === this.#session && !session.ended))
        this.#context = current
    }
    return this.callInLastStep(fn, self, args)
  }

  callInLastStep(fn: Callable, self: unknown, args: ArrayLike<unknown>): unknown {
    if (this.#context.ended) this.returnToSession()
    return applyIn(this.#context, fn, self, args)
  }

  returnToSession(): void {
    this.#context = this.#session
  }
}
