import { findPattern, type Pattern } from '../session/patterns.js'
import type { Sources } from '../session/sources.js'
import { findRow, type Table } from '../session/tables.js'
import type { Template } from '../statement/template.js'
import type { Value } from '../statement/values.js'
import type { Lesson } from './lessons.js'

const FIRST_BATCH = 4
const HISTORY = 4
/** Up to this many reads, a pattern is looked for at each miss. After that, only as their number doubles. */
const EAGER_SEARCHES = 4

/** Guesses that were sent together, and how many of them the loop has asked for. */
export interface Tally {
  sent: number
  used: number
}

/** Where a loop is, and how many rows to read ahead. */
export interface Position {
  readonly pattern: Pattern
  readonly table: Table
  readonly row: number
  readonly size: number
}

/** A loop may skip rows, so not every guess need be used. */
const wasWorthIt = ({ sent, used }: Tally): boolean => 3 * used >= sent

/** One statement that a session runs with different values. It decides when to guess, and how far. */
export class Loop {
  readonly lesson: Lesson
  readonly #template: Template
  readonly #total: Tally = { sent: 0, used: 0 }
  /** The inputs of its latest reads, without repeats. */
  readonly #history: (readonly Value[])[] = []
  #reads = 0
  #minReads: number
  /** The pattern that it follows now, and the last that it followed. */
  #pattern: Pattern | undefined
  #lastPattern: Pattern | undefined
  #row = 0
  #lastBatch: Tally | undefined
  #size = FIRST_BATCH
  #poorBatches = 0
  /** Among all its guesses, the place of the last that was used. */
  #reach = 0
  #hasFailed = false

  constructor(template: Template, lesson: Lesson) {
    this.#template = template
    this.lesson = lesson
    this.#minReads = lesson.minReads
  }

  /** The application has asked for these inputs, and the cache had no answer or only a guess. */
  read(inputs: readonly Value[]): void {
    const last = this.#history.at(-1)
    if (last?.length === inputs.length && last.every((input, slot) => input === inputs[slot])) return
    this.#reads++
    if (this.#history.push(inputs) > HISTORY) this.#history.shift()
  }

  /** Returns the place of the batch's first guess among all of the loop's. */
  sent(batch: Tally): number {
    this.#lastBatch = batch
    this.#total.sent += batch.sent
    return this.#total.sent - batch.sent
  }

  used(batch: Tally, place: number): void {
    batch.used++
    this.#total.used++
    this.#reach = Math.max(this.#reach, place + 1)
  }

  failed(): void {
    this.#hasFailed = true
    this.#minReads = Infinity
    this.lesson.failed()
  }

  /** After a miss: from where to guess, if at all. */
  locate(sources: Sources, inputs: readonly Value[]): Position | undefined {
    this.#judgeLastBatch()
    if (this.#reads < this.#minReads) return undefined
    const position =
      (this.#pattern && this.#follow(this.#pattern, sources, inputs, this.#row, this.#size)) ??
      this.#recall(sources, inputs) ??
      this.#search(sources)
    this.#pattern = position?.pattern
    this.#row = position?.row ?? 0
    this.#lastPattern = position?.pattern ?? this.#lastPattern
    return position
  }

  /** At the end of the session, for those that follow. */
  teach(): void {
    const { lesson } = this
    const pattern = this.#lastPattern
    if (this.#hasFailed) return
    if (this.#total.sent === 0 || pattern === undefined) {
      if (this.#reads > 1) lesson.madeNoGuess()
    } else if (wasWorthIt(this.#total)) lesson.used({ pattern, size: Math.max(this.#reach, this.#reads - 1) })
    else lesson.wasted(pattern.sourceId, this.#reads)
  }

  #judgeLastBatch(): void {
    const batch = this.#lastBatch
    if (batch === undefined) return
    this.#lastBatch = undefined
    if (wasWorthIt(batch)) {
      this.#size = Math.max(FIRST_BATCH, batch.sent * (4 * batch.used >= 3 * batch.sent ? 4 : 2))
      return
    }
    // Another column may fit the same first values, as small ids do. The search will now tell them apart.
    this.#pattern = undefined
    this.#size = FIRST_BATCH
    if (++this.#poorBatches > 1) this.#minReads = 2 * this.#reads
  }

  #follow(
    pattern: Pattern,
    sources: Sources,
    inputs: readonly Value[],
    from: number,
    size: number,
  ): Position | undefined {
    const table = sources.get(pattern.sourceId)?.tableAt(pattern.path)
    const row = table === undefined ? -1 : findRow(table, pattern.columns, pattern.slots, inputs, from)
    return table === undefined || row === -1 ? undefined : { pattern, table, row, size }
  }

  #recall(sources: Sources, inputs: readonly Value[]): Position | undefined {
    if (this.#total.sent > 0) return undefined
    for (const { pattern, size } of this.lesson.habits.values()) {
      const position = this.#follow(pattern, sources, inputs, 0, size)
      if (position !== undefined) return position
    }
    return undefined
  }

  #search(sources: Sources): Position | undefined {
    if (this.#history.length < 2) return undefined
    // In a loop inside a loop, or after a lookup of something else, only the latest reads fit one pattern.
    const match =
      findPattern(sources, this.#history, this.#template.id) ??
      (this.#history.length > 2
        ? findPattern(sources, this.#history.slice(-2), this.#template.id)
        : undefined)
    if (match === undefined) {
      if (this.#reads >= EAGER_SEARCHES) this.#minReads = 2 * this.#reads
      return undefined
    }
    const { pattern, source, row } = match
    return { pattern, table: source.tableAt(pattern.path) as Table, row, size: this.#size }
  }
}
