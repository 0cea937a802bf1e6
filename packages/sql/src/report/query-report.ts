import { type FindingOptions, findingsIn } from './findings.js'
import type { Group, QueryLog } from './query-log.js'
import { sitesToShow } from './stack.js'
import type { QueryFinding, QueryGroup, QueryReport } from './types.js'

const MAX_SITES = 5

export function reportOf(log: QueryLog, options: FindingOptions, route: string): QueryReport {
  const groups = Array.from(log.groups.values(), publicGroup)
  const findings = findingsIn(log, options, route).map(publicFinding)
  return { ...log.counts.since(), durationMs: log.durationMs, groups, findings }
}

export function publicFinding({ kind, sql, count, sites, fix }: QueryFinding): QueryFinding {
  return { kind, sql, count, sites, fix }
}

function publicGroup({ sql, count, duplicates, durationMs, runs }: Group): QueryGroup {
  const sites = new Set([...runs.keys()].flatMap((trace) => sitesToShow(trace.sites).slice(0, 1)))
  return { sql, count, duplicates, durationMs, sites: [...sites].slice(0, MAX_SITES) }
}
