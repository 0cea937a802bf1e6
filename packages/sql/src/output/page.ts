import type { Finding } from '../report/findings.js'
import { describeNote, type Note, savableIn } from './notes.js'
import { STYLE } from './page-style.js'
import type { BarKind, Lane, RequestRecord } from './request-record.js'
import type { Route, Summary } from './summary.js'
import {
  aboutOutside,
  abridge,
  howOften,
  milliseconds,
  NO_SITE,
  NO_STATEMENTS,
  NOTHING_WATCHED,
  plural,
  showSite,
} from './text.js'

const MAX_STACKED = 12
const SQL_WIDTH = 400

const LEGEND: Record<BarKind, string> = {
  needed: 'needed',
  duplicate: 'duplicate',
  loop: 'N+1',
  cached: 'answered by the cache',
  prefetched: 'prefetched',
}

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
export function renderPage(summary: Summary): string {
  const { routes } = summary
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Wasted queries</title>
<style>${new Markup(STYLE)}</style>
<h1>Wasted queries</h1>
<p class="summary">${headline(summary)}${aboutOutside(summary.totals.outside)}</p>
${[...summary.caveats].map((caveat) => html`<p class="note">${caveat}</p>`)}
<p class="legend">${Object.entries(LEGEND).map(([kind, label]) => html`<span><i class="${kind}"></i>${label}</span>`)}</p>
<div class="row head"><span>Route</span><span>Requests</span><span>Statements each</span><span>Wasted each</span><span>Time wasted</span></div>
${routes.map((route, rank) => routeSection(route, rank, routes[0]?.wastedMs || 1))}
<p class="note">Time wasted is time spent waiting for the database, summed over all requests.${summary.hasDroppedRoutes ? ` Only the ${routes.length} worst routes are kept.` : ''}</p>
</html>
`.text
}

function headline({ totals, drivers, notes }: Summary): string {
  const { requests, statements, cached, prefetched, wasted } = totals
  const count = (value: number): string => value.toLocaleString('en-US')
  if (drivers.size === 0) return NOTHING_WATCHED
  if (statements === 0) return `${NO_STATEMENTS} Use the application, and reload this page.`
  const guessed = prefetched > 0 ? `, of which ${count(prefetched)} were prefetched` : ''
  const answered = cached > 0 ? ` The cache answered ${count(cached)}${guessed}.` : ''
  const savable = savableIn(notes)
  const byHand = savable > 0 ? `. getOrFetch may save ${plural(savable, 'read')} repeated after a wait` : ''
  const clear = savable + totals.outside > 0 ? 'There are no findings' : 'There is nothing to save'
  const verdict = `${wasted > 0 ? `${count(wasted)} could be saved` : clear}${byHand}`
  return `${plural(requests, 'request')} ran ${plural(statements, 'statement')}.${answered} ${verdict}.`
}

function routeSection(route: Route, rank: number, most: number): Markup {
  const { name, requests, statements, wasted, wastedMs, worst } = route
  const each = (total: number): number => Math.round((10 * total) / requests) / 10
  const drawn = worst.lanes.reduce((sum, { bars }) => sum + bars.length, 0)
  return html`<details ${rank === 0 ? 'open' : ''}>
<summary class="row"><b>${name}</b><span>${requests}</span><span>${each(statements)}</span><span>${each(wasted)}</span>
<span class="share" style="--share:${Math.round((100 * wastedMs) / most)}%">${milliseconds(wastedMs)}</span></summary>
<h2>Its worst request: ${plural(worst.statements, 'statement')}${drawn < worst.statements ? `, of which ${drawn} are shown` : ''}</h2>
${timeline(worst)}
${worst.findings.map(findingBlock)}
${worst.notes.map(noteBlock)}
</details>
`
}

/** A lane for each shape, and a bar for each statement. */
function timeline({ lanes, moreShapes }: RequestRecord): Markup {
  const span = Math.max(0.001, ...lanes.flatMap(({ bars }) => bars.map(([, end]) => end)))
  const more = moreShapes > 0 ? `and ${plural(moreShapes, 'more shape')}` : ''
  return html`<div class="timeline">${lanes.map((lane) => laneRow(lane, span))}<span>${more}</span><span></span><div class="axis"><span>0</span><span>${milliseconds(span)}</span></div></div>`
}

function laneRow({ sql, count, bars }: Lane, span: number): Markup {
  const percent = (ms: number): string => ((100 * ms) / span).toFixed(2)
  const rowEnds: number[] = []
  const drawn = bars.map(([start, end, kind]) => {
    // Statements that overlap are stacked, so that each can be seen.
    const free = rowEnds.findIndex((last) => last <= start)
    const row = free === -1 ? Math.min(rowEnds.length, MAX_STACKED - 1) : free
    rowEnds[row] = end
    const place = `--row:${row};left:${percent(start)}%;width:${percent(end - start)}%`
    return html`<i class="${kind}" style="${place}" title="${LEGEND[kind]}, ${milliseconds(end - start)}"></i>`
  })
  return html`<code title="${abridge(sql, 600)}">${abridge(sql, 64)}</code><span>× ${count}</span><div class="lane" style="--rows:${rowEnds.length}">${drawn}</div>`
}

function findingBlock(finding: Finding): Markup {
  const { kind, statements, source, sites, fix, wastedMs } = finding
  const row = (label: string, sql: string): Markup =>
    html`<span>${label}</span><code>${abridge(sql, SQL_WIDTH)}</code>`
  return html`<div class="finding">
<p><i class="${kind === 'N+1' ? 'loop' : 'duplicate'}"></i><b>${kind}</b> ${howOften(finding)}, wasting ${milliseconds(wastedMs)}</p>
<div class="statements">${statements.map(({ sql, count }) => row(`× ${count}`, sql))}${source === undefined ? '' : row('for the rows of', source)}</div>
<p class="note">${sites.length === 0 ? NO_SITE : sites.map(showSite).join(' ← ')}</p>
<p>${fix}</p>
</div>
`
}

function noteBlock(note: Note): Markup {
  return html`<p class="note">${describeNote(note)} ${note.statements.map((sql) => html`<code>${abridge(sql, 120)}</code> `)}</p>
`
}
