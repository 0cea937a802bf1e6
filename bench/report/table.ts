import type { Results, Row } from '../harness/types.js'
import { formatMB, formatNs, formatRatio } from './format.js'

export function table(head: string[], rows: string[][], aligned: boolean): string {
  if (rows.length === 0) return ''
  const lines = [head, head.map(() => '---'), ...rows]
  const widths = head.map((_, column) =>
    aligned ? Math.max(...lines.map((cells) => cells[column]?.length ?? 0)) : 0,
  )
  return lines
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |\n`)
    .join('')
}

function cellsOf({ title, peer, ourCost, peerCost, ratio, spread, goal, metric }: Row): string[] {
  const format = metric === 'memory' ? formatMB : formatNs
  const verdict = goal === undefined ? '' : `${goal}×, ${ratio >= goal ? 'met' : '**missed**'}`
  const range = spread.map(formatRatio).join(' to ')
  return [
    title,
    peer,
    metric ?? 'time',
    format(ourCost),
    format(peerCost),
    `**${formatRatio(ratio)}**`,
    range,
    verdict,
  ]
}

/** For a terminal. It also has the costs, and the least ratio that we aim for. */
export function toMarkdown({ rows, facts }: Results): string {
  const ratios = table(
    ['Workload', 'Against', 'Metric', 'Cost', 'Cost against', 'Ratio', 'Spread', 'Goal'],
    rows.map(cellsOf),
    true,
  )
  const memory = table(
    ['Memory', 'Measured'],
    facts.map(({ title, value }) => [title, value]),
    true,
  )
  return [ratios, memory].filter(Boolean).join('\n')
}
