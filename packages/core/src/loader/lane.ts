import { waitsForUnsent } from '../cache/cycles.js'
import type { PendingFetch } from '../cache/pending-fetch.js'
import { afterDelay, nextTurn } from '../scheduling/later.js'

/** How often a batch that waits looks again whether the batch that is out has come to wait for it, through others. */
const RECHECK_MS = 5

export interface Sendable {
  readonly fetch: PendingFetch | undefined
  readonly isClosed: boolean
  send(): void
}

/** The batches of one session that have the same arguments and scope, and when each is sent. */
export class Lane<B extends Sendable> {
  /** The latest batch. It takes keys until it is full or closed. */
  latest: B | undefined = undefined
  /** The batch that was sent last, until it is answered. */
  #out: B | undefined
  /** The batch that waits for that one. */
  #waiting: { readonly batch: B; stopTimer(): void; stopRecheck?(): void } | undefined
  #willRecheck = false

  get isIdle(): boolean {
    return this.latest === undefined && this.#out === undefined
  }

  /**
   * Sends `batch` at the end of this turn of the event loop. If another is out by then, and this one still has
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
    if (this.latest === batch) this.latest = undefined
    this.recheck()
  }

  concluded(batch: B): void {
    if (this.#out === batch) this.#out = undefined
    this.stopCollecting(batch)
  }

  /**
   * If the batch that is out needs an unsent one, that may be this one, or one that waits for it in another lane.
   * Batches that pass through have no `fetch` to show it, so they never wait.
   */
  #shouldWait(batch: B): boolean {
    const out = this.#out?.fetch
    return out !== undefined && this.latest === batch && batch.fetch !== undefined && !waitsForUnsent(out)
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
    this.#out = batch
    batch.send()
  }
}
