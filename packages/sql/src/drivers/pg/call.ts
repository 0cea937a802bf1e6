import { Buffer } from 'node:buffer'
import { performance } from 'node:perf_hooks'
import { applyIn } from '@reqcache/core/internal'
import type { Batch, DriverCall, LookUpRows, Result } from '../../connection/driver-call.js'
import type { SessionQuery as Query } from '../../watch/sql-session.js'
import { GuessExchange } from './batch.js'
import { CapturedMessages } from './captured-messages.js'
import { type Exchange, LookUp } from './exchange.js'
import { PgResult } from './result.js'
import type { Connection, Emit, Message } from './types.js'
import { writeAtOnce } from './write-at-once.js'

const READY: Message = { name: 'readyForQuery', length: 5, status: 'I' }

/** What a call needs of its client. */
export interface Wire {
  readonly connection: Connection
  /** Gives a message to the client, unseen by us. */
  readonly toClient: Emit
  /** The shortest `query_timeout` that the client has been given, or `Infinity`. */
  readonly timeoutMs: number
}

/** The driver's side of one query: the messages that it would write, and those that come back. */
export class PgCall extends CapturedMessages implements DriverCall {
  readonly wire: Wire
  record: Query
  mode = ''
  whyUncacheable: string | undefined = undefined
  skippable = false
  hadNotice = false
  /** While set, it gets the server's messages in place of the client. */
  exchange: Exchange | undefined = undefined
  #guesses: GuessExchange | undefined
  #recorded: PgResult | undefined

  constructor(wire: Wire, record: Query) {
    super(wire.connection)
    this.wire = wire
    this.record = record
  }

  get result(): Result | undefined {
    return this.#recorded?.isWhole ? this.#recorded : undefined
  }

  /** The query has submitted itself to this object. */
  captured(): void {
    const { parsed, bound } = this
    const name = bound?.statement
    if (name) this.text ??= this.parsedStatements[name] ?? this.submittedNamedStatements?.[name]
    // A later call may use the name alone, so the statement must be prepared on this very connection.
    this.skippable = !parsed?.name
    this.mode = bound?.binary ? 'binary' : 'text'
    if (!this.isOrdinary) this.whyUncacheable = 'it is read in pages'
    // `types` is mostly the caller's parsers. As a list, it tells the server how to read the values.
    else if ((parsed?.types as { length?: number } | undefined)?.length)
      this.whyUncacheable = 'it names the types of its parameters'
    else if (!this.values.every(isWireValue))
      this.whyUncacheable = 'one of its values is neither text nor bytes'
  }

  send(maxResultBytes: number, batch?: Batch): void {
    const { connection, timeoutMs } = this.wire
    if (maxResultBytes > 0 && this.whyUncacheable === undefined)
      this.#recorded = new PgResult(maxResultBytes, this.record.template)
    if (batch === undefined) {
      if (this.isOneMessage) this.writeTo(connection)
      else writeAtOnce(connection, () => this.writeTo(connection))
      return
    }
    const guesses = new GuessExchange(batch, this.#recorded as PgResult, maxResultBytes)
    const msLeft = timeoutMs - (performance.now() - this.record.origin.at)
    this.#guesses = guesses
    writeAtOnce(connection, () => guesses.write(connection, this, msLeft))
  }

  /** A message of its own answer, on the way to the client. Those of its guesses follow the last. */
  hear(name: string, message: Message): void {
    this.#recorded?.add(name, message)
    if (name === 'notice') this.hadNotice = true
    else if (name === 'commandComplete') this.exchange = this.#guesses
  }

  replay(result: Result): void {
    const { connection, toClient } = this.wire
    // The client has been ended or has failed, and gives this call an error.
    if (connection.stream.destroyed) return
    applyIn(this.record.context, (result as PgResult).replay, result, [toClient])
    toClient('readyForQuery', READY)
  }

  lookUp(sql: string, done: (rows: LookUpRows | undefined) => void): void {
    this.exchange = new LookUp(done)
    this.wire.connection.query(sql)
  }
}

function isWireValue(value: unknown): boolean {
  return typeof value === 'string' || value === null || Buffer.isBuffer(value)
}
