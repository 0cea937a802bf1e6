import { performance } from 'node:perf_hooks'
import type { Batch } from '../../cache/call.js'
import type { Outgoing } from './outgoing.js'
import { PgResult } from './result.js'
import type { Connection, Message } from './types.js'
import { writeAtOnce } from './write-at-once.js'

/** A round trip of our own. The client hears none of its messages. */
export interface Exchange {
  /** Takes each message, and last of all `readyForQuery`. */
  hear(name: string, message: Message): void
}

/** One statement, in the simple protocol. */
export class LookUp implements Exchange {
  readonly #result = new PgResult(Infinity)
  readonly #done: (rows: readonly object[] | undefined) => void

  constructor(connection: Connection, sql: string, done: (rows: readonly object[] | undefined) => void) {
    this.#done = done
    connection.query(sql)
  }

  hear(name: string, message: Message): void {
    if (name === 'readyForQuery') this.#done(this.#result.isWhole ? this.#result.rows : undefined)
    else this.#result.add(name, message)
  }
}

/**
 * Both settings last until the Sync. With the first, no statement of the batch can write, not even through
 * a view. The second keeps one slow guess from holding up the caller, unless the user has a limit of their own.
 */
const GUARD = `select pg_catalog.set_config('transaction_read_only', 'on', true),
  case when pg_catalog.current_setting('statement_timeout') = '0'
  then pg_catalog.set_config('statement_timeout', $1, true) end /* reqcache prefetch */`

const QUERY_CANCELED = '57014'
const PORTAL = { type: 'P', name: '' }

/** How a batch ended for its caller: with its result, with its own error, or with neither, so that it must be sent again. */
export type BatchOutcome = { result: PgResult } | { error: Message } | undefined

/**
 * The guard, the caller's read and then the guesses, under one Sync. The server runs them in one
 * transaction, and skips all that follow an error.
 */
export class BatchExchange implements Exchange {
  readonly #batch: Batch
  readonly #done: (outcome: BatchOutcome, ready: Message) => void
  readonly #startedAt = performance.now()
  readonly #own = new PgResult(Infinity)
  /** Which statement the messages are for: -2 is the guard, -1 the caller's, and then each guess. */
  #index = -2
  #current = new PgResult(0)
  #bytesLeft: number
  #error: Message | undefined

  constructor(
    connection: Connection,
    outgoing: Outgoing,
    text: string,
    batch: Batch,
    done: (outcome: BatchOutcome, ready: Message) => void,
  ) {
    this.#batch = batch
    this.#done = done
    this.#bytesLeft = batch.maxBytes
    writeAtOnce(connection, () => write(connection, outgoing, text, batch))
  }

  hear(name: string, message: Message): void {
    if (name === 'readyForQuery') this.#done(this.#outcome(), message)
    else if (name === 'errorMessage') {
      this.#error = message
      this.#batch.failed = true
    } else {
      this.#current.add(name, message)
      if (name === 'commandComplete') this.#next()
    }
  }

  #next(): void {
    const finished = this.#current
    const guess = this.#batch.guesses[this.#index]
    if (guess !== undefined && finished.isWhole) {
      guess.result = finished
      this.#bytesLeft -= finished.bytes
    }
    this.#current = ++this.#index === -1 ? this.#own : new PgResult(this.#bytesLeft)
    // A statement that is only bound anew is not described again.
    if (this.#index >= 0) this.#current.description = this.#own.description
  }

  #outcome(): BatchOutcome {
    if (this.#index >= 0) return { result: this.#own }
    // Before our limit, only the application can have cancelled it. Any other error may be due to the guard.
    const isEarly = performance.now() - this.#startedAt < this.#batch.timeoutMs
    return this.#error?.code === QUERY_CANCELED && isEarly ? { error: this.#error } : undefined
  }
}

function write(connection: Connection, { parsed, bound }: Outgoing, text: string, batch: Batch): void {
  connection.parse({ text: GUARD })
  connection.bind({ values: [String(batch.timeoutMs)] })
  connection.execute({})
  const run = (
    statement: string | undefined,
    values: readonly unknown[] | undefined,
    isNew: boolean,
  ): void => {
    connection.bind({ statement, values, binary: bound?.binary })
    if (isNew) connection.describe(PORTAL)
    connection.execute({})
  }
  const name = bound?.statement || undefined
  if (name === undefined) connection.parse({ text, types: parsed?.types })
  run(name, bound?.values, true)
  // Guesses differ from each other in their text only where values are inlined.
  const isInlined = batch.guesses.some((guess) => guess.text !== undefined)
  for (const guess of batch.guesses) {
    if (isInlined) connection.parse({ text: guess.text ?? text, types: parsed?.types })
    run(isInlined ? undefined : name, guess.values, isInlined)
  }
  connection.sync()
}
