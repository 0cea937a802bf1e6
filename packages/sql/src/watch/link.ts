import { performance } from 'node:perf_hooks'
import { applyIn, nextTurn, ofText } from '@reqcache/core/internal'
import { Recording } from '../cache/results.js'
import { namesRelativeTime, spellValues } from '../statement/values.js'
import type { Call } from './call.js'
import { ConnectionState } from './connection-state.js'
import { queriesOf } from './session-queries.js'
import { type Callback, totals, type Watcher } from './watcher.js'

/** One watched connection. It decides what becomes of each statement, and keeps their answers in order. */
export class Link {
  readonly state: ConnectionState
  readonly #watcher: Watcher
  /** Those not yet answered, in the order in which they came. */
  readonly #calls = new Set<Call>()
  /** How many of them have not been sent. */
  #held = 0

  constructor(watcher: Watcher, describe: () => string | undefined) {
    this.#watcher = watcher
    this.state = new ConnectionState(describe)
  }

  /** `entry` is the driver's method that was called. This throws only what the driver throws. */
  submit(call: Call, entry: Callback): void {
    try {
      this.#calls.add(call)
      if (this.#serve(call, entry)) return
    } catch (error) {
      call.recording = undefined
      this.state.changeSettings(undefined)
      this.#watcher.fault(error)
    }
    this.makeWay(call.statement.plain)
    try {
      this.#send(call)
    } catch (error) {
      this.settle(call, true, undefined)
      throw error
    }
  }

  /** Call it before the caller hears. `open` is whether the server is now in a transaction, if that is known. */
  settle(call: Call, failed: boolean, open: boolean | undefined): void {
    if (call.phase !== 'sent') return
    const { state } = this
    const { queries, recording, write } = call
    this.#close(call, false)
    if (failed && queries !== undefined) totals.fetchErrors++
    if (write !== undefined) state.endWrite(write, failed, open)
    else if (open !== undefined) state.serverSays(open)
    if (recording !== undefined)
      totals.evictions += queries?.results.finish(recording, !failed && !state.inTransaction) ?? 0
    if (this.#held > 0) this.#answerSoon()
  }

  /** The connection has closed, and may never answer what it was sent. */
  closed(): void {
    for (const call of this.#calls) this.settle(call, true, false)
    this.state.serverSays(false)
  }

  /** Logs the call, and returns whether the cache will answer it. */
  #serve(call: Call, entry: Callback): boolean {
    const watcher = this.#watcher
    const { state } = this
    const { context } = call
    const statement = watcher.statements.read(call.text)
    const session = context?.base ?? context
    const queries = session === undefined || session.ended ? undefined : queriesOf(session)
    const values =
      queries !== undefined || statement.settings === 'spelt' ? spellValues(call.values) : undefined
    call.statement = statement
    call.queries = queries
    if (!statement.plain) {
      const spelt = statement.settings === 'spelt' && values !== undefined
      call.write = state.beginWrite(statement, queries, spelt ? `${values}${call.text}` : undefined)
    }
    state.enlist(queries)
    if (queries === undefined) return false

    const now = performance.now()
    const cacheable =
      statement.plain &&
      state.isCalm &&
      queries.writing === 0 &&
      call.mode !== undefined &&
      context?.zone === undefined &&
      values !== undefined &&
      !namesRelativeTime(values)
    const origin = watcher.originOf(entry, now)
    const { log, results } = queries
    const event = log.open(statement, values, cacheable, origin.at, now)
    call.event = event
    if (origin.trail?.length === 0) origin.found = (trail) => log.addSite(event, trail)
    else if (origin.trail !== undefined) log.addSite(event, origin.trail)
    if (watcher.timeline) log.addToTimeline(event, statement, call.values)
    watcher.count('statements')
    watcher.reportAtEnd(queries)
    if (!cacheable || watcher.limits === undefined) return false

    const key = ofText(`${state.identity}:${call.mode}:${values}:${call.text}`)
    const found = results.find(key, now)
    if (found === undefined) {
      call.recording = new Recording(key, statement, watcher.limits, now)
      results.start(call.recording)
    } else if (call.skippable) this.#hold(call, found)
    return call.phase !== 'new'
  }

  #hold(call: Call, recording: Recording): void {
    this.#held++
    call.recording = recording
    call.phase = recording.waiters === undefined ? 'ready' : 'joined'
    // Not sooner: a loop that polls would never let the event loop turn.
    if (call.phase === 'ready') nextTurn(() => this.#answer())
    recording.waiters?.push((usable) => {
      if (call.phase !== 'joined') return
      if (usable) call.phase = 'ready'
      else this.#sendHeld(call)
      this.#answerSoon()
    })
  }

  /** Call it before anything more is sent. What waits for another's result must not come to see its effects. */
  makeWay(forPlainRead: boolean): void {
    if (this.#held === 0) return
    const leading = new Set<Recording | undefined>()
    for (const call of this.#calls) {
      if (call.phase === 'sent') leading.add(call.recording)
      else if (call.phase === 'joined' && !(forPlainRead && leading.has(call.recording))) this.#sendHeld(call)
    }
    this.#answerSoon()
  }

  #sendHeld(call: Call): void {
    this.#held--
    call.recording = undefined
    applyIn(call.context, this.#send, this, [call])
  }

  #send(call: Call): void {
    call.phase = 'sent'
    if (call.queries !== undefined) {
      call.queries.log.sent++
      this.#watcher.count('sent')
    }
    call.send()
  }

  /** Before any more can come from the server. */
  #answerSoon(): void {
    process.nextTick(() => this.#answer())
  }

  #answer(): void {
    // A callback may ask again at once, and that waits for its own turn.
    let left = this.#calls.size
    for (const call of this.#calls) {
      if (call.phase !== 'ready' || left-- === 0) return
      this.#held--
      this.#close(call, true)
      this.#watcher.count('cached')
      applyIn(call.context, call.replay, call, [call.recording?.parts])
    }
  }

  #close(call: Call, cached: boolean): void {
    call.phase = 'done'
    this.#calls.delete(call)
    if (call.event !== undefined) call.queries?.log.close(call.event, cached, performance.now())
  }
}
