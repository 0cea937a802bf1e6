import type { Obstacle } from '../cache/turn.js'
import { findPattern } from '../session/patterns.js'
import type { Sources } from '../session/sources.js'
import type { Effects } from '../statement/effects.js'
import type { Template } from '../statement/template.js'
import { fingerprintOf, type Value } from '../statement/values.js'
import { Counts } from './counts.js'
import { type Circumstances, judgeRepeat, type Verdict } from './repeats.js'
import { Run } from './run.js'
import { Timeline } from './timeline.js'
import { type Trace, UNTRACED } from './tracer.js'

// A job may run for hours in one session. Past these, statements are still counted.
const MAX_GROUPS = 1000
const MAX_REMEMBERED = 10_000

const OTHERS = '(other statements)'
/** This many runs of a statement tell where its values come from. */
const SAMPLES = 3

/** One statement, as the log is told of it. */
export interface Entry extends Circumstances {
  readonly template: Template
  readonly inputs: readonly Value[]
  readonly effects: Effects
  readonly obstacle: Obstacle | undefined
  /** Whether its driver can send guesses, and its values could stand in one. */
  readonly canBeGuessed: boolean
  readonly inTransaction: boolean
  readonly inLoader: boolean
  readonly isQueued: boolean
  readonly trace: Trace
  readonly askedAt: number
}

/** All statements of one shape. */
export class Group {
  readonly sql: string
  /** Whether a loop of it is worth a finding. */
  readonly kind: 'read' | 'write' | 'other'
  readonly runs: Map<Trace, Run> = new Map()
  count = 0
  duplicates = 0
  durationMs = 0
  /** The statement in whose results its values were found. */
  source: string | undefined = undefined
  /** Repeats that had to be sent, and why the last was. */
  resent = 0
  resentBecause: string | undefined = undefined
  running = 0
  lastEnd = 0
  /** The session's waits and invalidations at its last run. */
  epoch = -1
  /** The inputs of its first runs, until they have been looked for. */
  samples: (readonly Value[])[] | undefined = []

  constructor(sql: string, kind: Group['kind']) {
    this.sql = sql
    this.kind = kind
  }
}

export interface QueryEvent {
  readonly group: Group
  readonly run: Run
  readonly start: number
  end: number
  /** Whether it is for other rows than any before it. */
  readonly isNewRow: boolean
  /** Only for a repeat. */
  readonly verdict: Verdict | undefined
  outcome: 'sent' | 'cached' | 'prefetched'
}

/** What one session has asked of the database. Of values, it keeps fingerprints. */
export class QueryLog {
  readonly counts: Counts = new Counts()
  durationMs = 0
  /** The time in which any statement was at the database. Those that overlap are not counted twice. */
  busyMs = 0
  readonly groups: Map<string, Group> = new Map()
  /** Only where there is a report to draw it. */
  timeline: Timeline<QueryEvent> | undefined = undefined
  readonly #sources: Sources
  /** By the fingerprint of each statement with its inputs. */
  readonly #seen = new Map<number, Circumstances>()
  /** The same without the inputs that choose a page, for statements that have such. */
  readonly #seenRows = new Set<number>()
  #lastChange: string | undefined
  #lastEnd = 0

  constructor(sources: Sources) {
    this.#sources = sources
  }

  keepTimeline(): void {
    this.timeline ??= new Timeline()
  }

  open(entry: Entry, now: number): QueryEvent {
    const { template, inputs, effects } = entry
    const group = this.#groupOf(template)
    let run = group.runs.get(entry.trace)
    if (run === undefined) {
      run = new Run(entry.trace)
      group.runs.set(entry.trace, run)
    }
    const before = this.#remember(entry)
    const verdict = before && judgeRepeat(before, entry, entry, this.#lastChange)
    const listLength = listLengthOf(template, inputs)
    const isBatch = listLength > 1 && (entry.inLoader || entry.trace.sites.inLoader)
    const isNewRow =
      !isBatch && (group.kind === 'write' || (before === undefined && this.#isForNewRows(entry)))
    if (before !== undefined) group.duplicates++
    if (isNewRow) this.#addRow(group, run, entry, listLength)
    if (effects.kind === 'change') this.#lastChange = effects.writesRows ? undefined : effects.reason
    group.count++
    group.running++
    group.epoch = entry.waits + entry.invalidations
    run.count++
    run.start = Math.min(run.start, entry.askedAt)
    const event: QueryEvent = { group, run, start: now, end: now, isNewRow, verdict, outcome: 'sent' }
    this.timeline?.add(event, template, inputs)
    return event
  }

  close(event: QueryEvent, outcome: QueryEvent['outcome'], now: number): void {
    const { group, run, verdict } = event
    const elapsed = now - event.start
    event.outcome = outcome
    event.end = run.end = group.lastEnd = now
    group.running--
    if (outcome === 'prefetched' && event.isNewRow) run.prefetched++
    if (outcome !== 'sent') return
    this.durationMs += elapsed
    this.busyMs += now - Math.max(event.start, this.#lastEnd)
    this.#lastEnd = now
    group.durationMs += elapsed
    if (event.isNewRow) run.rowsMs += elapsed
    if (verdict?.isWaste) {
      run.duplicates++
      run.duplicatesMs += elapsed
      run.obstacle = verdict.obstacle
    } else if (verdict?.reason !== undefined && group.kind === 'read') {
      group.resent++
      group.resentBecause = verdict.reason
    }
  }

  /** Returns the circumstances of the last statement that was the same, if any was. */
  #remember({
    template,
    inputs,
    waits,
    invalidations,
    settings,
    taint,
    isCacheOn,
  }: Entry): Circumstances | undefined {
    // Two texts that could not be read are not known to be the same.
    if (template.key === '') return undefined
    let id = template.id
    for (const input of inputs) id = fingerprintOf(input, id)
    const before = this.#seen.get(id)
    if (before !== undefined || this.#seen.size < MAX_REMEMBERED)
      this.#seen.set(id, { waits, invalidations, settings, taint, isCacheOn })
    return before
  }

  #isForNewRows({ template, inputs }: Entry): boolean {
    if (template.paging.size === 0) return true
    let id = template.id
    for (const [slot, input] of inputs.entries())
      if (!template.paging.has(slot)) id = fingerprintOf(input, id)
    if (this.#seenRows.has(id)) return false
    if (this.#seenRows.size < MAX_REMEMBERED) this.#seenRows.add(id)
    return true
  }

  #addRow(group: Group, run: Run, entry: Entry, listLength: number): void {
    run.rows++
    run.listTotal += listLength
    run.addList(listLength)
    run.inTransaction ||= entry.inTransaction
    if (entry.isQueued) run.queued++
    run.overlapped ||= group.running > 0 || entry.askedAt < group.lastEnd
    const isUninterrupted = group.epoch === entry.waits + entry.invalidations
    if (entry.canBeGuessed && isUninterrupted) run.prefetchable++
    // The source is shown beside the call sites, and is as costly to find.
    if (entry.trace === UNTRACED || group.samples === undefined) return
    if (group.samples.push(entry.inputs) < SAMPLES) return
    group.source = findPattern(this.#sources, group.samples, entry.template.id)?.source.shape
    group.samples = undefined
  }

  #groupOf(template: Template): Group {
    const sql = this.groups.size < MAX_GROUPS || this.groups.has(template.shape) ? template.shape : OTHERS
    let group = this.groups.get(sql)
    if (group === undefined) {
      group = new Group(sql, sql === OTHERS ? 'other' : kindOf(template))
      this.groups.set(sql, group)
    }
    return group
  }
}

function kindOf({ effects, shape }: Template): Group['kind'] {
  if (effects.writesRows) return 'write'
  // A read of a table is one whatever it calls. Taking a lock for each row is no read.
  const isRead = effects.kind !== 'change' || (effects.reason?.startsWith('calls') && / from /i.test(shape))
  return isRead ? 'read' : 'other'
}

function listLengthOf({ listLength, takesArrays }: Template, inputs: readonly Value[]): number {
  let longest = listLength
  for (const input of takesArrays ? inputs : []) {
    if (typeof input === 'string' && input[0] === '{') longest = Math.max(longest, input.split(',').length)
  }
  return longest
}
