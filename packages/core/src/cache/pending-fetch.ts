import type { Context, InternalSession } from '../session/protocol.js'
import { Scope } from '../session/scope.js'
import { storage } from '../session/store.js'

/**
 * One call of a fetcher, a batch function or a memoized function. The code under it runs in this scope.
 * Pending fetches form a graph of who waits for whom, which `cycles.ts` keeps free of cycles.
 */
export class PendingFetch extends Scope {
  /** Other installed copies have their own class, and recognise a fetch by this field. */
  readonly work: PendingFetch = this
  /** The keys that it was given, and how many of them it has yet to answer. */
  keys = 0
  unanswered = 0
  /** The fetch under which it began, and any other that has come to wait for it. */
  parent: PendingFetch | undefined
  joiners: Set<PendingFetch> | undefined = undefined
  /** The fetches that it waits for: those that it has begun or joined. */
  awaited: Set<PendingFetch> | undefined = undefined
  /** Copies of earlier releases have this in place of `awaited`. They set it on our fetches too, and we on theirs. */
  waits?: boolean
  /**
   * When code under it asks for a key that it is fetching itself, the fetcher runs again. This maps each
   * such entry to its rerun.
   */
  reruns: Map<object, object> | undefined = undefined
  /** Whether a call under it was refused as a cycle, or failed because of one. */
  hasMetCycle = false
  /** Whether it is still running although the fetch that began it has failed with a cycle. */
  isAbandoned: boolean
  /** False while a batch collects its keys. */
  isSent = false
  /** For `outdated.ts`: the last invalidation that it has taken account of, and the tags that those have outdated. */
  invalidationsSeen = 0
  outdatedTags: Set<string> | undefined = undefined

  constructor(session: InternalSession) {
    super(session)
    const nearest = nearestFetch()
    this.isAbandoned = nearest?.isAbandoned === true
    setParent(this, pendingFrom(nearest))
  }

  /** Call it as the fetcher or the batch function is called. */
  send(): void {
    this.isSent = true
    this.invalidationsSeen = this.base.invalidations?.count ?? 0
  }

  addKey(): void {
    this.keys++
    this.unanswered++
  }

  isAwaitedBy(waiter: PendingFetch): boolean {
    return waiter === this.parent || this.joiners?.has(waiter) === true
  }

  join(waiter: PendingFetch): void {
    if (this.isAwaitedBy(waiter)) return
    this.joiners ??= new Set()
    this.joiners.add(waiter)
    addAwaited(waiter, this)
  }

  /**
   * After its last answer it leaves the graph. Timers and sockets keep their fetch alive, and would keep the
   * graph too.
   */
  keySettled(): void {
    if (--this.unanswered !== 0) return
    if (this.hasMetCycle) this.#abandon()
    this.parent?.awaited?.delete(this)
    if (this.joiners !== undefined) for (const joiner of this.joiners) joiner.awaited?.delete(this)
    this.parent = pendingFrom(this.parent)
    if (this.awaited !== undefined) {
      for (const other of this.awaited) {
        other.joiners?.delete(this)
        // Its answer may hold a promise of the child, for which the parent then waits.
        if (other.parent === this) setParent(other, this.parent)
      }
    }
    this.joiners = this.awaited = this.reruns = undefined
  }

  #abandon(): void {
    const family = new Set<PendingFetch>([this])
    for (const fetch of family) {
      fetch.isAbandoned = true
      for (const other of fetch.awaited ?? [])
        if (other.parent === fetch && !other.isAbandoned) family.add(other)
    }
  }
}

/** The innermost fetch that the running code is under, pending or not. */
export function nearestFetch(context: Context | undefined = storage.getStore()): PendingFetch | undefined {
  return (context as { work?: PendingFetch } | undefined)?.work
}

/** The innermost pending fetch that the running code is under. */
export function currentFetch(context: Context | undefined = storage.getStore()): PendingFetch | undefined {
  return pendingFrom(nearestFetch(context))
}

function setParent(child: PendingFetch, parent: PendingFetch | undefined): void {
  child.parent = parent
  if (parent !== undefined) addAwaited(parent, child)
}

function addAwaited(waiter: PendingFetch, fetch: PendingFetch): void {
  waiter.awaited ??= new Set()
  waiter.awaited.add(fetch)
  if (waiter.waits === false) waiter.waits = true
}

function pendingFrom(start: PendingFetch | undefined): PendingFetch | undefined {
  let fetch = start
  while (fetch?.unanswered === 0) fetch = fetch.parent
  return fetch
}
