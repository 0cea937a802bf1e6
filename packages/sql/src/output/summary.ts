import type { Finding } from '../report/findings.js'
import type { QueryLog } from '../report/query-log.js'
import { isSamePath } from '../report/stack.js'
import { addNote, type Note } from './notes.js'
import { type RequestRecord, recordOf, wastedMsOf } from './request-record.js'

const MAX_ROUTES = 100
export const MAX_FINDINGS = 1000

/** `outside` are the statements that ran in no session, and are in none of the other figures. */
export const TOTALS = [
  'requests',
  'statements',
  'cached',
  'prefetched',
  'wasted',
  'wastedMs',
  'outside',
] as const

export type Totals = Record<(typeof TOTALS)[number], number>

const noTotals = (): Totals => Object.fromEntries(TOTALS.map((field) => [field, 0])) as Totals

export interface Route extends Totals {
  name: string
  /** The request that wasted the most time, or where none wasted any, that ran the most statements. */
  worst: RequestRecord
}

export interface RouteFinding extends Finding {
  route: string
}

/** A summary as plain data, in which one process passes it to another. */
export interface SummaryData {
  totals: Totals
  drivers: string[]
  routes: Route[]
  findings: RouteFinding[]
  notes: Note[]
  caveats: string[]
}

/**
 * Whether it is the same finding in another request or process. Its callers differ with the way that a request
 * took, and which of a loop's statements ran most often differs with the rows.
 */
function isSameFinding(a: RouteFinding, b: RouteFinding): boolean {
  return (
    isSamePath(a.path, b.path) &&
    a.statements.some(({ sql }) => b.statements.some((other) => other.sql === sql))
  )
}

/** What one process has seen, or several together. */
export class Summary {
  readonly totals: Totals = noTotals()
  readonly drivers: Set<string> = new Set()
  readonly notes: Note[] = []
  /** Sentences on what the run did not see, or on what would differ without the command. */
  readonly caveats: Set<string> = new Set()
  readonly #routes = new Map<string, Route>()
  /** By their kind and route. */
  readonly #findings = new Map<string, RouteFinding[]>()
  #findingCount = 0

  static of(parts: readonly SummaryData[]): Summary {
    const summary = new Summary()
    for (const { totals, drivers, routes, findings, notes, caveats } of parts) {
      addTo(summary.totals, totals)
      for (const driver of drivers) summary.drivers.add(driver)
      for (const note of notes) addNote(summary.notes, note)
      for (const caveat of caveats) summary.caveats.add(caveat)
      for (const route of routes) summary.#addRoute(route.name, route, route.worst, () => route.worst)
      for (const finding of findings) summary.#addFinding(finding)
    }
    return summary
  }

  /** Those that waste the most time come first. */
  get routes(): Route[] {
    return [...this.#routes.values()].sort((a, b) => b.wastedMs - a.wastedMs || b.statements - a.statements)
  }

  get findings(): RouteFinding[] {
    return [...this.#findings.values()].flat().sort((a, b) => b.wasted - a.wasted)
  }

  get routeCount(): number {
    return this.#routes.size
  }

  get hasDroppedRoutes(): boolean {
    return this.#routes.size === MAX_ROUTES
  }

  /** Adds a session that ran statements, and returns those of its findings that are new. It does not count a request. */
  add(route: string, log: QueryLog, findings: Finding[], notes: Note[]): RouteFinding[] {
    const { statements, cached, prefetched, unused } = log.counts
    const wasted = findings.reduce((sum, finding) => sum + finding.wasted, 0)
    const wastedMs = wastedMsOf(findings)
    const totals = {
      ...noTotals(),
      statements,
      cached,
      prefetched: prefetched - unused,
      wasted,
      wastedMs,
    }
    addTo(this.totals, totals)
    this.#addRoute(route, { ...totals, requests: 1 }, totals, () => recordOf(log, findings, notes))
    return findings.map((finding) => ({ ...finding, route })).filter((finding) => this.#addFinding(finding))
  }

  toJSON(): SummaryData {
    const { totals, routes, findings, notes } = this
    return { totals, drivers: [...this.drivers], routes, findings, notes, caveats: [...this.caveats] }
  }

  #addRoute(
    name: string,
    totals: Totals,
    request: Pick<RequestRecord, 'wastedMs' | 'statements'>,
    record: () => RequestRecord,
  ): void {
    const route = this.#routes.get(name)
    if (route === undefined) {
      this.#routes.set(name, { ...totals, name, worst: record() })
      if (this.#routes.size > MAX_ROUTES) this.#routes.delete((this.routes.at(-1) as Route).name)
      return
    }
    addTo(route, totals)
    const { worst } = route
    if ((request.wastedMs - worst.wastedMs || request.statements - worst.statements) > 0)
      route.worst = record()
  }

  /** Of equal findings, the one that ran most often is kept. */
  #addFinding(finding: RouteFinding): boolean {
    const id = `${finding.kind} ${finding.route}`
    const alike = this.#findings.get(id) ?? []
    const at = alike.findIndex((known) => isSameFinding(known, finding))
    if (at !== -1 && finding.count > (alike[at] as RouteFinding).count) alike[at] = finding
    if (at !== -1 || this.#findingCount === MAX_FINDINGS) return false
    this.#findings.set(id, [...alike, finding])
    this.#findingCount++
    return true
  }
}

function addTo(sums: Totals, more: Totals): void {
  for (const field of TOTALS) sums[field] += more[field]
}
