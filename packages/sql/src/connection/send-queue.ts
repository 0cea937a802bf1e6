import { performance } from 'node:perf_hooks'
import { afterMicrotasks, nextTurn, prepareAfterMicrotasks } from '@reqcache/core/internal'
import { remove } from '../session/remove.js'
import type { Result } from './call.js'
import type { ConnectionCache } from './connection-cache.js'
import type { Recording } from './recording.js'
import type { Turn } from './turn.js'

/** After this many answers from the cache, the event loop gets a turn. A loop that polls would otherwise starve it. */
const ANSWERS_PER_TURN = 64

/**
 * Keeps one connection's calls in order. A call is first waiting, and then either sent or held for the
 * cache to answer. Those sent always come before those held, and those held before those waiting.
 *
 * A driver mostly gives it one call at a time, and keeps the others in its own queue. It holds
 * several only where the driver pipelines.
 */
export class SendQueue {
  readonly #cache: ConnectionCache
  readonly #sent: Turn[] = []
  readonly #held: Turn[] = []
  readonly #waiting: Turn[] = []
  /** Whether the connection is busy with a lookup or a batch of guesses, after which a call may have to be sent. */
  #isBlocked = false
  #isAnswerScheduled = false
  #answers = 0
  readonly #answerAfterMicrotasks = prepareAfterMicrotasks(() => this.#answer())

  constructor(cache: ConnectionCache) {
    this.#cache = cache
  }

  add(turn: Turn): void {
    if (this.#waiting.push(turn) === 1) this.#advance()
  }

  /** The server has answered `turn`. `isOpen` is whether it is now in a transaction, if that is known. */
  settle(turn: Turn, failed: boolean, isOpen: boolean | undefined): void {
    if (!remove(this.#sent, turn)) return
    turn.phase = 'finished'
    const now = performance.now()
    turn.listener.finished(turn, failed, this.#cache.finish(turn, failed, isOpen, now), now)
    this.#scheduleAnswer()
  }

  /** Sends the held reads. Otherwise one could be sent after a later write, and see it. */
  flushHeldReads(): void {
    if (this.#held.length === 0) return
    for (const turn of this.#held.splice(0)) {
      turn.wasHeld = true
      // The connection's state may have changed since the key was made.
      turn.key = undefined
      this.#send(turn, performance.now())
    }
  }

  /** Answers may now be slow to come, so no read on another connection may wait for them. */
  stalled(): void {
    for (const { recording } of this.#sent) recording?.release(undefined)
  }

  /** The connection has closed. The driver fails its own calls. */
  closed(): void {
    const unsent = [...this.#held.splice(0), ...this.#waiting.splice(0)]
    for (const turn of unsent) {
      turn.phase = 'finished'
      turn.answer = undefined
    }
    for (const turn of [...this.#sent]) this.settle(turn, true, false)
    for (const turn of unsent) turn.listener.finished(turn, true, 0, performance.now())
    this.#cache.transaction.setStatus(false)
  }

  readonly #unblock = (): void => {
    this.#isBlocked = false
    this.#advance()
  }

  #advance(): void {
    for (let turn = this.#waiting[0]; turn !== undefined && !this.#isBlocked; turn = this.#waiting[0]) {
      const isIdle = this.#sent.length + this.#held.length === 0
      if (isIdle && this.#cache.lookUpFunctions(turn, this.#unblock)) {
        this.#isBlocked = true
        return
      }
      const now = performance.now()
      const found = this.#cache.find(turn, now)
      // Reads that have their answers are gone in a moment, and need not be sent for this call's sake.
      if (found === undefined && !isIdle && this.#sent.length === 0 && this.#held.every(hasAnswer)) return
      this.#waiting.shift()
      turn.recording = found
      turn.listener.decided(turn, now)
      if (found !== undefined) this.#hold(turn, found, now)
      else {
        this.flushHeldReads()
        this.#send(turn, now)
      }
    }
  }

  #send(turn: Turn, now: number): void {
    const isFirst = this.#sent.length === 0
    turn.phase = 'sent'
    this.#sent.push(turn)
    if (this.#cache.send(turn, isFirst, now, this.#unblock)) this.#isBlocked = true
  }

  #hold(turn: Turn, recording: Recording, now: number): void {
    turn.phase = 'held'
    turn.answer = recording.result
    this.#held.push(turn)
    if (turn.answer !== undefined) this.#scheduleAnswer()
    else recording.join((result) => this.#joined(turn, result), now)
  }

  #joined(turn: Turn, result: Result | undefined): void {
    if (turn.phase !== 'held') return
    turn.answer = result
    if (result !== undefined) this.#scheduleAnswer()
    // Later, because the connection that failed to answer may be this one, in the middle of its reply.
    else afterMicrotasks(() => turn.phase === 'held' && this.#sendInstead())
  }

  #sendInstead(): void {
    this.flushHeldReads()
    this.#advance()
  }

  #scheduleAnswer(): void {
    if (this.#isAnswerScheduled || !this.#canAnswer()) return
    this.#isAnswerScheduled = true
    if (++this.#answers % ANSWERS_PER_TURN === 0) nextTurn(this.#answer)
    else this.#answerAfterMicrotasks()
  }

  #canAnswer(): boolean {
    return this.#sent.length === 0 && this.#held[0]?.answer !== undefined
  }

  readonly #answer = (): void => {
    this.#isAnswerScheduled = false
    if (!this.#canAnswer()) return
    const turn = this.#held.shift() as Turn
    turn.phase = 'finished'
    turn.listener.finished(turn, false, 0, performance.now())
    // Before the replay, which runs the application's callback and may throw.
    this.#scheduleAnswer()
    if (this.#held.length === 0) this.#advance()
    turn.call.replay(turn.answer as Result)
  }
}

function hasAnswer({ answer }: Turn): boolean {
  return answer !== undefined
}
