// What earlier sessions have shown. It holds times, sizes and the positions of columns, and no value.
import type { Batch, Result } from '../connection/driver-call.js'
import { BoundedMap } from '../session/bounded-map.js'
import type { Pattern } from '../session/patterns.js'

const MAX_STATEMENTS = 1000
const MAX_LOOPS = 10_000

/** The first batch of a loop that is not known, and the factor by which batches grow while they are used. */
export const FIRST_BATCH = 4
export const MAX_BATCH = 100
/** The server's time that a batch is sized for. Reads so slow that a first batch does not fit are better run side by side. */
const BATCH_MS = 25
/** Where guesses were wasted, failed or were too slow, the next try comes after about this many loops. */
export const LOOPS_UNTIL_RETRY = 50

/** A loop that has run before, at one place in the code and over the rows of one statement. */
export interface KnownLoop {
  pattern: Pattern
  /** How many rows after the first its latest runs went on for. It is `Infinity` for a run that used the whole list. */
  readonly extents: number[]
  /** How many more of its runs get no guess. */
  restingFor: number
}

/** What one statement costs. */
export class StatementStats {
  /** Whether a session has run it with different values. It is absent until the first session that ran it has ended. */
  hasLooped: boolean | undefined = undefined
  /** Of its latest results: the largest, the longest, and the kind of their columns. */
  bytes = 0
  rows = 0
  width: Result['width'] = undefined
  /** After a guess has failed: how many more sessions' loops get none, wherever they run. */
  #restingFor = 0
  /** By the server's own clock. The client's would add whatever else the process did meanwhile. */
  #readMs = BATCH_MS / MAX_BATCH

  /** How many guesses fit in a batch's time. */
  get affordable(): number {
    const count = Math.floor(BATCH_MS / this.#readMs)
    return count < FIRST_BATCH || this.#restingFor > 0 ? 0 : count
  }

  /** A result that is absent was too large to keep. */
  noteResults(results: readonly (Result | undefined)[], maxBytes: number): void {
    this.bytes /= 2
    this.rows /= 2
    for (const result of results) {
      this.bytes = Math.max(this.bytes, result?.bytes ?? Math.min(maxBytes, 2 ** 31))
      this.rows = Math.max(this.rows, result?.rows.length ?? 0)
      this.width = result?.width ?? this.width
    }
  }

  /** A busy server only ever adds time. So the estimate falls at once, and at most doubles. */
  noteBatch({ serverMs, guesses, hasFailed }: Batch): void {
    if (hasFailed) this.#restingFor = LOOPS_UNTIL_RETRY
    if (serverMs === undefined) return
    this.#readMs = Math.max(BATCH_MS / MAX_BATCH, Math.min(serverMs / (guesses.length + 1), 2 * this.#readMs))
  }

  /** A statement that is too slow is never timed again, unless its estimate fades. */
  noteLoop(): void {
    this.hasLooped = true
    if (this.#restingFor > 0) this.#restingFor--
    else if (this.affordable === 0) this.#readMs *= 1 - 1 / LOOPS_UNTIL_RETRY
  }
}

export class PrefetchMemory {
  readonly #statements = new BoundedMap<number, StatementStats>(MAX_STATEMENTS)
  readonly #loops = new BoundedMap<string, KnownLoop>(MAX_LOOPS)

  statsOf(templateId: number): StatementStats {
    return this.#statements.getOrCreate(templateId, () => new StatementStats())
  }

  /** `place` stands for the stack of the loop's first read. */
  findLoop(templateId: number, place: number, sourceId: number): KnownLoop | undefined {
    return this.#loops.get(`${templateId} ${place} ${sourceId}`)
  }

  recordLoop(templateId: number, place: number, pattern: Pattern): KnownLoop {
    const id = `${templateId} ${place} ${pattern.sourceId}`
    return this.#loops.getOrCreate(id, () => ({ pattern, extents: [], restingFor: 0 }))
  }
}
