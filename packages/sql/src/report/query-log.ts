import { canStandAt } from '../prefetch/guesses.js'
import { findPattern } from '../session/patterns.js'
import type { Sources } from '../session/sources.js'
import type { Rows } from '../session/tables.js'
import type { Template } from '../statement/template.js'
import { fingerprintOf, type Value } from '../statement/values.js'
import { Counts } from './counts.js'
import { type Circumstances, judgeRepeat, type Repeat, type Verdict } from './repeats.js'
import { Run } from './run.js'
import { Timeline } from './timeline.js'
import { type Trace, UNTRACED } from './tracer.js'

// A job may run for hours in one session. Past these, statements are still counted.
const MAX_GROUPS = 1000
const MAX_REMEMBERED = 10_000

const INSERT = /^insert\b/i
const ROLLBACK = /^(?:rollback|abort)\b/i

const OTHERS = '(other statements)'
/** The first runs of a statement tell where its values come from. A few more tell whether they come in order. */
const FEWEST_SAMPLES = 3
const MOST_SAMPLES = 8

/** What the log reads of a query. */
export interface LoggedQuery extends Repeat {
  readonly text: unknown
  readonly template: Template
  readonly inputs: readonly Value[]
  readonly origin: { readonly at: number; readonly trace: Trace }
  /** Why it cannot be guessed. It is `null` if it can, and absent if the catalog was not asked. */
  readonly guessRefusal: string | null | undefined
  readonly inTransaction: boolean
  readonly inLoader: boolean
  readonly isQueued: boolean
  /** These four are set when it ends. `rows` are kept as a place where later loops may find their values. */
  readonly endedAt: number
  readonly outcome: QueryEvent['outcome']
  readonly hasFailed: boolean
  readonly rows: Rows | undefined
  /** Set once the log has heard of its start. */
  event: QueryEvent | undefined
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
  /** Whether it took them in the order of those rows, or in reverse. */
  isInOrder = false
  guessRefusal: LoggedQuery['guessRefusal'] = undefined
  /** How many repeats had to be sent, by the reason. */
  readonly resent: Map<string, number> = new Map()
  running = 0
  lastEnd = 0
  /** The session's waits and invalidations at its last run. */
  epoch = -1
  /** The inputs of its first runs and when each was asked for, until they have been looked for. */
  samples: { inputs: readonly Value[]; at: number }[] | undefined = []

  constructor(sql: string, kind: Group['kind']) {
    this.sql = sql
    this.kind = kind
  }
}

export interface QueryEvent {
  readonly group: Group
  readonly run: Run
  /** The fingerprint of its statement and its inputs. */
  readonly id: number
  readonly start: number
  end: number
  /** Whether it is for other rows than any before it. */
  readonly isNewRow: boolean
  /** Only for a repeat. */
  readonly verdict: Verdict | undefined
  /** For a repeat, how long after the equal one it began. */
  readonly gapMs: number
  outcome: 'sent' | 'cached' | 'prefetched'
}

/** What one session has asked of the database. Of values, it keeps fingerprints. */
export class QueryLog {
  readonly counts: Counts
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
  /** Statements that failed, and rollbacks. What follows one may be the same work, tried again. */
  #setbacks = 0

  constructor(sources: Sources, counts: Counts = new Counts()) {
    this.counts = counts
    this.#sources = sources
  }

  keepTimeline(): void {
    this.timeline ??= new Timeline()
  }

  /** Whether one more row would make a loop of this statement. */
  mayBecomeLoop({ shape }: Template, threshold: number): boolean {
    let rows = 0
    for (const run of this.groups.get(shape)?.runs.values() ?? []) rows += run.rows
    return rows >= threshold - 1 && !this.#sources.isEmpty
  }

  open(query: LoggedQuery): QueryEvent {
    const { template, inputs, effects, origin, startedAt } = query
    const group = this.#groupOf(template)
    let run = group.runs.get(origin.trace)
    if (run === undefined) {
      run = new Run(origin.trace)
      group.runs.set(origin.trace, run)
    }
    const id = inputs.reduce((seed: number, input) => fingerprintOf(input, seed), template.id)
    const before = this.#remember(id, query)
    const verdict = before && judgeRepeat(before, query, this.#lastChange)
    const listLength = listLengthOf(template, inputs)
    const isBatch = listLength > 1 && (query.inLoader || origin.trace.sites.inLoader)
    // The same INSERT again adds another row. The same UPDATE or DELETE again is for the same rows.
    const isNewRow =
      !isBatch &&
      (before === undefined ? group.kind === 'write' || this.#isForNewRows(query) : INSERT.test(group.sql))
    if (before !== undefined) group.duplicates++
    if (isNewRow) this.#addRow(group, run, query, listLength)
    if (effects.kind === 'change') this.#lastChange = effects.writesRows ? undefined : effects.reason
    if (group.kind === 'other' && ROLLBACK.test(group.sql)) this.#setbacks++
    if (query.guessRefusal !== undefined) group.guessRefusal = query.guessRefusal
    group.count++
    group.running++
    group.epoch = query.waits + query.invalidations
    run.count++
    run.start = Math.min(run.start, origin.at)
    const gapMs = before === undefined ? 0 : startedAt - before.startedAt
    const event: QueryEvent = {
      group,
      run,
      id,
      start: startedAt,
      end: startedAt,
      isNewRow,
      verdict,
      gapMs,
      outcome: 'sent',
    }
    this.timeline?.add(event, template, inputs)
    return event
  }

  close(event: QueryEvent, { outcome, endedAt: now, hasFailed }: LoggedQuery): void {
    const { group, run, verdict } = event
    const elapsed = now - event.start
    event.outcome = outcome
    event.end = run.end = group.lastEnd = now
    group.running--
    if (hasFailed) {
      this.#setbacks++
      // It gave no rows, so the next one like it repeats nothing.
      this.#seen.delete(event.id)
    }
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
      run.shortestGapMs = Math.min(run.shortestGapMs, event.gapMs)
    } else if (verdict?.reason !== undefined && group.kind === 'read')
      group.resent.set(verdict.reason, (group.resent.get(verdict.reason) ?? 0) + 1)
  }

  /** Returns the circumstances of the last statement that was the same, if any was. */
  #remember(id: number, query: LoggedQuery): Circumstances | undefined {
    const { template, waits, invalidations, connection, isCacheOn, startedAt } = query
    // Two texts that could not be read are not known to be the same.
    if (template.key === '') return undefined
    const before = this.#seen.get(id)
    if (before !== undefined || this.#seen.size < MAX_REMEMBERED)
      this.#seen.set(id, { waits, invalidations, connection, isCacheOn, startedAt })
    return before
  }

  #isForNewRows({ template, inputs }: LoggedQuery): boolean {
    if (template.paging.size === 0) return true
    let id = template.id
    for (const [slot, input] of inputs.entries())
      if (!template.paging.has(slot)) id = fingerprintOf(input, id)
    if (this.#seenRows.has(id)) return false
    if (this.#seenRows.size < MAX_REMEMBERED) this.#seenRows.add(id)
    return true
  }

  #addRow(group: Group, run: Run, query: LoggedQuery, listLength: number): void {
    const { origin, template } = query
    run.addRow(`${this.#setbacks} ${query.connection.shard}`)
    run.listTotal += listLength
    run.addList(listLength)
    run.inTransaction ||= query.inTransaction
    if (query.isQueued) run.queued++
    run.overlapped ||= group.running > 0 || origin.at < group.lastEnd
    const isUninterrupted = group.epoch === query.waits + query.invalidations
    if (isUninterrupted && hasGuessableForm(query)) run.prefetchable++
    // The source is shown beside the call sites, and is as costly to find.
    if (origin.trace === UNTRACED || group.samples === undefined) return
    if (group.samples.push({ inputs: query.inputs, at: origin.at }) < FEWEST_SAMPLES) return
    // A pool that is still connecting sends its statements in any order.
    const history = group.samples.sort((a, b) => a.at - b.at).map(({ inputs }) => inputs)
    const match = findPattern(this.#sources, history, template.id)
    group.source ??= match?.source.shape
    // In a loop inside a loop, later values come from rows that may not have been kept.
    if (match !== undefined) group.isInOrder = match.isInOrder
    if (match === undefined || group.samples.length === MOST_SAMPLES) group.samples = undefined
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

function hasGuessableForm({ template, inputs, effects, bypass }: LoggedQuery): boolean {
  if (effects.kind !== 'plain' || bypass !== undefined) return false
  return template.quoted.every((_, slot) => canStandAt(template, slot, inputs[slot]))
}

function listLengthOf({ listLength, takesArrays }: Template, inputs: readonly Value[]): number {
  let longest = listLength
  for (const input of takesArrays ? inputs : []) {
    if (typeof input === 'string' && input[0] === '{') longest = Math.max(longest, input.split(',').length)
  }
  return longest
}
