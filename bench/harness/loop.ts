import { GCProfiler } from 'node:v8'
import { bytesInUse, collectGarbage } from './memory.js'
import type { Loop, LoopWorkload, Sample } from './types.js'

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
  workload: LoopWorkload,
): Promise<{ round(): Promise<Sample>; allocation(): Promise<number> }> {
  const { units = 1 } = loop
  const { warmUpMs = 400 } = workload
  const roundMs = roundsOf(workload).ms
  let count = 1
  for (let spent = 0; spent < warmUpMs; ) {
    const elapsed = await repeat(loop, count)
    spent += elapsed
    count = Math.ceil(count * Math.min(4, roundMs / elapsed))
  }

  /**
   * V8 says how much heap each collection freed, but not how much ArrayBuffer memory. So this looks
   * for a stretch with no collection, or else takes one run, whose buffers are held to its end.
   */
  async function allocation(runs: number = count): Promise<number> {
    collectGarbage()
    // A collection throws compiled code away, and compiling it again allocates.
    if (runs > 1) await repeat(loop, runs)
    const profiler = new GCProfiler()
    profiler.start()
    const before = bytesInUse()
    await repeat(loop, runs)
    let allocated = bytesInUse() - before
    const collections = profiler.stop().statistics
    if (collections.length > 0 && runs > 1) return allocation(Math.ceil(runs / 2))
    for (const { beforeGC, afterGC } of collections) {
      allocated += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize
    }
    return allocated / runs / units
  }

  async function round(): Promise<Sample> {
    const before = process.cpuUsage()
    const ms = await repeat(loop, count)
    const { user, system } = process.cpuUsage(before)
    return { time: (ms * 1e6) / count / units, cpu: ((user + system) * 1e3) / count / units }
  }

  return { round, allocation }
}
