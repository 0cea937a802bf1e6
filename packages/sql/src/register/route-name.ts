import { subscribe } from 'node:diagnostics_channel'
import type { HttpRequest } from '@reqcache/core/http'
import { PATH_WORD } from '../report/timeline.js'

const MAX_SEGMENTS = 8

interface Fastify {
  addHook(
    name: string,
    hook: (
      request: { raw: object; routeOptions?: { url?: string } },
      reply: unknown,
      done: () => void,
    ) => void,
  ): void
}

const fastifyRoutes = new WeakMap<object, string | undefined>()

/** Fastify keeps the route on its own request object, which the server never sees. */
export function followFastifyRoutes(): void {
  subscribe('fastify.initialization', (message) =>
    (message as { fastify: Fastify }).fastify.addHook('onRequest', (request, _reply, done) => {
      fastifyRoutes.set(request.raw, request.routeOptions?.url)
      done()
    }),
  )
}

/**
 * The method and the route's pattern. Where the framework gives none, a segment of the path is shown
 * only if it is a plain word that the request's statements did not use as a value.
 */
export function routeOf(req: HttpRequest, mayBeValue: (word: string) => boolean): string {
  const {
    method,
    url = '',
    originalUrl = url,
    route,
  } = req as HttpRequest & { originalUrl?: string; route?: { path?: unknown } }
  const declared = fastifyRoutes.get(req)
  if (declared !== undefined) return `${method} ${declared}`
  const segments = segmentsOf(originalUrl.split(/[?#]/, 1)[0] as string)
  // Express gives the pattern below the router's mount, whose own path may hold values.
  const pattern = typeof route?.path === 'string' ? segmentsOf(route.path) : []
  const varies = pattern.some((segment) => /[*?{(+]/.test(segment))
  const mount = segments.slice(
    0,
    varies
      ? segmentsOf((req as { baseUrl?: string }).baseUrl ?? '').length
      : Math.max(0, segments.length - pattern.length),
  )
  const masked = mount
    .slice(0, MAX_SEGMENTS)
    .map((segment) => (PATH_WORD.test(segment) && !mayBeValue(segment) ? segment : ':id'))
  return `${method} /${[...masked, ...pattern].join('/')}`
}

function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean)
}
