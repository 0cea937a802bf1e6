import type {} from '@fastify/request-context'
import { ReqCacheError, type Session } from '@reqcache/core'
import {
  attachSessions,
  checkSessionOptions,
  type HttpSessionOptions,
  openSession,
} from '@reqcache/core/http'
import { type Handlers, handlersOf } from '@reqcache/core/internal'
import type {
  FastifyInstance,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  RegisterOptions,
} from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { symbolOn } from './internals.js'
import { linkRequestContext, rememberRequest, toRawListener } from './request-context.js'
import { OWN_HOOK, wrapRoute } from './route.js'

declare module 'fastify' {
  interface FastifyRequest {
    /** This request's session, set by the `reqCache` plugin. */
    cacheSession: Session
  }
}

// Without that package installed, TypeScript ignores this.
declare module '@fastify/request-context' {
  interface RequestContextData {
    /** This request's session, set by the `reqCache` plugin. */
    cacheSession?: Session
  }
}

/** The options of the `reqCache` plugin. */
export type ReqCacheFastifyOptions = HttpSessionOptions<FastifyRequest>

type Open = (request: FastifyRequest, reply: FastifyReply) => Handlers

type Options = ReqCacheFastifyOptions & RegisterOptions

/** Not async, so that a call by mistake throws at the line that made it. */
function plugin(fastify: FastifyInstance, given: Options): Promise<void> {
  if (typeof fastify?.addHook === 'function') return install(fastify, given)
  throw new ReqCacheError(
    'REQCACHE_INVALID_OPTION',
    'This reqCache is a Fastify plugin, and is not called: write await app.register(reqCache, options). ' +
      'For Express, import it from @reqcache/express.',
  )
}

async function install(fastify: FastifyInstance, given: Options): Promise<void> {
  const { prefix: _prefix, logLevel: _logLevel, logSerializers: _logSerializers, ...own } = given
  checkSessionOptions(own)
  const hasOptions = Object.keys(own).length > 0
  const options = hasOptions
    ? { ...own, onSessionEnd: own.onSessionEnd && toRawListener(own.onSessionEnd) }
    : undefined
  let routeKey: symbol | undefined

  function open(request: FastifyRequest, reply: FastifyReply): Handlers {
    if (options?.onSessionEnd !== undefined) rememberRequest(request)
    request.cacheSession = openSession(request.raw, reply.raw, options)
    routeKey ??= symbolOn(request, 'fastify.context')
    wrapRoute(Reflect.get(request, routeKey))
    linkRequestContext(request, request.cacheSession)
    return handlersOf(request.raw) as Handlers
  }

  function onRequest(request: FastifyRequest, reply: FastifyReply, done: () => void): void {
    const handlers = open(request, reply)
    handlers.steps.returnToSession()
    handlers.steps.callInLastStep(done, undefined, [])
  }

  if (!fastify.hasRequestDecorator('cacheSession')) fastify.decorateRequest('cacheSession', null as never)
  fastify.addHook('onRequest', Object.defineProperty(onRequest, 'name', { value: OWN_HOOK }))
  wrapSend(fastify, open)
  coverFrameworkErrors(fastify, open)
}

/**
 * `reply.send` runs serializers, hooks and error handlers, from wherever it is called. That may be an
 * earlier plugin's hook, before the request has a session.
 */
function wrapSend(fastify: FastifyInstance, open: Open): void {
  const replies: FastifyReply = Reflect.get(fastify, symbolOn(fastify, 'fastify.Reply')).prototype
  const inherited = replies.send
  // Fastify ignores the reply class of a scope that has no decorator.
  fastify.decorateReply(Symbol('reqcache'), () => {})
  replies.send = function send(this: FastifyReply, ...args: unknown[]): FastifyReply {
    const { request } = this
    const handlers = request.cacheSession ? (handlersOf(request.raw) as Handlers) : open(request, this)
    // Fastify drains a stream for a HEAD request, and does not wait for it.
    if (request.raw.method === 'HEAD' && isStream(args[0])) handlers.fail()
    handlers.answer()
    return (
      handlers.steps.isCurrent
        ? Reflect.apply(inherited, this, args)
        : handlers.steps.callInLastStep(inherited, this, args)
    ) as FastifyReply
  }
}

function isStream(payload: unknown): boolean {
  const { pipe, getReader } = Object(payload)
  return (
    typeof pipe === 'function' ||
    typeof getReader === 'function' ||
    String(Object(payload)[Symbol.toStringTag]) === 'Response'
  )
}

/** The router calls `frameworkErrors` with no hook before it. */
function coverFrameworkErrors(fastify: FastifyInstance, open: Open): void {
  const settings = Reflect.get(fastify, symbolOn(fastify, 'fastify.options'))
  const render = settings.frameworkErrors
  if (!render) return
  settings.frameworkErrors = function (
    this: unknown,
    ...args: [Error, FastifyRequest, FastifyReply]
  ): unknown {
    return open(args[1], args[2]).steps.callInLastStep(render, this, args)
  }
  // Older versions have read that option already, and there only the server can open the session.
  attachSessions(fastify.server)
  // Listening on "localhost" adds a server for each of its other addresses.
  const others: FastifyInstance['server'][] = Reflect.get(
    fastify,
    symbolOn(fastify, 'fastify.serverBindings'),
  )
  fastify.addHook('onListen', async () => {
    for (const server of others) attachSessions(server)
  })
}

/**
 * Gives each request a session, in which every hook and handler runs. Register it first.
 *
 * @example
 * await app.register(reqCache)
 */
export const reqCache: FastifyPluginAsync<ReqCacheFastifyOptions> = fastifyPlugin(plugin, {
  fastify: '^4.23.0 || ^5.0.0',
  name: '@reqcache/fastify',
})
