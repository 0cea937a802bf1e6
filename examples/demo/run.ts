import autocannon from 'autocannon'
import { startServers } from './server-process.js'

const seconds = Number(process.env.DEMO_SECONDS || 2)
if (!(seconds >= 1 && seconds <= 60)) throw new Error('DEMO_SECONDS must be a number from 1 to 60.')

const headers = { 'x-user-id': '1' }
const CONNECTIONS = 10
const WARM_UP = 10

let checked = 0

const bodyOf = async (url: string): Promise<string> => (await fetch(url, { headers })).text()

/** Gives requests per second and the p99 latency. Every response must have `expectBody`. */
async function underLoad(title: string, url: string, expectBody: string): Promise<number[]> {
  console.log(`Loading ${title}`)
  const load = { url, headers, connections: CONNECTIONS, expectBody, timeout: 60 }
  const warmUp = await autocannon({ ...load, amount: 50, sampleInt: 50 })
  const { requests, latency, duration, mismatches, non2xx, errors } = await autocannon({
    ...load,
    duration: seconds,
  })
  if (warmUp.mismatches + mismatches + non2xx + errors > 0) {
    throw new Error(
      `${title}: ${mismatches} bodies differ, ${non2xx} statuses are not 2xx, ${errors} requests failed.`,
    )
  }
  checked += 50 + requests.total
  return [Math.round(requests.total / duration), latency.p99]
}

/** The first `names` columns are aligned left. */
function table(rows: unknown[][], names: number): string {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => String(row[column]).length))
  const align = (cell: unknown, column: number): string =>
    String(cell)[column < names ? 'padEnd' : 'padStart'](widthOf(column))
  return rows.map((row) => row.map(align).join('   ')).join('\n')
}

console.log('Starting the databases and the servers...')
const preload = ['--import', import.meta.resolve('@reqcache/sql/register')]
const [edited, cached, prefetched] = await Promise.all([
  startServers([], { REQCACHE_SQL: '' }),
  startServers(preload, { REQCACHE_SQL: 'cache' }),
  startServers(preload, { REQCACHE_SQL: 'prefetch' }),
])

// One request to each before any load, so that the counts are exactly those of one order page.
const pages = []
for (const servers of [edited, cached, prefetched]) {
  for (const target of servers.targets) {
    // Prefetch first learns how long a read takes, and where its values come from.
    for (let count = 0; count < WARM_UP; count++) await bodyOf(`${target.url}/orders/1`)
    const before = await servers.totals()
    const body = await bodyOf(`${target.url}/orders/1`)
    const after = await servers.totals()
    const lookups = after.lookups - before.lookups
    const hitRatio = lookups === 0 ? '-' : `${Math.round((100 * (after.hits - before.hits)) / lookups)}%`
    pages.push({ ...target, body, queries: after.queries - before.queries, hitRatio })
  }
}
const ORDER = ['uncached', 'query cache, no edit', 'prefetch, no edit', 'ReqCache', 'ReqCache + ReqLoader']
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
    ...(await underLoad(`${framework}, ${reads}`, `${url}/orders/1`, orderPage)),
  ])
}

const memoryRows: unknown[][] = [['Memory', 'Requests/s', 'p99 ms']]
const recommendations = `${pages.at(-1)?.url}/recommendations`
for (const memory of ['fresh', 'default', 'reuse']) {
  const figures = await underLoad(
    `recommendations, ${memory}`,
    `${recommendations}?memory=${memory}`,
    await bodyOf(recommendations),
  )
  memoryRows.push([memory, ...figures])
}

const [findings] = await Promise.all([cached.stop(), prefetched.stop(), edited.stop()])
console.log(`
An order page of ${JSON.parse(orderPage).lines.length} lines on ${edited.database}, ${CONNECTIONS} connections, ${seconds} s each:

${table(readRows, 2)}

Recommendations on Fastify, with 1,000 candidates as fresh objects, from a default arena, and from one with reuse:

${table(memoryRows, 1)}

All ${checked} responses had the same body as the others of their route.

The "no edit" rows are the uncached services, run as with reqcache --cache and reqcache --prefetch. The first printed:

${findings.trim()}`)
