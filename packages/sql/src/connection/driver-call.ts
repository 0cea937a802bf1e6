import type { Rows } from '../session/tables.js'
import type { Value } from '../statement/values.js'

/**
 * What the server sent for one read, in the driver's own form and before any parser saw it. Each caller's
 * own query object parses it again, so callers share no row, date or buffer, nor a row mode or type parser.
 */
export type Result = Rows

/** One statement that a driver is about to write to its socket. This is all that the cache knows of drivers. */
export interface Call {
  readonly text: unknown
  readonly values: readonly Value[]
  /** What else decides the server's answer, such as the protocol. Without it, the call is never cached. */
  readonly mode: string | undefined
  /** False where the statement itself must reach this connection, though its result may serve others. */
  readonly skippable: boolean
  /** Once it has settled: its result, if that is whole and no larger than `send` allowed. */
  readonly result: Result | undefined

  /** Writes it to the socket. The driver tells its link when the server has answered. */
  send(maxResultBytes: number): void
  /** Gives the driver `result`, as if the server had sent it. */
  replay(result: Result): void
  /** Runs `sql` before this call, unseen by the application. `done` gets no rows if that failed. */
  lookUp?: ((sql: string, done: (rows: readonly object[] | undefined) => void) => void) | undefined
  /** As `send`, with guesses in the same round trip. Nothing else may be sent until it calls `done`. */
  sendBatch?: ((batch: Batch, done: () => void) => void) | undefined
}

/** Reads that are sent with a call, in case the application asks for them next. */
export interface Batch {
  readonly guesses: readonly Guess[]
  /** For each statement. */
  readonly timeoutMs: number
  /** For all results together. */
  readonly maxBytes: number
  /** Set by the driver: whether any statement failed, and whether the call had to be sent again alone. */
  failed: boolean
  resent: boolean
}

export interface Guess {
  /** Absent where only parameters differ from the call's. */
  readonly text: string | undefined
  readonly values: readonly Value[]
  /** Set by the driver, if the result came whole. */
  result: Result | undefined
}

/** For a call of which only the text is known. */
export function uncacheableCall(text: unknown, values: readonly Value[], send: () => void): Call {
  return { text, values, mode: undefined, skippable: false, result: undefined, send, replay: send }
}
