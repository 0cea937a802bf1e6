import { fixForDuplicate, fixForLoop, type Part } from './fixes.js'
import type { Group, QueryLog } from './query-log.js'
import { Run } from './run.js'
import { type CallSites, isInFramework, isSamePath, NO_SITES, ownOf, sitesToShow } from './stack.js'
import type { QueryFinding } from './types.js'

export interface FindingOptions {
  readonly ignore: readonly string[]
  readonly threshold: number
  readonly isPrefetchOn: boolean
  readonly maxAgeMs: number
}

/** A finding, with what the console and the page show beside it. */
export interface Finding extends QueryFinding {
  /** Completes "ran N times". */
  detail: string
  /** All of its statements, the first of which is `sql`. */
  statements: { sql: string; count: number }[]
  /** The statement from whose rows the loop took its values. */
  source: string | undefined
  /** All that is known of its stack. It tells two findings apart that go through one helper. */
  path: CallSites
  wasted: number
  wastedMs: number
}

export function findingsIn(log: QueryLog, options: FindingOptions, route = ''): Finding[] {
  const isIgnored = (text: string): boolean => options.ignore.some((each) => text.includes(each))
  if (isIgnored(route)) return []
  const loops: Part[] = []
  const repeats: Part[] = []
  for (const group of log.groups.values()) {
    if (group.count < 2 || group.kind === 'other' || isIgnored(group.sql)) continue
    for (const run of runsOf(group, options.threshold)) {
      // The separator is that of the settings, on any system.
      if (sitesToShow(run.trace.sites).some((site) => isIgnored(site.replaceAll('\\', '/')))) continue
      if (isLoop(run, options.threshold)) loops.push({ group, run })
      else if (run.duplicates > 0) repeats.push({ group, run })
    }
  }
  const loopSets = gather(loops, isSameLoop)
  // A read that is the same in every turn of a loop goes with that loop.
  const strays = repeats.filter((part) => {
    const ranOften = part.run.count >= options.threshold
    const loop = ranOften ? loopSets.find(([first]) => overlap(first as Part, part)) : undefined
    loop?.push(part)
    return loop === undefined
  })
  // Statements that overlap each took their whole time, but the request waited only once.
  const share = log.busyMs / (log.durationMs || 1)
  return [
    ...loopSets.map((parts) => loopFinding(parts, options, share)),
    ...gather(strays, (a, b) => a.group === b.group || isSameCall(a, b)).map((parts) =>
      duplicateFinding(parts, options, share),
    ),
  ]
}

/** Other callers of a loop's own line, which only repeat its reads or add a few, are counted with it. */
function runsOf(group: Group, threshold: number): Run[] {
  const lines = runsByLine(group)
  const loops = lines.filter((run) => isLoop(run, threshold))
  const siteOf = ({ trace }: Run): string | undefined => trace.sites.all[0]
  return lines.filter((run) => {
    const loop = run.rows < threshold ? loops.find((each) => siteOf(each) === siteOf(run)) : undefined
    loop?.add(run)
    return loop === undefined
  })
}

function runsByLine({ runs }: Group): Run[] {
  const lines: Run[] = []
  // The longest stack first, so that each line is shown with all its callers.
  for (const run of [...runs.values()].sort((a, b) => b.trace.sites.own.length - a.trace.sites.own.length)) {
    let line = lines.find(({ trace }) => isSamePath(trace.sites, run.trace.sites))
    if (line === undefined) {
      line = new Run(run.trace)
      lines.push(line)
    }
    line.add(run)
  }
  return lines
}

function isLoop(run: Run, threshold: number): boolean {
  return (
    Math.min(run.largestBunch, run.rows - run.prefetched) >= threshold &&
    2 * run.prefetched < run.rows &&
    !run.isChunked
  )
}

/** Puts each part with the first set that has one which it belongs with. */
function gather(parts: Part[], belong: (a: Part, b: Part) => boolean): Part[][] {
  const sets: Part[][] = []
  for (const part of parts.toSorted((a, b) => a.run.start - b.run.start)) {
    const set = sets.find((each) => each.some((other) => belong(other, part)))
    if (set === undefined) sets.push([part])
    else set.push(part)
  }
  return sets
}

function overlap({ run: a }: Part, { run: b }: Part): boolean {
  return a.start < b.end && b.start < a.end
}

/** One call of an ORM can run many statements. */
function isSameCall(a: Part, b: Part): boolean {
  const [first, second] = [a.run.trace.sites, b.run.trace.sites]
  const shown = sitesToShow(first).join()
  return (
    shown !== '' &&
    shown === sitesToShow(second).join() &&
    (first.own.length === 0 || isSamePath(ownOf(first), ownOf(second)))
  )
}

/** Two loops that run side by side over different lists are two findings. */
function isSameLoop(a: Part, b: Part): boolean {
  const [first, second] = [a.group.source, b.group.source]
  const isRelated = !first || !second || first === second || second === a.group.sql || first === b.group.sql
  return isSameCall(a, b) || (isRelated && overlap(a, b))
}

function loopFinding(parts: Part[], { isPrefetchOn, threshold }: FindingOptions, share: number): Finding {
  const loops = parts.filter(({ run }) => isLoop(run, threshold))
  const main = loops.reduce((most, each) => (each.run.count > most.run.count ? each : most))
  // One statement would have read all the rows.
  const surplus = ({ rows }: Run): number => Math.max(0, rows - 1)
  return {
    ...commonTo('N+1', main, parts),
    count: main.run.count,
    detail: main.group.kind === 'write' ? 'in a loop of writes' : `with ${main.run.rows} different values`,
    fix: fixForLoop(loops, isPrefetchOn),
    source: loops
      .map(({ group }) => group.source)
      .find((sql) => sql && !parts.some(({ group }) => group.sql === sql)),
    wasted: sum(parts, (run) => surplus(run) + run.duplicates),
    wastedMs: share * sum(parts, (run) => (run.rowsMs * surplus(run)) / (run.rows || 1) + run.duplicatesMs),
  }
}

function duplicateFinding(parts: Part[], { maxAgeMs }: FindingOptions, share: number): Finding {
  const main = parts.reduce((most, each) => (each.run.duplicates > most.run.duplicates ? each : most))
  const repeats = sum(
    parts.filter(({ group }) => group === main.group),
    (run) => run.duplicates,
  )
  return {
    ...commonTo('duplicate', main, parts),
    count: main.group.count,
    detail: `${repeats} of them a repeat of an earlier one`,
    fix: fixForDuplicate(main, maxAgeMs),
    source: undefined,
    wasted: sum(parts, (run) => run.duplicates),
    wastedMs: share * sum(parts, (run) => run.duplicatesMs),
  }
}

function commonTo(
  kind: Finding['kind'],
  main: Part,
  parts: Part[],
): Pick<Finding, 'kind' | 'sql' | 'sites' | 'path' | 'statements'> {
  const statements = [...new Set([main, ...parts].map(({ group }) => group))].map((group) => {
    const own = parts.filter((part) => part.group === group)
    return { sql: group.sql, count: kind === 'duplicate' ? group.count : sum(own, (run) => run.count) }
  })
  const located = [main, ...parts].map(({ run }) => run.trace.sites).filter(({ all }) => all.length > 0)
  const path =
    located.find((each) => !isInFramework(sitesToShow(each)[0] as string)) ?? located[0] ?? NO_SITES
  return { kind, sql: main.group.sql, sites: [...sitesToShow(path)], path, statements }
}

function sum(parts: Part[], of: (run: Run) => number): number {
  return parts.reduce((total, { run }) => total + of(run), 0)
}
