// Work that waited for its own key would wait for ever. There are two rules:
//
// 1. A call whose key is being fetched by work that waits for the caller runs the fetcher again, on its
//    own. A retry looks just so. Only when that has nested too deep is it refused as a cycle.
// 2. Other branches of the refused work run on, and would go round again, since failures are not cached.
//    So they are refused each key that has failed by a cycle, and once the session has ended, every key.
import { ReqCacheError } from '../diagnostics/errors.js'
import { Entry } from './entry.js'
import { nearestWork, type Work } from './work.js'

const MAX_DEPTH = 16
/** Recursion with no `await` between the calls sends nothing, so it may go deeper. */
const MAX_SYNC_DEPTH = 256

/**
 * What a caller under `waiter` may wait for in place of the pending `entry`: that entry, unless its work
 * waits for the caller. Then it is a rerun, which is in no table. One with no `work` is the caller's to answer.
 */
export function entryToAwait<V>(entry: Entry<V>, waiter: Work | undefined, name: string): Entry<V> {
  let depth = 0
  let candidate = entry
  for (let { work } = entry; work !== undefined; work = candidate.work) {
    const isOnStack = candidate.promise === undefined
    if (!isOnStack && (waiter === undefined || !waitsFor(work, waiter))) {
      if (waiter !== undefined) work.join(waiter)
      break
    }
    work.reruns ??= new Map()
    const known = work.reruns.get(candidate) as Entry<V> | undefined
    // A batch that asks for only some of its own keys makes progress. Only asking for all of them is a cycle.
    if (work.reruns.size + (known === undefined ? 1 : 0) === work.keys) depth++
    if (depth > (isOnStack ? MAX_SYNC_DEPTH : MAX_DEPTH)) throw refuse(name)
    const rerun = known?.work === undefined ? new Entry<V>(entry.id) : known
    work.reruns.set(candidate, rerun)
    candidate = rerun
  }
  return candidate
}

/** Throws if the running code was begun by work that has since failed with a cycle. */
export function stopIfAbandoned(name: string): void {
  if (nearestWork()?.isAbandoned) throw refuse(name)
}

/** `work` has failed for one of its keys. Returns whether a cycle is to blame, which then reaches those who wait. */
export function failedByCycle(work: Work | undefined): boolean {
  if (!work?.hasMetCycle) return false
  for (const waiter of waitersOf(work)) waiter.hasMetCycle = true
  return true
}

/**
 * Searches down from `work` and up from `waiter` in turn, and stops when either side runs out. One side is
 * mostly tiny, so thousands of fetchers that wait for one batch cost nothing.
 */
function waitsFor(work: Work, waiter: Work): boolean {
  if (work === waiter) return true
  if (work.isAwaitedBy(waiter) || (work.awaited === undefined && !work.waits)) return false
  const below = reachableFrom(work, (each) => each.awaited ?? [])
  let hasHiddenEdges = work.waits === true
  for (const above of reachableFrom(waiter, waitersOf)) {
    if (above === work) return true
    const { value, done } = below.next()
    if (value === waiter) return true
    if (done && !hasHiddenEdges) return false
    hasHiddenEdges ||= value?.waits === true
  }
  return false
}

function* waitersOf({ parent, joiners }: Work): Generator<Work> {
  if (parent !== undefined) yield parent
  yield* joiners ?? []
}

/** Gives a work for each edge that it follows, so that every step costs the same. */
function* reachableFrom(start: Work, edgesOf: (work: Work) => Iterable<Work>): Generator<Work, undefined> {
  const seen = new Set([start])
  for (const work of seen) {
    for (const next of edgesOf(work)) {
      yield next
      seen.add(next)
    }
  }
}

function refuse(name: string): ReqCacheError {
  const work = nearestWork()
  if (work !== undefined) work.hasMetCycle = true
  return new ReqCacheError(
    'REQCACHE_CYCLE',
    `"${name}" has a cycle: the work for a key keeps asking for that same key. ` +
      'Break the cycle in the data, or fetch the row alone and follow its links outside the fetcher.',
  )
}
