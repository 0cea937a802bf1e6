import { type Context, storage } from '@reqcache/core/internal'
import type { Recording } from '../cache/results.js'
import type { QueryEvent } from '../report/query-log.js'
import { type Statement, UNREADABLE } from '../statement/statements.js'
import type { Write } from './connection-state.js'
import type { SessionQueries } from './session-queries.js'

/** One statement on its way. Each driver says what it is, and how to send it or to replay a recording. */
export abstract class Call {
  readonly context: Context | undefined = storage.getStore()
  text: unknown = undefined
  values: unknown = undefined
  /** What else decides the server's bytes, such as the protocol. It is absent where the cache must stay out. */
  mode: string | undefined = undefined
  /** False where the statement itself must reach this connection, though its result may serve others. */
  skippable = true

  // The rest is its `Link`'s.
  phase: 'new' | 'sent' | 'joined' | 'ready' | 'done' = 'new'
  statement: Statement = UNREADABLE
  queries: SessionQueries | undefined = undefined
  event: QueryEvent | undefined = undefined
  write: Write | undefined = undefined
  /** What it records if it is sent, and otherwise what it will replay. */
  recording: Recording | undefined = undefined

  /** Gives it to the driver, adds what comes back to `recording` if there is one, and tells the link when it has settled. */
  abstract send(): void

  /** Answers it as the driver would. */
  abstract replay(parts: readonly unknown[]): void
}
