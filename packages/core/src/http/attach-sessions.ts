import type { EventEmitter } from 'node:events'
import type { Server } from 'node:net'
import { invalidArgument } from '../diagnostics/checks.js'
import { applyIn } from '../session/context.js'
import type { InternalSession } from '../session/protocol.js'
import { openSession } from './open-session.js'
import { checkSessionOptions } from './options.js'
import type { HttpRequest, HttpResponse, HttpSessionOptions } from './types.js'

/** Node gives a request to exactly one of these. */
const REQUEST_EVENTS = new Set<unknown>(['request', 'checkContinue', 'checkExpectation'])

/**
 * Gives every request of an `http`, `https` or `http2` server a session, before any listener sees it.
 * Returns the server.
 *
 * @example
 * attachSessions(createServer(app)).listen(3000)
 */
export function attachSessions<S extends Server>(server: S, options?: HttpSessionOptions): S {
  if (typeof server?.emit !== 'function' || typeof server.address !== 'function') {
    throw invalidArgument(
      'The server of attachSessions()',
      'what createServer() or app.listen() returns',
      server,
    )
  }
  if (options !== undefined) checkSessionOptions(options)
  const emitter: EventEmitter = server
  const { emit } = emitter
  emitter.emit = function (this: EventEmitter, ...args): boolean {
    if (!REQUEST_EVENTS.has(args[0]) || typeof args[2]?.writeHead !== 'function')
      return emit.apply(this, args)
    const session = openSession(args[1] as HttpRequest, args[2] as HttpResponse, options)
    return applyIn(session as InternalSession, emit, this, args)
  }
  return server
}
