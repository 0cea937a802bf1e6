// Learns when the promise of a middleware, hook or handler has settled, without changing what becomes of it.
import { isNativePromise } from '../session/context.js'
import { stateOf } from '../values/promise-state.js'
import type { Steps } from './steps.js'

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

/** Counts a request's calls that are still at work. */
export interface CallCounter {
  readonly steps: Steps
  enter(): void
  fail(): void
  settled(call: number, failed: boolean): void
  /** For a promise that must not be given callbacks. */
  poll(promise: PromiseLike<unknown>, call: number): void
}

/** Counts `result` until it settles. Returns what the framework is to get in its place. */
export function watchResult(
  counter: CallCounter,
  result: PromiseLike<unknown>,
  call: number,
  { rejection, answers }: HandlerKind,
): unknown {
  const isNative = isNativePromise(result)
  if (rejection === 'relayed' ? !isNative || !answers : rejection === 'handled' && !isNative)
    return new Relay(counter, result, call)
  counter.enter()
  // Nobody else will call `then`, and for a lazy thenable that would start its work. So its state is polled.
  if (rejection === 'unknown' || !isNative) {
    counter.poll(result, call)
    return result
  }
  const fulfilled = (value: unknown): unknown => {
    counter.settled(call, false)
    return value
  }
  const rejected = (error: unknown): void => {
    counter.settled(call, true)
    if (rejection === 'unhandled') throw error
  }
  // Return the derived promise, which rejects too. An application may have patched its framework to catch
  // that.
  if (rejection === 'unhandled') return result.then(fulfilled, rejected)
  // The framework must send the handler's result before the session may end, so this waits one more promise
  // job.
  const watched = rejection === 'relayed' ? result.then(undefined, () => counter.fail()) : result
  watched.then(fulfilled, rejected)
  return result
}

/** Tells `counter` of the promises that have settled, and returns the others. */
export function stillPending(counter: CallCounter, polled: readonly Polled[]): Polled[] {
  return polled.filter(({ promise, call }) => {
    const state = stateOf(promise)
    if (state === 'pending') return true
    // One whose state cannot be read may still be at work, and does not show that the request has its answer.
    counter.settled(state === 'unknown' ? -1 : call, state !== 'fulfilled')
    return false
  })
}

export interface Polled {
  readonly promise: PromiseLike<unknown>
  readonly call: number
}

/** Stands for a thenable, which may do its work in `then`. So that is left for the framework to call, once. */
class Relay {
  readonly #counter: CallCounter
  readonly #thenable: PromiseLike<unknown>
  readonly #call: number

  constructor(counter: CallCounter, thenable: PromiseLike<unknown>, call: number) {
    this.#counter = counter
    this.#thenable = thenable
    this.#call = call
  }

  // biome-ignore lint/suspicious/noThenProperty: it stands for a thenable
  then(onValue?: Callback, onError?: Callback): unknown {
    const counter = this.#counter
    const thenable = this.#thenable
    const fulfilled = (value: unknown): unknown => this.#pass(onValue, value, false)
    const rejected = (error: unknown): unknown => this.#pass(onError, error, true)
    counter.enter()
    if (thenable.then === Promise.prototype.then) return thenable.then(fulfilled, rejected)
    return counter.steps.callInLastStep(thenable.then, thenable, [fulfilled, rejected])
  }

  #pass(callback: Callback | undefined, outcome: unknown, failed: boolean): unknown {
    const counter = this.#counter
    if (failed) counter.fail()
    try {
      return (
        callback &&
        (counter.steps.isCurrent
          ? callback(outcome)
          : counter.steps.callInLastStep(callback, undefined, [outcome]))
      )
    } finally {
      counter.settled(this.#call, failed)
    }
  }
}
