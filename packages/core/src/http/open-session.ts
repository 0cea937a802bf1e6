import { checkFunction, invalidArgument } from '../diagnostics/checks.js'
import { setOpenedByApplication } from '../session/opener.js'
import type { InternalSession } from '../session/protocol.js'
import { LIFECYCLE } from '../session/store.js'
import type { Session } from '../session/types.js'
import { Handlers, withSteps } from './handlers.js'
import { type Carrier, RequestLifecycle } from './lifecycle.js'
import { checkSessionOptionsOnce } from './options.js'
import type { HttpRequest, HttpResponse, HttpSessionOptions } from './types.js'

/**
 * Gives a request its session, which ends by itself with the response. A second call for the same
 * request returns the same session.
 *
 * @example
 * createServer((req, res) => openSession(req, res).run(() => handle(req, res)))
 */
export function openSession<Request extends HttpRequest>(
  req: Request,
  res: HttpResponse,
  options?: HttpSessionOptions<Request>,
): Session {
  if (options === undefined) return lifecycleOf(req, res).session
  checkSessionOptionsOnce(options)
  const lifecycle = lifecycleOf(req, res)
  lifecycle.configure(options)
  return lifecycle.session
}

/** The session that `openSession` gave this request, ended or not. */
export function sessionOf(req: HttpRequest): Session | undefined {
  return (req as Carrier)[LIFECYCLE]?.session
}

/**
 * Runs `handler` in the request's session, opening it if need be, and keeps the session open until
 * the handler has settled, even when the response is over sooner.
 */
export function holdSession<T>(req: HttpRequest, res: HttpResponse, handler: () => T): T {
  checkFunction('The handler of holdSession()', handler)
  return lifecycleOf(req, res).hold(handler)
}

/** For an adapter: what it calls the application's code through, if the request has a session. */
export function handlersOf(req: HttpRequest): Handlers | undefined {
  const lifecycle: { session: InternalSession; handlers?: Handlers } | undefined = (req as Carrier)[LIFECYCLE]
  if (lifecycle === undefined) return undefined
  // An older copy may have opened the session. That one does not wait for handlers, but recycles nothing under them.
  lifecycle.handlers ??= new Handlers(lifecycle.session)
  return lifecycle.handlers.steps === undefined ? withSteps(lifecycle.handlers) : lifecycle.handlers
}

function lifecycleOf(req: HttpRequest, res: HttpResponse): RequestLifecycle {
  let lifecycle = (req as Carrier | undefined)?.[LIFECYCLE]
  if (lifecycle === undefined) {
    if (typeof req?.emit !== 'function') throw notFromNode('request', req)
    if (typeof res?.emit !== 'function') throw notFromNode('response', res)
    lifecycle = new RequestLifecycle(req, res)
  }
  setOpenedByApplication(lifecycle.session, true)
  return lifecycle
}

function notFromNode(what: string, value: unknown): Error {
  return invalidArgument(`The ${what}`, `Node's own ${what} object, not a framework's wrapper`, value)
}
