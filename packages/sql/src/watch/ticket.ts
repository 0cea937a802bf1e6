import { type Context, storage } from '@reqcache/core/internal'
import type { ConnectionCache } from '../cache/connection-cache.js'
import type { RecordedBatch, StartRecording, Turn, TurnListener } from '../cache/turn.js'
import { canStandAt } from '../prefetch/guesses.js'
import type { Lessons } from '../prefetch/lessons.js'
import type { QueryEvent } from '../report/query-log.js'
import type { Statement } from '../statement/template.js'
import { reportFault } from './faults.js'
import type { Origin } from './origins.js'
import { type SqlSession, sqlSessionOf } from './sql-session.js'
import { totals, type Watcher } from './watcher.js'

/** With the cache off, rows are kept only to name the query that a loop's values came from. */
const MAX_SOURCE_BYTES = 2 ** 20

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
  #event: QueryEvent | undefined
  #usesGuess = false

  constructor(text: unknown, watcher: Watcher, cache: ConnectionCache, onFinished: (ticket: Ticket) => void) {
    this.text = text
    this.statement = watcher.statements.read(text)
    this.#watcher = watcher
    this.#cache = cache
    this.#onFinished = onFinished
  }

  get wantedBytes(): number {
    const isWanted =
      this.state !== undefined && this.#watcher.callSites && this.turn?.effects.kind !== 'change'
    return isWanted ? MAX_SOURCE_BYTES : 0
  }

  decided(turn: Turn): void {
    const { state, origin } = this
    if (state === undefined || origin === undefined) return
    try {
      this.#log(turn, state, origin)
    } catch (error) {
      reportFault(error)
    }
  }

  #log(turn: Turn, state: SqlSession, origin: Origin): void {
    const watcher = this.#watcher
    const { identity, transaction } = this.#cache
    const { statement, inputs, effects, obstacle } = turn
    const { template } = statement
    watcher.count(state, 'statements')
    this.#usesGuess = watcher.prefetch && state.prefetcher.hit(turn)
    this.#event = state.log.open(
      {
        template,
        inputs,
        effects,
        obstacle,
        isCacheOn: watcher.limits !== undefined,
        canBeGuessed:
          watcher.dialect === 'postgres' &&
          effects.kind === 'plain' &&
          obstacle === undefined &&
          statement.literals.every((literal, slot) => canStandAt(template, slot, literal)),
        inTransaction: transaction.isOpen,
        inLoader: ((this.context as { work?: { keys: number } }).work?.keys ?? 0) > 1,
        isQueued: this.isQueued,
        trace: origin.trace,
        askedAt: origin.at,
        waits: state.acrossWaits ? 0 : state.window.waits,
        invalidations: state.results.invalidations,
        settings: identity.declared,
        taint: identity.taint,
      },
      performance.now(),
    )
  }

  guess(turn: Turn, start: StartRecording): RecordedBatch | undefined {
    try {
      return this.#watcher.prefetch ? this.state?.prefetcher.miss(turn, this.#lessons, start) : undefined
    } catch (error) {
      reportFault(error)
      return undefined
    }
  }

  sent({ batch }: Turn): void {
    const { state } = this
    if (state === undefined) return
    this.#watcher.count(state, 'sent')
    this.#watcher.count(state, 'roundTrips')
    if (batch === undefined) return
    this.#watcher.count(state, 'prefetched', batch.guesses.length)
    this.#watcher.count(state, 'unused', batch.guesses.length)
  }

  lookedUp(): void {
    if (this.state !== undefined) this.#watcher.count(this.state, 'roundTrips')
  }

  finished(turn: Turn, failed: boolean, evicted: number): void {
    const { state } = this
    const event = this.#event
    this.#onFinished(this)
    if (state === undefined || event === undefined) return
    const now = performance.now()
    totals.evictions += evicted
    if (failed) totals.fetchErrors++
    if (turn.answer !== undefined) {
      this.#watcher.count(state, 'cached')
      if (this.#usesGuess) this.#watcher.count(state, 'unused', -1)
      state.log.close(event, this.#usesGuess ? 'prefetched' : 'cached', now)
      return
    }
    state.log.close(event, 'sent', now)
    if (turn.batch?.resent) this.#watcher.count(state, 'roundTrips')
    if (!state.session.ended) this.#learnFrom(turn, state, failed, now - event.start)
  }

  get #lessons(): Lessons {
    return this.#watcher.databaseOf(this.#cache.identity.server).lessons
  }

  #learnFrom(turn: Turn, state: SqlSession, failed: boolean, ms: number): void {
    const { prefetch, callSites } = this.#watcher
    const { call, batch, statement, recording } = turn
    if (prefetch && recording !== undefined && !turn.wasHeld && (!failed || batch !== undefined))
      state.prefetcher.answered(turn, this.#lessons, ms)
    if (failed || !(prefetch || callSites)) return
    if (call.result !== undefined) state.sources.add(statement.template, call.result)
    for (const { result } of batch?.guesses ?? []) if (result) state.sources.add(statement.template, result)
  }
}
