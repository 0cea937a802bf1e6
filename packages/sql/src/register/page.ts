import type { Group, QueryEvent } from '../report/query-log.js'
import { type Finding, fixFor, howOften } from './findings.js'
import { STYLE } from './page-style.js'
import type { Route, RouteTable } from './route-table.js'
import { abridge, fromHere, milliseconds, plural } from './text.js'

const MAX_LANES = 25
const MAX_STACKED = 12

const LEGEND = { needed: 'needed', duplicate: 'duplicate', loop: 'N+1', cached: 'answered by the cache' }

class Markup {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

/** Escapes whatever is put into it, but for what it made itself. */
function html(pieces: TemplateStringsArray, ...values: unknown[]): Markup {
  const safe = (value: unknown): string => {
    if (Array.isArray(value)) return value.map(safe).join('')
    return value instanceof Markup
      ? value.text
      : String(value).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
  }
  return new Markup(String.raw({ raw: pieces }, ...values.map(safe)))
}

/** One file, with no script and nothing to fetch. */
export function renderPage(table: RouteTable): string {
  const routes = table.ranked()
  const sum = (field: 'requests' | 'statements' | 'wasted' | 'cached'): number =>
    routes.reduce((total, route) => total + route[field], 0)
  const verdict =
    sum('wasted') > 0 ? `${sum('wasted').toLocaleString('en-US')} could be saved` : 'There is nothing to save'
  const cached = sum('cached') > 0 ? ` The cache answered ${sum('cached').toLocaleString('en-US')}.` : ''
  const summary =
    routes.length === 0
      ? 'No request has run a statement yet. Use the application, and reload this page.'
      : `${plural(sum('requests'), 'request')} ran ${plural(sum('statements'), 'statement')}.${cached} ${verdict}.`
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Wasted queries</title>
<style>${new Markup(STYLE)}</style>
<h1>Wasted queries</h1>
<p class="summary">${summary}</p>
<p class="legend">${Object.entries(LEGEND).map(([kind, label]) => html`<span><i class="${kind}"></i>${label}</span>`)}</p>
<div class="row head"><span>Route</span><span>Requests</span><span>Statements each</span><span>Wasted each</span><span>Time wasted</span></div>
${routes.map((route, rank) => routeSection(route, rank, routes[0]?.wastedMs || 1))}
<p class="note">Time wasted is time spent waiting for the database, summed over all requests.${table.dropped > 0 ? ` Only the ${routes.length} worst routes are kept.` : ''}</p>
</html>
`.text
}

function routeSection(
  { name, requests, statements, wasted, wastedMs, worst }: Route,
  rank: number,
  most: number,
): Markup {
  const each = (total: number): number => Math.round((10 * total) / requests) / 10
  const shown =
    worst.events.length < worst.statements ? `, of which the first ${worst.events.length} are shown` : ''
  return html`<details ${rank === 0 ? 'open' : ''}>
<summary class="row"><b>${name}</b><span>${requests}</span><span>${each(statements)}</span><span>${each(wasted)}</span>
<span class="share" style="--share:${Math.round((100 * wastedMs) / most)}%">${milliseconds(wastedMs)}</span></summary>
<h2>Its worst request: ${plural(worst.statements, 'statement')}${shown}</h2>
${timeline(worst.events, worst.findings)}
${worst.findings.map(findingBlock)}
</details>
`
}

/** A lane for each shape, and a bar for each statement. */
function timeline(events: QueryEvent[], findings: Finding[]): Markup {
  const start = events[0]?.start ?? 0
  const span = Math.max(0.001, ...events.map(({ end }) => end - start))
  const percent = (ms: number): string => ((100 * ms) / span).toFixed(2)
  const lanes = new Map<Group, { bars: Markup[]; rowEnds: number[] }>()
  for (const event of events) {
    const { group } = event
    const lane = lanes.get(group) ?? { bars: [], rowEnds: [] }
    const inLoop = findings.some((finding) => finding.group === group && finding.kind === 'N+1')
    const kind =
      event.kind === 'cached'
        ? 'cached'
        : event.kind === 'avoidable'
          ? 'duplicate'
          : inLoop
            ? 'loop'
            : 'needed'
    const elapsed = event.end - event.start
    // Statements that overlap are stacked, so that each can be seen.
    const free = lane.rowEnds.findIndex((end) => end <= event.start)
    const row = free === -1 ? Math.min(lane.rowEnds.length, MAX_STACKED - 1) : free
    lane.rowEnds[row] = event.end
    const place = `--row:${row};left:${percent(event.start - start)}%;width:${percent(elapsed)}%`
    lane.bars.push(
      html`<i class="${kind}" style="${place}" title="${LEGEND[kind]}, ${milliseconds(elapsed)}"></i>`,
    )
    lanes.set(group, lane)
  }
  const rows = [...lanes]
    .slice(0, MAX_LANES)
    .map(
      ([{ sql, count }, { bars, rowEnds }]) =>
        html`<code title="${abridge(sql, 600)}">${abridge(sql, 64)}</code><span>× ${count}</span><div class="lane" style="--rows:${rowEnds.length}">${bars}</div>`,
    )
  const more = lanes.size > MAX_LANES ? `and ${plural(lanes.size - MAX_LANES, 'more shape')}` : ''
  return html`<div class="timeline">${rows}<span>${more}</span><span></span><div class="axis"><span>0</span><span>${milliseconds(span)}</span></div></div>`
}

function findingBlock(finding: Finding): Markup {
  const { kind, group, wastedMs } = finding
  return html`<div class="finding">
<p><i class="${kind === 'N+1' ? 'loop' : 'duplicate'}"></i><b>${kind}</b> ${howOften(finding)}, wasting ${milliseconds(wastedMs)}</p>
<code>${abridge(group.sql, 600)}</code>
<p class="note">${group.trail.map(fromHere).join(' ← ')}</p>
<p>${fixFor(finding)}</p>
</div>
`
}
