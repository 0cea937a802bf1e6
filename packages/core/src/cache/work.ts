import { ReqCacheError } from '../diagnostics/errors.js'
import { Scope } from '../session/scope.js'
import { storage } from '../session/shared.js'
import type { Context, InternalSession } from '../session/types.js'
import { Entry } from './entry.js'

// A retry looks like a cycle, so the same work may nest this often before it is taken for one.
// Nesting on the stack costs no I/O, and gets more room.
const MAX_LAPS = 16
const MAX_LAPS_ON_STACK = 256
const SUSPECT_LAPS = 3

/** A session that has met this many cycles gets no more laps, and its abandoned branches are stopped. */
const MAX_CYCLES = 50

/** One call of a fetcher, a batch function or a memoized function. The code under it runs in this scope. */
export class Work extends Scope {
  /** Marks it for other copies, which have their own class. */
  readonly work: Work = this
  /** The keys that it was given, and how many of them it has yet to answer. */
  keys = 0
  unanswered = 0
  /** The work under which it began, and any other that has come to wait for it. */
  parent: Work | undefined
  joiners: Work[] | undefined = undefined
  /** Whether it has begun or joined other work. If not, it is part of no cycle. */
  waits = false
  /** Whether it was begun by code that had outlived its own work. */
  readonly orphan: boolean
  /** Whether a call under it was refused as a cycle. */
  refused = false
  /** For each of its entries that was asked for under it, the entry that answers that. */
  reruns: Map<object, object> | undefined = undefined

  constructor(session: InternalSession) {
    super(session)
    const nearest = workOf(storage.getStore())
    const parent = pendingFrom(nearest)
    this.orphan = nearest !== parent || parent?.orphan === true
    this.parent = parent
    if (parent !== undefined) parent.waits = true
  }

  accept<V>(entry: Entry<V>): void {
    entry.work = this
    this.keys++
    this.unanswered++
  }

  join(waiter: Work): void {
    waiter.waits = true
    if (waiter === this.parent || waiter === this.joiners?.at(-1)) return
    this.joiners ??= []
    this.joiners.push(waiter)
  }
}

/** Notes that a pending entry has its answer. */
export function answered<V>(entry: Entry<V>): void {
  const { work } = entry
  if (work === undefined) return
  entry.work = undefined
  countAnswer(work)
}

/** After its last answer `work` lets go of all it can: timers and sockets made under it point at it for long after. */
export function countAnswer(work: Work): void {
  if (--work.unanswered !== 0) return
  work.joiners = work.reruns = undefined
  work.parent = pendingFrom(work.parent)
}

/** The innermost pending work that the running code is under. */
export function currentWork(context: Context | undefined = storage.getStore()): Work | undefined {
  return pendingFrom(workOf(context))
}

/**
 * When a cycle is rejected, its other branches run on, and a failure is not cached. So they could go
 * round for ever, and after the end of the session, with no fetch shared, multiply on each round.
 */
export function stopRunaway(name: string): void {
  const nearest = workOf(storage.getStore())
  const cycles = nearest?.base.cycles
  if (nearest === undefined || cycles === undefined) return
  if (nearest.base.ended) throw cycleIn(name)
  for (let work = cycles < MAX_CYCLES ? undefined : nearest; work !== undefined; work = work.parent) {
    if (work.orphan || work.unanswered === 0) throw cycleIn(name)
  }
}

function workOf(context: Context | undefined): Work | undefined {
  return (context as { work?: Work } | undefined)?.work
}

function pendingFrom(start: Work | undefined): Work | undefined {
  let work = start
  while (work?.unanswered === 0) work = work.parent
  return work
}

/**
 * What a caller under `waiter` may wait for in place of the pending `entry`: that entry, unless its work
 * waits for the caller. Then it is a rerun, which is in no table. One with no `work` is the caller's to answer.
 */
export function entryToAwait<V>(entry: Entry<V>, waiter: Work | undefined, name: string): Entry<V> {
  let laps = 0
  let candidate = entry
  for (let { work } = entry; work !== undefined; work = candidate.work) {
    const onStack = candidate.promise === undefined
    if (!onStack && (waiter === undefined || !waitsFor(work, waiter))) {
      if (waiter !== undefined) work.join(waiter)
      break
    }
    work.reruns ??= new Map()
    const known = work.reruns.get(candidate) as Entry<V> | undefined
    // A batch may need some of its own keys again at any depth. Only if it needs them all does it go round.
    if (work.reruns.size + (known === undefined ? 1 : 0) === work.keys) laps++
    const session = work.base
    if (laps >= SUSPECT_LAPS) session.cycles ??= 0
    if (laps > ((session.cycles ?? 0) >= MAX_CYCLES ? 0 : onStack ? MAX_LAPS_ON_STACK : MAX_LAPS)) {
      if (!waiter?.refused) session.cycles = (session.cycles ?? 0) + 1
      if (waiter !== undefined) waiter.refused = true
      throw cycleIn(name)
    }
    const rerun = known?.work === undefined ? new Entry<V>(entry.id) : known
    work.reruns.set(candidate, rerun)
    candidate = rerun
  }
  return candidate
}

function waitsFor(work: Work, waiter: Work): boolean {
  if (!work.waits) return work === waiter
  const seen = new Set([waiter])
  for (const each of seen) {
    if (each === work) return true
    if (each.parent !== undefined) seen.add(each.parent)
    for (const joiner of each.joiners ?? []) seen.add(joiner)
  }
  return false
}

function cycleIn(name: string): ReqCacheError {
  return new ReqCacheError(
    'REQCACHE_CYCLE',
    `"${name}" has a cycle: the work for a key keeps asking for that same key. ` +
      'Break the cycle in the data, or fetch the row alone and follow its links outside the fetcher.',
  )
}
