// Runs one side of one workload, so that no side's JIT state, heap or async hooks reach another.
import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { availableParallelism } from 'node:os'
import { PerformanceObserver } from 'node:perf_hooks'
import { workloads } from '../workloads/index.js'
import { answerWith } from './child.js'
import { prepare } from './loop.js'

/** A server's running totals, in ns, and its peak resident bytes. */
export interface Usage {
  cpu: number
  gc: number
  memory: number
}

// Shared cores differ in speed for seconds at a time, so every side's main thread gets the same one.
// V8's helper threads stay free. Where there is no taskset, this does nothing.
spawnSync('taskset', ['-cp', String(availableParallelism() - 1), String(process.pid)])

const [name, side = ''] = process.argv.slice(2)
const workload = workloads.find((each) => each.name === name)

if (workload && 'probe' in workload) {
  answerWith(await workload.probe())
} else if (workload && 'sides' in workload && workload.sides[side]) {
  answerWith('warm', await prepare(await workload.sides[side](), workload))
} else if (workload && 'servers' in workload && workload.servers[side]) {
  const server = await workload.servers[side]()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  let gc = 0
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) gc += duration * 1e6
  }).observe({ entryTypes: ['gc'] })
  const usage = (): Usage => {
    const { user, system } = process.cpuUsage()
    return { cpu: (user + system) * 1000, gc, memory: process.resourceUsage().maxRSS * 1024 }
  }
  answerWith((server.address() as AddressInfo).port, { usage })
} else {
  throw new Error(`There is no side "${side}" in a workload "${name}".`)
}
