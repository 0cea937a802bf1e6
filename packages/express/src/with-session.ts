import { ReqCacheError } from '@reqcache/core'
import { holdSession, openSession } from '@reqcache/core/http'
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler, Response } from 'express'

/**
 * Keeps the session open until the handler settles, even past `abortGraceMs` after a response that was
 * sent. A rejection goes to `next`, on Express 4 too. Other handlers do not need it.
 *
 * @example
 * app.post('/orders', withSession(async (req, res) => {
 *   res.sendStatus(202)
 *   await sendReceipt(req.body)
 * }))
 */
// biome-ignore lint/suspicious/noExplicitAny: only with this constraint does TypeScript pass on the route's own parameters
export function withSession<Handler extends RequestHandler<any>>(handler: Handler): Handler
export function withSession<
  Params = Request['params'],
  ResBody = unknown,
  ReqBody = Request['body'],
  Query = Request['query'],
>(handler: RequestHandler<Params, ResBody, ReqBody, Query>): RequestHandler<Params, ResBody, ReqBody, Query>
export function withSession(handler: ErrorRequestHandler): ErrorRequestHandler
export function withSession(
  handler: RequestHandler | ErrorRequestHandler,
): RequestHandler | ErrorRequestHandler {
  if (typeof handler !== 'function') {
    throw new ReqCacheError(
      'REQCACHE_INVALID_ARGUMENT',
      `withSession() needs a function; received ${typeof handler}.`,
    )
  }
  // Express tells an error handler by its four parameters.
  if (handler.length === 4) {
    return (error: unknown, req: Request, res: Response, next: NextFunction): void =>
      hold(req, res, next, () => (handler as ErrorRequestHandler)(error, req, res, next))
  }
  return (req: Request, res: Response, next: NextFunction): void =>
    hold(req, res, next, () => (handler as RequestHandler)(req, res, next))
}

function hold(req: Request, res: Response, next: NextFunction, call: () => unknown): void {
  req.cacheSession = openSession(req, res)
  const held = holdSession(req, res, async () => {
    try {
      await call()
    } catch (error) {
      next(error || new Error('The handler failed without giving an error.'))
      // Thrown on, so that the session's memory is not recycled.
      throw error
    }
  })
  held.catch(() => {})
}
