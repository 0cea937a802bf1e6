export function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return (
    value !== null &&
    (typeof value === 'object' || typeof value === 'function') &&
    typeof (value as PromiseLike<T>).then === 'function'
  )
}

/** Calls `fn`, then `settled` once it has returned, thrown or had its promise settle. Gives its result. */
export function whenSettled<T>(fn: () => T, settled: (failed: boolean) => void): T {
  let result: T
  try {
    result = fn()
    if (isThenable(result)) return after(result, settled) as T
  } catch (error) {
    settled(true)
    throw error
  }
  settled(false)
  return result
}

function after(result: PromiseLike<unknown>, settled: (failed: boolean) => void): Promise<unknown> {
  return Promise.resolve(result).then(
    (value) => {
      settled(false)
      return value
    },
    (error) => {
      settled(true)
      throw error
    },
  )
}
