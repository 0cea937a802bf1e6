import { parseArgs } from 'node:util'
import { Child } from '../harness/child.js'
import { formatMB } from '../report/format.js'
import { load } from './load.js'
import { soakPrefetch } from './prefetch.js'
import {
  MAX_HEAP_GROWTH,
  MODES,
  SABOTAGES,
  type SoakReport,
  type SoakSettings,
  type Verdict,
} from './protocol.js'

const MAX_WARM_UP = 50_000
const MAX_RSS_GROWTH = 50e6

const { values } = parseArgs({
  options: {
    requests: { type: 'string' },
    mode: { type: 'string' },
    'all-habits': { type: 'boolean' },
    'without-clean-end-rule': { type: 'boolean' },
    'without-binding': { type: 'boolean' },
    'hidden-settings': { type: 'boolean' },
  },
})
const given = values.requests === undefined ? undefined : Number(values.requests)
if (given !== undefined && !(Number.isInteger(given) && given >= 1000 && given <= 10_000_000)) {
  throw new Error(`--requests must be an integer from 1000 to 10000000; received "${values.requests}".`)
}
const modes = MODES.filter((mode) => mode === (values.mode ?? mode))
const database = process.env.TEST_DATABASE_URL
if (modes.length === 0 && values.mode !== 'prefetch')
  throw new Error(`--mode must be one of ${MODES.join(', ')}, prefetch; received "${values.mode}".`)
if (values.mode === 'prefetch' && !database)
  throw new Error('--mode prefetch needs a throwaway PostgreSQL. Set TEST_DATABASE_URL.')

function judge(warm: SoakReport, last: SoakReport, requests: number): Verdict[] {
  const { outcomes, habits, checks, foreign, open, requests: served } = last
  const ended = outcomes.completed + outcomes.failed + outcomes.aborted
  const growth = (title: string, field: 'heap' | 'rss', limit: number): Verdict => [
    last[field] - warm[field] < limit,
    `${title} after GC: ${formatMB(warm[field])} warm, ${formatMB(last[field])} at the end`,
  ]
  return [
    [
      served - warm.requests >= requests,
      `${served - warm.requests} requests served after the warm-up, and no crash`,
    ],
    [Object.values(habits).every((count) => count > 0), `habits: ${Object.keys(habits).join(', ')}`],
    [
      outcomes.aborted >= (habits['client leaves'] ?? 1),
      `${outcomes.aborted} aborted, ${outcomes.failed} failed`,
    ],
    [foreign === 0, `${foreign} foreign values in ${checks} checks`],
    [open === 0 && ended === served, `${open} sessions open; ${ended} ends for ${served} requests`],
    growth('heap', 'heap', MAX_HEAP_GROWTH),
    growth('RSS', 'rss', MAX_RSS_GROWTH),
  ]
}

async function soak(settings: SoakSettings, requests: number): Promise<Verdict[]> {
  const server = new Child(new URL('./server.js', import.meta.url), [JSON.stringify(settings)])
  try {
    const ports = Object.values(await server.receive<Record<string, number>>())
    const run = async (total: number): Promise<SoakReport> => {
      await Promise.race([load(ports, total), server.failed])
      return server.ask('report')
    }
    return judge(await run(Math.min(MAX_WARM_UP, requests)), await run(requests), requests)
  } catch (error) {
    return [[false, `the server crashed: ${(error as Error).message}`]]
  } finally {
    server.stop()
  }
}

function report(verdicts: Verdict[]): void {
  for (const [passed, text] of verdicts) console.log(`${passed ? 'ok    ' : 'FAILED'} ${text}`)
  // At once, because a load whose server has crashed would go on trying to connect.
  if (!verdicts.every(([passed]) => passed)) process.exit(1)
}

for (const mode of modes) {
  const requests = given ?? (mode === 'default' ? 2_000_000 : 500_000)
  console.log(`Mode ${mode}: ${requests} requests, over Express and Fastify at once`)
  report(await soak({ mode, sabotage: SABOTAGES.find((name) => values[name]) }, requests))
}

if (database && (values.mode ?? 'prefetch') === 'prefetch') {
  const requests = given ?? 20_000
  console.log(`Mode prefetch: ${requests} requests, while connections are cut`)
  report(await soakPrefetch(database, requests, values['hidden-settings'] === true))
}
