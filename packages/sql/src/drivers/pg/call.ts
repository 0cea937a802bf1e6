import { Buffer } from 'node:buffer'
import { applyIn } from '@reqcache/core/internal'
import type { Batch, Call, Result } from '../../cache/call.js'
import type { Value } from '../../statement/values.js'
import type { Ticket } from '../../watch/ticket.js'
import { BatchExchange, type Exchange, LookUp } from './exchanges.js'
import type { Outgoing } from './outgoing.js'
import { PgResult } from './result.js'
import type { Connection, Emit, Message } from './types.js'

const READY: Message = { name: 'readyForQuery', length: 5, status: 'I' }

/** What a call needs of its connection. */
export interface Wire {
  readonly connection: Connection
  /** Gives a message to the client, unseen by us. */
  readonly toClient: Emit
  /** Gives a message to the client as if the server had sent it. */
  readonly fromServer: Emit
}

/** A query whose messages are known before they are written. */
export class PgCall implements Call {
  readonly text: string | undefined
  readonly values: readonly Value[]
  readonly mode: string | undefined
  readonly skippable: boolean
  /** While set, it gets the server's messages in place of the client. */
  exchange: Exchange | undefined = undefined
  readonly #wire: Wire
  readonly #outgoing: Outgoing
  readonly #ticket: Ticket
  #recorded: PgResult | undefined
  #maxBytes = 0

  constructor(wire: Wire, outgoing: Outgoing, ticket: Ticket) {
    const { parsed, bound } = outgoing
    const name = bound?.statement
    this.#wire = wire
    this.#outgoing = outgoing
    this.#ticket = ticket
    this.text =
      outgoing.text ??
      (name ? (outgoing.parsedStatements[name] ?? outgoing.submittedNamedStatements?.[name]) : undefined)
    this.values = outgoing.values
    // A later call may use the name alone, so the statement must be prepared on this very connection.
    this.skippable = !parsed?.name
    // `types` is mostly the caller's parsers. As a list, it tells the server how to read the values.
    const hasTypes = (parsed?.types as { length?: number } | undefined)?.length
    const isCacheable = outgoing.isOrdinary && !hasTypes && this.values.every(isWireValue)
    this.mode = isCacheable ? (bound?.binary ? 'binary' : 'text') : undefined
  }

  get result(): Result | undefined {
    const recorded = this.#recorded
    return recorded?.isWhole && recorded.bytes <= this.#maxBytes ? recorded : undefined
  }

  get sendBatch(): Call['sendBatch'] {
    return this.skippable ? (batch, done) => this.#sendBatch(batch, done) : undefined
  }

  send(maxResultBytes: number): void {
    this.#maxBytes = maxResultBytes
    this.#recorded =
      maxResultBytes > 0 && this.mode !== undefined
        ? new PgResult(maxResultBytes, this.#ticket.statement.template)
        : undefined
    this.#outgoing.writeTo(this.#wire.connection)
  }

  /** A message of its own answer, on the way to the client. */
  hear(name: string, message: Message): void {
    this.#recorded?.add(name, message)
  }

  replay(result: Result): void {
    const { connection, toClient } = this.#wire
    // The client has been ended or has failed, and gives this call an error.
    if (connection.stream.destroyed) return
    applyIn(this.#ticket.context, (result as PgResult).replay, result, [toClient])
    toClient('readyForQuery', READY)
  }

  lookUp(sql: string, done: (rows: readonly object[] | undefined) => void): void {
    this.exchange = new LookUp(this.#wire.connection, sql, (rows) => {
      this.exchange = undefined
      done(rows)
    })
  }

  #sendBatch(batch: Batch, done: () => void): void {
    const { connection, toClient, fromServer } = this.#wire
    this.exchange = new BatchExchange(
      connection,
      this.#outgoing,
      this.text as string,
      batch,
      (outcome, ready) => {
        this.exchange = undefined
        if (outcome === undefined) {
          batch.resent = true
          this.send(batch.maxBytes)
          done()
          return
        }
        try {
          if ('error' in outcome) fromServer('errorMessage', outcome.error)
          else {
            this.#recorded = outcome.result
            this.#maxBytes = batch.maxBytes
            applyIn(this.#ticket.context, outcome.result.replay, outcome.result, [toClient])
          }
          fromServer('readyForQuery', ready)
        } finally {
          done()
        }
      },
    )
  }
}

function isWireValue(value: unknown): boolean {
  return typeof value === 'string' || value === null || Buffer.isBuffer(value)
}
