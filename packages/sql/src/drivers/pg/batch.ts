import type { Batch, Guess } from '../../connection/driver-call.js'
import { tokenize } from '../../statement/tokenizer.js'
import type { CapturedMessages } from './captured-messages.js'
import type { Exchange } from './exchange.js'
import { PgResult } from './result.js'
import type { Connection, Message } from './types.js'

/** The most that a batch may take at the server. A caller's `query_timeout` lowers it to a quarter of what is left. */
const TIME_LIMIT_MS = 500
/** PostgreSQL has a time limit only for each statement. So the time that is left is shared out anew before each group. */
const GROUP = 20

const QUERY_CANCELED = '57014'
const PORTAL = { type: 'P', name: '' }

const ELAPSED_MS = "1000 * pg_catalog.date_part('epoch', pg_catalog.clock_timestamp() - pg_catalog.now())"
const CLOCK = `select ${ELAPSED_MS} /* reqcache prefetch */`

/**
 * Both settings last until the Sync. A shorter limit of the user's own stays. Where the time is up, or the
 * connection has become serializable, the limit is no valid value, and that error skips the guesses.
 */
const guardFor = (limitMs: number, statements: number): string =>
  `select pg_catalog.set_config('transaction_read_only', 'on', true), pg_catalog.set_config('statement_timeout',
    case when ms > 0 and pg_catalog.current_setting('transaction_isolation') <> 'serializable'
    then pg_catalog.ceil(least(ms, nullif(1000 * pg_catalog.date_part('epoch',
      pg_catalog.current_setting('statement_timeout')::pg_catalog.interval), 0)))::pg_catalog.text
    else 'reqcache: the remaining guesses are skipped' end, true)
  from (select (${limitMs} - ${ELAPSED_MS}) / ${statements} as ms) budget /* reqcache prefetch */`

/** Runs a guess without sending its rows, and fails if they are larger than `bytes`. */
function sizeCheckFor(text: string, bytes: number): string {
  const end = tokenize(text, 'postgres', false).tokens.findLast(
    ({ kind, value }) => kind !== 'mark' || value !== ';',
  )?.end
  return `select (case when pg_catalog.sum(pg_catalog.octet_length(reqcache_row::pg_catalog.text)) > ${bytes}
    then 'reqcache: this guess is too large, and is skipped' else '0' end)::pg_catalog.int4
    from (${text.slice(0, end)}) reqcache_row /* reqcache prefetch */`
}

/**
 * The guesses that follow a caller's read, under the same Sync. That read comes first and unchanged, so it has
 * its own notices, errors and time limit. The server skips all that follows an error.
 */
export class GuessExchange implements Exchange {
  error: Message | undefined = undefined
  readonly #batch: Batch
  readonly #own: PgResult
  readonly #maxBytes: number
  /** What each statement is, in the order of the answers. */
  readonly #statements: (Guess | 'guard' | 'size check' | 'clock')[] = []
  #index = 0
  #result: PgResult | undefined

  constructor(batch: Batch, own: PgResult, maxBytes: number) {
    this.#batch = batch
    this.#own = own
    this.#maxBytes = maxBytes
  }

  write(connection: Connection, own: CapturedMessages, callerMsLeft: number): void {
    const { guesses, limit } = this.#batch
    const limitMs = Math.max(0, Math.floor(Math.min(TIME_LIMIT_MS, callerMsLeft / 4)))
    const text = own.text as string
    const run = (kind: 'guard' | 'size check' | 'clock', sql: string, values?: readonly unknown[]): void => {
      connection.parse({ text: sql })
      connection.bind({ values })
      connection.execute({})
      this.#statements.push(kind)
    }
    if (own.isOneMessage) writeGuess(connection, own, { text, values: [], result: undefined }, 0)
    else own.writeTo(connection, true)
    for (const [index, guess] of guesses.entries()) {
      const inGroup = Math.min(GROUP, guesses.length - index)
      if (index % GROUP === 0) run('guard', guardFor(limitMs, 'bytes' in limit ? 2 * inGroup : inGroup))
      if ('bytes' in limit) run('size check', sizeCheckFor(guess.text ?? text, limit.bytes), guess.values)
      writeGuess(connection, own, guess, 'rows' in limit ? limit.rows : 0)
      this.#statements.push(guess)
    }
    run('clock', CLOCK)
    connection.sync()
  }

  hear(name: string, message: Message): void {
    const statement = this.#statements[this.#index]
    if (name === 'errorMessage') {
      this.error = message
      if (message.code === QUERY_CANCELED || statement === 'guard') this.#batch.serverMs = Infinity
      else this.#batch.hasFailed = true
    } else if (typeof statement === 'object') this.#hearGuess(statement, name, message)
    else if (statement === 'clock' && name === 'dataRow') this.#batch.serverMs = Number(message.fields?.[0])
    // A guess that has more rows than its limit is suspended, and has no result.
    if (name !== 'commandComplete' && name !== 'portalSuspended') return
    this.#index++
    this.#result = undefined
  }

  end(): boolean {
    return true
  }

  #hearGuess(guess: Guess, name: string, message: Message): void {
    if (this.#result === undefined) {
      this.#result = new PgResult(this.#maxBytes, this.#batch)
      this.#result.description = this.#own.description
    }
    this.#result.add(name, message)
    if (name === 'commandComplete' && this.#result.isWhole) guess.result = this.#result
  }
}

/**
 * Each guess is parsed anew, as the caller's own statement would be. PostgreSQL turns to a generic plan after
 * five executions of one Parse, and that plan may give other rows for a `limit`. Only a named statement is shared.
 */
function writeGuess(connection: Connection, own: CapturedMessages, guess: Guess, rows: number): void {
  const statement = (guess.text === undefined && own.bound?.statement) || undefined
  if (statement === undefined) connection.parse({ text: guess.text ?? (own.text as string) })
  connection.bind({ statement, values: guess.values, binary: own.bound?.binary })
  // Another literal may have another type. Other parameters cannot.
  if (guess.text !== undefined) connection.describe(PORTAL)
  connection.execute({ rows })
}
