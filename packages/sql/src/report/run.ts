import type { Trace } from './tracer.js'

const MAX_BUNCHES = 100

/** What happened to the statements of one shape that came from one line. Times are those of `performance.now()`. */
export class Run {
  readonly trace: Trace
  count = 0
  /** Those that were for other rows than any before: not repeats, not further pages, and no loader's batches. */
  rows = 0
  /** Of `rows`: those that were read ahead, and those that nothing but a missing pattern keeps from that. */
  prefetched = 0
  prefetchable = 0
  rowsMs = 0
  /** Repeats that were sent for no good reason, and why the cache cannot answer the last of them, if it cannot. */
  duplicates = 0
  duplicatesMs = 0
  obstacle: string | undefined = undefined
  /** The least time between one of them and the equal read before it. */
  shortestGapMs: number = Infinity
  inTransaction = false
  /** Whether two of `rows` were under way at once. */
  overlapped = false
  /** Of `rows`: those that had to queue behind another statement on their connection. */
  queued = 0
  start: number = Infinity
  end = 0
  /** The lengths of their lists of keys: summed, the longest, and how many had that. */
  listTotal = 0
  longestList = 0
  atLongest = 0
  /** `rows`, by what one statement could have covered: one shard, in one try. */
  readonly #bunches = new Map<string, number>()

  constructor(trace: Trace) {
    this.trace = trace
  }

  /** The most rows that one statement could have read or written in their place. */
  get largestBunch(): number {
    return Math.max(0, ...this.#bunches.values())
  }

  addRow(bunch: string, rows = 1): void {
    const before = this.#bunches.get(bunch)
    this.rows += rows
    if (before !== undefined || this.#bunches.size < MAX_BUNCHES)
      this.#bunches.set(bunch, (before ?? 0) + rows)
  }

  addList(length: number, times = 1): void {
    if (length > this.longestList) this.atLongest = 0
    this.longestList = Math.max(this.longestList, length)
    if (length === this.longestList) this.atLongest += times
  }

  /** Whether they are full chunks of one long list, and not a short list for each row. */
  get isChunked(): boolean {
    return (this.longestList >= 10 && this.atLongest >= this.rows - 1) || this.listTotal >= 50 * this.rows
  }

  add(other: Run): void {
    for (const field of SUMMED) this[field] += other[field]
    for (const field of FLAGS) this[field] ||= other[field]
    for (const [bunch, rows] of other.#bunches) this.addRow(bunch, rows)
    this.shortestGapMs = Math.min(this.shortestGapMs, other.shortestGapMs)
    this.obstacle ??= other.obstacle
    this.start = Math.min(this.start, other.start)
    this.end = Math.max(this.end, other.end)
    this.addList(other.longestList, other.atLongest)
  }
}

const SUMMED = [
  'count',
  'prefetched',
  'prefetchable',
  'queued',
  'rowsMs',
  'duplicates',
  'duplicatesMs',
  'listTotal',
] as const
const FLAGS = ['inTransaction', 'overlapped'] as const
