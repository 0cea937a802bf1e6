import type { Results, Row } from '../harness/types.js'
import { formatNs, formatRatio } from './format.js'

function table(head: string[], rows: string[][]): string {
  if (rows.length === 0) return ''
  return `${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`
}

function cellsOf({ title, peer, ourCost, peerCost, ratio, spread, goal }: Row): string[] {
  const verdict = goal === undefined ? '' : `${goal}×, ${ratio >= goal ? 'met' : '**missed**'}`
  const range = spread.map(formatRatio).join(' to ')
  return [title, peer, formatNs(ourCost), formatNs(peerCost), `**${formatRatio(ratio)}**`, range, verdict]
}

export function toMarkdown({ rows, facts }: Results): string {
  return [
    table(['Workload', 'Against', 'Cost', 'Cost against', 'Ratio', 'Spread', 'Goal'], rows.map(cellsOf)),
    table(
      ['Memory', 'Measured'],
      facts.map(({ title, value }) => [title, value]),
    ),
  ]
    .filter(Boolean)
    .join('\n')
}
