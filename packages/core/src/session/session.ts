import { channel } from 'node:diagnostics_channel'
import { checkFunction, invalidArgument } from '../diagnostics/checks.js'
import { catchRejection, warn } from '../diagnostics/warnings.js'
import { isThenable } from '../values/thenable.js'
import { AbortState } from './abort-state.js'
import { bindTo, contextIn, runIn } from './context.js'
import { isMemoryHeld } from './memory.js'
import { nearestOpen } from './nesting.js'
import type { InternalSession, SessionState, TaggedCache } from './protocol.js'
import { storage, totals } from './store.js'
import { forgetRequest } from './streams.js'
import type { CacheSummary, SessionSummary } from './types.js'

type EndListener = (summary: SessionSummary) => void

// Not from `node:perf_hooks`, which Workers lack, and not through its getter on each use.
const { performance } = globalThis

const endChannel = channel('reqcache:session:end')

/** Up to this many states, a scan beats building a Map. */
const SCAN_LIMIT = 8

/** Never pooled: sockets and timers keep pointing at a session long after its request. */
export class LiveSession implements InternalSession {
  readonly id: number = ++totals.opened
  readonly origin: InternalSession | undefined
  enclosing: InternalSession | undefined
  openedIn: InternalSession['openedIn'] = undefined
  ended = false
  recycled = false
  pending = 0
  revokes = false
  caches: TaggedCache | undefined = undefined
  passing = false
  keepAlive: InternalSession['keepAlive'] = undefined
  flights = 0
  writes = 0
  peers: object | undefined = undefined
  wasAskedFor = false
  request: InternalSession['request'] = undefined
  liftedRequest: InternalSession['request'] = undefined
  invalidations: InternalSession['invalidations'] = undefined

  readonly #startedAt = performance.now()
  #endedAt: number | undefined
  #requested: 'completed' | 'failed' | undefined
  #outcome: SessionSummary['outcome'] = 'open'
  #waits = 0
  #tainted = false
  #abort: AbortState | undefined
  #listeners: EndListener[] | undefined
  #states: SessionState[] | undefined
  #statesByOwner: Map<object, SessionState> | undefined

  /** `enclosing` is the session of the code that opens it. */
  constructor(enclosing: InternalSession | undefined, origin?: InternalSession) {
    this.enclosing = nearestOpen(enclosing)
    this.origin = origin
    totals.active++
  }

  get aborted(): boolean {
    return this.#abort?.aborted === true
  }

  get signal(): AbortSignal {
    this.#abort ??= new AbortState()
    return this.#abort.signal(this.ended)
  }

  run<T>(fn: () => T): T {
    checkFunction('The argument of session.run()', fn)
    return runIn(contextIn(this), fn)
  }

  bind<F extends (...args: never[]) => unknown>(fn: F): F {
    checkFunction('The argument of session.bind()', fn)
    return bindTo(contextIn(this), fn)
  }

  waitUntil(work: PromiseLike<unknown>): void {
    if (!isThenable(work)) throw invalidArgument('The argument of session.waitUntil()', 'a promise', work)
    this.#waits++
    const settled = (): void => {
      this.#waits--
      this.#finish()
    }
    const done = Promise.resolve(work).then(settled, (error) => {
      this.taint()
      warn('REQCACHE_WAIT_UNTIL_REJECTED', 'Work given to session.waitUntil() failed.', error)
      settled()
    })
    const request: InternalSession = this.origin ?? this
    request.keepAlive?.(done)
  }

  onEnd(listener: EndListener): void {
    checkFunction('The argument of session.onEnd()', listener)
    if (this.ended) this.#notify(listener)
    else if (this.#listeners === undefined) this.#listeners = [listener]
    else this.#listeners.push(listener)
  }

  abort(reason?: unknown): void {
    if (this.ended || this.aborted) return
    totals.aborted++
    this.#abort ??= new AbortState()
    const state = this.#abort
    storage.run(this, () => state.abort(reason))
  }

  end(outcome: 'completed' | 'failed' = 'completed'): void {
    if (outcome === 'failed') this.taint()
    else if (outcome !== 'completed') {
      throw invalidArgument('The outcome of session.end()', "'completed' or 'failed'", outcome)
    }
    this.#requested ??= outcome
    this.#finish()
  }

  summary(): SessionSummary {
    return {
      id: this.id,
      outcome: this.#outcome,
      durationMs: (this.#endedAt ?? performance.now()) - this.#startedAt,
      caches: summedByName(this.#states ?? []),
    }
  }

  taint(): void {
    this.#tainted = true
  }

  /** After any other end, code may still hold the session's memory. */
  isClean(): boolean {
    return !this.#tainted && !this.aborted && !isMemoryHeld(this)
  }

  stateOf(owner: object): SessionState | undefined {
    if (this.#statesByOwner !== undefined) return this.#statesByOwner.get(owner)
    if (this.#states === undefined) return undefined
    for (const state of this.#states) if (state.owner === owner) return state
    return undefined
  }

  attach(state: SessionState): void {
    if (this.#states === undefined) this.#states = [state]
    else if (this.#states.push(state) > SCAN_LIMIT) {
      this.#statesByOwner ??= new Map(this.#states.map((each) => [each.owner, each]))
      this.#statesByOwner.set(state.owner, state)
    }
  }

  #finish(): void {
    if (this.#requested === undefined || this.#waits > 0 || this.ended) return
    this.#endedAt = performance.now()
    this.#outcome = this.aborted ? 'aborted' : this.#requested
    if (this.#listeners !== undefined) {
      // Counted as a `waitUntil`, so that a listener that calls end() does not start this again.
      this.#waits++
      for (const listener of this.#listeners) this.#notify(listener)
      this.#listeners = undefined
      if (--this.#waits > 0) return
    }
    this.ended = true
    forgetRequest(this)
    this.openedIn = this.peers = this.keepAlive = undefined
    // Otherwise jobs that each start the next would form a chain that never stops growing.
    this.enclosing = nearestOpen(this.enclosing)
    totals.active--
    this.#abort?.release()
    if (this.#states !== undefined) {
      const clean = this.isClean()
      for (const state of this.#states) if (state.release(clean)) this.recycled = true
    }
    if (endChannel.hasSubscribers) endChannel.publish(this.summary())
  }

  #notify(listener: EndListener): void {
    try {
      catchRejection(storage.run(this, listener, this.summary()), listenerFailed)
    } catch (error) {
      listenerFailed(error)
    }
  }
}

function listenerFailed(error: unknown): void {
  warn('REQCACHE_LISTENER_FAILED', 'An onEnd or onSessionEnd listener threw.', error)
}

function summedByName(states: readonly SessionState[]): CacheSummary[] {
  const byName = new Map<string, CacheSummary>()
  for (const state of states) {
    const line = state.summarize()
    const sum = byName.get(line.name)
    if (sum === undefined) byName.set(line.name, line)
    else
      for (const count of ['hits', 'misses', 'fetches', 'objects', 'overflows'] as const)
        sum[count] += line[count]
  }
  return [...byName.values()]
}
