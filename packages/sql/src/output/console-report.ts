import { fingerprint } from '../statement/fingerprint.js'
import { describeNote, type Note, savableIn } from './notes.js'
import { MAX_FINDINGS, type RouteFinding, type Summary } from './summary.js'
import {
  aboutOutside,
  abridge,
  howOften,
  NO_SITE,
  NO_STATEMENTS,
  NOTHING_WATCHED,
  plural,
  printable,
  showSite,
} from './text.js'

const SQL_WIDTH = 240
const MAX_STATEMENTS = 6
const MAX_STATEMENTS_OF_NOTE = 3
const MAX_IN_SUMMARY = 10

/** Prints each finding once, and says so where there is nothing to find. */
export class ConsoleReport {
  readonly #write: (text: string) => void
  readonly #claim: (id: number) => boolean
  /** The findings printed in full, whatever their route. */
  readonly #explained = new Set<number>()
  #findings = 0

  /** `claim` is whether no other process has printed the thing with that id. */
  constructor(write: (text: string) => void, claim: (id: number) => boolean = () => true) {
    this.#write = write
    this.#claim = claim
  }

  /** For a line that every process of a run would print. */
  sayOnce(text: string): void {
    if (this.#claim(fingerprint(text))) this.#print([`reqcache: ${text}`])
  }

  finding(finding: RouteFinding): void {
    const { kind, route, sql, sites, path, fix } = finding
    const isLast = ++this.#findings === MAX_FINDINGS
    if (!this.#claim(fingerprint(`${kind} ${route} ${sql} ${path.all} ${path.positions}`))) return
    // Such as a middleware's, which is the same in every route.
    const id = fingerprint(`${kind} ${sql} ${path.all} ${fix}`)
    const isKnown = this.#explained.has(id) && sites.length > 0
    this.#explained.add(id)
    this.#print([
      '',
      `reqcache: ${kind} in ${route}: ${howOften(finding)}`,
      ...(isKnown ? [`  As above, at ${showSite(sites[0] as string)}`] : explain(finding)),
      ...(isLast ? [`reqcache: that is ${MAX_FINDINGS} findings, and no more will be printed.`] : []),
    ])
  }

  /** For the first note with its reason. The others are counted with it. */
  note(route: string, note: Note): void {
    if (this.#claim(fingerprint(note.reason)))
      this.#print(['', ...noteLines(`reqcache: note on ${route}:`, note, '  ')])
  }

  /** While there is no finding. */
  nothingSoFar(summary: Summary): void {
    const hint = summary.totals.statements === 0 ? ` ${NO_STATEMENTS}` : ''
    const verdict = savableIn(summary.notes) + summary.totals.outside > 0 ? 'no findings' : 'nothing to save'
    this.#print([`reqcache: ${verdict} so far. ${totalsOf(summary)}${hint}`])
  }

  /** The command's last words. */
  conclude(summary: Summary, reports: readonly string[]): void {
    const { findings, drivers, totals, notes, caveats } = summary
    const verdict = findings.length === 0 ? 'no findings' : plural(findings.length, 'finding')
    const shown = findings.slice(0, MAX_IN_SUMMARY)
    const more = (list: unknown[], noun: string): string[] =>
      list.length > MAX_IN_SUMMARY ? [`  and ${plural(list.length - MAX_IN_SUMMARY, noun)}`] : []
    this.#print([
      '',
      totals.statements > 0
        ? `reqcache: ${verdict}. ${totalsOf(summary)}`
        : `reqcache: ${drivers.size === 0 ? NOTHING_WATCHED : NO_STATEMENTS}${aboutOutside(totals.outside)}`,
      ...shown.map((finding) => summaryLine(finding, shown)),
      ...more(findings, 'more finding'),
      ...notes.slice(0, MAX_IN_SUMMARY).flatMap((note) => noteLines('  Note:', note, '    ')),
      ...more(notes, 'more note'),
      ...Array.from(caveats, (caveat) => `  Note: ${caveat}`),
      ...reports.map((path) => `  Report: ${path}`),
    ])
  }

  #print(lines: string[]): void {
    this.#write(`${lines.map(printable).join('\n')}\n`)
  }
}

/** Where all queries go through one helper, its line says nothing. The first caller that differs does, or else the statement. */
function summaryLine(finding: RouteFinding, all: readonly RouteFinding[]): string {
  const { kind, route, count, sql, sites } = finding
  const callersOf = ({ path }: RouteFinding): readonly string[] => (path.own.length > 0 ? path.own : path.all)
  const callers = callersOf(finding)
  const others = all.filter((other) => other !== finding && other.sites[0] === sites[0])
  const depth = Math.max(
    0,
    ...others.map((other) => callers.findIndex((site, at) => site !== callersOf(other)[at])),
  )
  const hasTwin = others.some((other) => other.route === route && callersOf(other)[depth] === callers[depth])
  const at = sites[0] === undefined ? '' : `, at ${showSite(sites[0])}`
  const from = depth > 0 ? `, from ${showSite(callers[depth] as string)}` : ''
  return `  ${kind} in ${route}: ran ${count} times${at}${from}${hasTwin ? `: ${abridge(sql, SQL_WIDTH / 2)}` : ''}`
}

function noteLines(heading: string, note: Note, indent: string): string[] {
  const { statements } = note
  const more = statements.length - MAX_STATEMENTS_OF_NOTE
  return [
    `${heading} ${describeNote(note)}`,
    ...statements.slice(0, MAX_STATEMENTS_OF_NOTE).map((sql) => indent + abridge(sql, SQL_WIDTH)),
    ...(more > 0 ? [`${indent}and ${plural(more, 'more statement')}`] : []),
  ]
}

function explain({ sql, statements, source, sites, fix }: RouteFinding): string[] {
  const others = statements.slice(1)
  return [
    `  ${abridge(sql, SQL_WIDTH)}`,
    ...others
      .slice(0, MAX_STATEMENTS)
      .map((other) => `  and ${other.count} times: ${abridge(other.sql, SQL_WIDTH)}`),
    ...(others.length > MAX_STATEMENTS
      ? [`  and ${plural(others.length - MAX_STATEMENTS, 'more statement')}`]
      : []),
    ...(source === undefined ? [] : [`  for the rows of: ${abridge(source, SQL_WIDTH)}`]),
    ...sites.map((site, index) => `  ${index === 0 ? 'at  ' : 'from'} ${showSite(site)}`),
    ...(sites.length === 0 ? [`  ${NO_SITE}`] : []),
    `  Fix: ${fix}`,
  ]
}

function totalsOf({ totals: { requests, statements, cached, prefetched, outside } }: Summary): string {
  const answered = cached > 0 ? `, of which the cache answered ${cached}` : ''
  const guessed = prefetched > 0 ? ` (${prefetched} prefetched)` : ''
  return `${plural(requests, 'request')} ran ${plural(statements, 'statement')}${answered}${guessed}.${aboutOutside(outside)}`
}
