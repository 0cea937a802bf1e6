import { performance } from 'node:perf_hooks'
import { afterMicrotasks, applyIn, nextTurn, prepareAfterMicrotasks } from '@reqcache/core/internal'
import type { CacheEntry } from '../cache/entry.js'
import { remove } from '../session/remove.js'
import type { SessionQuery as Query } from '../watch/sql-session.js'
import type { Result } from './driver-call.js'

/** After this many answers from the cache, the event loop gets a turn. A loop that polls would otherwise starve it. */
const ANSWERS_PER_TURN = 64

/** What is done to each query, in this order. The queue decides only when. */
export interface Steps {
  /** May ask the server's catalog something first. If it does, it returns true, and calls `done` later. */
  lookUp(query: Query, done: () => void): boolean
  /** Sets `query.entry` if the cache can answer it. It may be called more than once. */
  find(query: Query, now: number): void
  /** It is about to be sent or held. */
  begin(query: Query, now: number): void
  /** `isFirst` is whether nothing is in flight before it. */
  send(query: Query, isFirst: boolean, now: number): void
  /** Comes before the application's callback. `isOpen` is whether the server is now in a transaction, if that is known. */
  finish(query: Query, isOpen: boolean | undefined): void
}

/**
 * Keeps one connection's queries in order. Those sent always come before those held, and those held before
 * those waiting.
 *
 * A driver mostly gives it one query at a time, and keeps the others in its own queue. It holds
 * several only where the driver pipelines.
 */
export class SendQueue {
  readonly #steps: Steps
  readonly #sent: Query[] = []
  readonly #held: Query[] = []
  readonly #waiting: Query[] = []
  #isLookingUp = false
  #isAnswerScheduled = false
  #answers = 0
  readonly #answerAfterMicrotasks = prepareAfterMicrotasks(() => this.#answer())

  constructor(steps: Steps) {
    this.#steps = steps
  }

  add(query: Query): void {
    query.phase = 'waiting'
    if (this.#waiting.push(query) === 1) this.#advance()
  }

  settle(query: Query, isOpen: boolean | undefined): void {
    if (!remove(this.#sent, query)) return
    this.#steps.finish(query, isOpen)
    this.#scheduleAnswer()
  }

  /** Sends the held reads. Otherwise one could be sent after a later write, and see it. */
  flushHeldReads(): void {
    if (this.#held.length === 0) return
    for (const query of this.#held.splice(0)) {
      query.wasHeld = true
      // The connection's state may have changed since the key was made.
      query.key = undefined
      this.#send(query, performance.now())
    }
  }

  /** The driver has stopped reading from the socket, so no read on another connection may wait for them. */
  stalled(): void {
    for (const { entry } of this.#sent) entry?.release(undefined)
  }

  /** The connection has closed. The driver fails its own calls. */
  closed(): void {
    const all = [...this.#sent.splice(0), ...this.#held.splice(0), ...this.#waiting.splice(0)]
    for (const query of all) {
      query.hasFailed = true
      query.answer = undefined
      this.#steps.finish(query, false)
    }
  }

  readonly #lookedUp = (): void => {
    this.#isLookingUp = false
    this.#advance()
  }

  #advance(): void {
    for (let query = this.#waiting[0]; query !== undefined && !this.#isLookingUp; query = this.#waiting[0]) {
      const isIdle = this.#sent.length + this.#held.length === 0
      const now = performance.now()
      this.#steps.find(query, now)
      const { entry } = query
      if (entry === undefined && isIdle && this.#steps.lookUp(query, this.#lookedUp)) {
        this.#isLookingUp = true
        return
      }
      // Reads that have their answers are gone in a moment, and need not be sent for this one's sake.
      if (entry === undefined && !isIdle && this.#sent.length === 0 && this.#held.every(hasAnswer)) return
      this.#waiting.shift()
      this.#steps.begin(query, now)
      if (entry !== undefined) this.#hold(query, entry, now)
      else {
        this.flushHeldReads()
        this.#send(query, now)
      }
    }
  }

  #send(query: Query, now: number): void {
    query.phase = 'sent'
    this.#steps.send(query, this.#sent.push(query) === 1, now)
  }

  #hold(query: Query, entry: CacheEntry, now: number): void {
    query.phase = 'held'
    query.answer = entry.result
    this.#held.push(query)
    if (query.answer !== undefined) this.#scheduleAnswer()
    else entry.join((result) => this.#joined(query, result), now)
  }

  #joined(query: Query, result: Result | undefined): void {
    if (query.phase !== 'held') return
    query.answer = result
    if (result !== undefined) this.#scheduleAnswer()
    // Later, because the connection that failed to answer may be this one, in the middle of its reply.
    else afterMicrotasks(() => query.phase === 'held' && this.#sendInstead())
  }

  #sendInstead(): void {
    this.flushHeldReads()
    this.#advance()
  }

  #scheduleAnswer(): void {
    if (this.#isAnswerScheduled || !this.#canAnswer()) return
    this.#isAnswerScheduled = true
    if (++this.#answers % ANSWERS_PER_TURN === 0) nextTurn(this.#answer)
    // In no session, or its promise job would look like a wait of whichever session is current.
    else applyIn(undefined, this.#answerAfterMicrotasks, undefined, [])
  }

  #canAnswer(): boolean {
    return this.#sent.length === 0 && this.#held[0]?.answer !== undefined
  }

  readonly #answer = (): void => {
    this.#isAnswerScheduled = false
    if (!this.#canAnswer()) return
    const query = this.#held.shift() as Query
    const { call, answer } = query
    this.#steps.finish(query, undefined)
    // Before the replay, which runs the application's callback and may throw.
    this.#scheduleAnswer()
    if (this.#held.length === 0) this.#advance()
    call?.replay(answer as Result)
  }
}

function hasAnswer({ answer }: Query): boolean {
  return answer !== undefined
}
