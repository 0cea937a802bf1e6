import { ofText } from '@reqcache/core/internal'
import { type Effects, PLAIN } from '../statement/effects.js'
import type { Template } from '../statement/template.js'
import { encodeInputs, namesRelativeTime, type Value } from '../statement/values.js'
import type { ConnectionIdentity } from './connection-identity.js'
import { type Limits, Recording } from './recording.js'
import type { Results } from './results.js'
import { TransactionState } from './transaction-state.js'
import type { Obstacle, Turn } from './turn.js'

const SETS_NOTHING_NEW: Effects = { ...PLAIN, kind: 'read', reason: 'makes a setting' }

/** Decides, for one connection, which calls the cache can answer and which results it keeps. */
export class ConnectionCache {
  readonly identity: ConnectionIdentity
  readonly transaction: TransactionState = new TransactionState()
  /** Its limits are absent while the cache is off. */
  readonly #options: { readonly limits: Limits | undefined }
  /** In PostgreSQL a rollback undoes a setting, and in MySQL it does not. */
  readonly #rollsSettingsBack: boolean

  constructor(
    identity: ConnectionIdentity,
    options: { readonly limits: Limits | undefined },
    rollsSettingsBack: boolean,
  ) {
    this.identity = identity
    this.#options = options
    this.#rollsSettingsBack = rollsSettingsBack
  }

  /** Asks the server about the functions that `turn` or an earlier statement calls. Returns whether it had to. */
  lookUpFunctions(turn: Turn, done: () => void): boolean {
    const { call, effects } = turn
    const { suspects } = this.identity
    if (effects.unknownFunctions.length + suspects.size === 0 || this.#options.limits === undefined)
      return false
    if (call.lookUp === undefined || turn.results === undefined || !this.transaction.canShareResults)
      return false
    return this.identity.catalog.ask([...effects.unknownFunctions, ...suspects], (sql, learn) => {
      turn.listener.addRoundTrip()
      call.lookUp?.(sql, (rows) => {
        learn(rows)
        done()
      })
    })
  }

  /** The recording that can answer `turn`, finished or not. */
  find(turn: Turn, now: number): Recording | undefined {
    const { results, call } = turn
    turn.effects = this.#effectsOf(turn)
    turn.key = undefined
    if (results === undefined || turn.effects.kind !== 'plain') return undefined
    turn.obstacle = this.#obstacleTo(turn, results)
    if (turn.obstacle !== undefined || this.#options.limits === undefined) return undefined
    turn.key = this.#keyOf(turn, turn.inputs)
    const found = results.find(turn.key, now)
    if (found === undefined || !call.skippable || turn.wasHeld) return undefined
    return found.result !== undefined || (found.queuedOn ?? this) === this ? found : undefined
  }

  /**
   * Sends `turn`, for which `find` has been called. `isFirst` is whether nothing is in flight before it.
   * Returns whether guesses went with it. Nothing else may then be sent until `done` is called.
   */
  send(turn: Turn, isFirst: boolean, now: number, done: () => void): boolean {
    const { call, results, key, effects, listener } = turn
    const { template } = turn.statement
    const { limits } = this.#options
    turn.recording = turn.answer = undefined
    if (effects.kind === 'change') turn.change = this.transaction.beginChange(template, effects, results)
    else if (key !== undefined && results !== undefined && limits !== undefined) {
      turn.recording = this.#record(key, template, results, limits, isFirst, now)
      if (
        listener.mayGuess &&
        turn.recording !== undefined &&
        call.sendBatch !== undefined &&
        !turn.wasHeld
      ) {
        turn.batch = listener.guess(turn, (inputs) =>
          this.#record(this.#keyOf(turn, inputs), template, results, limits, isFirst, now),
        )
      }
    }
    listener.sent(turn)
    if (turn.batch !== undefined) call.sendBatch?.(turn.batch, done)
    else call.send(turn.recording?.limits.maxBytes ?? listener.wantedBytes)
    return turn.batch !== undefined
  }

  /** `isOpen` is whether the server is now in a transaction, if that is known. Returns how many results were evicted. */
  finish(turn: Turn, failed: boolean, isOpen: boolean | undefined, now: number): number {
    const { transaction } = this
    const { change, recording, results, batch } = turn
    if (change !== undefined) {
      const mayBeUndone = this.#rollsSettingsBack && (transaction.isOpen || isOpen === true)
      this.identity.apply(change.effects, turn.call.values, !failed && !mayBeUndone)
      transaction.endChange(change, isOpen)
    } else if (isOpen !== undefined) transaction.setStatus(isOpen)
    if (recording === undefined || results === undefined) return 0

    const canKeep = !failed && !transaction.isOpen
    let evicted = results.finish(recording, canKeep ? turn.call.result : undefined, now)
    for (const [index, each] of batch?.recordings.entries() ?? [])
      evicted += results.finish(each, canKeep ? batch?.guesses[index]?.result : undefined, now)
    return evicted
  }

  /** Starts a recording, unless the session has one for `key` already. */
  #record(
    key: string,
    template: Template,
    results: Results,
    limits: Limits,
    isFirst: boolean,
    now: number,
  ): Recording | undefined {
    if (results.find(key, now) !== undefined) return undefined
    const recording = new Recording(key, template, limits, now, isFirst ? undefined : this)
    results.start(recording)
    return recording
  }

  #effectsOf({ statement, call }: Turn): Effects {
    const { effects } = statement.template
    if (effects.unknownFunctions.length > 0) return this.identity.catalog.resolve(effects)
    const isRedundant =
      effects.onlySets &&
      this.transaction.canShareResults &&
      this.identity.isUnchangedBy(effects, call.values)
    return isRedundant ? SETS_NOTHING_NEW : effects
  }

  #obstacleTo({ call, isUncached }: Turn, results: Results): Obstacle | undefined {
    if (isUncached) return 'uncached'
    if (namesRelativeTime(call.values)) return 'relative time'
    if (this.transaction.isOpen) return 'transaction'
    if (!this.transaction.canShareResults || results.changesInFlight > 0) return 'change in flight'
    return call.mode === undefined ? 'unsupported' : undefined
  }

  #keyOf({ call, statement }: Turn, inputs: readonly Value[]): string {
    return ofText(`${this.identity.key}:${statement.template.key}${encodeInputs(inputs)}:${call.mode}`)
  }
}
