import { setImmediate } from 'node:timers/promises'

export function collectGarbage(): void {
  if (globalThis.gc === undefined) throw new Error('Run Node with --expose-gc.')
  // The second pass waits for the first to finish freeing ArrayBuffers.
  globalThis.gc()
  globalThis.gc()
}

/** The JS heap and the ArrayBuffers outside it. */
export function bytesInUse(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

export async function bytesRetained(): Promise<number> {
  await setImmediate()
  collectGarbage()
  return bytesInUse()
}
