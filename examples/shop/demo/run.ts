import { fork } from 'node:child_process'
import { once } from 'node:events'
import autocannon from 'autocannon'
import type { Ready, Totals } from './servers.js'

const seconds = Number(process.env.DEMO_SECONDS || 3)
if (!(seconds >= 1 && seconds <= 60)) throw new Error('DEMO_SECONDS must be a number from 1 to 60.')

const headers = { 'x-user-id': '1' }
const CONNECTIONS = 10

console.log('Starting the database and six servers...')
const servers = fork(new URL('./servers.js', import.meta.url))
servers.on('exit', (code) => code !== 0 && process.exit(1))

async function receive<T>(): Promise<T> {
  return (await once(servers, 'message'))[0]
}

function totals(): Promise<Totals> {
  servers.send('totals')
  return receive()
}

const { database, targets } = await receive<Ready>()

// One request to each before any load, so that the counts are exactly those of one order page.
const pages = []
for (const target of targets) {
  const before = await totals()
  const body = await (await fetch(`${target.url}/orders/1`, { headers })).text()
  const after = await totals()
  const lookups = after.lookups - before.lookups
  const hitRatio = lookups === 0 ? '-' : `${Math.round((100 * (after.hits - before.hits)) / lookups)}%`
  pages.push({ ...target, body, queries: after.queries - before.queries, hitRatio })
}

const expectBody = pages[0]?.body ?? ''
const rows = [['Server', 'Reads', 'SQL queries/request', 'Hit ratio', 'Requests/s', 'p99 ms']]
let checked = 0
for (const [index, { framework, reads, url, queries, hitRatio }] of pages.entries()) {
  console.log(`[${index + 1}/${pages.length}] ${framework}, ${reads}`)
  const load = { url: `${url}/orders/1`, headers, connections: CONNECTIONS, expectBody }
  await autocannon({ ...load, amount: 100, sampleInt: 50 })
  const { requests, latency, duration, mismatches, non2xx, errors } = await autocannon({
    ...load,
    duration: seconds,
  })
  if (mismatches + non2xx + errors > 0 || requests.total === 0) {
    throw new Error(
      `${framework}, ${reads}: ${mismatches} bodies differ, ${non2xx} statuses are not 2xx, ${errors} requests failed.`,
    )
  }
  checked += requests.total
  rows.push(
    [framework, reads, queries, hitRatio, Math.round(requests.total / duration), latency.p99].map(String),
  )
}
servers.disconnect()

const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0))
const align = (cell: string, column: number): string =>
  column < 2 ? cell.padEnd(widthOf(column)) : cell.padStart(widthOf(column))
console.log(`
An order page of ${JSON.parse(expectBody).lines.length} lines on ${database}, ${CONNECTIONS} connections, ${seconds} s each:

${rows.map((row) => row.map(align).join('   ')).join('\n')}

All ${checked} responses had the same body.`)
