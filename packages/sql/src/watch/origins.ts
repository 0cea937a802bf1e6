import { performance } from 'node:perf_hooks'
import { applyIn, storage } from '@reqcache/core/internal'
import { type CallSites, callersOf } from '../report/stack.js'
import { type Trace, UNTRACED } from '../report/tracer.js'
import { type SqlSession, sqlSessionOf } from './sql-session.js'
import type { Watcher } from './watcher.js'

export type Callback = (...args: never[]) => unknown

/** Where and when the application asked for a statement. */
export interface Origin {
  readonly at: number
  readonly trace: Trace
  /** As in `Traced`. It is not counted without call sites. */
  readonly ordinal: number
}

/** After this many traces in a row that had a line, checkouts are no longer traced. */
const LOCATED_STREAK = 100

/** Follows a statement from the application's call, through a pool that may pass it on much later, to its connection. */
export class Origins {
  readonly #watcher: Watcher
  /** Set while a pool acts for the application. */
  #carried: Origin | undefined
  /** A trace just taken that has none of the user's lines. */
  #incomplete: Trace | undefined
  /**
   * Who took each connection from its pool. Some libraries, such as pg-promise, send the statement from a
   * chain of promises that leaves no stack, but take the connection while their caller is still on it.
   */
  readonly #checkouts = new WeakMap<object, { sessionId: number; sites: CallSites }>()
  #locatedStreak = 0

  constructor(watcher: Watcher) {
    this.#watcher = watcher
  }

  /** For a statement of this shape that is being made now, by a call of `entry` or by a pool. */
  take(state: SqlSession, shape: string, entry: Callback, connection?: object): Origin {
    const carried = this.#carried
    this.#carried = undefined
    if (carried !== undefined) return carried
    const at = performance.now()
    if (!this.#watcher.callSites) return { at, trace: UNTRACED, ordinal: Infinity }
    const checkout = connection && this.#checkouts.get(connection)
    const fallback = checkout?.sessionId === state.session.id ? checkout.sites : undefined
    const { trace, isNew, ordinal } = state.tracer.trace(
      shape,
      entry,
      this.#watcher.findingOptions.threshold,
      fallback,
    )
    const isLocated = trace.sites.all.length > 0 && trace.sites !== fallback
    this.#locatedStreak = isLocated ? this.#locatedStreak + 1 : 0
    if (isNew && trace.sites.own.length === 0) this.#incomplete = trace
    return { at, trace, ordinal }
  }

  /** Calls a pool's `query`. The application's lines are on the stack now, and will not be when a connection is free. */
  throughPool(text: unknown, entry: Callback, query: () => unknown): unknown {
    const state = this.#watcher.callSites ? sqlSessionOf(storage.getStore()) : undefined
    if (state === undefined) return query()
    this.#carried = this.take(state, this.#watcher.statements.read(text).template.shape, entry)
    try {
      return query()
    } finally {
      this.#carried = undefined
    }
  }

  /** Calls a method that makes a statement. If that finds no line of the user's, it looks again as the promise settles. */
  throughPromise(query: () => unknown): unknown {
    if (!this.#watcher.callSites) return query()
    this.#incomplete = undefined
    const result = query()
    const trace = this.#incomplete as Trace | undefined
    if (trace === undefined || !(result instanceof Promise)) return result
    this.#incomplete = undefined
    const retake = (value: unknown): unknown => {
      trace.retake(retake)
      return value
    }
    return result.then(retake)
  }

  /**
   * Ties a pool's callback to its caller, from whom a busy pool would otherwise part it. Waiting for a
   * connection is waiting for the database.
   */
  checkout(callback: Callback, entry: Callback): Callback {
    const context = storage.getStore()
    const origin = this.#carried
    const state = sqlSessionOf(context)
    const isTraced = origin === undefined && this.#watcher.callSites && this.#locatedStreak < LOCATED_STREAK
    const checkout = state && isTraced ? { sessionId: state.session.id, sites: callersOf(entry) } : undefined
    let window = state?.window
    const origins = this
    this.#carried = undefined
    window?.asked()
    return function (this: unknown, ...args: unknown[]): unknown {
      window?.answered()
      window = undefined
      if (checkout !== undefined && args[1] instanceof Object) origins.#checkouts.set(args[1], checkout)
      else if (origins.#watcher.callSites) origins.#checkouts.delete(args[1] as object)
      origins.#carried = origin
      try {
        return applyIn(context, callback, this, args)
      } finally {
        origins.#carried = undefined
      }
    }
  }
}

/** As `Origins.checkout`, for a pool that returns a promise. `isConnection` tells whether what it gave is the database's. */
export function awaitCheckout<T>(
  checkout: PromiseLike<T>,
  isConnection: (resource: T) => boolean,
): PromiseLike<T> {
  const window = sqlSessionOf(storage.getStore())?.window
  if (window === undefined) return checkout
  window.asked()
  return checkout.then(
    (resource) => {
      if (isConnection(resource)) window.answered()
      else {
        // A pool of anything else is a lock, even if it was free.
        window.waited()
        window.released()
      }
      return resource
    },
    (error) => {
      window.released()
      throw error
    },
  )
}
