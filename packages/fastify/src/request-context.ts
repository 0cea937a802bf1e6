import { AsyncResource } from 'node:async_hooks'
import type { Session, SessionSummary } from '@reqcache/core'
import type { HttpRequest } from '@reqcache/core/http'
import type { FastifyRequest } from 'fastify'

// @fastify/request-context is reached through its request decorator, so it need not be installed.
interface RequestContext {
  getStore(): { cacheSession?: Session | null } | undefined
}

type EndListener = (summary: SessionSummary, request: FastifyRequest) => void
type RawEndListener = (summary: SessionSummary, raw: HttpRequest) => void

interface EndScope {
  request: FastifyRequest
  /** The async context in which the request context can be read. */
  context: AsyncResource | undefined
}

const END_SCOPE = Symbol.for('reqcache.v1.fastify')

type Carrier = { [END_SCOPE]?: EndScope }

const rawListeners = new WeakMap<EndListener, RawEndListener>()

/** Remembers the request for `onSessionEnd`. */
export function rememberRequest(request: FastifyRequest): void {
  ;(request.raw as Carrier)[END_SCOPE] ??= { request, context: undefined }
}

/** Puts the session into the request context, once that context exists. */
export function linkRequestContext(request: FastifyRequest, session: Session): void {
  const store = (request as { requestContext?: RequestContext }).requestContext?.getStore()
  if (store === undefined) return
  store.cacheSession ??= session
  // A store that has another session is an outer request's, as when a handler calls inject().
  if (store.cacheSession !== session) return
  const scope = (request.raw as Carrier)[END_SCOPE]
  if (scope !== undefined) scope.context ??= new AsyncResource('ReqCacheRequestContext')
}

/**
 * Adapts `onSessionEnd` to the raw request. One listener always gives the same adapter, which is how
 * a plugin registered twice still calls it once.
 */
export function toRawListener(listener: EndListener): RawEndListener {
  let adapted = rawListeners.get(listener)
  if (adapted === undefined) {
    adapted = (summary, raw) => {
      const { request, context } = (raw as Carrier)[END_SCOPE] as EndScope
      const call = (): void => listener(summary, request)
      // When the client leaves, the end comes with no async context.
      return context === undefined ? call() : context.runInAsyncScope(() => request.cacheSession.run(call))
    }
    rawListeners.set(listener, adapted)
  }
  return adapted
}
