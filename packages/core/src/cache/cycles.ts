// A fetch that waited for its own key would wait for ever. There are three rules:
//
// 1. A call whose key is being fetched by a flight that waits for the caller fetches it again: a rerun. A retry looks
//    just so, and so does a batch in which one row needs another.
// 2. A flight makes no progress if its own work asks again for every one of its keys. Deep reruns that make none are
//    refused as a cycle. Other deep reruns get a flight each, and the work under them waits only for other deep flights.
//    So a long chain ends with one more fetch for each row, and a cycle that was hidden among batches shows.
// 3. Other branches of the refused flight run on, and would go round again, since failures are not cached. So they are
//    refused each key that has failed by a cycle, and once the session has let go of its entries, every key.

import { ReqCacheError } from '../diagnostics/errors.js'
import type { Labelled } from '../diagnostics/label.js'
import { Entry, type Rerun } from './entry.js'
import { type Flight, fetchersOnStack, nearestFlight } from './flight.js'
import { edgesOf, hasOneKey, isDeep, join, waitersOf, waitsFor, worksOnlyFor } from './wait-graph.js'

const MAX_DEPTH = 16
/**
 * Recursion with no `await` between the calls sends nothing, so it may go on until this many fetchers are on the stack.
 * They are counted over all keys, or a cycle of several keys would overflow the stack first.
 */
const MAX_SYNC_DEPTH = 256
/** A deep rerun is refused after this many in a row that made no progress. */
const MAX_LOOPS = 3
/** How far a search goes where rows of one batch need each other. See `searchLimit`. */
const MAX_STEPS = 16

/**
 * What a caller under `waiter` may wait for in place of the pending `entry`: that entry, unless its flight waits for
 * the caller. Then it is a rerun, which is in no table. A new one is the caller's to answer.
 */
export function entryToAwait<V>(
  entry: Entry<V>,
  waiter: Flight | undefined,
  epoch: number,
  label: string,
): Entry<V> {
  const rerun = latestRerun(entry)
  const latest = rerun?.entry ?? entry
  let isInner = rerun?.isInner === true
  if (isBlocked(latest, waiter)) isInner = noteAskedAgain(latest, waiter) || isInner
  else {
    const found = rerun !== undefined && takesRerun(entry, rerun, waiter) ? latest : entry
    if (found === entry || (found.flight?.epoch ?? found.epoch) >= epoch) {
      if (found.flight !== undefined && waiter !== undefined) join(found.flight, waiter)
      return found
    }
  }
  const depth = (rerun?.depth ?? 0) + 1
  const loops = rerun !== undefined && madeNoProgress(rerun.above) ? rerun.loops + 1 : 0
  const mayGoDeeper =
    depth <= MAX_DEPTH || (latest.promise === undefined && fetchersOnStack() <= MAX_SYNC_DEPTH)
  if (loops >= MAX_LOOPS && !mayGoDeeper) throw refuse(label)
  const next = new Entry<V>(entry.id, entry.kind, epoch)
  next.note({ isDeep: depth > MAX_DEPTH || isDeep(waiter) })
  if (latest.flight !== undefined && !hasOneKey(latest.flight)) latest.flight.base.hasChains = true
  entry.note({ rerun: { entry: next, previous: rerun, depth, above: latest.flight, loops, isInner } })
  return next
}

/** Of `entry` and those that it replaced, the one whose flight waits for `waiter`. A cycle would otherwise hide behind them. */
export function entryAbove<V>(entry: Entry<V>, waiter: Flight | undefined): Entry<V> | undefined {
  if (waiter === undefined) return undefined
  for (let each: Entry<V> | undefined = entry; each?.flight !== undefined; each = each.notes?.replaced) {
    if (waitsFor(each.flight, waiter)) return each
  }
  return undefined
}

/** Throws if the running code was begun by a flight that has since failed with a cycle. */
export function stopIfAbandoned(cache: Labelled): void {
  if (nearestFlight()?.graph?.isAbandoned) throw refuse(cache.label)
}

/** `flight` has failed for one of its keys. Returns whether a cycle is to blame, which then reaches those who wait. */
export function failedByCycle(flight: Flight | undefined): boolean {
  if (!flight?.graph?.hasMetCycle) return false
  for (const waiter of waitersOf(flight)) edgesOf(waiter).hasMetCycle = true
  return true
}

export function isCycle(error: unknown): boolean {
  return error instanceof ReqCacheError && error.code === 'REQCACHE_CYCLE'
}

/** The latest that is pending. Within a batch an answer will do too, or each row would fetch its whole chain again. */
function latestRerun<V>({ notes, flight }: Entry<V>): Rerun<V> | undefined {
  let rerun = notes?.rerun
  while (rerun !== undefined && rerun.entry.flight === undefined) {
    if (rerun.entry.notes?.hasAnswer && !hasOneKey(flight as Flight)) break
    rerun = rerun.previous
  }
  return rerun
}

/** Whether the caller must not wait for `entry`. One that is pending and has no promise yet is being fetched further up the stack. */
function isBlocked({ flight, promise }: Entry<unknown>, waiter: Flight | undefined): boolean {
  if (flight === undefined) return false
  if (promise === undefined) return true
  if (waiter === undefined) return false
  return (isDeep(waiter) && !isDeep(flight)) || waitsFor(flight, waiter, searchLimit(flight)) !== false
}

/**
 * Where the rows of several batches need each other, every flight soon waits for thousands of others. A short search
 * will do there, since in doubt a rerun is safe. Deep flights are the last resort, so among them the answer must be exact.
 */
function searchLimit(flight: Flight): number {
  return flight.base.hasChains === true && !isDeep(flight) ? MAX_STEPS : Infinity
}

/** A caller that can wait for `entry` itself must not get the answer of an inner call. Any other rerun will do, and saves a search. */
function takesRerun(entry: Entry<unknown>, rerun: Rerun<unknown>, waiter: Flight | undefined): boolean {
  return (waiter !== undefined && !rerun.isInner) || isBlocked(entry, waiter)
}

/** Returns whether the caller is the flight's own work. One that comes through another batch may be the work of that batch's other keys. */
function noteAskedAgain(entry: Entry<unknown>, waiter: Flight | undefined): boolean {
  const flight = entry.flight as Flight
  const isOwnWork =
    waiter === undefined ||
    waiter === flight ||
    entry.promise === undefined ||
    worksOnlyFor(flight, waiter, searchLimit(flight))
  if (!isOwnWork) return false
  const edges = edgesOf(flight)
  edges.askedAgain = (edges.askedAgain ?? new Set<object>()).add(entry)
  return true
}

function madeNoProgress(flight: Flight | undefined): boolean {
  return flight !== undefined && flight.graph?.askedAgain?.size === flight.keys
}

function refuse(label: string): ReqCacheError {
  const flight = nearestFlight()
  if (flight !== undefined) edgesOf(flight).hasMetCycle = true
  return new ReqCacheError(
    'REQCACHE_CYCLE',
    `${label} has a cycle: the work for a key keeps asking for that same key. ` +
      'Break the cycle in the data, or fetch the row alone and follow its links outside the fetcher.',
  )
}
