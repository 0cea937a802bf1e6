import { applyIn } from '@reqcache/core/internal'
import { uncacheableCall } from '../../connection/driver-call.js'
import type { Login } from '../../connection/identity.js'
import { WatchedConnection } from '../../connection/watched-connection.js'
import { approximateValues } from '../../statement/values.js'
import type { SessionQuery as Query } from '../../watch/sql-session.js'
import type { Watcher } from '../../watch/watcher.js'
import type { Callback } from '../../watch/wrap-method.js'
import { PgCall, type Wire } from './call.js'
import {
  activeQueryOf,
  type Client,
  type Connection,
  type Emit,
  type Message,
  type PgQuery,
  queueOf,
} from './types.js'

const CALL = Symbol('reqcache.call')

type Marked = PgQuery & { [CALL]?: PgCall | undefined }

/**
 * Sits between a client and its connection. The client queues, times out and answers its queries as it
 * always does. Only what goes to the socket, and what seems to come from it, is changed.
 */
export class ClientHook implements Wire {
  readonly connection: Connection
  readonly toClient: Emit
  timeoutMs: number = Infinity
  readonly #client: Client
  readonly #watched: WatchedConnection
  /** A query of the driver's own class, whose messages can be captured before they are written. */
  readonly #standard: PgQuery
  /** The client forgets its active query at an error, and the server says only later that it is done with it. */
  #failing: PgQuery | undefined
  #replayed: Message | undefined

  constructor(client: Client, watcher: Watcher, standard: PgQuery) {
    const connection = client.connection as Connection
    const { emit } = connection
    this.#client = client
    this.#standard = standard
    // What a client that connected before the watch has run since is not known.
    this.#watched = new WatchedConnection(client, watcher, loginOf(client, client._connected === false))
    this.connection = connection
    // From the top, since whatever else has wrapped `emit` waits for this answer too.
    this.toClient = (name, message) => {
      this.#replayed = message
      return connection.emit(name, message)
    }
    this.noteTimeout(client.connectionParameters)
    const status = client.getTransactionStatus?.()
    if (status) this.#watched.transaction.setStatus(status !== 'I')
    const filter = (name: string, ...args: unknown[]): boolean => {
      const isOver = watcher.subscriptions.length === 0 && this.#watched.isIdle
      if (isOver && connection.emit === filter) connection.emit = emit
      const isOurs = this.#replayed !== undefined && this.#replayed === args[0]
      this.#replayed = undefined
      return (isOurs || this.#hear(name, args[0] as Message)) && emit.call(connection, name, ...args)
    }
    connection.emit = filter as Connection['emit']
    // What was queued before the watch began belongs to no session that is known.
    for (const query of queueOf(client) ?? []) applyIn(undefined, this.#adopt, this, [query, filter])
  }

  /** `config` is the client's, or that of one query. */
  noteTimeout(config: unknown): void {
    const timeoutMs = Number((config as { query_timeout?: unknown } | undefined)?.query_timeout)
    if (timeoutMs > 0 && timeoutMs < this.timeoutMs) this.timeoutMs = timeoutMs
  }

  /** Follows the last query in the client's queue, if it is new there. */
  adoptLast(entry: Callback): void {
    const query = queueOf(this.#client)?.at(-1)
    if (query !== undefined && this.#callOf(query) === undefined) this.#adopt(query, entry)
  }

  #adopt(query: Marked, entry: Callback): void {
    const text = query.text ?? query.cursor?.text ?? this.connection.parsedStatements[query.name as string]
    const record = this.#watched.ask(text, entry)
    const call = new PgCall(this, record)
    const { submit, handleError, handleReadyForQuery } = query
    const isStandard = submit === this.#standard.submit && query.prepare === this.#standard.prepare
    query[CALL] = call
    const onSubmit = (): Error | null | undefined => {
      query.submit = submit
      return isStandard ? this.#submitStandard(query, call) : this.#submitOther(query, record)
    }
    const onError = (...args: unknown[]): unknown => {
      if (record.phase === 'queued' && query[CALL] === call) query[CALL] = undefined
      this.#watched.fail(record)
      return applyIn(record.context, handleError, query, args)
    }
    const onReady = (...args: unknown[]): unknown => {
      // The application may submit the same object again.
      query.handleError = handleError
      query.handleReadyForQuery = handleReadyForQuery
      // It is settled already, unless another release's cache has answered it.
      if (query[CALL] === call) this.#settle(query, undefined)
      return applyIn(record.context, handleReadyForQuery, query, args)
    }
    // V8 puts a function that is written straight into a property in its old space, and all that it holds follows.
    query.submit = onSubmit
    query.handleError = onError
    query.handleReadyForQuery = onReady
  }

  #callOf(query: Marked | null | undefined): PgCall | undefined {
    const call = query?.[CALL]
    return call?.wire === this ? call : undefined
  }

  #submitStandard(query: Marked, call: PgCall): Error | null | undefined {
    const error = query.submit(call)
    if (error) return error
    // A value that cannot be sent has failed the query already. What it wrote before that must still go out.
    if (call.record.hasFailed)
      call.record = applyIn(undefined, this.#watched.ask, this.#watched, ['select', query.submit])
    query[CALL] = call
    call.captured()
    this.#watched.start(call.record, call)
    return null
  }

  /** A cursor, a stream or a COPY handles the protocol itself. */
  #submitOther(query: PgQuery, record: Query): Error | null | undefined {
    const source = query.cursor ?? query
    let error: Error | null | undefined
    let hasReturned = false
    const send = (): void => {
      error = query.submit(this.connection)
      // It was put off, so the client has queued it as sent. An empty text keeps the server's answers in step.
      if (error && hasReturned) {
        this.connection.query('')
        query.handleError(error, this.connection)
      }
    }
    const values = approximateValues(source.values)
    this.#watched.start(record, uncacheableCall('it is streamed', source.text ?? record.text, values, send))
    hasReturned = true
    if (error) {
      this.#watched.fail(record)
      this.#settle(query, undefined)
    }
    return error
  }

  /** Returns whether the client is to hear the message too. */
  #hear(name: string, message: Message): boolean {
    const query = this.#failing ?? activeQueryOf(this.#client) ?? undefined
    const call = this.#callOf(query)
    const exchange = call?.exchange
    if (name === 'end') {
      if (exchange?.error !== undefined) this.toClient('errorMessage', exchange.error)
      this.#watched.closed()
    } else if (name === 'notification') this.#watched.notified()
    if (belongsToNoStatement(name)) return true
    if (call !== undefined && exchange !== undefined) {
      if (name !== 'readyForQuery') {
        exchange.hear(name, message)
        return false
      }
      call.exchange = undefined
      if (!exchange.end()) return false
    }
    if (name === 'readyForQuery') {
      this.#failing = undefined
      if (query !== undefined && call !== undefined) this.#settle(query, message.status !== 'I')
      else this.#watched.transaction.setStatus(message.status !== 'I')
    } else if (name === 'errorMessage') this.#failing = query
    else call?.hear(name, message)
    // The server has not heard of a held read, so this error is its last word.
    if (name === 'errorMessage' && call?.record.phase === 'held') this.#watched.closed()
    return true
  }

  #settle(query: Marked, isOpen: boolean | undefined): void {
    const call = this.#callOf(query)
    if (call === undefined) return
    query[CALL] = undefined
    this.#watched.settle(call.record, isOpen)
  }
}

/** Such a message always reaches the client. */
function belongsToNoStatement(name: string): boolean {
  return (
    name === 'notification' ||
    name === 'parameterStatus' ||
    name === 'message' ||
    name === 'end' ||
    name === 'error'
  )
}

/** `isKnown` is false for a client that may be unlike any other. */
export function loginOf(client: Client, isKnown: boolean): Login {
  const { host, port, database } = client
  return {
    database: JSON.stringify([host, port, database]),
    localPort: () => client.connection?.stream.localPort,
    // Behind a custom stream, one host name may stand for any server, so the peer's address counts too.
    describe(): string | undefined {
      const { remoteAddress, remotePort } = client.connection?.stream ?? {}
      if (!isKnown || (remoteAddress === undefined && !host?.startsWith('/'))) return undefined
      return JSON.stringify(['pg', host, port, remoteAddress, remotePort, client.getStartupConf()])
    },
  }
}
