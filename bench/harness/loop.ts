import { GCProfiler } from 'node:v8'
import { bytesInUse, collectGarbage } from './memory.js'
import type { Loop, LoopWorkload, Sample } from './types.js'

const WARM_UP_MS = 400

/** Short rounds follow the machine's moods best, but a side's full collections must fall into each. */
export function roundsOf({ collects }: LoopWorkload): { count: number; ms: number } {
  return collects ? { count: 9, ms: 300 } : { count: 31, ms: 25 }
}

/** Runs the loop `count` times, and gives the milliseconds that took. */
async function repeat({ run, expected }: Loop, count: number): Promise<number> {
  const start = performance.now()
  for (let done = 0; done < count; done++) {
    const result = run()
    const value = typeof result === 'number' ? result : await result
    if (value !== expected) throw new Error(`The loop gave ${value} instead of ${expected}.`)
  }
  return performance.now() - start
}

/** Warms a loop, then gives the functions that measure it. */
export async function prepare(
  loop: Loop,
  roundMs: number,
): Promise<{ round(): Promise<Sample>; allocation(): Promise<number> }> {
  const { units = 1 } = loop
  let count = 1
  for (let spent = 0; spent < WARM_UP_MS; ) {
    const elapsed = await repeat(loop, count)
    spent += elapsed
    count = Math.ceil(count * Math.min(4, roundMs / elapsed))
  }

  /** Memory only grows between two collections, so this looks for a stretch that has none. */
  async function allocation(): Promise<number> {
    for (let runs = count, attempt = 0; attempt < 50; runs = Math.ceil(runs / 2), attempt++) {
      collectGarbage()
      // A collection throws compiled code away, and compiling it again allocates.
      if (runs > 1) await repeat(loop, runs)
      const profiler = new GCProfiler()
      profiler.start()
      const before = bytesInUse()
      await repeat(loop, runs)
      const after = bytesInUse()
      if (profiler.stop().statistics.length === 0) return (after - before) / runs / units
    }
    throw new Error('No run could be measured without a collection.')
  }

  return { round: async () => ({ time: ((await repeat(loop, count)) * 1e6) / count / units }), allocation }
}
