import { applyIn, ofText } from '@reqcache/core/internal'
import type { Question } from '../catalog/question.js'
import type { DriverCall } from '../connection/driver-call.js'
import type { ConnectionIdentity } from '../connection/identity.js'
import type { TransactionState } from '../connection/transaction-state.js'
import { reportFault } from '../report/faults.js'
import type { BypassReason } from '../report/repeats.js'
import { type Effects, PLAIN } from '../statement/effects.js'
import { encodeInputs, namesRelativeTime, type Value } from '../statement/values.js'
import type { SessionQuery as Query, SqlSession } from '../watch/sql-session.js'
import type { Watcher } from '../watch/watcher.js'
import { CacheEntry } from './entry.js'
import type { ResultCache } from './result-cache.js'

const SETS_NOTHING_NEW: Effects = { ...PLAIN, kind: 'read', reason: 'makes a setting' }

/** Decides, for one connection, which queries the cache can answer and which results it keeps. */
export class ConnectionCache {
  readonly #identity: ConnectionIdentity
  readonly #transaction: TransactionState
  readonly #watcher: Watcher

  constructor(identity: ConnectionIdentity, transaction: TransactionState, watcher: Watcher) {
    this.#identity = identity
    this.#transaction = transaction
    this.#watcher = watcher
  }

  /** Sets `query.entry` to what can answer it, finished or not. */
  find(query: Query, now: number): void {
    const results = query.openState?.results
    const call = query.call as DriverCall
    query.effects = this.#effectsOf(query, call)
    query.key = query.entry = undefined
    if (results === undefined) return
    query.connection = this.#identity.state
    if (query.effects.kind !== 'plain') return
    const taint = this.#watcher.limits && query.connection.taint
    query.whyMissed = call.whyUncacheable ?? (taint && `its connection once ran a statement that ${taint}`)
    query.bypass = this.#bypassReason(query, call, results)
    if (query.bypass !== undefined) return
    if (call.lookUp === undefined) query.guessRefusal = 'prefetch is for pg only'
    else if (this.#watcher.asksCatalog)
      query.guessRefusal = this.#identity.guessCheck(query.template)?.refusal
    if (this.#watcher.limits === undefined) return
    query.key = this.#keyOf(query, query.inputs)
    const found = results.find(query.key, now)
    if (found === undefined) query.whyMissed = results.losses?.get(query.key)
    else if (!call.skippable)
      query.whyMissed = 'it had to reach its own connection, as a named statement does once'
    else if (found.result === undefined && (found.queuedOn ?? this) !== this)
      query.whyMissed = 'the equal read was queued behind other work on its connection'
    else query.entry = found
  }

  /** What the server must be asked before `query` is sent: about its functions, or whether it can be guessed. */
  questionBefore(query: Query, state: SqlSession): Question | undefined {
    const identity = this.#identity
    const { effects, template } = query
    if (!this.#watcher.asksCatalog) return undefined
    if (effects.unknownFunctions.length + identity.suspects.size > 0) {
      const question = identity.catalog.functions.question([
        ...effects.unknownFunctions,
        ...identity.suspects,
      ])
      if (question !== undefined) return question
    }
    const isUnchecked =
      effects.kind === 'plain' && query.bypass === undefined && query.guessRefusal === undefined
    return isUnchecked && state.mayBeInLoop(query, this.#watcher)
      ? identity.guessQuestion(template)
      : undefined
  }

  /** Starts the entry that `query` will fill, and those of its guesses. Returns the most bytes that the entry takes. */
  prepareToSend(query: Query, isFirst: boolean, now: number): number | undefined {
    const { key, effects, template, openState: state } = query
    const { limits } = this.#watcher
    query.entry = query.answer = undefined
    if (effects.kind === 'change')
      query.change = this.#transaction.beginChange(template, effects, state?.results)
    if (key === undefined || state === undefined || limits === undefined) return undefined
    const open = (id: string): CacheEntry | undefined =>
      state.results.find(id, now) === undefined
        ? state.results.open(new CacheEntry(id, template, limits, now, isFirst ? undefined : this))
        : undefined
    query.entry = open(key)
    if (query.entry === undefined) return undefined
    // While another session writes one of its tables, no guess could be kept, and the loop would be blamed.
    if (this.#watcher.prefetch && query.inputs.length > 0 && query.entry.isCurrent) {
      try {
        const check = query.call?.skippable ? this.#identity.guessCheck(template) : undefined
        query.batch = state
          .prefetcherOf(this.#watcher)
          .missed(query, check, (inputs) => open(this.#keyOf(query, inputs)))
      } catch (error) {
        reportFault(error)
      }
    }
    return limits.maxBytes
  }

  /** The server has answered. `isOpen` is whether it is now in a transaction, if that is known. Returns how many results were evicted. */
  store(query: Query, isOpen: boolean | undefined): number {
    const transaction = this.#transaction
    const { change, entry, state, batch, hasFailed, endedAt } = query
    const call = query.call as DriverCall
    if (change !== undefined) {
      // In PostgreSQL a rollback undoes a setting, and in MySQL it does not.
      const mayBeUndone = this.#watcher.dialect === 'postgres' && (transaction.isOpen || isOpen === true)
      this.#identity.apply(change.effects, call.values, !hasFailed && !mayBeUndone)
      // In its caller's context, so that a fetch which wrote may still place what it knows.
      applyIn(query.context, transaction.endChange, transaction, [change, isOpen])
    } else if (isOpen !== undefined) transaction.setStatus(isOpen)
    if (entry === undefined || state === undefined) return 0

    const canKeep = !hasFailed && !transaction.isOpen
    const whyNone = call.hadNotice ? 'it raises a notice' : 'its result was larger than maxBytes'
    let evicted = state.results.finish(entry, canKeep ? call.result : undefined, endedAt, whyNone)
    for (const guess of batch?.guesses ?? [])
      evicted += state.results.finish(
        guess.entry,
        canKeep ? guess.result : undefined,
        endedAt,
        'its guess was cut short',
      )
    return evicted
  }

  #effectsOf({ template: { effects } }: Query, call: DriverCall): Effects {
    if (effects.unknownFunctions.length > 0) return this.#identity.catalog.functions.resolve(effects)
    const isRedundant =
      effects.onlySets &&
      this.#transaction.canShareResults &&
      this.#identity.isUnchangedBy(effects, call.values)
    return isRedundant ? SETS_NOTHING_NEW : effects
  }

  #bypassReason(
    { context, whyMissed }: Query,
    call: DriverCall,
    results: ResultCache,
  ): BypassReason | undefined {
    if (context?.zone !== undefined) return 'uncached'
    if (namesRelativeTime(call.values)) return 'relative time'
    if (this.#transaction.isOpen) return 'transaction'
    if (!this.#transaction.canShareResults || results.changesInFlight > 0) return 'change in flight'
    return whyMissed === undefined ? undefined : 'unsupported'
  }

  #keyOf({ call, template, connection }: Query, inputs: readonly Value[]): string {
    return ofText(`${connection.key}:${template.key}${encodeInputs(inputs)}:${call?.mode}`)
  }
}
