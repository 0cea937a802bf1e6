import { nextTurn } from '../scheduling/later.js'

/** The pacer hears of one async hit in this many. It is prime, so that a loop over a few keys shows them all. */
export const HITS_PER_SAMPLE = 61

/** Most sessions never have this many in one cache, and so have no pacer. */
export const HITS_BEFORE_PACING = 500

const ROUNDS_BEFORE_WAITING = 24
const WARN_AFTER_MS = 1000

const resolved = Promise.resolve()

/**
 * A loop that awaits nothing but hits never lets the event loop turn, so the process stops serving. This makes such
 * hits wait for the next turn. It counts rounds of promise jobs, and not hits: many rows that each have a few hits
 * are no loop, and must stay together for their batch.
 */
export class HitPacer {
  /** What every hit waits for, until the next turn. */
  wait: Promise<void> | undefined = undefined
  readonly #warn: () => void
  #rounds = 0
  #isInRound = false
  #isWatching = false
  #release: (() => void) | undefined
  /** Since when each entry has had a hit wait in every turn: up to the last turn, and up to this one. */
  #stuckBefore: Map<object, number> | undefined
  #stuck: Map<object, number> | undefined

  constructor(warn: () => void) {
    this.#warn = warn
  }

  sample(): void {
    if (this.#isInRound || this.wait !== undefined) return
    this.#isInRound = true
    resolved.then(() => {
      this.#isInRound = false
    })
    this.#watchForTurn()
    if (++this.#rounds < ROUNDS_BEFORE_WAITING) return
    this.wait = new Promise((resolve) => {
      this.#release = resolve
    })
  }

  noteWaiting(entry: object): void {
    const now = performance.now()
    const since = this.#stuckBefore?.get(entry) ?? now
    this.#stuck = (this.#stuck ?? new Map()).set(entry, since)
    if (now - since >= WARN_AFTER_MS) this.#warn()
  }

  #watchForTurn(): void {
    if (this.#isWatching) return
    this.#isWatching = true
    nextTurn(() => {
      this.#release?.()
      this.#stuckBefore = this.#stuck
      this.#stuck = this.#release = this.wait = undefined
      this.#rounds = 0
      this.#isWatching = false
      // A turn in which nothing waits shows that the loop has ended.
      if (this.#stuckBefore !== undefined) this.#watchForTurn()
    })
  }
}
