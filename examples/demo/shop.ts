import { bodyOf, seconds, underLoad } from './load.js'
import { startProcess } from './server-process.js'
import type { Ready, Totals } from './shop-servers.js'
import { table } from './table.js'

const CONNECTIONS = 10
const WARM_UP = 10
const ORDER = ['uncached', 'query cache, no edit', 'prefetch, no edit', 'ReqCache', 'ReqCache + batched']

/** The shop's order page in each way of reading, and what the report finds in it. */
export async function showShop(): Promise<{ figures: string; findings: string }> {
  console.log("Starting the shop's databases and servers")
  const preload = ['--import', import.meta.resolve('@reqcache/sql/register')]
  const [edited, cached, prefetched] = await Promise.all([
    startProcess<Ready, Totals>('./shop-servers.js', { REQCACHE_SQL: '' }),
    startProcess<Ready, Totals>('./shop-servers.js', { REQCACHE_SQL: 'cache' }, preload),
    startProcess<Ready, Totals>('./shop-servers.js', { REQCACHE_SQL: 'prefetch' }, preload),
  ])

  // One request to each before any load, so that the counts are exactly those of one order page.
  const pages = []
  for (const servers of [edited, cached, prefetched]) {
    for (const target of servers.ready.targets) {
      // Prefetch first learns where a loop's values come from.
      for (let count = 0; count < WARM_UP; count++) await bodyOf(`${target.url}/orders/1`)
      const before = await servers.totals()
      const body = await bodyOf(`${target.url}/orders/1`)
      const after = await servers.totals()
      const lookups = after.lookups - before.lookups
      const hitRatio = lookups === 0 ? '-' : `${Math.round((100 * (after.hits - before.hits)) / lookups)}%`
      pages.push({ ...target, body, queries: after.queries - before.queries, hitRatio })
    }
  }
  pages.sort(
    (a, b) => a.framework.localeCompare(b.framework) || ORDER.indexOf(a.reads) - ORDER.indexOf(b.reads),
  )

  const orderPage = pages[0]?.body ?? ''
  const readRows: unknown[][] = [['Server', 'Reads', 'Round trips', 'Hit ratio', 'Requests/s', 'p99 ms']]
  for (const { framework, reads, url, queries, hitRatio } of pages) {
    readRows.push([
      framework,
      reads,
      queries,
      hitRatio,
      ...(await underLoad(`${framework}, ${reads}`, {
        url: `${url}/orders/1`,
        connections: CONNECTIONS,
        expectBody: orderPage,
      })),
    ])
  }

  const [printed] = await Promise.all([cached.stop(), prefetched.stop(), edited.stop()])
  const page = `An order page of ${JSON.parse(orderPage).lines.length} lines on ${edited.ready.database}`
  return {
    figures: `${page}, ${CONNECTIONS} connections, ${seconds} s each:\n\n${table(readRows, 2)}`,
    findings: `The "no edit" rows are the uncached services, run as with reqcache --cache and reqcache --prefetch. The first printed:\n\n${printed.trim()}`,
  }
}
