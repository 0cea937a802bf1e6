// A session counts its writes, and each entry notes the count at which its fetch was sent. So a write costs the
// same however much is cached.
import { checkFunction } from '../diagnostics/checks.js'
import { whenSettled } from '../values/thenable.js'
import { runInRegion } from './bypass.js'
import { applyIn, sessionNow } from './context.js'
import { enclosingOf, nearestOpen } from './nesting.js'
import type { Context, InternalSession, OpenTransaction } from './protocol.js'
import { Region, rulesOf } from './region.js'

/**
 * Runs one write, or a whole transaction, on a client that `keepFresh` does not cover. Under `fn`, calls that can
 * fetch pass through. Once it has settled or failed, they are given nothing older.
 *
 * @example
 * await writing(() => saveUser(user))
 */
export function writing<T>(fn: () => T): T extends PromiseLike<infer Value> ? Promise<Value> : T
export function writing(fn: () => unknown): unknown {
  checkFunction('The argument of writing()', fn)
  const session = sessionNow()
  if (session === undefined) return runInRegion({ isWriting: true }, fn)
  return runInRegion({ isWriting: true }, () =>
    whenSettled(
      () => fn(),
      undefined,
      () => noteWrite(session),
    ),
  )
}

/** From now on, `session` and those around it give nothing that was fetched earlier. */
export function noteWrite(session: InternalSession): void {
  for (let each: InternalSession | undefined = session; each; each = nearestOpen(enclosingOf(each))) {
    each.writes = (each.writes ?? 0) + 1
    for (let cache = each.caches; cache !== undefined; cache = cache.previous)
      if (cache.countsWrites !== true) cache.dropFetched?.([])
  }
}

/** For a transaction with no callback, whose code cannot be told from the rest. Call the result at its end. */
export function holdTransaction(session: InternalSession): () => void {
  let isOpen = true
  session.passing = true
  session.heldTransactions = (session.heldTransactions ?? 0) + 1
  return () => {
    if (!isOpen) return
    isOpen = false
    session.heldTransactions = (session.heldTransactions as number) - 1
    noteWrite(session)
  }
}

/** Whether what code in `context` reads may yet be rolled back, or be changed by a write that is not counted yet. */
export function isWriting(session: InternalSession, context: Context | undefined): boolean {
  const rules = rulesOf(context)
  return rules.isWriting || rules.transaction?.isOver === true || (session.heldTransactions ?? 0) > 0
}

/** One run of a transaction's callback. The code under it has entries and batches of its own. */
export class Transaction implements OpenTransaction {
  readonly outer: OpenTransaction | undefined
  isOver = false
  readonly #session: InternalSession
  readonly #context: Context
  readonly #listeners: ((isCommitted: boolean) => void)[] = []

  /** `caller` is the context of the code that began it. A pool may call back in that of another request. */
  constructor(caller: Context) {
    this.#session = caller.base ?? caller
    this.outer = rulesOf(caller).transaction
    while (this.outer?.isOver) this.outer = this.outer.outer
    this.#context = applyIn(
      caller,
      () => new Region(this.#session, { transaction: this }).context,
      undefined,
      [],
    )
  }

  run<T>(fn: () => T): T {
    return applyIn(this.#context, fn, undefined, [])
  }

  onEnd(listener: (isCommitted: boolean) => void): void {
    this.#listeners.push(listener)
  }

  end(isCommitted: boolean): void {
    this.isOver = true
    for (const listener of this.#listeners.splice(0)) listener(isCommitted)
    noteWrite(this.#session)
  }
}
