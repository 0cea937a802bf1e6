import type { Totals } from './arena-server.js'
import { bodyOf, seconds, underLoad } from './load.js'
import { startProcess } from './server-process.js'
import { table } from './table.js'

const CONNECTIONS = 16

const percent = (part: number, whole: number): string =>
  whole === 0 ? '-' : `${Math.round((100 * part) / whole)}%`

/** One route with fresh objects and in each mode of an arena, each in a process of its own. */
export async function showArena(): Promise<string> {
  const rows: unknown[][] = [
    ['Memory', 'Requests/s', 'p99 ms', 'CPU µs', 'GC µs', 'Cache hits', 'Pool hits', 'Built anew'],
  ]
  let expectBody: string | undefined
  for (const memory of ['fresh', 'default', 'reuse', 'reset']) {
    const server = await startProcess<{ url: string }, Totals>('./arena-server.js', { MEMORY: memory })
    const { url } = server.ready
    expectBody ??= await bodyOf(url)
    const load = { url, connections: CONNECTIONS, expectBody }
    await underLoad(`the arena route to warm it, ${memory}`, load)
    const before = await server.totals()
    const speed = await underLoad(`the arena route, ${memory}`, load)
    const after = await server.totals()
    await server.stop()
    const added = (name: keyof Totals): number => after[name] - before[name]
    const microseconds = (name: keyof Totals): number => Math.round((1000 * added(name)) / added('requests'))
    rows.push([
      memory,
      ...speed,
      microseconds('cpuMs'),
      microseconds('gcMs'),
      percent(added('cacheHits'), added('lookups')),
      percent(added('poolHits'), added('takes')),
      percent(added('built'), added('takes')),
    ])
  }
  return `A Fastify route that builds a gl-matrix scene of 300 to 2,000 nodes and holds it for 2 ms, ${CONNECTIONS} connections, ${seconds} s each.
CPU and GC time are per request. The hit ratios come from the logger's two hooks:

${table(rows, 1)}`
}
