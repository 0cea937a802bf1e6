import { applyIn } from '@reqcache/core/internal'
import { uncacheableCall } from '../connection/driver-call.js'
import type { Query } from '../connection/query.js'
import type { WatchedConnection } from '../connection/watched-connection.js'
import { approximateValues } from '../statement/values.js'
import type { Callback } from '../watch/origins.js'

const ENDS_TRANSACTION = /^\s*(?:commit|end|abort|rollback)\b(?!.*\b(?:to|chain)\b)/is

/** A call of a driver's public `query` or `execute`. */
interface PublicCall {
  readonly client: object & { getTransactionStatus?(): string | null }
  readonly args: unknown[]
  readonly original: Callback
  readonly entry: Callback
}

/** The first argument, where it is no text. `text`, `callback` and `submit` are pg's, and `sql` is mysql2's. */
interface Config {
  text?: unknown
  sql?: unknown
  values?: unknown
  callback?: unknown
  submit?: unknown
}

/**
 * Makes the call, and follows it through the driver's public interface alone. Its statement is reported, and a
 * write clears what others have read, but nothing is cached. `why` completes "because …".
 */
export function reportOnly(connection: WatchedConnection, why: string, call: PublicCall): unknown {
  const { client, args, original, entry } = call
  const [first, second] = args
  if (first === undefined || first === null) return Reflect.apply(original, client, args)
  const config = (typeof first === 'string' ? { text: first } : first) as Config
  const text = config.text ?? config.sql
  const query: Query = connection.ask(text, entry)
  const values = approximateValues(Array.isArray(second) ? second : config.values)
  const settle = (failed: boolean): void => {
    const status = client.getTransactionStatus?.()
    const hasEnded = typeof text === 'string' && ENDS_TRANSACTION.test(text)
    if (failed) connection.fail(query)
    connection.settle(query, status ? status !== 'I' : hasEnded ? false : undefined)
  }
  const watched = (callback: unknown) =>
    function (this: unknown, ...results: unknown[]): unknown {
      settle(Boolean(results[0]))
      return applyIn(query.context, callback as Callback, this, results)
    }
  connection.start(
    query,
    uncacheableCall(why, text, values, () => {}),
  )

  const at = args.findLastIndex((arg) => typeof arg === 'function')
  if (at > 0) args[at] = watched(args[at])
  else if (typeof config.callback === 'function') {
    const own = config.submit === undefined ? Object.create(config) : config
    args[0] = Object.assign(own, { callback: watched(config.callback) })
  }
  try {
    const result = Reflect.apply(original, client, args)
    // A command of mysql2 has a `then` too, which only complains.
    if (typeof result?.prependOnceListener === 'function') {
      if (at <= 0)
        for (const event of ['end', 'close']) result.prependOnceListener(event, () => settle(false))
      return result
    }
    if (config.submit !== undefined || typeof result?.then !== 'function') return result
    return result.then(
      (rows: unknown) => {
        settle(false)
        return rows
      },
      (error: unknown) => {
        settle(true)
        throw error
      },
    )
  } catch (error) {
    settle(true)
    throw error
  }
}
