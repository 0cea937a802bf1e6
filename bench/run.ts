import { measure } from './harness/measure.js'
import type { Results } from './harness/types.js'
import { publish } from './report/publish.js'
import { toMarkdown } from './report/table.js'
import { topics, workloads } from './workloads/index.js'

const names = process.argv.slice(2)
const known = workloads.map(({ name }) => name)
const selects = (given: string, name: string): boolean => `${name}-`.startsWith(`${given}-`)
const unknown = names.find((given) => !known.some((name) => selects(given, name)))
if (unknown !== undefined) {
  console.error(`There is no workload "${unknown}". Choose from: ${known.join(', ')}.`)
  process.exit(1)
}

const chosen = workloads.filter(
  ({ name }) => names.length === 0 || names.some((given) => selects(given, name)),
)
const results: Results = { rows: [], facts: [] }
const byTopic = new Map<string, Results>(Object.keys(topics).map((topic) => [topic, { rows: [], facts: [] }]))
for (const [index, workload] of chosen.entries()) {
  console.error(`[${index + 1}/${chosen.length}] ${workload.name}`)
  const { rows, facts } = await measure(workload)
  const [topic = ''] = Object.entries(topics).find(([, list]) => list.includes(workload)) ?? []
  for (const into of [results, byTopic.get(topic) as Results]) {
    into.rows.push(...rows)
    into.facts.push(...facts)
  }
}

console.log(`\n${toMarkdown(results)}`)
if (names.length === 0 && known.includes('sql')) {
  publish(byTopic)
  console.log('Wrote docs/performance.md.')
} else if (names.length === 0)
  console.log(
    'Set TEST_DATABASE_URL to measure the shop and the query cache too, and to write docs/performance.md.',
  )
