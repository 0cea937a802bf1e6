import type { Pattern } from '../session/patterns.js'
import type { Table } from '../session/tables.js'
import { FIRST_BATCH, type KnownLoop } from './memory.js'

/** How many of a loop's latest runs decide how far it is read ahead. */
const REMEMBERED_RUNS = 16

/** Guesses that were sent together, and how many of them the application has asked for. */
export interface BatchUsage {
  readonly sent: number
  used: number
}

/** One session's way through one list. It decides how far to read ahead. */
export class Walk {
  readonly known: KnownLoop
  pattern: Pattern
  table: Table
  row: number
  /** Whether the list has rows beyond those that were read or guessed. */
  hasMore = true
  lastBatch: BatchUsage | undefined = undefined
  /** Whether the place in the code is known. If not, another caller of the same statements may look just like this one. */
  readonly #isPlaced: boolean
  /** Its reads that were not guessed, its guesses, and the number of the furthest guess that was used. */
  #misses: number
  #sent = 0
  #reach = 0

  constructor(
    known: KnownLoop,
    isPlaced: boolean,
    at: Pick<Walk, 'pattern' | 'table' | 'row'>,
    misses: number,
  ) {
    this.known = known
    this.#isPlaced = isPlaced
    this.pattern = at.pattern
    this.table = at.table
    this.row = at.row
    this.#misses = misses
    this.moveTo(at.table, at.row, 0)
  }

  /**
   * It guesses as far as the shortest recent run that came at least this far. So a preview of a list gets no
   * guess that it would not use, and a full page gets all of its guesses at once. Beyond what is known, batches grow.
   */
  get wanted(): number {
    const { extents } = this.known
    const extent = this.#extent
    if (extent === 0 && extents.length < (this.#isPlaced ? 1 : 2)) return 0
    const longer = extents.filter((each) => each >= extent)
    return longer.length > 0 ? Math.min(...longer) - extent : FIRST_BATCH * (this.lastBatch?.used || 1)
  }

  /** A loop may skip rows, so not every guess need be used. */
  get wasLastBatchWasted(): boolean {
    return this.lastBatch !== undefined && 3 * this.lastBatch.used < this.lastBatch.sent
  }

  /** A read that was not guessed has this row's values. */
  moveTo(table: Table, row: number, misses = 1): void {
    this.table = table
    this.row = row
    this.#misses += misses
    this.hasMore = table.hasRow(row + this.pattern.step)
  }

  /** Returns what to call when the guess at an index of this batch is used. */
  sent(count: number): (index: number) => void {
    const batch = { sent: count, used: 0 }
    const before = this.#sent
    this.lastBatch = batch
    this.#sent += count
    return (index) => {
      batch.used++
      this.#reach = Math.max(this.#reach, before + index + 1)
    }
  }

  /** At the end of the session, for those that follow. */
  record(): void {
    const { known } = this
    // A list of one row shows nothing.
    if (this.#extent === 0 && this.#sent === 0 && !this.hasMore) return
    // The last few rows may have been skipped.
    const isWhole = !this.hasMore && FIRST_BATCH * (this.#sent - this.#reach) <= this.#reach
    known.pattern = this.pattern
    if (known.extents.push(isWhole ? Infinity : this.#extent) > REMEMBERED_RUNS) known.extents.shift()
  }

  /** The rows after its first that it has come through. */
  get #extent(): number {
    return this.#reach + this.#misses - 1
  }
}
