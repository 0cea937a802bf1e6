import { performance } from 'node:perf_hooks'
import { shared } from '@reqcache/core/internal'
import { type Call, uncacheableCall } from '../cache/call.js'
import { ConnectionCache } from '../cache/connection-cache.js'
import { ConnectionIdentity, type Describe } from '../cache/connection-identity.js'
import { SendQueue } from '../cache/send-queue.js'
import { Turn } from '../cache/turn.js'
import { remove } from '../session/remove.js'
import { openWindows } from '../session/wait-window.js'
import type { Callback, Origins } from './origins.js'
import { Ticket } from './ticket.js'
import type { Watcher } from './watcher.js'

/** Tells a pool of database connections from a pool of anything else. */
export const watchedConnections: WeakSet<object> = shared('sql.v2.connections', () => new WeakSet())

/**
 * One watched connection, as its driver sees it. For each statement the driver calls `ask` as it enters the
 * driver's queue, `start` in place of writing it to the socket, and `settle` when the server has answered.
 */
export class Link {
  readonly identity: ConnectionIdentity
  readonly #connection: object
  readonly #watcher: Watcher
  readonly #origins: Origins
  readonly #cache: ConnectionCache
  readonly #queue: SendQueue
  readonly #tickets: Ticket[] = []

  constructor(connection: object, watcher: Watcher, origins: Origins, describe: Describe) {
    this.#connection = connection
    this.#watcher = watcher
    this.#origins = origins
    this.identity = new ConnectionIdentity(describe, (server) => watcher.databaseOf(server).catalog)
    this.#cache = new ConnectionCache(this.identity, watcher, watcher.dialect === 'postgres')
    this.#queue = new SendQueue(this.#cache)
    watchedConnections.add(connection)
  }

  get isIdle(): boolean {
    return this.#tickets.length === 0
  }

  /** `entry` is the driver's method that was called. */
  ask(text: unknown, entry: Callback): Ticket {
    const ticket = new Ticket(text, this.#watcher, this.#cache, this.#finished)
    const { state } = ticket
    const { effects, shape } = ticket.statement.template
    const { transaction } = this.#cache
    ticket.isQueued = !this.isIdle
    this.#tickets.push(ticket)
    if (effects.begins) transaction.beginning++
    if (state === undefined) return ticket
    this.#watcher.adopt(state)
    state.window.asked()
    ticket.origin = this.#origins.take(state, shape, entry, this.#connection)
    // Caches that are tagged 'sql' must not answer a read that the application makes right after this write.
    if (effects.kind === 'change' && !effects.onlySets) state.results.invalidate()
    transaction.enlist(state.results)
    return ticket
  }

  /** It will call either `call.send`, perhaps at once, or `call.replay`. */
  start(ticket: Ticket, call: Call): void {
    const { state, context } = ticket
    const statement = call.text === ticket.text ? ticket.statement : this.#watcher.statements.read(call.text)
    const results = state?.session.ended === false ? state.results : undefined
    ticket.turn = new Turn(call, statement, results, context?.zone !== undefined, ticket)
    this.#cache.transaction.enlist(results)
    this.#queue.add(ticket.turn)
  }

  /**
   * The application is about to be given an error. A statement that was sent may still run, as it does
   * after a timeout, so it is in flight until `settle`.
   */
  fail(ticket: Ticket): void {
    ticket.hasFailed = true
    if (!this.#tickets.includes(ticket)) return
    if (ticket.turn === undefined) this.#neverSent(ticket)
    else if (ticket.turn.change !== undefined) ticket.state?.results.invalidate()
  }

  /**
   * Must run before the user's callback, which may send the next statement at once. `isOpen` is whether
   * the server is now in a transaction, if that is known.
   */
  settle(ticket: Ticket, isOpen: boolean | undefined): void {
    if (ticket.turn !== undefined) this.#queue.settle(ticket.turn, ticket.hasFailed, isOpen)
  }

  setTransactionStatus(isOpen: boolean): void {
    this.#cache.transaction.setStatus(isOpen)
  }

  /** The driver is about to write something else to the socket, or to close it. */
  flushHeldReads(): void {
    this.#queue.flushHeldReads()
  }

  /**
   * The server has passed on another process's notification. It comes with an answer, and so would not
   * count as a wait, but whoever hears it knows of a newer state.
   */
  notified(): void {
    for (const window of [...openWindows, ...this.#tickets.map(({ state }) => state?.window)])
      window?.waited()
  }

  /** The driver has stopped reading from the socket. */
  stalled(): void {
    this.#queue.stalled()
  }

  /** The socket has closed, and will never answer what it was sent. */
  closed(): void {
    this.#queue.closed()
    for (const ticket of [...this.#tickets]) this.fail(ticket)
    this.setTransactionStatus(false)
  }

  /** It changed nothing, and counts as a statement that failed. */
  #neverSent(ticket: Ticket): void {
    const call = uncacheableCall(ticket.text, [], () => {})
    const turn = new Turn(call, ticket.statement, undefined, true, ticket)
    turn.obstacle = 'uncached'
    const now = performance.now()
    ticket.decided(turn, now)
    ticket.sent(turn)
    ticket.finished(turn, true, 0, now)
  }

  readonly #finished = (ticket: Ticket): void => {
    if (!remove(this.#tickets, ticket)) return
    const { transaction } = this.#cache
    if (ticket.statement.template.effects.begins) {
      transaction.beginning--
      transaction.setStatus(transaction.isOpen)
    }
    // An error may be a timeout or a lost connection, which are no answers from the database.
    if (ticket.hasFailed) ticket.state?.window.released()
    else ticket.state?.window.answered()
  }
}
