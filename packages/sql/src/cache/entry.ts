import { backgroundTimer } from '@reqcache/core/internal'
import type { Result } from '../connection/driver-call.js'
import type { Template } from '../statement/template.js'
import type { Value } from '../statement/values.js'
import { tableClock } from './table-clock.js'

export interface Limits {
  readonly maxSize: number
  readonly maxBytes: number
  readonly maxAgeMs: number
}

/** `setTimeout` takes no longer delay. */
export const MAX_DELAY_MS: number = 2 ** 31 - 1

/** Is given the result, or nothing if the read must be sent after all. */
type Waiter = (result: Result | undefined) => void

/** One read, from when it is sent until its result is dropped. */
export class CacheEntry {
  readonly key: string
  /** The fingerprints of the tables that it may read. */
  readonly names: readonly number[]
  readonly limits: Limits
  readonly expiresAt: number
  /** Once it is stored. */
  result: Result | undefined = undefined
  /**
   * The connection on which it is queued behind something else. Reads on other connections must not wait
   * for it, since that could be a cursor or a stream which never ends.
   */
  readonly queuedOn: object | undefined
  /** Whether it has been sent and not finished, and may be waited for. */
  isJoinable = true
  /** Only on a guess that nobody has asked for yet. */
  onFirstUse: ((inputs: readonly Value[]) => void) | undefined = undefined
  readonly #tableTime = tableClock.now
  #waiters: Waiter[] | undefined
  #timer: NodeJS.Timeout | undefined

  constructor(key: string, { tables }: Template, limits: Limits, now: number, queuedOn: object | undefined) {
    this.key = key
    this.names = tables
    this.limits = limits
    this.expiresAt = now + limits.maxAgeMs
    this.queuedOn = queuedOn
  }

  /** Whether no write to its tables has begun or ended since it was sent. */
  get isCurrent(): boolean {
    return tableClock.isQuietSince(this.#tableTime, this)
  }

  /** A read with `inputs` will be answered from this. Returns whether that is the first use of a guess. */
  claimGuess(inputs: readonly Value[]): boolean {
    const { onFirstUse } = this
    this.onFirstUse = undefined
    onFirstUse?.(inputs)
    return onFirstUse !== undefined
  }

  /** Its connection may have died in silence, so nobody waits for longer than its result would last. */
  join(waiter: Waiter, now: number): void {
    this.#waiters ??= []
    this.#waiters.push(waiter)
    const patience = Math.min(this.expiresAt - now, MAX_DELAY_MS)
    this.#timer ??= backgroundTimer(() => this.release(undefined), patience)
  }

  /** Answers those who wait. No more can join. */
  release(result: Result | undefined): void {
    const waiters = this.#waiters
    this.isJoinable = false
    if (waiters === undefined) return
    this.#waiters = undefined
    clearTimeout(this.#timer)
    for (const waiter of waiters) waiter(result)
  }
}
