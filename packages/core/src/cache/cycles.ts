// A fetch that waited for its own key would wait for ever. There are two rules:
//
// 1. A call whose key is being fetched by a fetch that waits for the caller runs the fetcher again, on its
//    own. A retry looks just so. Only when that has nested too deep is it refused as a cycle.
// 2. Other branches of the refused fetch run on, and would go round again, since failures are not cached.
//    So they are refused each key that has failed by a cycle, and once the session has ended, every key.
import { ReqCacheError } from '../diagnostics/errors.js'
import { Entry } from './entry.js'
import { nearestFetch, type PendingFetch } from './pending-fetch.js'

const MAX_DEPTH = 16
/** Recursion with no `await` between the calls sends nothing, so it may go deeper. */
const MAX_SYNC_DEPTH = 256

/**
 * What a caller under `waiter` may wait for in place of the pending `entry`: that entry, unless its fetch
 * waits for the caller. Then it is a rerun, which is in no table. One with no `fetch` is the caller's to answer.
 */
export function entryToAwait<V>(entry: Entry<V>, waiter: PendingFetch | undefined, name: string): Entry<V> {
  let depth = 0
  let candidate = entry
  for (let { fetch } = entry; fetch !== undefined; fetch = candidate.fetch) {
    const isOnStack = candidate.promise === undefined
    if (!isOnStack && (waiter === undefined || !waitsFor(fetch, waiter))) {
      if (waiter !== undefined) fetch.join(waiter)
      break
    }
    fetch.reruns ??= new Map()
    const known = fetch.reruns.get(candidate) as Entry<V> | undefined
    // A batch that asks for only some of its own keys makes progress. Only asking for all of them is a cycle.
    if (fetch.reruns.size + (known === undefined ? 1 : 0) === fetch.keys) depth++
    if (depth > (isOnStack ? MAX_SYNC_DEPTH : MAX_DEPTH)) throw refuse(name)
    const rerun = known?.fetch === undefined ? new Entry<V>(entry.id, entry.isFetched) : known
    fetch.reruns.set(candidate, rerun)
    candidate = rerun
  }
  return candidate
}

/** Of `entry` and those that it replaced, the one whose fetch waits for `waiter`. A cycle would otherwise hide behind them. */
export function entryAbove<V>(entry: Entry<V>, waiter: PendingFetch | undefined): Entry<V> | undefined {
  if (waiter === undefined) return undefined
  for (let each: Entry<V> | undefined = entry; each?.fetch !== undefined; each = each.replaced) {
    if (waitsFor(each.fetch, waiter)) return each
  }
  return undefined
}

/** Throws if the running code was begun by a fetch that has since failed with a cycle. */
export function stopIfAbandoned(name: string): void {
  if (nearestFetch()?.isAbandoned) throw refuse(name)
}

/** `fetch` has failed for one of its keys. Returns whether a cycle is to blame, which then reaches those who wait. */
export function failedByCycle(fetch: PendingFetch | undefined): boolean {
  if (!fetch?.hasMetCycle) return false
  for (const waiter of waitersOf(fetch)) waiter.hasMetCycle = true
  return true
}

/** Whether `fetch` waits, directly or through others, for a batch that has not been sent. */
export function waitsForUnsent(fetch: PendingFetch): boolean {
  for (const below of reachableFrom(fetch, (each) => each.awaited ?? []))
    if (below.isSent === false) return true
  return false
}

/**
 * Searches down from `fetch` and up from `waiter` in turn, and stops when either side runs out. One side is
 * mostly tiny, so thousands of fetchers that wait for one batch cost nothing.
 */
function waitsFor(fetch: PendingFetch, waiter: PendingFetch): boolean {
  if (fetch === waiter) return true
  if (fetch.isAwaitedBy(waiter) || (fetch.awaited === undefined && !fetch.waits)) return false
  const below = reachableFrom(fetch, (each) => each.awaited ?? [])
  let hasHiddenEdges = fetch.waits === true
  for (const above of reachableFrom(waiter, waitersOf)) {
    if (above === fetch) return true
    const { value, done } = below.next()
    if (value === waiter) return true
    if (done && !hasHiddenEdges) return false
    hasHiddenEdges ||= value?.waits === true
  }
  return false
}

function* waitersOf({ parent, joiners }: PendingFetch): Generator<PendingFetch> {
  if (parent !== undefined) yield parent
  yield* joiners ?? []
}

/** Gives a fetch for each edge that it follows, so that every step costs the same. */
function* reachableFrom(
  start: PendingFetch,
  edgesOf: (fetch: PendingFetch) => Iterable<PendingFetch>,
): Generator<PendingFetch, undefined> {
  const seen = new Set([start])
  for (const fetch of seen) {
    for (const next of edgesOf(fetch)) {
      yield next
      seen.add(next)
    }
  }
}

function refuse(name: string): ReqCacheError {
  const fetch = nearestFetch()
  if (fetch !== undefined) fetch.hasMetCycle = true
  return new ReqCacheError(
    'REQCACHE_CYCLE',
    `"${name}" has a cycle: the work for a key keeps asking for that same key. ` +
      'Break the cycle in the data, or fetch the row alone and follow its links outside the fetcher.',
  )
}
