import type { Finding } from '../report/findings.js'
import type { Group, QueryEvent, QueryLog } from '../report/query-log.js'
import type { Note } from './notes.js'

const MAX_FINDINGS = 20
const MAX_LANES = 25

export type BarKind = 'needed' | 'duplicate' | 'loop' | 'cached' | 'prefetched'

/** The statements of one shape. Each bar's times are in milliseconds from the request's first statement. */
export interface Lane {
  sql: string
  count: number
  bars: [start: number, end: number, kind: BarKind][]
}

/** One request, as the page shows it. It is plain data, so that processes can pass it to each other. */
export interface RequestRecord {
  statements: number
  wastedMs: number
  lanes: Lane[]
  /** Shapes that have no lane. */
  moreShapes: number
  findings: Finding[]
  notes: Note[]
}

export function wastedMsOf(findings: readonly Finding[]): number {
  return findings.reduce((sum, { wastedMs }) => sum + wastedMs, 0)
}

export function recordOf(log: QueryLog, findings: Finding[], notes: Note[]): RequestRecord {
  const events = log.timeline?.events ?? []
  const start = events[0]?.start ?? 0
  const shapesIn = (kind: Finding['kind']): Set<string> =>
    new Set(
      findings
        .filter((each) => each.kind === kind)
        .flatMap(({ statements }) => statements.map(({ sql }) => sql)),
    )
  const [looped, repeated] = [shapesIn('N+1'), shapesIn('duplicate')]
  const kindOf = ({ outcome, verdict, group }: QueryEvent): BarKind => {
    if (outcome !== 'sent') return outcome
    if (verdict?.isWaste && (looped.has(group.sql) || repeated.has(group.sql))) return 'duplicate'
    return looped.has(group.sql) ? 'loop' : 'needed'
  }
  const lanes = new Map<Group, Lane>()
  for (const event of events) {
    const { group } = event
    if (!lanes.has(group) && lanes.size < MAX_LANES)
      lanes.set(group, { sql: group.sql, count: group.count, bars: [] })
    lanes.get(group)?.bars.push([event.start - start, event.end - start, kindOf(event)])
  }
  return {
    statements: log.counts.statements,
    wastedMs: wastedMsOf(findings),
    lanes: [...lanes.values()],
    moreShapes: log.groups.size - lanes.size,
    findings: findings.toSorted((a, b) => b.wastedMs - a.wastedMs).slice(0, MAX_FINDINGS),
    notes: notes.slice(0, MAX_FINDINGS),
  }
}
