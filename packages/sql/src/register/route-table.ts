import type { QueryEvent, QueryLog } from '../report/query-log.js'
import type { Finding } from './findings.js'

const MAX_ROUTES = 100
const MAX_FINDINGS = 20

export interface Route {
  readonly name: string
  requests: number
  statements: number
  cached: number
  wasted: number
  wastedMs: number
  /** The request that wasted the most time, or where none wasted any, that ran the most statements. */
  worst: { wastedMs: number; statements: number; events: QueryEvent[]; findings: Finding[] }
}

/** Totals for the routes that waste the most time. */
export class RouteTable {
  /** How often a route has made way for another. */
  dropped = 0
  readonly #routes = new Map<string, Route>()

  ranked(): Route[] {
    return [...this.#routes.values()].sort((a, b) => b.wastedMs - a.wastedMs || b.statements - a.statements)
  }

  add(name: string, log: QueryLog, findings: Finding[]): void {
    const { statements } = log
    const wastedMs = findings.reduce((sum, finding) => sum + finding.wastedMs, 0)
    const worst = {
      wastedMs,
      statements,
      events: log.timeline?.events ?? [],
      findings: findings.toSorted((a, b) => b.wastedMs - a.wastedMs).slice(0, MAX_FINDINGS),
    }
    const route = this.#routes.get(name) ?? {
      name,
      requests: 0,
      statements: 0,
      cached: 0,
      wasted: 0,
      wastedMs: 0,
      worst,
    }
    route.requests++
    route.statements += statements
    route.cached += log.cached
    route.wasted += findings.reduce((sum, { wasted }) => sum + wasted, 0)
    route.wastedMs += wastedMs
    if ((wastedMs - route.worst.wastedMs || statements - route.worst.statements) > 0) route.worst = worst
    if (this.#routes.set(name, route).size <= MAX_ROUTES) return
    this.#routes.delete((this.ranked().at(-1) as Route).name)
    this.dropped++
  }
}
