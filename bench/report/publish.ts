import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus, totalmem, type } from 'node:os'
import type { Results, Row } from '../harness/types.js'
import { formatRatio } from './format.js'
import { table } from './table.js'

const page = new URL('../../../docs/performance.md', import.meta.url)

const TABLE = /^\| Workload \| Against \|.*\n(?:\|.*\n)*/gm
const MACHINES = /^(?:- Node \d+\.\d+.*\n)+/m

type Line = [title: string, peer: string, ...cells: string[]]

const idOf = ([title, peer]: readonly string[]): string => `${title} | ${peer}`

function linesOf(text: string): Line[] {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => line.slice(2, -2).split(' | ') as Line)
}

/** The rows for several metrics of one comparison share a cell, which then has no room for their spreads. */
function measuredIn({ rows, facts }: Results): Line[] {
  const byId = new Map<string, [Row, ...Row[]]>()
  for (const row of rows) {
    const id = idOf([row.title, row.peer])
    byId.set(id, [...(byId.get(id) ?? []), row] as [Row, ...Row[]])
  }
  const compared = [...byId.values()].map(([{ title, peer, ratio, spread }, ...others]): Line => {
    const rest = others.map((other) => formatRatio(other.ratio)).join(', ')
    return [
      title,
      peer,
      `**${formatRatio(ratio)}**${rest ? `, ${rest}` : ` (${spread.map(formatRatio).join('–')})`}`,
    ]
  })
  return [...compared, ...facts.map(({ title, value }): Line => [title, '-', value])]
}

/** Replaces the columns and the machine's line for this major version of Node. `topics` is by heading. */
export function publish(topics: ReadonlyMap<string, Results>): void {
  const text = readFileSync(page, 'utf8')
  const lines = (text.match(TABLE) ?? []).flatMap(linesOf)
  const [head = [] as string[]] = lines
  const major = `Node ${Number.parseInt(process.versions.node, 10)}`
  const versions = [...new Set([...head.slice(2), major])].sort()
  const before = new Map(lines.map((line) => [idOf(line), line]))
  const fill = (line: Line): string[] => [
    ...line.slice(0, 2),
    ...versions.map(
      (version) => (version === major ? line[2] : before.get(idOf(line))?.[head.indexOf(version)]) ?? '-',
    ),
  ]
  const rewritten = text.replace(TABLE, (_table, offset: number) => {
    const headings = text.slice(0, offset).match(/(?<=^## ).*/gm)
    const own = measuredIn(topics.get(headings?.at(-1) ?? '') ?? { rows: [], facts: [] })
    return table(['Workload', 'Against', ...versions], own.map(fill), false)
  })
  const machine = `- Node ${process.versions.node} on ${type()}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB.`
  const others = (text.match(/^- Node \d+\.\d+.*$/gm) ?? []).filter((line) => !line.startsWith(`- ${major}.`))
  writeFileSync(
    page,
    rewritten.replace(MACHINES, () => `${[...others, machine].sort().join('\n')}\n`),
  )
}
