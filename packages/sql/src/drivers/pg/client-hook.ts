import { applyIn } from '@reqcache/core/internal'
import { uncacheableCall } from '../../cache/call.js'
import { approximateValues } from '../../statement/values.js'
import { Link } from '../../watch/link.js'
import type { Callback, Origins } from '../../watch/origins.js'
import type { Ticket } from '../../watch/ticket.js'
import type { Watcher } from '../../watch/watcher.js'
import { PgCall, type Wire } from './call.js'
import { Outgoing } from './outgoing.js'
import {
  activeQueryOf,
  type Client,
  type Connection,
  type Emit,
  type Message,
  type Query,
  queueOf,
} from './types.js'

const ADOPTED = Symbol('reqcache.adopted')

/** What is known of a query that the client has queued. */
interface Adopted {
  readonly by: PgLink
  ticket: Ticket
  call: PgCall | undefined
}

type Marked = { [ADOPTED]?: Adopted | undefined }

function setAdopted(query: Query & Marked, adopted: Adopted | undefined): void {
  query[ADOPTED] = adopted
}

/**
 * Sits between a client and its connection. The client queues, times out and answers its queries as it
 * always does. Only what goes to the socket, and what seems to come from it, is changed.
 */
export class PgLink implements Wire {
  readonly connection: Connection
  readonly toClient: Emit
  readonly #client: Client
  readonly #link: Link
  /** Whether a query is one whose messages can be noted before they are written. */
  readonly #isStandard: (query: Query) => boolean
  /** The client forgets its active query at an error, and the server says only later that it is done with it. */
  #failing: Query | undefined

  constructor(client: Client, watcher: Watcher, origins: Origins, isStandard: (query: Query) => boolean) {
    const connection = client.connection as Connection
    // What one that connected before the watch has run since is not known.
    const isNew = client._connected === false
    const { emit } = connection
    this.#client = client
    this.#isStandard = isStandard
    this.#link = new Link(client, watcher, origins, () => (isNew ? describe(client) : undefined))
    this.connection = connection
    this.toClient = (name, message) => emit.call(connection, name, message)
    const status = client.getTransactionStatus?.()
    if (status) this.#link.setTransactionStatus(status !== 'I')
    const filter = (name: string, ...args: unknown[]): boolean => {
      const isOver = watcher.subscriptions.length === 0 && this.#link.isIdle
      if (isOver && connection.emit === filter) connection.emit = emit
      return this.#hear(name, args[0] as Message) && emit.call(connection, name, ...args)
    }
    connection.emit = filter as Connection['emit']
    // What was queued before the watch began belongs to no session that is known.
    for (const query of queueOf(client) ?? []) applyIn(undefined, this.#adopt, this, [query, filter])
  }

  readonly fromServer: Emit = (name, message) => this.#hear(name, message) && this.toClient(name, message)

  /** Follows the last query in the client's queue, if it is new there. */
  adoptLast(entry: Callback): void {
    const query = queueOf(this.#client)?.at(-1)
    if (query !== undefined && this.#adoptedOf(query) === undefined) this.#adopt(query, entry)
  }

  #adopt(query: Query, entry: Callback): void {
    const text = query.text ?? query.cursor?.text ?? this.connection.parsedStatements?.[query.name as string]
    const adopted: Adopted = { by: this, ticket: this.#link.ask(text, entry), call: undefined }
    const { ticket } = adopted
    const { submit, handleError, handleReadyForQuery } = query
    const isStandard = this.#isStandard(query)
    setAdopted(query, adopted)
    const onSubmit = (): Error | null | undefined => {
      query.submit = submit
      return isStandard ? this.#submitStandard(query, adopted) : this.#submitOther(query, ticket)
    }
    const onError = (...args: unknown[]): unknown => {
      this.#link.fail(ticket)
      if (ticket.turn === undefined) this.#forget(query, adopted)
      return applyIn(ticket.context, handleError, query, args)
    }
    const onReady = (...args: unknown[]): unknown => {
      // The application may submit the same object again.
      query.handleError = handleError
      query.handleReadyForQuery = handleReadyForQuery
      this.#forget(query, adopted)
      return applyIn(ticket.context, handleReadyForQuery, query, args)
    }
    // V8 puts a function that is written straight into a property in its old space, and all that it holds follows.
    query.submit = onSubmit
    query.handleError = onError
    query.handleReadyForQuery = onReady
  }

  #forget(query: Query, adopted: Adopted): void {
    if (this.#adoptedOf(query) === adopted) setAdopted(query, undefined)
  }

  #adoptedOf(query: Query & Marked): Adopted | undefined {
    const adopted = query[ADOPTED]
    return adopted?.by === this ? adopted : undefined
  }

  #submitStandard(query: Query, adopted: Adopted): Error | null | undefined {
    const outgoing = new Outgoing(this.connection)
    const error = query.submit(outgoing)
    if (error) return error
    // A value that cannot be sent has failed the query already. What it wrote before that must still go out.
    if (adopted.ticket.hasFailed)
      adopted.ticket = applyIn(undefined, this.#link.ask, this.#link, ['select', query.submit])
    setAdopted(query, adopted)
    adopted.call = new PgCall(this, outgoing, adopted.ticket)
    this.#link.start(adopted.ticket, adopted.call)
    return null
  }

  /** A cursor, a stream or a COPY handles the protocol itself. */
  #submitOther(query: Query, ticket: Ticket): Error | null | undefined {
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
    this.#link.start(
      ticket,
      uncacheableCall(source.text ?? ticket.text, approximateValues(source.values), send),
    )
    hasReturned = true
    if (error) {
      this.#link.fail(ticket)
      this.#settle(query, undefined)
    }
    return error
  }

  /** Returns whether the client is to hear the message too. */
  #hear(name: string, message: Message): boolean {
    if (name === 'end') this.#link.closed()
    else if (name === 'notification') this.#link.notified()
    if (belongsToNoStatement(name)) return true
    const query = this.#failing ?? activeQueryOf(this.#client) ?? undefined
    const adopted = query && this.#adoptedOf(query)
    const call = adopted?.call
    if (call?.exchange !== undefined && !(name === 'errorMessage' && isFatal(message))) {
      call.exchange.hear(name, message)
      return false
    }
    if (name === 'readyForQuery') {
      this.#failing = undefined
      if (query !== undefined && adopted !== undefined) this.#settle(query, message.status !== 'I')
      else this.#link.setTransactionStatus(message.status !== 'I')
    } else if (name === 'errorMessage') this.#failing = query
    else call?.hear(name, message)
    return true
  }

  #settle(query: Query, isOpen: boolean | undefined): void {
    const adopted = this.#adoptedOf(query)
    if (adopted === undefined) return
    setAdopted(query, undefined)
    this.#link.settle(adopted.ticket, isOpen)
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

/** The server closes the connection after such an error, so it is the caller's whichever statement met it. */
function isFatal({ severity, code = '' }: Message): boolean {
  return severity === 'FATAL' || severity === 'PANIC' || code.startsWith('57P') || code.startsWith('08')
}

/** Behind a custom stream, one host name may stand for any server, so the peer's address counts too. */
function describe(client: Client): string | undefined {
  const { remoteAddress, remotePort } = client.connection?.stream ?? {}
  if (remoteAddress === undefined && !client.host?.startsWith('/')) return undefined
  return JSON.stringify(['pg', client.host, client.port, remoteAddress, remotePort, client.getStartupConf()])
}
