import { ReqCacheError, type Session } from '@reqcache/core'
import { checkSessionOptions, type HttpSessionOptions, openSession } from '@reqcache/core/http'
import { type Handlers, handlersOf } from '@reqcache/core/internal'
import type { Request, RequestHandler } from 'express'
import { coverApp } from './layers.js'

declare global {
  namespace Express {
    interface Request {
      /** This request's session, set by the `reqCache()` middleware. */
      cacheSession: Session
    }
  }
}

// Express replaces the prototypes of `req` and `res`. Up to Node 22, V8 then builds a new hidden class
// for each property added, on every request, at microseconds apiece. A dictionary avoids that. From
// Node 24 on, the dictionary is the slower of the two.
const SLOW_ADDITIONS = Number.parseInt(process.versions.v8, 10) < 13

/** The options of the `reqCache()` middleware. */
export type ReqCacheExpressOptions = HttpSessionOptions<Request>

/**
 * Gives each request a session, in which every later middleware and handler runs. Mount it first.
 *
 * @example
 * app.use(reqCache())
 */
export function reqCache(options?: ReqCacheExpressOptions): RequestHandler {
  if (options !== undefined) {
    if (typeof (options as Partial<Request> | null)?.pipe === 'function') {
      throw new ReqCacheError(
        'REQCACHE_INVALID_OPTION',
        'reqCache must be called: write app.use(reqCache()).',
      )
    }
    if (typeof (options as { addHook?: unknown } | null)?.addHook === 'function') {
      throw new ReqCacheError(
        'REQCACHE_INVALID_OPTION',
        'This reqCache is an Express middleware. For Fastify, import it from @reqcache/fastify.',
      )
    }
    checkSessionOptions(options)
  }
  return function reqCacheMiddleware(req, res, next): void {
    if (SLOW_ADDITIONS) {
      toDictionary(req, 'res')
      toDictionary(res, 'req')
    }
    req.cacheSession = openSession(req, res, options)
    coverApp(req.app)
    const handlers = handlersOf(req) as Handlers
    handlers.steps.returnToSession()
    handlers.steps.callInLastStep(next, undefined, [])
  }
}

/** Deleting a property and putting it back makes V8 store the object as a dictionary. */
function toDictionary<T extends object>(target: T, key: keyof T): void {
  const value = target[key]
  if (Object.hasOwn(target, key) && Reflect.deleteProperty(target, key)) target[key] = value
}
