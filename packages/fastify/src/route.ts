import { disguiseAs, type HandlerKind, type Handlers, handlersOf } from '@reqcache/core/internal'
import type { FastifyRequest } from 'fastify'
import { symbolOn } from './internals.js'
import { linkRequestContext } from './request-context.js'

type Hook = (...args: never[]) => unknown

/** Each inherits from the one that takes over if it fails. */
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

const HOOK: HandlerKind = { answers: false, rejection: 'handled' }
const HANDLER: HandlerKind = { answers: true, rejection: 'handled' }

/** On each of our wrappers, and on the plugin's own hook, which is bound by Fastify and so goes by name. */
const WRAPPED = Symbol.for('reqcache.v1.fastify.wrapped')
export const OWN_HOOK = 'reqCacheOnRequest'

const wrappedRoutes = new WeakSet<object>()

/** Makes every hook and handler of a route run in its request's session. A route with no hooks pays for none. */
export function wrapRoute(given: object): void {
  if (wrappedRoutes.has(given)) return
  wrappedRoutes.add(given)
  const route = given as Route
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
  const isAsync = hook.constructor.name === 'AsyncFunction'
  return wrap(hook, function (...args: unknown[]): unknown {
    const handlers = handlersFor(args[0] as FastifyRequest)
    if (handlers === undefined) return Reflect.apply(hook, this, args)
    if (isAsync) return handlers.call(hook, this, args, HOOK)
    // What Fastify does next, such as parsing and validating, runs the application's code too.
    const done = args.pop() as Hook
    let waiting = afterResponse && hook.length > 2
    const stopWaiting = (): void => {
      if (waiting) handlers.leave()
      waiting = false
    }
    if (waiting) handlers.enter()
    args.push((...results: unknown[]) => {
      if (results[0]) handlers.fail()
      stopWaiting()
      return handlers.proceed(done, undefined, results)
    })
    try {
      const result = handlers.call(hook, this, args, HOOK)
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') stopWaiting()
      return result
    } catch (error) {
      stopWaiting()
      throw error
    }
  })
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
