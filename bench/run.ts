import { measure } from './harness/measure.js'
import type { Results } from './harness/types.js'
import { publish } from './report/publish.js'
import { toMarkdown } from './report/table.js'
import { selectedBy, topics, workloads } from './workloads/index.js'

const names = process.argv.slice(2)
const known = workloads.map(({ name }) => name)
const unknown = names.find((given) => selectedBy([given]).length === 0)
if (unknown !== undefined) {
  console.error(`There is no workload "${unknown}". Choose from: ${known.join(', ')}.`)
  process.exit(1)
}

const chosen = names.length === 0 ? Object.values(topics).flat() : selectedBy(names)
const results: Results = { rows: [], facts: [] }
const byTopic = new Map<string, Results>(Object.keys(topics).map((topic) => [topic, { rows: [], facts: [] }]))
for (const [index, workload] of chosen.entries()) {
  console.error(`[${index + 1}/${chosen.length}] ${workload.name}`)
  const { rows, facts } = await measure(workload)
  const [topic = ''] = Object.entries(topics).find(([, list]) => list.includes(workload)) ?? []
  for (const into of [results, byTopic.get(topic)]) {
    into?.rows.push(...rows)
    into?.facts.push(...facts)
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
