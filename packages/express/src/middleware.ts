import { ReqCacheError, type Session } from '@reqcache/core'
import { checkSessionOptions, type HttpSessionOptions, openSession } from '@reqcache/core/http'
import type { Request, RequestHandler } from 'express'

declare global {
  namespace Express {
    interface Request {
      /** This request's session, set by the `reqCache()` middleware. */
      cacheSession: Session
    }
  }
}

/** The options of the `reqCache()` middleware. */
export type ReqCacheExpressOptions = HttpSessionOptions<Request>

/**
 * Gives each request a session, and ends it with the response. Mount it first.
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
    checkSessionOptions(options)
  }
  return function reqCacheMiddleware(req, res, next): void {
    const session = openSession(req, res, options)
    req.cacheSession = session
    session.run(next)
  }
}
