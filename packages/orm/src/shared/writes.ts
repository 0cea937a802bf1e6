// Tells the core of an ORM's writes and transactions. Each takes its session at the call, and not at the answer, which
// a pool may give in the context of another request.
import { byIdentity } from '@reqcache/core'
import {
  contextNow,
  holdTransaction,
  type InternalSession,
  noteWrite,
  sessionNow,
  Transaction,
  whenSettled,
} from '@reqcache/core/internal'
import { isPlainRead } from './sql-text.js'
import type { Method } from './wrap.js'

/** Gives the result of `call`. Once that has returned, thrown or settled, `then` runs before the caller goes on. */
export function after(call: () => unknown, then: (failed: boolean) => void): unknown {
  return whenSettled(() => call(), undefined, then)
}

export function asWrite(call: () => unknown): unknown {
  const session = sessionNow()
  return session === undefined ? call() : after(call, () => noteWrite(session))
}

export function asStatement(sql: unknown, call: () => unknown): unknown {
  return isPlainRead(sql) ? call() : asWrite(call)
}

/** For a transaction with no callback, or a write that is streamed. Call the result at its end. */
export function hold(session: InternalSession | undefined = sessionNow()): () => void {
  return session === undefined ? () => {} : holdTransaction(session)
}

/** One call that begins a transaction with a callback. An ORM that retries may run the callback more than once. */
export class CallbackTransaction {
  readonly #caller = contextNow()
  #run: Transaction | undefined

  /** Runs `callback`, whose first argument is the transaction's client. */
  run(callback: Method, self: unknown, args: unknown[]): unknown {
    if (Object(args[0]) === args[0]) byIdentity(args[0] as object)
    const call = (): unknown => Reflect.apply(callback, self, args)
    if (this.#caller === undefined) return call()
    this.end(false)
    this.#run = new Transaction(this.#caller)
    return this.#run.run(call)
  }

  end(isCommitted: boolean): void {
    this.#run?.end(isCommitted)
    this.#run = undefined
  }
}

interface CallbackOptions {
  /** Is given the transaction's client, before the callback is. */
  watch?(client: object): void
  /** For an ORM that reports no error after a rollback by hand. */
  wasRolledBack?(): boolean
}

/** For a method that takes a callback among its `args`, and settles when the transaction has ended. */
export function withCallback(
  proceed: (args?: unknown[]) => unknown,
  args: unknown[],
  options: CallbackOptions = {},
): unknown {
  const at = args.findIndex((arg) => typeof arg === 'function')
  if (at === -1) return proceed()
  const transaction = new CallbackTransaction()
  function callback(this: unknown, ...given: unknown[]): unknown {
    options.watch?.(given[0] as object)
    return transaction.run(args[at] as Method, this, given)
  }
  const begin = (): unknown => proceed(args.with(at, callback))
  if (sessionNow() === undefined) return begin()
  return after(begin, (failed) => transaction.end(!failed && options.wasRolledBack?.() !== true))
}
