export function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return (
    value !== null &&
    (typeof value === 'object' || typeof value === 'function') &&
    typeof (value as PromiseLike<T>).then === 'function'
  )
}

type Settled<A> = (failed: boolean, argument: A) => void

/** Calls `fn`, then `settled` once it has returned, thrown or had its promise settle. Gives its result. */
export function whenSettled<A, T>(fn: (argument: A) => T, argument: A, settled: Settled<A>): T {
  let result: T
  try {
    result = fn(argument)
    if (isThenable(result)) return settleAfter(result, argument, settled) as T
  } catch (error) {
    settled(true, argument)
    throw error
  }
  settled(false, argument)
  return result
}

/** The names under which a call through `whenSettled` shows on a stack, before and after an `await`. */
export const WHEN_SETTLED_FRAMES: readonly string[] = [whenSettled.name, settleAfter.name]

/** It is async so that it shows on async stacks. */
async function settleAfter<A>(
  result: PromiseLike<unknown>,
  argument: A,
  settled: Settled<A>,
): Promise<unknown> {
  let failed = true
  try {
    const value = await result
    failed = false
    return value
  } finally {
    settled(failed, argument)
  }
}
