import type { Finding } from '../report/findings.js'
import type { QueryLog } from '../report/query-log.js'
import { fingerprint } from '../statement/fingerprint.js'
import { type Note, type RequestRecord, recordOf, wastedMsOf } from './request-record.js'

const MAX_ROUTES = 100
export const MAX_FINDINGS = 1000

const TOTALS = ['requests', 'statements', 'cached', 'prefetched', 'wasted', 'wastedMs'] as const

type Totals = Record<(typeof TOTALS)[number], number>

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
}

/** Equal for the same finding in another request or process. Its callers differ with the way that a request took. */
export function idOf({ kind, route, sql, sites }: RouteFinding): number {
  return fingerprint(`${kind} ${route} ${sql} ${sites[0]}`)
}

/** What one process has seen, or several together. */
export class Summary {
  readonly totals: Totals = { requests: 0, statements: 0, cached: 0, prefetched: 0, wasted: 0, wastedMs: 0 }
  readonly drivers: Set<string> = new Set()
  readonly #routes = new Map<string, Route>()
  readonly #findings = new Map<number, RouteFinding>()

  static of(parts: readonly SummaryData[]): Summary {
    const summary = new Summary()
    for (const { totals, drivers, routes, findings } of parts) {
      addTo(summary.totals, totals)
      for (const driver of drivers) summary.drivers.add(driver)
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
    return [...this.#findings.values()].sort((a, b) => b.wasted - a.wasted)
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
      requests: 0,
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
    return { totals: this.totals, drivers: [...this.drivers], routes: this.routes, findings: this.findings }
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
    const id = idOf(finding)
    const known = this.#findings.get(id)
    if (known === undefined && this.#findings.size === MAX_FINDINGS) return false
    if (known === undefined || finding.count > known.count) this.#findings.set(id, finding)
    return known === undefined
  }
}

function addTo(sums: Totals, more: Totals): void {
  for (const field of TOTALS) sums[field] += more[field]
}
