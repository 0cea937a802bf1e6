import type { Rows } from '../session/tables.js'
import type { Value } from '../statement/values.js'

/**
 * What the server sent for one read, in the driver's own form and before any parser saw it. Each caller's
 * own query object parses it again, so callers share no row, date or buffer, nor a row mode or type parser.
 */
export interface Result extends Rows {
  /** Whether its columns all have a fixed size, or some are stored text, or some are text that the statement computes. */
  readonly width?: 'fixed' | 'stored' | 'computed'
}

/** The driver's side of one statement that it is about to write to its socket. It is all that the cache knows of drivers. */
export interface DriverCall {
  readonly text: unknown
  readonly values: readonly Value[]
  /** What else decides the server's answer, such as the protocol. */
  readonly mode: string
  /** Why it is never cached, if that is so. It completes "because …". */
  readonly whyUncacheable: string | undefined
  /** False where the statement itself must reach this connection, though its result may serve others. */
  readonly skippable: boolean
  /** Once it has settled: its result, if that is whole and no larger than `send` allowed. */
  readonly result: Result | undefined
  /** Whether the server raised a notice for it. Whoever got its result from the cache would miss that, so it has none. */
  readonly hadNotice?: boolean

  /** Writes it to the socket, with the batch's guesses behind it. The driver reports when the server has answered. */
  send(maxResultBytes: number, batch?: Batch): void
  /** Gives the driver `result`, as if the server had sent it. */
  replay(result: Result): void
  /**
   * Runs `sql` before this call, unseen by the application. `done` gets no rows if that failed. Only a
   * driver that has this is given batches.
   */
  lookUp?(sql: string, done: (rows: LookUpRows | undefined) => void): void
}

export type LookUpRows = readonly (readonly (string | null)[])[]

/** Reads that are sent with a call, in case the application asks for them next. */
export interface Batch {
  readonly guesses: readonly Guess[]
  /**
   * What keeps each guess within its share of the batch's bytes. The server stops at a number of rows. Or,
   * where one row can be of any size, it measures the result before it sends it.
   */
  readonly limit: { readonly rows: number } | { readonly bytes: number }
  /** Set by the driver. `serverMs` is the time for all of it, by the server's clock, and `Infinity` after a timeout. */
  serverMs: number | undefined
  hasFailed: boolean
}

export interface Guess {
  /** Absent where only parameters differ from the call's. */
  readonly text: string | undefined
  readonly values: readonly Value[]
  /** Set by the driver, if the result came whole. */
  result: Result | undefined
}

/** For a call of which only the text is known. */
export function uncacheableCall(
  why: string,
  text: unknown,
  values: readonly Value[],
  send: () => void,
): DriverCall {
  return {
    text,
    values,
    mode: '',
    whyUncacheable: why,
    skippable: false,
    result: undefined,
    send,
    replay: send,
  }
}
