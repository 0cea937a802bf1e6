import type { Effects } from '../statement/effects.js'
import type { Statement } from '../statement/template.js'
import { inputsOf, type Value } from '../statement/values.js'
import type { Batch, Call, Result } from './call.js'
import type { Recording } from './recording.js'
import type { Results } from './results.js'
import type { Change } from './transaction-state.js'

/** Why the cache cannot be used for a plain read. */
export type Obstacle = 'uncached' | 'relative time' | 'transaction' | 'change in flight' | 'unsupported'

/** Guesses, with the recording under which each is filed. */
export interface RecordedBatch extends Batch {
  readonly recordings: readonly Recording[]
}

/** Starts a recording for the same statement with other inputs, unless the session has one already. */
export type StartRecording = (inputs: readonly Value[]) => Recording | undefined

/** Whoever follows a call through the cache. */
export interface TurnListener {
  /** The most bytes of a read's result that it wants to see, also where the cache keeps none. */
  readonly wantedBytes: number
  /** Whether `guess` is worth calling. */
  readonly mayGuess: boolean
  /** The call is about to be sent or held. It may still be sent after it was held. */
  decided(turn: Turn, now: number): void
  /** The call has missed the cache. These guesses are sent with it. */
  guess(turn: Turn, start: StartRecording): RecordedBatch | undefined
  sent(turn: Turn): void
  /** The cache has asked the server something of its own. */
  addRoundTrip(): void
  /** Comes before the application's callback. */
  finished(turn: Turn, failed: boolean, evicted: number, now: number): void
}

/** One call, on its way through the cache. Only the cache writes to it. */
export class Turn {
  readonly call: Call
  readonly statement: Statement
  readonly inputs: readonly Value[]
  /** Absent outside a session. */
  readonly results: Results | undefined
  readonly isUncached: boolean
  readonly listener: TurnListener

  phase: 'waiting' | 'held' | 'sent' | 'finished' = 'waiting'
  /** The template's, as they are on this connection at this time. */
  effects: Effects
  obstacle: Obstacle | undefined = undefined
  /** Absent unless it can be cached. */
  key: string | undefined = undefined
  /** What it records if it is sent, and otherwise what answers it. */
  recording: Recording | undefined = undefined
  /** What it is answered with, if the cache answers it. */
  answer: Result | undefined = undefined
  /** Whether it was held once, and then had to be sent. */
  wasHeld = false
  change: Change | undefined = undefined
  batch: RecordedBatch | undefined = undefined

  constructor(
    call: Call,
    statement: Statement,
    results: Results | undefined,
    isUncached: boolean,
    listener: TurnListener,
  ) {
    this.call = call
    this.statement = statement
    this.inputs = inputsOf(statement, call.values)
    this.results = results
    this.isUncached = isUncached
    this.listener = listener
    this.effects = statement.template.effects
  }
}
