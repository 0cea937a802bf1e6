import type { EventEmitter } from 'node:events'
import { applyIn } from '@reqcache/core/internal'
import { uncacheableCall } from '../connection/driver-call.js'
import type { Login } from '../connection/identity.js'
import { WatchedConnection } from '../connection/watched-connection.js'
import { approximateValues } from '../statement/values.js'
import type { Watcher } from '../watch/watcher.js'
import type { Callback, Wrapper } from '../watch/wrap-method.js'

const ENDS_TRANSACTION = /^\s*(?:commit|end|abort|rollback)\b(?!.*\b(?:to|chain)\b)/is

/** Only mysql2's has a `stream`. */
type Client = EventEmitter & { stream?: Partial<EventEmitter>; getTransactionStatus?(): string | null }

/** The first argument, where it is no text. `text`, `callback` and `submit` are pg's, and `sql` is mysql2's. */
interface Config {
  text?: unknown
  sql?: unknown
  values?: unknown
  callback?: unknown
  submit?: unknown
}

/**
 * Wraps a driver's public `query` or `execute`, and follows each call through that interface alone. Its statement is
 * reported, and a write clears what others have read, but nothing is cached. `why` completes "because …".
 */
export function reportOnly<C extends Client>(
  watcher: Watcher,
  why: string,
  loginOf: (client: C, isKnown: boolean) => Login,
): Wrapper<C> {
  const connections = new WeakMap<C, WatchedConnection>()
  function connect(client: C): WatchedConnection {
    const connection = new WatchedConnection(client, watcher, loginOf(client, false))
    if (client.stream) client.stream.once?.('close', () => connection.closed())
    else client.prependOnceListener('end', () => connection.closed())
    connections.set(client, connection)
    return connection
  }
  return (client, ...call) => follow(connections.get(client) ?? connect(client), why, client, ...call)
}

function follow(connection: WatchedConnection, why: string, ...call: Parameters<Wrapper<Client>>): unknown {
  const [client, args, original, entry] = call
  const [first, second] = args
  if (first === undefined || first === null) return Reflect.apply(original, client, args)
  const config = (typeof first === 'string' ? { text: first } : first) as Config
  const text = config.text ?? config.sql
  const query = connection.ask(text, entry)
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
