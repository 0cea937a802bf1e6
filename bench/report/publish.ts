import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus, totalmem, type } from 'node:os'
import type { Results } from '../harness/types.js'
import { formatRatio } from './format.js'
import { table } from './table.js'

const page = new URL('../../../docs/performance.md', import.meta.url)

const TABLE = /^\| Workload \| Against \|.*\n(?:\|.*\n)*/gm
const MACHINES = /^(?:- Node \d+\.\d+.*\n)+/m

/** The rows of this table are chosen by hand, in the page. All others go to the table under their topic's heading. */
const HEADLINES = 0

type Line = [title: string, peer: string, ...cells: string[]]

const idOf = ([title, peer]: readonly string[]): string => `${title} | ${peer}`

function linesOf(text: string): Line[] {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => line.slice(2, -2).split(' | ') as Line)
}

function measuredIn({ rows, facts }: Results): Line[] {
  return [
    ...rows.map(
      ({ title, peer, ratio, spread }): Line => [
        title,
        peer,
        `**${formatRatio(ratio)}** (${spread.map(formatRatio).join(' to ')})`,
      ],
    ),
    ...facts.map(({ title, value }): Line => [title, '-', value]),
  ]
}

/** Replaces the columns and the machine's line for this major version of Node. `topics` is by heading. */
export function publish(topics: ReadonlyMap<string, Results>): void {
  const text = readFileSync(page, 'utf8')
  const tables = (text.match(TABLE) ?? []).map(linesOf)
  const [head = [] as string[], , ...headlines] = tables[HEADLINES] ?? []
  const major = `Node ${Number.parseInt(process.versions.node, 10)}`
  const versions = [...new Set([...head.slice(2), major])].sort()
  const before = new Map(tables.flat().map((line) => [idOf(line), line]))
  const now = new Map([...topics.values()].flatMap(measuredIn).map((line) => [idOf(line), line]))
  const fill = (line: Line): string[] => [
    ...line.slice(0, 2),
    ...versions.map((version) => {
      const cell =
        version === major ? now.get(idOf(line))?.[2] : before.get(idOf(line))?.[head.indexOf(version)]
      return cell ?? '-'
    }),
  ]

  let index = 0
  const rewritten = text.replace(TABLE, (_table, offset: number) => {
    const heading =
      text
        .slice(0, offset)
        .match(/(?<=^## ).*/gm)
        ?.at(-1) ?? ''
    const own = measuredIn(topics.get(heading) ?? { rows: [], facts: [] })
    const lines =
      index++ === HEADLINES ? headlines : own.filter((line) => !headlines.map(idOf).includes(idOf(line)))
    return table(['Workload', 'Against', ...versions], lines.map(fill), false)
  })
  const machine = `- Node ${process.versions.node} on ${type()}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB.`
  const others = (text.match(/^- Node \d+\.\d+.*$/gm) ?? []).filter((line) => !line.startsWith(`- ${major}.`))
  writeFileSync(
    page,
    rewritten.replace(MACHINES, () => `${[...others, machine].sort().join('\n')}\n`),
  )
}
