import { inspect, types } from 'node:util'

export type PromiseState = 'pending' | 'fulfilled' | 'rejected' | 'unknown'

/** What Bluebird and Q offer. */
interface Inspectable {
  isPending?(): boolean
  isRejected?(): boolean
}

/** Reads a promise's state without handling it, so that a rejection still crashes or warns as it would have. */
export function stateOf(promise: PromiseLike<unknown> & Inspectable): PromiseState {
  try {
    if (types.isPromise(promise)) {
      // There is no other way. A subclass prints its own name before the brace.
      const text = inspect(promise, { depth: 0, colors: false, customInspect: false, maxStringLength: 0 })
      return (/^[^{]*\{\s*<(pending|rejected)>/.exec(text)?.[1] as PromiseState | undefined) ?? 'fulfilled'
    }
    if (promise.isPending === undefined || promise.isRejected === undefined) return 'unknown'
    return promise.isPending() ? 'pending' : promise.isRejected() ? 'rejected' : 'fulfilled'
  } catch {
    return 'unknown'
  }
}
