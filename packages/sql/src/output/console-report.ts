import { fingerprint } from '../statement/fingerprint.js'
import type { Note } from './request-record.js'
import { idOf, MAX_FINDINGS, type RouteFinding, type Summary } from './summary.js'
import {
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
const MAX_NOTES = 100
const MAX_IN_SUMMARY = 10

/** Prints each finding once, and says so where there is nothing to find. */
export class ConsoleReport {
  readonly #write: (text: string) => void
  readonly #claim: (id: number) => boolean
  /** The findings printed in full, whatever their route. */
  readonly #explained = new Set<number>()
  readonly #notes = new Set<number>()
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
    const { kind, route, sql, sites, fix } = finding
    const isLast = ++this.#findings === MAX_FINDINGS
    if (!this.#claim(idOf(finding))) return
    // Such as a middleware's, which is the same in every route.
    const id = fingerprint(`${kind} ${sql} ${sites.join()} ${fix}`)
    const isKnown = this.#explained.has(id) && sites.length > 0
    this.#explained.add(id)
    this.#print([
      '',
      `reqcache: ${kind} in ${route}: ${howOften(finding)}`,
      ...(isKnown ? [`  As above, at ${showSite(sites[0] as string)}`] : explain(finding)),
      ...(isLast ? [`reqcache: that is ${MAX_FINDINGS} findings, and no more will be printed.`] : []),
    ])
  }

  note(route: string, { sql, count, reason }: Note): void {
    const id = fingerprint(`${sql} ${reason}`)
    if (this.#notes.has(id) || this.#notes.size === MAX_NOTES) return
    this.#notes.add(id)
    if (!this.#claim(id)) return
    const heading = `reqcache: note on ${route}: the cache sent ${plural(count, 'repeat')} of this read, because ${reason}.`
    this.#print(['', heading, `  ${abridge(sql, SQL_WIDTH)}`])
  }

  /** While there is no finding. */
  nothingSoFar(summary: Summary): void {
    const hint = summary.totals.statements === 0 ? ` ${NO_STATEMENTS}` : ''
    this.#print([`reqcache: nothing to save so far. ${totalsOf(summary)}${hint}`])
  }

  /** The command's last words. */
  conclude(summary: Summary, reports: readonly string[]): void {
    const { findings, drivers, totals } = summary
    const verdict = findings.length === 0 ? 'no findings' : plural(findings.length, 'finding')
    const line = ({ kind, route, count, sites: [site] }: RouteFinding): string =>
      `  ${kind} in ${route}: ran ${count} times${site === undefined ? '' : `, at ${showSite(site)}`}`
    this.#print([
      '',
      totals.statements > 0
        ? `reqcache: ${verdict}. ${totalsOf(summary)}`
        : `reqcache: ${drivers.size === 0 ? NOTHING_WATCHED : NO_STATEMENTS}`,
      ...findings.slice(0, MAX_IN_SUMMARY).map(line),
      ...(findings.length > MAX_IN_SUMMARY ? [`  and ${findings.length - MAX_IN_SUMMARY} more`] : []),
      ...reports.map((path) => `  Report: ${path}`),
    ])
  }

  #print(lines: string[]): void {
    this.#write(`${lines.map(printable).join('\n')}\n`)
  }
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

function totalsOf({ totals: { requests, statements, cached, prefetched } }: Summary): string {
  const answered = cached > 0 ? `, of which the cache answered ${cached}` : ''
  const guessed = prefetched > 0 ? ` (${prefetched} prefetched)` : ''
  return `${plural(requests, 'request')} ran ${plural(statements, 'statement')}${answered}${guessed}.`
}
