import type { Group, QueryLog } from '../report/query-log.js'

const N_PLUS_ONE_FROM = 3

/** Statements of one shape that one request need not have sent. */
export interface Finding {
  readonly kind: 'duplicate' | 'N+1'
  readonly group: Group
  readonly wasted: number
  readonly wastedMs: number
}

export function findingsIn(log: QueryLog): Finding[] {
  const findings: Finding[] = []
  for (const group of log.groups.values()) {
    const { avoidable, avoidableMs, durationMs, busyMs } = group
    const repeatsMs = avoidable === 0 ? 0 : (busyMs * avoidableMs) / (durationMs || 1)
    const distinct = group.count - group.duplicates
    if (avoidable > 0) findings.push({ kind: 'duplicate', group, wasted: avoidable, wastedMs: repeatsMs })
    if (!group.reads || distinct < N_PLUS_ONE_FROM) continue
    const wastedMs = ((busyMs - repeatsMs) * (distinct - 1)) / distinct
    findings.push({ kind: 'N+1', group, wasted: distinct - 1, wastedMs })
  }
  return findings
}

export function howOften({ kind, group, wasted }: Finding): string {
  const detail =
    kind === 'duplicate'
      ? `${wasted} of them a repeat of an earlier one`
      : `with ${group.count - group.duplicates} different values`
  return `ran ${group.count} times, ${detail}`
}

export function fixFor({ kind, group }: Finding): string {
  if (kind === 'duplicate')
    return 'Turn on the cache: REQCACHE_SQL=cache, or watchQueries(driver, { cache: true }).'
  return group.overlapped
    ? 'Load these rows through a ReqLoader.'
    : 'Load these rows through a ReqLoader, and start the loads together with Promise.all: they ran one by one.'
}
