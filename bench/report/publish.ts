import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus, totalmem, type } from 'node:os'
import type { Results } from '../harness/types.js'
import { formatRatio } from './format.js'
import { table } from './table.js'

const page = new URL('../../../docs/performance.md', import.meta.url)

const TABLE = /^\| Workload \| Against \|.*\n(?:\|.*\n)*/m

/** Replaces the column and the machine's line for this major version of Node. */
export function publish({ rows, facts }: Results): void {
  const text = readFileSync(page, 'utf8')
  const [head = [], , ...before] = (TABLE.exec(text)?.[0].trimEnd().split('\n') ?? []).map((line) =>
    line.slice(2, -2).split(' | '),
  )
  const major = `Node ${Number.parseInt(process.versions.node, 10)}`
  const versions = [...new Set([...head.slice(2), major])].sort()
  const measured = [
    ...rows.map(({ title, peer, ratio, spread }) => [
      title,
      peer,
      `**${formatRatio(ratio)}** (${spread.map(formatRatio).join(' to ')})`,
    ]),
    ...facts.map(({ title, value }) => [title, '-', value]),
  ]
  const lines = measured.map(([title = '', peer = '', cell = '']) => {
    const known = before.find((cells) => cells[0] === title && cells[1] === peer)
    return [
      title,
      peer,
      ...versions.map((version) => (version === major ? cell : (known?.[head.indexOf(version)] ?? '-'))),
    ]
  })
  const machine = `- Node ${process.versions.node} on ${type()}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB.`
  const others = (text.match(/^- Node \d+\.\d+.*$/gm) ?? []).filter((line) => !line.startsWith(`- ${major}.`))
  const results = `${table(['Workload', 'Against', ...versions], lines, false)}\n${[...others, machine].sort().join('\n')}\n`
  writeFileSync(
    page,
    text.replace(new RegExp(`${TABLE.source}\\n?(?:- Node \\d+\\..*\\n)*`, 'm'), () => results),
  )
}
