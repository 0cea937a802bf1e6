import autocannon from 'autocannon'
import type { Child } from './child.js'
import { quantile } from './statistics.js'
import type { HttpWorkload, Sample } from './types.js'
import type { Usage } from './worker.js'

const CONNECTIONS = 20

/** Sends one round of requests from this process to a server in another, and checks every body. */
export async function loadRound(
  server: Child,
  url: string,
  workload: HttpWorkload,
  expectBody: string,
): Promise<Sample> {
  const { amount, connections = CONNECTIONS } = workload
  // autocannon's own histogram has whole milliseconds only.
  const latencies: number[] = []
  const before = await server.ask<Usage>('usage')
  const start = performance.now()
  let end = start
  let responses = 0
  const { mismatches, non2xx, errors } = await autocannon({
    url,
    amount,
    expectBody,
    connections,
    sampleInt: 20,
    bailout: 1,
    setupClient(client) {
      // A connection's first response also waits for a busy server to accept it.
      let isFirst = amount > connections
      client.on('response', (_status, _bytes, ms) => {
        if (!isFirst) latencies.push(ms)
        isFirst = false
        if (++responses === amount) end = performance.now()
      })
    },
  })
  const after = await server.ask<Usage>('usage')
  if (mismatches + non2xx + errors > 0 || responses !== amount)
    throw new Error(`Requests to ${workload.name} failed.`)
  return {
    time: ((end - start) * 1e6) / amount,
    cpu: (after.cpu - before.cpu) / amount,
    gc: (after.gc - before.gc) / amount,
    memory: after.memory,
    p99: quantile(latencies, 0.99) * 1e6,
  }
}
