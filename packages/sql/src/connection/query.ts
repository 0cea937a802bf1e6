import type { Context, InternalSession } from '@reqcache/core/internal'
import type { CacheEntry } from '../cache/entry.js'
import type { LoggedQuery, QueryEvent } from '../report/query-log.js'
import type { BypassReason } from '../report/repeats.js'
import { type Trace, UNTRACED } from '../report/tracer.js'
import { branchOf } from '../session/branch.js'
import type { Rows } from '../session/tables.js'
import type { Effects } from '../statement/effects.js'
import type { Statement, Template } from '../statement/template.js'
import type { Value } from '../statement/values.js'
import type { Batch, DriverCall, Guess, Result } from './driver-call.js'
import { type ConnectionState, UNKNOWN_CONNECTION } from './identity.js'
import type { Change } from './transaction-state.js'

const NO_INPUTS: readonly Value[] = []

/** Where and when the application asked for a statement. */
export interface Origin {
  readonly at: number
  readonly trace: Trace
  /** As in `Traced`. It is not counted without call sites. */
  readonly ordinal: number
  /** For prefetch, a number that stands for the stack. It is 0 where none was taken, or it had none of the user's lines. */
  readonly place: number
}

const UNKNOWN_ORIGIN: Origin = { at: 0, trace: UNTRACED, ordinal: Infinity, place: 0 }

/** Guesses, each with the entry that it will fill. */
export interface PlannedBatch extends Batch {
  readonly guesses: readonly (Guess & { readonly entry: CacheEntry })[]
}

/**
 * The record of one statement, from when the application asks for it until the log has read it.
 *
 *     queued ──▶ waiting ──▶ sent ──▶ finished
 *                        └─▶ held ──▶ finished, or sent after all
 *
 * It is `queued` in the driver's own queue, `waiting` in ours, and `held` while the cache is to answer it.
 */
export class Query<
  State extends { readonly session: InternalSession } = { readonly session: InternalSession },
> implements LoggedQuery
{
  phase: 'queued' | 'waiting' | 'held' | 'sent' | 'finished' = 'queued'

  // Known when it is asked for.
  readonly context: Context | undefined
  /** Absent outside a session. */
  readonly state: State | undefined
  readonly text: unknown
  readonly beginsTransaction: boolean
  /** Whether it had to queue behind another statement on its connection. */
  readonly isQueued: boolean
  /** A wrapper may still change the text before it is sent. */
  statement: Statement
  origin: Origin = UNKNOWN_ORIGIN

  // Known when the driver is about to send it.
  call: DriverCall | undefined = undefined
  inputs: readonly Value[] = NO_INPUTS
  /** The template's, as they are on this connection at this time. */
  effects: Effects
  bypass: BypassReason | undefined = undefined
  /** Why the cache did not have a result that it might have had. */
  whyMissed: string | undefined = undefined
  /** Absent unless it can be cached. */
  key: string | undefined = undefined
  /** What it fills if it is sent, and otherwise what answers it. */
  entry: CacheEntry | undefined = undefined
  answer: Result | undefined = undefined
  wasHeld = false
  change: Change | undefined = undefined
  batch: PlannedBatch | undefined = undefined

  // For the log, which may read them much later. `LoggedQuery` describes each.
  connection: ConnectionState = UNKNOWN_CONNECTION
  isCacheOn = false
  inTransaction = false
  guessRefusal: string | null | undefined = undefined
  waits = 0
  invalidations = 0
  startedAt = 0
  endedAt = 0
  outcome: QueryEvent['outcome'] = 'sent'
  hasFailed = false
  rows: Rows | undefined = undefined
  event: QueryEvent | undefined = undefined

  constructor(
    text: unknown,
    statement: Statement,
    isQueued: boolean,
    context: Context | undefined,
    state: State | undefined,
  ) {
    this.context = context
    this.state = state
    this.text = text
    this.statement = statement
    this.effects = statement.template.effects
    this.beginsTransaction = this.effects.begins
    this.isQueued = isQueued
  }

  get template(): Template {
    return this.statement.template
  }

  /** Its session's part in this package, until the session ends. */
  get openState(): State | undefined {
    return this.state?.session.ended === false ? this.state : undefined
  }

  get inLoader(): boolean {
    const branch = branchOf(this.context)
    return (((branch?.flight ?? branch?.work) as { keys: number } | undefined)?.keys ?? 0) > 1
  }

  /** The log needs none of these, and each may hold a large result. */
  dropResults(): void {
    this.call = this.entry = this.answer = this.batch = undefined
  }
}
