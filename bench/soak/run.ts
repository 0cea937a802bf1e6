import { parseArgs } from 'node:util'
import autocannon from 'autocannon'
import { Child } from '../harness/child.js'
import { formatMB } from '../report/format.js'
import { PLEASE_LEAVE, type SoakReport } from './protocol.js'

const CONNECTIONS = 50
const WARM_UP = 10_000
const MAX_HEAP_GROWTH = 5e6

const { values } = parseArgs({
  options: {
    requests: { type: 'string', default: '500000' },
    'without-clean-end-rule': { type: 'boolean', default: false },
  },
})
const requests = Number(values.requests)
if (!Number.isInteger(requests) || requests < 1000 || requests > 10_000_000) {
  throw new Error(`--requests must be an integer from 1000 to 10000000; received "${values.requests}".`)
}

const server = new Child(new URL('./server.js', import.meta.url), [String(values['without-clean-end-rule'])])
const ports = await server.receive<Record<string, number>>()

function leaveWhenAsked(client: autocannon.Client): void {
  client.on('headers', (head: unknown) => {
    // autocannon has no call that hangs up, but it reads this option again after each response.
    Object.assign(client, {
      reconnectRate: (head as { statusCode: number }).statusCode === PLEASE_LEAVE ? 1 : 0,
    })
  })
}

async function load(title: string, total: number): Promise<SoakReport> {
  console.log(`${title}: ${total} requests, over ${Object.keys(ports).join(' and ')} at once`)
  const options = {
    connections: CONNECTIONS,
    amount: Math.ceil(total / 2),
    sampleInt: 100,
    setupClient: leaveWhenAsked,
  }
  await Promise.all(
    Object.values(ports).map((port) => autocannon({ ...options, url: `http://127.0.0.1:${port}` })),
  )
  return server.ask('report')
}

const warm = await load('Warm-up', Math.min(WARM_UP, requests))
const { outcomes, checks, foreign, open, heap, requests: served } = await load('Soak', requests)
server.stop()

const ended = outcomes.completed + outcomes.failed + outcomes.aborted
const share = (count: number): string => `${((100 * count) / served).toFixed(1)}%`
const verdicts: [passed: boolean, text: string][] = [
  [served - warm.requests >= requests, `${served - warm.requests} requests served after the warm-up`],
  [outcomes.aborted > 0.09 * served, `${share(outcomes.aborted)} aborted`],
  [outcomes.failed > 0.04 * served, `${share(outcomes.failed)} failed`],
  [foreign === 0, `${foreign} foreign values in ${checks} checks`],
  [open === 0 && ended === served, `${open} sessions open; ${ended} ends for ${served} requests`],
  [
    heap - warm.heap < MAX_HEAP_GROWTH,
    `heap after GC: ${formatMB(warm.heap)} warm, ${formatMB(heap)} at the end`,
  ],
]
for (const [passed, text] of verdicts) console.log(`${passed ? 'ok    ' : 'FAILED'} ${text}`)
process.exitCode = verdicts.every(([passed]) => passed) ? 0 : 1
