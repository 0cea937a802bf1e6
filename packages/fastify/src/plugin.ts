import type {} from '@fastify/request-context'
import { currentSession, type Session } from '@reqcache/core'
import { checkSessionOptions, type HttpSessionOptions, openSession } from '@reqcache/core/http'
import type {
  FastifyInstance,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  RegisterOptions,
  RouteOptions,
} from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { linkRequestContext, rememberRequest, toRawListener } from './request-context.js'

declare module 'fastify' {
  interface FastifyRequest {
    /** This request's session, set by the `reqCache` plugin. */
    cacheSession: Session
  }
}

// Without that package installed, TypeScript passes over this.
declare module '@fastify/request-context' {
  interface RequestContextData {
    /** This request's session, set by the `reqCache` plugin. */
    cacheSession?: Session
  }
}

/** The options of the `reqCache` plugin. */
export type ReqCacheFastifyOptions = HttpSessionOptions<FastifyRequest>

async function plugin(
  fastify: FastifyInstance,
  given: ReqCacheFastifyOptions & RegisterOptions,
): Promise<void> {
  const { prefix: _prefix, logLevel: _logLevel, logSerializers: _logSerializers, ...own } = given
  checkSessionOptions(own)
  const options = { ...own, onSessionEnd: own.onSessionEnd && toRawListener(own.onSessionEnd) }

  function open(request: FastifyRequest, reply: FastifyReply): Session {
    if (options.onSessionEnd !== undefined) rememberRequest(request)
    request.cacheSession = openSession(request.raw, reply.raw, options)
    return request.cacheSession
  }

  // An earlier hook may reply before ours has run, or call `done` from some other async context.
  // So each later phase enters the session again, and opens it if need be.
  function enter<T>(request: FastifyRequest, reply: FastifyReply, next: () => T): T {
    const session = request.cacheSession ?? open(request, reply)
    linkRequestContext(request, session)
    return currentSession() === session ? next() : session.run(next)
  }

  function onRequest(request: FastifyRequest, reply: FastifyReply, done: () => void): void {
    open(request, reply)
    enter(request, reply, done)
  }

  function withPayload(
    request: FastifyRequest,
    reply: FastifyReply,
    _payload: unknown,
    done: () => void,
  ): void {
    enter(request, reply, done)
  }

  function onRoute(route: RouteOptions): void {
    const { handler } = route
    const inSession: typeof handler = function (...args) {
      const [request, reply] = args
      // @fastify/websocket calls a route's handler with a socket first.
      if (reply?.request !== request) return handler.apply(this, args)
      return enter(request, reply, () => handler.apply(this, args))
    }
    route.handler = Object.defineProperty(inSession, 'name', { value: handler.name })
  }

  if (!fastify.hasRequestDecorator('cacheSession')) fastify.decorateRequest('cacheSession', null as never)
  fastify.addHook('onRequest', onRequest)
  fastify.addHook('preParsing', withPayload)
  fastify.addHook('preValidation', (request, reply, done) => enter(request, reply, done))
  fastify.addHook('onRoute', onRoute)
  fastify.addHook('preSerialization', withPayload)
  fastify.addHook('onError', withPayload)
  fastify.addHook('onSend', withPayload)
}

/**
 * Gives each request a session, and ends it with the response. Register it first.
 *
 * @example
 * await app.register(reqCache)
 */
export const reqCache: FastifyPluginAsync<ReqCacheFastifyOptions> = fastifyPlugin(plugin, {
  fastify: '5.x',
  name: '@reqcache/fastify',
})
