import { performance } from 'node:perf_hooks'
import { contextNow, shared } from '@reqcache/core/internal'
import { ConnectionCache } from '../cache/connection-cache.js'
import { remove } from '../session/remove.js'
import { openWindows } from '../session/wait-window.js'
import { inputsOf } from '../statement/values.js'
import { type SessionQuery, sqlSessionOf } from '../watch/sql-session.js'
import { totals, type Watcher } from '../watch/watcher.js'
import type { Callback } from '../watch/wrap-method.js'
import type { DriverCall } from './driver-call.js'
import { ConnectionIdentity, type Login } from './identity.js'
import { Query } from './query.js'
import { SendQueue, type Steps } from './send-queue.js'
import { TransactionState } from './transaction-state.js'

/** Tells a pool of database connections from a pool of anything else. */
export const watchedConnections: WeakSet<object> = shared('sql.v3.connections', () => new WeakSet())

/**
 * One connection, as its driver sees it. For each statement the driver calls `ask` as it enters the driver's
 * queue, `start` in place of writing it to the socket, and `settle` when the server has answered. In between,
 * the send queue calls back through `Steps`.
 */
export class WatchedConnection implements Steps {
  readonly identity: ConnectionIdentity
  readonly #driverConnection: object
  readonly #watcher: Watcher
  readonly transaction: TransactionState = new TransactionState()
  readonly #cache: ConnectionCache
  readonly queue: SendQueue = new SendQueue(this)
  readonly #unfinished: SessionQuery[] = []

  constructor(driverConnection: object, watcher: Watcher, login: Login) {
    this.#driverConnection = driverConnection
    this.#watcher = watcher
    this.identity = new ConnectionIdentity(login, (server) => watcher.catalogOf(server))
    this.#cache = new ConnectionCache(this.identity, this.transaction, watcher)
    watchedConnections.add(driverConnection)
  }

  get isIdle(): boolean {
    return this.#unfinished.length === 0
  }

  /** `entry` is the driver's method that was called. */
  ask(text: unknown, entry: Callback): SessionQuery {
    const watcher = this.#watcher
    const context = contextNow()
    const query = new Query(text, watcher.statements.read(text), !this.isIdle, context, sqlSessionOf(context))
    const { state, effects } = query
    this.#unfinished.push(query)
    if (query.beginsTransaction) this.transaction.beginning++
    if (state === undefined) return query
    watcher.adopt(state)
    state.window.asked()
    query.origin = watcher.origins.take(state, query.template, entry, this.#driverConnection)
    // Caches that are tagged 'sql' must not answer a read that the application makes right after this write.
    if (effects.kind === 'change' && !effects.onlySets) state.results.invalidate()
    this.transaction.enlist(state.results)
    return query
  }

  /** It will call either `call.send`, perhaps at once, or `call.replay`. */
  start(query: SessionQuery, call: DriverCall): void {
    if (call.text !== query.text) query.statement = this.#watcher.statements.read(call.text)
    query.call = call
    query.inputs = inputsOf(query.statement, call.values)
    this.transaction.enlist(query.openState?.results)
    this.queue.add(query)
  }

  /**
   * Must run before the user's callback, which may send the next statement at once. `isOpen` is whether
   * the server is now in a transaction, if that is known.
   */
  settle(query: SessionQuery, isOpen: boolean | undefined): void {
    this.queue.settle(query, isOpen)
  }

  /**
   * The application is about to be given an error. A statement that was sent may still run, as it does
   * after a timeout, so it is in flight until `settle`.
   */
  fail(query: SessionQuery): void {
    if (query.phase === 'finished') return
    query.hasFailed = true
    if (query.change !== undefined) query.state?.results.invalidate()
    if (query.phase !== 'queued') return
    // It never left the driver's queue. It changed nothing, and counts as a statement that failed.
    query.bypass = 'uncached'
    this.begin(query, performance.now())
    this.#countSent(query)
    this.finish(query, undefined)
  }

  /**
   * The server has passed on another process's notification. It comes with an answer, and so would not
   * count as a wait, but whoever hears it knows of a newer state.
   */
  notified(): void {
    for (const window of [...openWindows, ...this.#unfinished.map(({ state }) => state?.window)])
      window?.waited()
  }

  /** The socket has closed, and will never answer what it was sent. */
  closed(): void {
    this.queue.closed()
    for (const query of [...this.#unfinished]) this.fail(query)
    this.transaction.setStatus(false)
  }

  lookUp(query: SessionQuery, done: () => void): boolean {
    const { call, openState: state } = query
    if (call?.lookUp === undefined || state === undefined || !this.transaction.canShareResults) return false
    const question = this.#cache.questionBefore(query, state)
    if (question === undefined) return false
    state.counts.roundTrips++
    this.#watcher.counts.roundTrips++
    call.lookUp(question.sql, (rows) => {
      question.learn(rows)
      done()
    })
    return true
  }

  find(query: SessionQuery, now: number): void {
    this.#cache.find(query, now)
  }

  begin(query: SessionQuery, now: number): void {
    const { state } = query
    const watcher = this.#watcher
    query.startedAt = now
    if (state === undefined) {
      watcher.countOutside()
      return
    }
    state.counts.statements++
    watcher.counts.statements++
    if (query.entry?.claimGuess(query.inputs)) query.outcome = 'prefetched'
    query.isCacheOn = watcher.limits !== undefined
    query.inTransaction = this.transaction.isOpen
    state.began(query)
  }

  send(query: SessionQuery, isFirst: boolean, now: number): void {
    const maxResultBytes =
      this.#cache.prepareToSend(query, isFirst, now) ?? this.#watcher.bytesToReport(query)
    this.#countSent(query)
    query.call?.send(maxResultBytes, query.batch)
  }

  finish(query: SessionQuery, isOpen: boolean | undefined): void {
    const { state } = query
    query.endedAt = performance.now()
    if (query.phase === 'sent') totals.evictions += this.#cache.store(query, isOpen)
    query.phase = 'finished'
    remove(this.#unfinished, query)
    if (query.beginsTransaction) {
      this.transaction.beginning--
      this.transaction.setStatus(this.transaction.isOpen)
    }
    if (query.answer === undefined) query.outcome = 'sent'
    else if (query.outcome === 'sent') query.outcome = 'cached'
    // A statement that was still waiting when its connection closed has not begun.
    if (state !== undefined && query.startedAt > 0) {
      if (query.hasFailed) totals.fetchErrors++
      if (query.outcome !== 'sent') {
        state.counts.addCached(query.outcome === 'prefetched')
        this.#watcher.counts.addCached(query.outcome === 'prefetched')
        totals.hits++
      }
      state.ended(query, this.#watcher)
    }
    // An error may be a timeout or a lost connection, which are no answers from the database.
    if (query.hasFailed) state?.window.released()
    else state?.window.answered()
    query.dropResults()
  }

  #countSent({ state, batch }: SessionQuery): void {
    if (state === undefined) return
    const guesses = batch?.guesses.length ?? 0
    state.counts.addSent(guesses)
    this.#watcher.counts.addSent(guesses)
    totals.misses = ++totals.fetches
  }
}
