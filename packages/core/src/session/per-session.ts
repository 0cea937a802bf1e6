import { aName, oneOf, type Rule } from '../diagnostics/checks.js'
import { NoSessionError } from '../diagnostics/errors.js'
import type { Labelled } from '../diagnostics/label.js'
import { aLogger, type ReqCacheLogger, warnIfUnused } from '../diagnostics/logger.js'
import { callers, warn } from '../diagnostics/warnings.js'
import { sessionNow } from './context.js'
import { statesAround } from './nesting.js'
import type { Context, InternalSession, SessionState } from './protocol.js'
import { fallbackSession, storage } from './store.js'

/** The options of everything that keeps state per session. */
export interface PerSessionOptions {
  /** Its name in summaries, metrics, warnings and logger calls. `invalidate(name)` empties a cache. */
  name?: string | undefined
  logger?: ReqCacheLogger | undefined
  /** Outside a session, throw `NoSessionError` (the default) or pass calls through uncached. */
  outsideSession?: 'throw' | 'bypass' | undefined
}

export const perSessionRules: Record<keyof PerSessionOptions, Rule> = {
  name: aName,
  logger: aLogger,
  outsideSession: oneOf('throw', 'bypass'),
}

/** One cache's or arena's place in every session. Its state there is made on first use. */
export class PerSession<S extends SessionState> {
  lateCalls = 0

  readonly #subject: Labelled
  readonly #bypass: boolean
  readonly #create: (owner: object, session: InternalSession) => S
  #warnedLate = false
  // Calls come in runs from one session, so the latest pair answers most of them.
  #latestSession: InternalSession | null = null
  #latestState: S | undefined

  constructor(
    subject: Labelled,
    options: PerSessionOptions,
    create: (owner: object, session: InternalSession) => S,
  ) {
    this.#subject = subject
    this.#bypass = options.outsideSession === 'bypass'
    this.#create = create
    if (options.logger !== undefined) warnIfUnused(options.logger, subject.label)
  }

  /** The current session's state, or `undefined` when the call must pass through. */
  enter(): S | undefined {
    return this.enterFrom(storage.getStore())
  }

  /** As `enter`, for a caller that has read the async context already. */
  enterFrom(caller: Context | undefined): S | undefined {
    if (caller === this.#latestSession && !caller.ended) return this.#latestState
    return this.#switchTo(caller?.base ?? caller ?? fallbackSession(), caller)
  }

  /** Its states in the open sessions around the current one. */
  outerStates(): Iterable<S> {
    const session = sessionNow()
    return session === undefined ? [] : (statesAround(session, this) as Iterable<S>)
  }

  /** Whether code in this context keeps its state although the session has ended. */
  protected outlivesEnd(_caller: Context | undefined): boolean {
    return false
  }

  #switchTo(session: InternalSession | undefined, caller: Context | undefined): S | undefined {
    if (session === undefined) {
      if (this.#bypass) return undefined
      throw new NoSessionError(
        `${this.#subject.label} was used outside a session. Mount the reqCache middleware or plugin before this code, ` +
          'or wrap the work in runSession(() => ...). Use ensureSession() for code that requests call too, and sessionPerTest() ' +
          "in tests. To run it uncached instead, set outsideSession: 'bypass'.",
      )
    }
    if (session.ended && !this.outlivesEnd(caller)) {
      this.countLateCall(session)
      return undefined
    }
    if (session === this.#latestSession) return this.#latestState
    let state = session.stateOf(this) as S | undefined
    if (state === undefined) {
      state = this.#create(this, session)
      session.attach(state)
    }
    this.#latestSession = session
    this.#latestState = state
    return state
  }

  protected countLateCall(session: InternalSession): void {
    this.lateCalls++
    if (session.aborted || this.#warnedLate) return
    this.#warnedLate = true
    warn(
      'REQCACHE_LATE_CALL',
      `${this.#subject.label} was called from a session that has ended, so the call was not cached. If the work outlives ` +
        'its request, give it to session.waitUntil(). If a queue, pool or emitter called it, it runs in another ' +
        "request's session: wrap that with bindCallbacks(). This is reported once.",
      callers(),
    )
  }
}
