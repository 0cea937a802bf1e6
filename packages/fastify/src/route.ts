import { disguiseAs, type HandlerKind, type Handlers, handlersOf } from '@reqcache/core/internal'
import type { FastifyRequest } from 'fastify'
import { symbolOn } from './internals.js'
import { linkRequestContext } from './request-context.js'

type Hook = (...args: never[]) => unknown
type Done = (error?: unknown, payload?: unknown) => unknown

/** An error handler. Its prototype is the handler that takes over if it fails. */
interface ErrorHandler {
  func?: Hook
}

const PHASES = [
  'onRequest',
  'preParsing',
  'preValidation',
  'preHandler',
  'preSerialization',
  'onSend',
  'onError',
  'onResponse',
  'onRequestAbort',
  'onTimeout',
] as const

/** Fastify's record of all that it will call for one route, or for a not-found handler. */
type Route = Record<(typeof PHASES)[number], Hook[] | null | undefined> & {
  handler: Hook
  errorHandler: ErrorHandler
  [key: symbol]: Route | null | undefined
}

const HOOK: HandlerKind = { answers: false, rejection: 'relayed' }
const HANDLER: HandlerKind = { answers: true, rejection: 'relayed' }

/** Marks our wrappers and the routes that have them, so that nothing is wrapped twice. */
const WRAPPED = Symbol.for('reqcache.v1.fastify.wrapped')

/** The plugin's own hook is bound by Fastify, and so is known by its name. */
export const OWN_HOOK = 'reqCacheOnRequest'

/** Makes every hook and handler of a route run in its request's session. A route with no hooks pays for none. */
export function wrapRoute(given: object): void {
  const route = given as Route
  // It points at the route itself, because that of a not-found handler inherits from another.
  if (route[WRAPPED] === route) return
  route[WRAPPED] = route
  // What the router makes up for `frameworkErrors` has no handler.
  if (typeof route.handler !== 'function') return
  for (const phase of PHASES) {
    const hooks = route[phase] ?? []
    // In place, because Fastify is going through this list now.
    for (const [index, hook] of hooks.entries()) {
      if (!(WRAPPED in hook) && !hook.name.endsWith(OWN_HOOK))
        hooks[index] = wrapHook(hook, phase === 'onResponse')
    }
  }
  if (!(WRAPPED in route.handler)) route.handler = wrapHandler(route.handler)
  route.errorHandler = wrapErrorHandlers(route.errorHandler)
  // `reply.callNotFound()` goes on with this one.
  const notFound = route[symbolOn(route, 'fastify.404ContextKey')]
  if (notFound) wrapRoute(notFound)
}

/** `undefined` for a request that has not reached the plugin. */
function handlersFor(request: FastifyRequest): Handlers | undefined {
  if (!request.cacheSession) return undefined
  linkRequestContext(request, request.cacheSession)
  return handlersOf(request.raw)
}

function wrap(original: Hook, wrapper: (this: unknown, ...args: never[]) => unknown): Hook {
  return Object.assign(disguiseAs(original, wrapper), { [WRAPPED]: true })
}

function wrapHook(hook: Hook, afterResponse: boolean): Hook {
  const takesDone = hook.constructor.name !== 'AsyncFunction'
  return wrap(hook, function (...args: unknown[]): unknown {
    const handlers = handlersFor(args[0] as FastifyRequest)
    if (handlers === undefined) return Reflect.apply(hook, this, args)
    if (!takesDone) return handlers.call(hook, this, args, HOOK)
    const last = args.length - 1
    args[last] = resuming(handlers, args[last] as Done)
    return handlers.call(
      afterResponse && hook.length > last ? heldUntilDone(handlers, hook) : hook,
      this,
      args,
      HOOK,
    )
  })
}

/** What Fastify does after `done`, such as parsing and validating, runs the application's code too. */
function resuming(handlers: Handlers, done: Done): Done {
  return (error, payload) => {
    if (error) handlers.fail()
    return handlers.steps.isCurrent
      ? done(error, payload)
      : handlers.steps.callAsNextStep(done, undefined, [error, payload])
  }
}

/** After the response, nothing else keeps the session open for a hook that calls back later. */
function heldUntilDone(handlers: Handlers, hook: Hook): Hook {
  return function (this: unknown, request: unknown, reply: unknown, done: Done): unknown {
    let held = true
    const release = (): void => {
      if (held) handlers.leave()
      held = false
    }
    handlers.enter()
    try {
      const result: Partial<PromiseLike<unknown>> | undefined = Reflect.apply(hook, this, [
        request,
        reply,
        (error: unknown) => done(error, release()),
      ])
      if (typeof result?.then === 'function') release()
      return result
    } catch (error) {
      release()
      throw error
    }
  }
}

function wrapHandler(handler: Hook): Hook {
  return wrap(handler, function (...args: unknown[]): unknown {
    const handlers = handlersFor(args[0] as FastifyRequest)
    if (handlers === undefined) return Reflect.apply(handler, this, args)
    const result = handlers.call(handler, this, args, HANDLER)
    // A hijacked reply may be answered on the socket, where nothing shows it.
    if ((args[1] as { sent: boolean }).sent) handlers.answer()
    return result
  })
}

/** A copy of the chain, whose last link all Fastify instances in the process share. */
function wrapErrorHandlers(chain: ErrorHandler): ErrorHandler {
  const { func } = chain
  if (func === undefined || WRAPPED in func) return chain
  const link = Object.assign(Object.create(wrapErrorHandlers(Object.getPrototypeOf(chain))), chain)
  link.func = wrap(func, function (...args: unknown[]): unknown {
    const handlers = handlersFor(args[1] as FastifyRequest)
    handlers?.fail()
    return handlers === undefined ? Reflect.apply(func, this, args) : handlers.call(func, this, args, HANDLER)
  })
  return link
}
