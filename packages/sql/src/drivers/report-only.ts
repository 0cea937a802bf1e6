import { applyIn } from '@reqcache/core/internal'
import { uncacheableCall } from '../../cache/call.js'
import { approximateValues } from '../../statement/values.js'
import type { Link } from '../../watch/link.js'
import type { Callback } from '../../watch/origins.js'
import type { Client } from './types.js'

const ENDS_TRANSACTION = /^\s*(?:commit|end|abort|rollback)\b(?!.*\b(?:to|chain)\b)/is

interface Config {
  text?: unknown
  values?: unknown
  callback?: unknown
  submit?: unknown
  prependOnceListener?(name: string, listener: () => void): void
}

/**
 * Runs `query` on a client whose internals are not known, such as the native one. Its statements are
 * reported and its writes clear what others have read, but nothing is cached for it.
 */
export function watchQuery(
  link: Link,
  client: Client,
  args: unknown[],
  query: Callback,
  entry: Callback,
): unknown {
  const [first, second] = args
  const config = (typeof first === 'string' ? { text: first } : first) as Config
  const ticket = link.ask(config.text, entry)
  const values = approximateValues(Array.isArray(second) ? second : config.values)
  const settle = (failed: boolean): void => {
    const status = client.getTransactionStatus?.()
    const hasEnded = typeof config.text === 'string' && ENDS_TRANSACTION.test(config.text)
    if (failed) link.fail(ticket)
    link.settle(ticket, status ? status !== 'I' : hasEnded ? false : undefined)
  }
  const watched = (callback: unknown) =>
    function (this: unknown, ...results: unknown[]): unknown {
      settle(Boolean(results[0]))
      return applyIn(ticket.context, callback as Callback, this, results)
    }
  link.start(
    ticket,
    uncacheableCall(config.text, values, () => {}),
  )

  const at = args.findLastIndex((arg) => typeof arg === 'function')
  if (at > 0) args[at] = watched(args[at])
  else if (typeof config.callback === 'function') {
    const own = config.submit === undefined ? Object.create(config) : config
    args[0] = Object.assign(own, { callback: watched(config.callback) })
  } else if (config.submit !== undefined) config.prependOnceListener?.('end', () => settle(false))
  try {
    const result = Reflect.apply(query, client, args)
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
