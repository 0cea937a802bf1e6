import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus, totalmem, type } from 'node:os'
import type { Results } from '../harness/types.js'
import { toSvg } from './chart.js'
import { toMarkdown } from './table.js'

const docs = new URL('../../../docs/', import.meta.url)

/** Replaces the section and the chart for this major version of Node, and returns what it wrote. */
export function publish(results: Results): string[] {
  const major = Number.parseInt(process.versions.node, 10)
  const chart = `performance-node${major}.svg`
  const charted = results.rows.filter(({ goal }) => goal !== undefined)
  writeFileSync(
    new URL(chart, docs),
    toSvg(charted, `reqcache on Node ${major}: the peer's cost over ours (log scale)`),
  )

  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
  const machine = `Node ${process.versions.node} on ${type()}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${memory}.`
  const section = `## Node ${major}\n\n${machine}\n\n![Ratios on Node ${major}](${chart})\n\n${toMarkdown(results)}`
  const page = new URL('performance.md', docs)
  const sections = readFileSync(page, 'utf8')
    .trimEnd()
    .split(/\n\n(?=## )/)
  const at = sections.findIndex((each) => each.startsWith(`## Node ${major}\n`))
  sections[at === -1 ? sections.length : at] = section.trimEnd()
  writeFileSync(page, `${sections.join('\n\n')}\n`)
  return ['docs/performance.md', `docs/${chart}`]
}
