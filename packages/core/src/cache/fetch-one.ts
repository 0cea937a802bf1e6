// A flight of one key, for `ReqCache` and `memoize`.
import type { Context } from '../session/protocol.js'
import type { Entries } from './entries.js'
import type { Entry } from './entry.js'
import { Flight } from './flight.js'
import { epochOfPlaced } from './outdated.js'
import type { SessionCache } from './session-cache.js'
import { edgesOf } from './wait-graph.js'

type Fetcher<A, V> = (argument: A) => V | PromiseLike<V>

/** Counts a miss, and answers a new entry. It then has a promise if the fetcher gave one, and otherwise its value. */
export function fetchOne<A, V>(
  cache: SessionCache<V>,
  entries: Entries<V>,
  entry: Entry<V>,
  caller: Context | undefined,
  fetcher: Fetcher<A, V>,
  argument: A,
): void {
  const flight = new Flight(cache.definition, cache, true, caller)
  flight.keys = flight.open = entry.callers = 1
  entry.flight = flight
  if (entry.notes?.isDeep) edgesOf(flight).isDeep = true
  cache.count(false, entry.id)
  const fail = (error: unknown): never => {
    cache.definition.fetchErrors++
    entries.reject(entry)
    throw error
  }
  let result: V | Promise<V>
  try {
    result = flight.start(fetcher, argument)
  } catch (error) {
    throw fail(error)
  }
  const isAsync = result instanceof Promise
  // An answer that came at once, or an arena object, may be made of what an older fetch above it has read.
  if ((!isAsync || entry.kind === 'object') && cache.isOutdated(entry.id)) entries.drop(entry)
  if (result instanceof Promise) {
    entry.promise = result.then((value) => {
      entries.resolve(entry, value)
      return value
    }, fail)
    return
  }
  if (entry.kind === 'fetched') entry.kind = 'computed'
  entry.epoch = Math.min(flight.epoch, epochOfPlaced(cache.session))
  entries.resolve(entry, result)
}

/** A fetch that nobody shares and nothing stores. */
export function passThrough<A, R>(
  cache: SessionCache<unknown>,
  fetcher: Fetcher<A, R>,
  argument: A,
): R | Promise<R> {
  const flight = new Flight(cache.definition, cache, false, undefined)
  flight.open = 1
  const succeed = (value: R): R => {
    flight.answered()
    return value
  }
  const fail = (error: unknown): never => {
    cache.definition.fetchErrors++
    flight.answered()
    throw error
  }
  try {
    const result = flight.start(fetcher, argument)
    return result instanceof Promise ? result.then(succeed, fail) : succeed(result)
  } catch (error) {
    return fail(error)
  }
}
