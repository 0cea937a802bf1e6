import { type Context, storage } from '@reqcache/core/internal'
import type { ConnectionCache } from '../cache/connection-cache.js'
import type { RecordedBatch, StartRecording, Turn, TurnListener } from '../cache/turn.js'
import { canStandAt } from '../prefetch/guesses.js'
import type { Lessons } from '../prefetch/lessons.js'
import type { JournalEntry } from '../report/journal.js'
import type { Statement } from '../statement/template.js'
import { reportFault } from './faults.js'
import type { Origin } from './origins.js'
import { type SqlSession, sqlSessionOf } from './sql-session.js'
import { totals, type Watcher } from './watcher.js'

/**
 * Without prefetch, rows are kept only to name the query that a loop's values came from. That is settled
 * in the loop's first turns, so the first few results of each statement are enough.
 */
const MAX_SOURCE_BYTES = 2 ** 20
const MAX_SOURCE_RESULTS = 8

/** One statement, from when the application asks for it. It tells the session's log and prefetcher what the cache does. */
export class Ticket implements TurnListener {
  readonly context: Context | undefined = storage.getStore()
  /** Absent outside a session. */
  readonly state: SqlSession | undefined = sqlSessionOf(this.context)
  /** As it was asked for. A wrapper may still change the text before it is sent. */
  readonly text: unknown
  readonly statement: Statement
  origin: Origin | undefined = undefined
  /** Whether it had to queue behind another statement on its connection. */
  isQueued = false
  /** From when the driver is about to send it. */
  turn: Turn | undefined = undefined
  hasFailed = false
  readonly #watcher: Watcher
  readonly #cache: ConnectionCache
  readonly #onFinished: (ticket: Ticket) => void
  #entry: JournalEntry | undefined
  #usesGuess = false

  constructor(text: unknown, watcher: Watcher, cache: ConnectionCache, onFinished: (ticket: Ticket) => void) {
    this.text = text
    this.statement = watcher.statements.read(text)
    this.#watcher = watcher
    this.#cache = cache
    this.#onFinished = onFinished
  }

  get wantedBytes(): number {
    return this.#mayNameSource && this.turn?.effects.kind !== 'change' ? MAX_SOURCE_BYTES : 0
  }

  get mayGuess(): boolean {
    return this.#watcher.prefetch
  }

  decided(turn: Turn, now: number): void {
    const { state, origin } = this
    if (state === undefined || origin === undefined) return
    state.counts.statements++
    this.#watcher.counts.statements++
    try {
      this.#usesGuess = this.#watcher.prefetch && state.prefetcher.hit(turn)
    } catch (error) {
      reportFault(error)
    }
    this.#entry = this.#entryOf(turn, state, origin, now)
    state.journal.began(this.#entry, typeof this.text === 'string' ? this.text.length : 0)
  }

  guess(turn: Turn, start: StartRecording): RecordedBatch | undefined {
    try {
      return this.state?.prefetcher.miss(turn, this.#lessons, start)
    } catch (error) {
      reportFault(error)
      return undefined
    }
  }

  sent({ batch }: Turn): void {
    if (this.state === undefined) return
    const guesses = batch?.guesses.length ?? 0
    this.state.counts.addSent(guesses)
    this.#watcher.counts.addSent(guesses)
    totals.misses = ++totals.fetches
  }

  addRoundTrip(): void {
    if (this.state === undefined) return
    this.state.counts.roundTrips++
    this.#watcher.counts.roundTrips++
  }

  finished(turn: Turn, failed: boolean, evicted: number, now: number): void {
    const { state } = this
    const entry = this.#entry
    this.#onFinished(this)
    if (state === undefined || entry === undefined) return
    totals.evictions += evicted
    if (failed) totals.fetchErrors++
    const isOpen = !state.session.ended
    if (turn.answer !== undefined) {
      state.counts.addCached(this.#usesGuess)
      this.#watcher.counts.addCached(this.#usesGuess)
      totals.hits++
      state.journal.ended(entry, this.#usesGuess ? 'prefetched' : 'cached', now, undefined)
    } else if (this.#watcher.prefetch) {
      if (turn.batch?.resent) this.addRoundTrip()
      state.journal.ended(entry, 'sent', now, undefined)
      if (isOpen) this.#teachPrefetcher(turn, state, failed, now - entry.start)
    } else {
      const isSource = isOpen && !failed && this.#mayNameSource
      state.journal.ended(entry, 'sent', now, isSource ? turn.call.result : undefined)
    }
    if (!isOpen) state.journal.flush()
  }

  get #mayNameSource(): boolean {
    const ordinal = this.origin?.ordinal ?? Infinity
    return this.#watcher.callSites && (this.#watcher.prefetch || ordinal <= MAX_SOURCE_RESULTS)
  }

  get #lessons(): Lessons {
    return this.#watcher.databaseOf(this.#cache.identity.server).lessons
  }

  #entryOf(turn: Turn, state: SqlSession, origin: Origin, now: number): JournalEntry {
    const { identity, transaction } = this.#cache
    const { statement, inputs, effects, obstacle } = turn
    return {
      template: statement.template,
      inputs,
      effects,
      obstacle,
      isCacheOn: this.#watcher.limits !== undefined,
      canBeGuessed: this.#watcher.dialect === 'postgres' && canBeGuessed(turn),
      inTransaction: transaction.isOpen,
      inLoader: ((this.context as { work?: { keys: number } }).work?.keys ?? 0) > 1,
      isQueued: this.isQueued,
      trace: origin.trace,
      askedAt: origin.at,
      waits: state.acrossWaits ? 0 : state.window.waits,
      invalidations: state.results.invalidations,
      settings: identity.declared,
      taint: identity.taint,
      start: now,
      end: now,
      outcome: 'sent',
      rows: undefined,
      event: undefined,
    }
  }

  /** The prefetcher needs each result at once, so these rows do not go through the journal. */
  #teachPrefetcher(turn: Turn, state: SqlSession, failed: boolean, ms: number): void {
    const { call, batch, statement, recording } = turn
    if (recording !== undefined && !turn.wasHeld && (!failed || batch !== undefined))
      state.prefetcher.answered(turn, this.#lessons, ms)
    if (failed) return
    // The log must look for a loop's source among the rows that had been read when the loop began.
    if (this.#watcher.callSites) state.journal.flush()
    if (call.result !== undefined) state.sources.add(statement.template, call.result)
    for (const { result } of batch?.guesses ?? []) if (result) state.sources.add(statement.template, result)
  }
}

function canBeGuessed({ statement: { template, literals }, effects, obstacle }: Turn): boolean {
  if (effects.kind !== 'plain' || obstacle !== undefined) return false
  for (let slot = 0; slot < literals.length; slot++) {
    if (!canStandAt(template, slot, literals[slot])) return false
  }
  return true
}
