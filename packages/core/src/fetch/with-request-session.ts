import { checkFunction } from '../diagnostics/checks.js'
import { checkSessionOptions } from '../http/options.js'
import type { HttpSessionOptions } from '../http/types.js'
import { applyIn } from '../session/context.js'
import { isThenable } from '../values/thenable.js'
import { Exchange, enclosingExchange } from './exchange.js'

/**
 * Gives each call of a `Request → Response` handler a session, which lasts until the response's body
 * has been read, cancelled or has failed. `request.signal` aborts it.
 *
 * @example
 * export default { fetch: withRequestSession(app.fetch) }
 */
export function withRequestSession<H extends (request: never, ...rest: never[]) => unknown>(
  handler: H,
  options: HttpSessionOptions<Parameters<H>[0]> = {},
): H {
  checkFunction('The handler of withRequestSession()', handler)
  checkSessionOptions(options)
  function wrapped(this: unknown, ...args: [Request, ...unknown[]]): unknown {
    const [request] = args
    // A handler that is wrapped twice keeps the one session.
    const enclosing = enclosingExchange(request)
    if (enclosing !== undefined) {
      enclosing.configure(options)
      return Reflect.apply(handler, this, args)
    }
    const exchange = new Exchange(request, options)
    exchange.keepAliveThrough(args)
    const respond = (response: unknown): unknown => exchange.respond(response as Response | undefined)
    const fail = (error: unknown): never => {
      exchange.end(true)
      throw error
    }
    const call = (): unknown => {
      const result = Reflect.apply(handler, this, args)
      return isThenable(result) ? Promise.resolve(result).then(respond).catch(fail) : respond(result)
    }
    try {
      return applyIn(exchange.session, call, undefined, [])
    } catch (error) {
      return fail(error)
    }
  }
  // Deno passes only as many arguments as a handler declares.
  return Object.defineProperty(wrapped, 'length', { value: Math.max(1, handler.length) }) as unknown as H
}
