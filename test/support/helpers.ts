import { setImmediate } from 'node:timers/promises'
import { onTestFinished } from 'vitest'

export function deferred() {
  let resolve
  let reject
  const promise = new Promise((onValue, onError) => {
    resolve = onValue
    reject = onError
  })
  return { promise, resolve, reject }
}

/** Records this test's process warnings in place of printing them. Call the result to read them. */
export function captureWarnings() {
  const printers = process.listeners('warning')
  const seen = []
  process.removeAllListeners('warning').on('warning', (warning) => seen.push(warning))
  onTestFinished(() => {
    process.removeAllListeners('warning')
    for (const printer of printers) process.on('warning', printer)
  })
  return async () => {
    await setImmediate()
    return seen
  }
}

/** Whether the target of `ref` goes in a full collection. A WeakRef pins it for the current turn. */
export async function isCollected(ref) {
  for (let attempt = 0; attempt < 3; attempt++) {
    await setImmediate()
    globalThis.gc()
  }
  return ref.deref() === undefined
}

export function thrownBy(fn) {
  try {
    fn()
  } catch (error) {
    return error
  }
  throw new Error('Expected the function to throw.')
}

export const seeded = { seed: 20261220, numRuns: 300 }
