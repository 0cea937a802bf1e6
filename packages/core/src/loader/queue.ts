// When a loader's batches are sent.
import { type Waiter, waitsForUnsent } from '../cache/wait-graph.js'
import { afterDelay, nextTurn } from '../scheduling/later.js'

/** How often a batch that waits looks again whether the one in flight has come to wait for it, through others. */
const RECHECK_MS = 5

export interface Sendable extends Waiter {
  readonly hasEntries: boolean
  send(): void
}

/** The batches that have the same arguments and scope. */
export class Lane<B extends Sendable> {
  /** The batch that takes keys, until it is full or sent. */
  collecting: B | undefined = undefined
  /** The batch that was sent last, until it is answered. */
  #inFlight: B | undefined
  /** The batch that waits for that one. */
  #waiting: { readonly batch: B; stopTimer(): void; stopRecheck?(): void } | undefined
  #willRecheck = false
  readonly #onIdle: (() => void) | undefined

  constructor(onIdle?: () => void) {
    this.#onIdle = onIdle
  }

  /**
   * Sends `batch` at the end of this turn of the event loop. If another is in flight by then, and this one still has
   * room, it goes on collecting until that one is answered, for at most `maxWaitMs`.
   */
  sendAfterTurn(batch: B, maxWaitMs: number): void {
    nextTurn(() => {
      if (maxWaitMs === 0 || !this.#shouldWait(batch)) return this.#send(batch)
      this.#sendWaiting()
      this.#waiting = { batch, stopTimer: afterDelay(maxWaitMs, () => this.#sendWaiting()) }
      if (maxWaitMs > RECHECK_MS) this.#recheckLater()
    })
  }

  /** Call it when something has changed that may end the wait. */
  recheck(): void {
    if (this.#waiting === undefined || this.#willRecheck) return
    this.#willRecheck = true
    nextTurn(() => {
      this.#willRecheck = false
      if (this.#waiting !== undefined && !this.#shouldWait(this.#waiting.batch)) this.#sendWaiting()
    })
  }

  /** `batch` takes no more keys. */
  stopCollecting(batch: B): void {
    if (this.collecting === batch) this.collecting = undefined
    this.recheck()
  }

  /** `batch` has its result, or will have none. */
  answered(batch: B): void {
    if (this.#inFlight === batch) this.#inFlight = undefined
    this.stopCollecting(batch)
    if (this.collecting === undefined && this.#inFlight === undefined) this.#onIdle?.()
  }

  /**
   * If the batch in flight needs an unsent one, that may be this one, or one that waits for it in another lane.
   * Batches that pass through are in no graph that could show it, so they never wait.
   */
  #shouldWait(batch: B): boolean {
    const inFlight = this.#inFlight
    return (
      inFlight !== undefined && this.collecting === batch && batch.hasEntries && !waitsForUnsent(inFlight)
    )
  }

  #recheckLater(): void {
    if (this.#waiting === undefined) return
    this.#waiting.stopRecheck = afterDelay(RECHECK_MS, () => {
      this.recheck()
      this.#recheckLater()
    })
  }

  #sendWaiting(): void {
    const waiting = this.#waiting
    if (waiting === undefined) return
    this.#waiting = undefined
    waiting.stopTimer()
    waiting.stopRecheck?.()
    this.#send(waiting.batch)
  }

  #send(batch: B): void {
    this.#inFlight = batch
    batch.send()
  }
}

/** The lanes of calls that may share batches. It is itself the lane for those with no arguments or scope, as most are. */
export class Queue<B extends Sendable> extends Lane<B> {
  /** A long session may see any number of groups, so an idle lane is removed. */
  byGroup: Map<string, Lane<B>> | undefined = undefined
  /** The work under a deep rerun shares no batch with other work. See `cycles.ts`. */
  forDeepCallers: Queue<B> | undefined = undefined

  laneOf(group: string): Lane<B> {
    return this.findLane(group) ?? this.#open(group)
  }

  findLane(group: string): Lane<B> | undefined {
    return group === '' ? this : this.byGroup?.get(group)
  }

  #open(group: string): Lane<B> {
    const lanes = this.byGroup ?? new Map<string, Lane<B>>()
    const lane: Lane<B> = new Lane(() => lanes.get(group) === lane && lanes.delete(group))
    this.byGroup = lanes.set(group, lane)
    return lane
  }
}
