import { showZone } from '../compat/zone.js'
import type { Context, InternalSession, RegionRules } from '../session/protocol.js'
import { Scope } from '../session/scope.js'
import { storage, tracing } from '../session/store.js'
import { isThenable } from '../values/thenable.js'
import type { CacheDefinition } from './cache-definition.js'
import type { Derived } from './derived.js'
import { beginUnder, type Edges, leave, pendingFrom, type Waiter } from './wait-graph.js'

/** The part of a cache, in one session, that a flight fetches for. */
export interface FlightOwner extends Derived {
  readonly session: InternalSession
  fetches: number
}

/** The epoch of a flight that has not been sent. No write can have come after it. */
const UNSENT = 2 ** 30 - 1

/**
 * One call of a fetcher or a memoized function, or one batch. Until it lands, its session cannot end cleanly. If it
 * fetches for entries, the code under it runs in this scope. A call that passes through is a flight with no entries.
 */
export class Flight extends Scope implements Waiter {
  /** As a context: the nearest flight, which is this one, and the region that it began in. */
  readonly flight: Flight = this
  readonly region: RegionRules | undefined
  readonly definition: CacheDefinition
  /** Absent for a batch that has no open session. */
  readonly owner: FlightOwner | undefined
  readonly hasEntries: boolean
  /** The session's counts of writes and of invalidations, when it was sent. */
  epoch: number = UNSENT
  sentAt = 0
  /** The later invalidations that its own code made, and so knows of. See `outdated.ts`. */
  ownInvalidations: Set<number> | undefined = undefined
  keys = 0
  /** The answers that it still owes. */
  open = 0
  parent: Flight | undefined = undefined
  graph: Edges | undefined = undefined

  constructor(
    definition: CacheDefinition,
    owner: FlightOwner | undefined,
    hasEntries: boolean,
    caller: Context | undefined,
  ) {
    super(owner?.session as InternalSession)
    this.definition = definition
    this.owner = owner
    this.hasEntries = hasEntries
    this.region = caller?.region
    if (owner === undefined) return
    owner.session.pending++
    if (!hasEntries) return
    owner.session.flights = (owner.session.flights ?? 0) + 1
    if (caller?.flight !== undefined) beginUnder(caller.flight as Flight, this)
  }

  get isSent(): boolean {
    return this.epoch !== UNSENT
  }

  /** Counts a call to the data source, and makes it. A batch gives the spans of its `callers`. */
  start<A, R>(
    fetcher: (argument: A) => R | PromiseLike<R>,
    argument: A,
    keys = 1,
    callers?: ReadonlySet<object>,
  ): R | Promise<R> {
    const { definition, owner } = this
    definition.fetches++
    if (owner !== undefined) owner.fetches++
    if (!this.isSent) {
      this.epoch = owner?.session.writes ?? 0
      this.sentAt = owner?.session.invalidations?.count ?? 0
    }
    const call = tracing.tracer === undefined ? fetcher : inSpan(definition.name, fetcher, keys, callers)
    if (stackDepth === 0) reservedDepth = SHALLOW
    else if (stackDepth >= reservedDepth) reserveStack()
    stackDepth++
    try {
      return this.hasEntries ? storage.run(this.context, begin<A, R>, call, argument) : begin(call, argument)
    } finally {
      stackDepth--
    }
  }

  /** Gives one of the answers that it owes. With the last, it lands. */
  answered(): void {
    if (--this.open !== 0 || this.owner === undefined) return
    const { session } = this.owner
    session.pending--
    if (!this.hasEntries) return
    if (this.graph !== undefined || this.parent !== undefined) leave(this)
    session.flights = (session.flights as number) - 1
    if (session.flights === 0 && session.ended)
      for (let cache = session.caches; cache !== undefined; cache = cache.previous) cache.releaseEntries?.()
  }
}

showZone(Flight.prototype)

/** The innermost flight that the running code is under, pending or not. */
export function nearestFlight(context: Context | undefined = storage.getStore()): Flight | undefined {
  return context?.flight as Flight | undefined
}

/** The innermost pending flight that code in `context` is under. */
export function pendingFlight(context: Context | undefined): Flight | undefined {
  return context?.flight === undefined ? undefined : pendingFrom(context.flight as Flight)
}

/** A lazy thenable, such as a query builder, must start under the flight too. */
function begin<A, R>(fetcher: (argument: A) => R | PromiseLike<R>, argument: A): R | Promise<R> {
  const result = fetcher(argument)
  return isThenable(result) ? Promise.resolve(result) : result
}

function inSpan<A, R>(
  name: string,
  fetcher: (argument: A) => R,
  keys: number,
  callers: ReadonlySet<object> | undefined,
): (argument: A) => R {
  return (argument) =>
    (tracing.tracer as NonNullable<typeof tracing.tracer>).trace(name, keys, callers, () => fetcher(argument))
}

/** How many fetchers are on the stack now. Up to `SHALLOW` of them are no recursion. */
let stackDepth = 0
const SHALLOW = 8
/** The depth up to which this recursion has room. A table that is filled by recursion so pays for each level once. */
let reservedDepth = SHALLOW

export function fetchersOnStack(): number {
  return stackDepth
}

/** As arguments they take 64 KiB. V8 needs 40 to compile a function that has not been called before. */
let padding: undefined[] | undefined

/**
 * Overflows the stack now, if it is nearly full. An overflow in our own code, after the fetcher has returned its promise,
 * would leave that promise's rejection unhandled, which ends the process.
 */
function reserveStack(): void {
  padding ??= Array.from({ length: 8192 })
  Reflect.apply(Number.isNaN, undefined, padding)
  reservedDepth = stackDepth + 1
}
