import { fingerprint } from '../statement/fingerprint.js'
import type { Statement } from '../statement/statements.js'
import type { Trail } from './call-site.js'
import type { QueryGroup, QueryReport } from './types.js'

// A job may run for hours in one session. Past these, statements are still counted.
const MAX_GROUPS = 1000
const MAX_REMEMBERED = 10_000
const MAX_EVENTS = 300
const MAX_SITES = 5

const OTHERS = '(other statements)'

/** A group, with what the findings need. */
export class Group implements QueryGroup {
  readonly sql: string
  readonly reads: boolean
  count = 0
  duplicates = 0
  durationMs = 0
  readonly sites: string[] = []
  trail: Trail = []
  /** Duplicates that were sent, and that the cache would have answered. */
  avoidable = 0
  avoidableMs = 0
  /** The time in which any of them was at the database. Those that overlap are not counted twice. */
  busyMs = 0
  /** Whether two with different values were ever asked for at once. */
  overlapped = false
  running = 0
  lastEnd = 0

  constructor(sql: string, reads: boolean) {
    this.sql = sql
    this.reads = reads
  }
}

/** One statement. Times are those of `performance.now()`. */
export interface QueryEvent {
  readonly group: Group
  readonly start: number
  end: number
  kind: 'first' | 'avoidable' | 'repeat' | 'cached'
}

/** What one session has asked of the database. It keeps fingerprints, and never values. */
export class QueryLog {
  statements = 0
  sent = 0
  cached = 0
  durationMs = 0
  readonly groups: Map<string, Group> = new Map()
  /** Only for the report page: the first statements, and the fingerprints of their strings. */
  timeline: { events: QueryEvent[]; strings: Set<number> } | undefined = undefined
  /** For each statement seen, how many writes had come before it. */
  readonly #seen = new Map<number, number>()
  #writes = 0

  /** `values` is as `spellValues` gives it. `cacheable` is whether the cache, if on, would consider it. */
  open(
    statement: Statement,
    values: string | undefined,
    cacheable: boolean,
    askedAt: number,
    now: number,
  ): QueryEvent {
    const group = this.#groupOf(statement)
    const id = values === undefined ? Number.NaN : fingerprint(values, statement.fingerprint)
    const writesBefore = this.#seen.get(id)
    if (!Number.isNaN(id) && (writesBefore !== undefined || this.#seen.size < MAX_REMEMBERED))
      this.#seen.set(id, this.#writes)
    if (writesBefore !== undefined) group.duplicates++
    else if (group.running > 0 || askedAt < group.lastEnd) group.overlapped = true
    const kind =
      writesBefore === undefined
        ? 'first'
        : cacheable && writesBefore === this.#writes
          ? 'avoidable'
          : 'repeat'
    if (!statement.plain) this.#writes++
    this.statements++
    group.count++
    group.running++
    return { group, start: now, end: now, kind }
  }

  addSite({ group }: QueryEvent, trail: Trail): void {
    const [site] = trail
    if (site === undefined || group.sites.length === MAX_SITES || group.sites.includes(site)) return
    if (group.sites.push(site) === 1) group.trail = trail
  }

  addToTimeline(event: QueryEvent, { literals }: Statement, values: unknown): void {
    this.timeline ??= { events: [], strings: new Set() }
    const { events, strings } = this.timeline
    if (events.length === MAX_EVENTS) return
    events.push(event)
    for (const literal of literals) strings.add(literal)
    for (const value of Array.isArray(values) ? values.slice(0, 32) : [])
      if (typeof value === 'string') strings.add(fingerprint(value))
  }

  close(event: QueryEvent, cached: boolean, now: number): void {
    const { group } = event
    const elapsed = now - event.start
    if (!cached) group.busyMs += now - Math.max(event.start, group.lastEnd)
    event.end = group.lastEnd = now
    group.running--
    if (cached) {
      event.kind = 'cached'
      this.cached++
      return
    }
    this.durationMs += elapsed
    group.durationMs += elapsed
    if (event.kind !== 'avoidable') return
    group.avoidable++
    group.avoidableMs += elapsed
  }

  report(): QueryReport {
    const { statements, sent, cached, durationMs } = this
    const groups = Array.from(this.groups.values(), ({ sql, count, duplicates, durationMs, sites }) => ({
      sql,
      count,
      duplicates,
      durationMs,
      sites: [...sites],
    }))
    return { statements, sent, cached, durationMs, groups }
  }

  #groupOf({ shape, plain }: Statement): Group {
    const sql = this.groups.size < MAX_GROUPS || this.groups.has(shape) ? shape : OTHERS
    let group = this.groups.get(sql)
    if (group === undefined) {
      group = new Group(sql, plain && sql !== OTHERS)
      this.groups.set(sql, group)
    }
    return group
  }
}
