import { performance } from 'node:perf_hooks'
import { applyIn, contextNow } from '@reqcache/core/internal'
import type { Origin } from '../connection/query.js'
import { type CallSites, callersOf, placeOfCaller } from '../report/stack.js'
import { type Trace, UNTRACED } from '../report/tracer.js'
import { branchOf } from '../session/branch.js'
import type { Template } from '../statement/template.js'
import { type SqlSession, sqlSessionOf, type WatchSettings } from './sql-session.js'
import type { Callback } from './wrap-method.js'

/** After this many traces in a row that showed a line and its caller, checkouts are no longer traced. */
const LOCATED_STREAK = 100

/** Follows a statement from the application's call, through a pool that may pass it on much later, to its connection. */
export class Origins {
  readonly #watcher: WatchSettings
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

  constructor(watcher: WatchSettings) {
    this.#watcher = watcher
  }

  /** For a statement that is being made now, by a call of `entry` or by a pool. */
  take(state: SqlSession, template: Template, entry: Callback, connection?: object): Origin {
    const watcher = this.#watcher
    const carried = this.#carried
    this.#carried = undefined
    if (carried !== undefined) return carried
    const at = performance.now()
    const place =
      watcher.prefetch && state.prefetcherOf(watcher).takesStack(template) ? placeOfCaller(entry) : 0
    if (!watcher.callSites) return { at, trace: UNTRACED, ordinal: Infinity, place }
    const checkout = connection && this.#checkouts.get(connection)
    const fallback =
      branchOf(contextNow())?.sites ?? (checkout?.sessionId === state.session.id ? checkout.sites : undefined)
    const { trace, isNew, ordinal, usedFallback } = state.tracer.trace(template.shape, entry, fallback)
    this.#locatedStreak = trace.sites.all.length > 1 && !usedFallback ? this.#locatedStreak + 1 : 0
    if (isNew && trace.sites.own.length === 0) this.#incomplete = trace
    return { at, trace, ordinal, place }
  }

  /** Calls a pool's `query`. The application's lines are on the stack now, and will not be when a connection is free. */
  throughPool(text: unknown, entry: Callback, query: () => unknown): unknown {
    const state = this.#watcher.callSites || this.#watcher.prefetch ? sqlSessionOf(contextNow()) : undefined
    if (state === undefined) return query()
    this.#carried = this.take(state, this.#watcher.statements.read(text).template, entry)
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

  /** Ties a pool's callback to its caller's statement, from which a busy pool would otherwise part it. */
  carryThrough(callback: Callback, entry: Callback): Callback {
    const context = contextNow()
    const origin = this.#carried
    const state = sqlSessionOf(context)
    const isTraced = origin === undefined && this.#watcher.callSites && this.#locatedStreak < LOCATED_STREAK
    const checkout = state && isTraced ? { sessionId: state.session.id, sites: callersOf(entry) } : undefined
    const origins = this
    this.#carried = undefined
    return function (this: unknown, ...args: unknown[]): unknown {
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

  /** As `carryThrough`, for a pool that returns a promise. Returns what to call with the connection. */
  traceCheckout(entry: Callback): ((connection: unknown) => void) | undefined {
    const state = this.#watcher.callSites ? sqlSessionOf(contextNow()) : undefined
    if (state === undefined || this.#locatedStreak >= LOCATED_STREAK) return undefined
    const checkout = { sessionId: state.session.id, sites: callersOf(entry) }
    return (connection) => void (connection instanceof Object && this.#checkouts.set(connection, checkout))
  }
}
