import { pauseTag } from '@reqcache/core/internal'
import type { ResultCache } from '../cache/result-cache.js'
import { slotsWrittenBy, tableClock } from '../cache/table-clock.js'
import { definitions } from '../catalog/question.js'
import type { Effects } from '../statement/effects.js'
import type { Template } from '../statement/template.js'

/** A statement that may change something, from when it is sent until it settles. */
export interface Change {
  readonly effects: Effects
  readonly results: ResultCache | undefined
  /** Its tables, in the table clock. */
  readonly slots: readonly number[]
}

/** One connection's changes in flight, and its transaction. It tells the table clock and the sessions about both. */
export class TransactionState {
  /** Statements that begin a transaction, from when they are asked for until they settle. */
  beginning = 0
  #changesInFlight = 0
  /** What the server last said. */
  #isOpen = false
  #changesCatalog = false
  readonly #uncommitted = new Set<number>()
  /** For each session that has a part in the transaction, what makes its caches work again. */
  readonly #paused = new Map<ResultCache, () => void>()

  get isOpen(): boolean {
    return this.#isOpen
  }

  /** Whether a read sent now would see what other connections see. */
  get canShareResults(): boolean {
    return this.#changesInFlight === 0 && !this.#isOpen
  }

  /** While a session has a part in this connection's transaction, its caches tagged 'sql' pass through. */
  enlist(results: ResultCache | undefined): void {
    if (results === undefined || !(this.#isOpen || this.beginning > 0) || this.#paused.has(results)) return
    // With autocommit off, one transaction can outlast any number of sessions.
    for (const other of this.#paused.keys()) if (other.session.ended) this.#paused.delete(other)
    this.#paused.set(results, pauseTag(results.session, 'sql'))
  }

  beginChange(template: Template, effects: Effects, results: ResultCache | undefined): Change {
    const own = slotsWrittenBy(template, effects.everything)
    // What names no table may be the COMMIT.
    const slots = own.length === 0 ? [...this.#uncommitted] : own
    this.#changesInFlight++
    tableClock.touch(slots, 1)
    if (results !== undefined) results.changesInFlight++
    results?.invalidate()
    return { effects, results, slots }
  }

  /** `isOpen` is whether the server is now in a transaction, if that is known. */
  endChange({ effects, results, slots }: Change, isOpen: boolean | undefined): void {
    this.#changesInFlight--
    for (const slot of slots) this.#uncommitted.add(slot)
    this.#changesCatalog ||= effects.changesCatalog
    tableClock.touch(slots, -1)
    if (results !== undefined) results.changesInFlight--
    results?.invalidate()
    this.setStatus(isOpen ?? (this.#isOpen || effects.begins || effects.taints))
    this.enlist(results)
  }

  setStatus(isOpen: boolean): void {
    this.#isOpen = isOpen
    if (isOpen) return
    if (this.#changesCatalog) definitions.count++
    this.#changesCatalog = false
    if (this.#uncommitted.size > 0) {
      tableClock.touch(this.#uncommitted, 0)
      this.#uncommitted.clear()
    }
    if (this.beginning > 0 || this.#paused.size === 0) return
    for (const [results, resume] of this.#paused) {
      resume()
      results.invalidate()
    }
    this.#paused.clear()
  }
}
