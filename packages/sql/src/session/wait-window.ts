import { applyIn, nextTurn, prepareAfterMicrotasks, shared } from '@reqcache/core/internal'
import { remove } from './remove.js'

/** One round runs every promise job, and then `process.nextTick`. Drivers and ORMs need up to three between statements. */
const ROUNDS = 4

const { clearImmediate } = globalThis

/** Mostly none or one. Bluebird's jobs take note of them. */
export const openWindows: WaitWindow[] = shared('sql.v3.windows', () => [])

/**
 * Tells whether a session has waited for anything but the database.
 *
 * The window opens when the database answers, and closes when the code that follows from the answer has
 * run, before Node can deliver any timer or I/O. A statement that is asked for while it is closed must
 * follow from something else, such as a lock in Redis, after which the request may know of a newer state.
 */
export class WaitWindow {
  /** How many such waits there have been. */
  waits = 0
  readonly #onWait: () => void
  readonly #startRound = prepareAfterMicrotasks(() => this.#endRound())
  /** Statements and checkouts under way. While there is one, its answer may yet use the results. */
  #pending = 0
  #roundsLeft = 0
  /** The immediate that was queued as the window opened. Those that the window queues come after it. */
  #marker: unknown
  /** Stretches of immediates that windows have queued: all that have not finished, and those running now. */
  #stretches = 0
  #runningStretches = 0
  #isOpen = false
  /** Whether it has been open since the last wait. */
  #hasOpened = false

  constructor(onWait: () => void) {
    this.#onWait = onWait
  }

  /** A statement or a checkout begins. It must be followed by `answered` or `released`. */
  asked(): void {
    this.ran()
    this.#pending++
    this.open()
  }

  answered(): void {
    this.#pending--
    this.open()
  }

  /** Keeps the results for code that will run later. It must be followed by `released`. */
  retain(): void {
    this.#pending++
  }

  /** What was pending is over, and was no answer from the database. */
  released(): void {
    this.#pending--
    this.#closeIfDone()
  }

  /** Some of the session's code is running. While the window is closed, that follows from something else. */
  ran(): void {
    if (!this.#isOpen) this.waited()
  }

  waited(): void {
    if (!this.#hasOpened) return
    this.#hasOpened = this.#isOpen
    this.waits++
    this.#onWait()
  }

  open(): void {
    const isCounting = this.#roundsLeft > 0
    this.#roundsLeft = ROUNDS
    if (isCounting) return
    this.#markOpen()
    this.#marker = nextTurn(this.#beginStretch)
    // In no session, or its promise jobs would look like a wait of whichever session is current.
    applyIn(undefined, this.#startRound, undefined, [])
  }

  #endRound(): void {
    if (--this.#roundsLeft > 0) {
      this.#startRound()
      return
    }
    // Node links its immediates in a list. If none follows the marker, the window has queued none.
    const marker = this.#marker as (NodeJS.Immediate & { _idleNext?: unknown }) | undefined
    this.#marker = undefined
    if (marker?._idleNext === null) clearImmediate(marker)
    else {
      this.#stretches++
      nextTurn(() => this.#endStretch())
    }
    this.#closeIfDone()
  }

  /** Express passes a request from one router to the next through `setImmediate`, and that is no wait. */
  readonly #beginStretch = (): void => {
    this.#runningStretches++
    this.#markOpen()
  }

  #endStretch(): void {
    this.#runningStretches--
    this.#stretches--
    this.#closeIfDone()
  }

  #markOpen(): void {
    if (!this.#isOpen) openWindows.push(this)
    this.#isOpen = this.#hasOpened = true
  }

  #closeIfDone(): void {
    if (this.#roundsLeft > 0 || this.#runningStretches > 0) return
    if (this.#isOpen) remove(openWindows, this)
    this.#isOpen = false
    // Nothing is left that could open it again without a wait, so the results can go now.
    if (this.#pending === 0 && this.#stretches === 0) this.waited()
  }
}
