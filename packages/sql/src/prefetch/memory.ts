import { BoundedMap } from '../session/bounded-map.js'
import type { Pattern } from '../session/patterns.js'

const MAX_SHAPES = 1000
const MAX_PATTERNS = 4
/** After this many loops without a guess, a shape gets another try. Its callers or its data may have changed. */
const LOOPS_UNTIL_RETRY = 200

/** Reads that take the server longer than this, or than a round trip, are better run side by side. */
const MAX_COST_MS = 3
/** The server time that one batch may take, beside a few round trips. */
const BATCH_MS = 20

/**
 * Reads that are sent all at once may look slow only because they queue at a busy server. A few small
 * batches show what one really costs, unless even that would take too long.
 */
const TRIALS = 3
const TRIAL_GUESSES = 2
const MAX_TRIAL_MS = 50

/** A pattern whose guesses were used, and how many of them. */
export interface Habit {
  readonly pattern: Pattern
  readonly size: number
}

/** What earlier sessions have shown about one statement. It holds no value. */
export class Lesson {
  /** By the source's id. With one, guessing begins at the loop's first read. */
  readonly habits: BoundedMap<number, Habit> = new BoundedMap(MAX_PATTERNS)
  /** No guess is made until a loop has read this many different rows. */
  minReads = 0
  /** How long it takes when sent alone, and what each guess adds to a batch. */
  aloneMs: number | undefined = undefined
  perGuessMs: number | undefined = undefined
  /** Batches sent since it was last given another try. */
  batches = 0
  /** The mean size of its latest results. */
  resultBytes = 1
  #idleLoops = 0

  used(habit: Habit): void {
    this.minReads = 0
    this.habits.delete(habit.pattern.sourceId)
    this.habits.getOrCreate(habit.pattern.sourceId, () => habit)
  }

  /** A loop of `reads` reads left most guesses unused. Only one that goes on for longer is worth another try. */
  wasted(sourceId: number, reads: number): void {
    this.habits.delete(sourceId)
    this.minReads = Math.max(this.minReads, 2 * reads)
  }

  failed(): void {
    this.habits.clear()
    this.minReads = Infinity
  }

  madeNoGuess(): void {
    if (++this.#idleLoops < LOOPS_UNTIL_RETRY) return
    this.#idleLoops = this.minReads = this.batches = 0
    this.perGuessMs = undefined
  }
}

/** A busy event loop only ever adds time. So an estimate falls at once, and rises slowly. */
function lowEstimate(old: number | undefined, sample: number): number {
  return old === undefined ? sample : Math.min(sample, old * 1.25 + 0.01)
}

/** The lessons of one database. */
export class Lessons {
  readonly #lessons = new BoundedMap<number, Lesson>(MAX_SHAPES)
  #roundTripMs: number | undefined

  of(templateId: number): Lesson {
    return this.#lessons.getOrCreate(templateId, () => new Lesson())
  }

  tookAlone(lesson: Lesson, ms: number): void {
    lesson.aloneMs = lowEstimate(lesson.aloneMs, ms)
    // It rises very slowly, or a run of slow reads would pass for a slow network.
    this.#roundTripMs = Math.min(ms, (this.#roundTripMs ?? ms) * 1.001)
  }

  /** The batch also held the caller's own read and the guard. */
  tookInBatch(lesson: Lesson, ms: number, guesses: number): void {
    const roundTripMs = this.#roundTripMs ?? 0
    const each = Math.max(0, ms - roundTripMs) / (guesses + 2)
    lesson.perGuessMs = lowEstimate(lesson.perGuessMs, each)
    if (each > (lesson.aloneMs ?? 0)) lesson.aloneMs = lowEstimate(lesson.aloneMs, each)
  }

  /** How many guesses fit in a batch's time. None, until the statement's own time is known. */
  affordable({ aloneMs, perGuessMs, batches }: Lesson): number {
    if (aloneMs === undefined) return 0
    // One batch that met a busy moment must not stop all guessing: a guess costs no more than the read alone.
    const costMs = Math.min(perGuessMs ?? Math.max(0, aloneMs - (this.#roundTripMs ?? 0)), aloneMs)
    const roundTripMs = Math.min(this.#roundTripMs ?? 0, aloneMs - costMs)
    if (costMs > Math.max(MAX_COST_MS, roundTripMs))
      return batches < TRIALS && costMs < MAX_TRIAL_MS ? TRIAL_GUESSES : 0
    return Math.floor((BATCH_MS + 4 * roundTripMs) / Math.max(costMs, 0.01))
  }

  /** When a statement of a batch is given up. It is far more than any is expected to take. */
  get timeoutMs(): number {
    return Math.ceil(250 + 10 * (this.#roundTripMs ?? 0))
  }
}
