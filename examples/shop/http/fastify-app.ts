import { fastifyRequestContext, requestContext } from '@fastify/request-context'
import type { SessionSummary } from '@reqcache/core'
import { reqCache } from '@reqcache/fastify'
import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify'
import type { Shop } from '../services/shop.js'
import { type AppOptions, describeFailure, NO_SUCH_ROUTE, registry } from './common.js'

declare module '@fastify/request-context' {
  interface RequestContextData {
    requestId?: string
  }
}

export async function fastifyApp(
  shop: Shop,
  { sessions = true, serverTiming, logger = false }: AppOptions & Pick<FastifyServerOptions, 'logger'> = {},
): Promise<FastifyInstance> {
  const app = Fastify({ logger })

  function logHitRatios({ caches, outcome }: SessionSummary): void {
    const used = caches.filter(({ hits, misses }) => hits + misses > 0)
    const hitRatios = Object.fromEntries(used.map(({ name, hits, misses }) => [name, hits / (hits + misses)]))
    app.log.info({ requestId: requestContext.get('requestId'), outcome, hitRatios }, 'cache hit ratios')
  }

  if (logger)
    await app.register(fastifyRequestContext, { defaultStoreValues: ({ id }) => ({ requestId: id }) })
  if (sessions)
    await app.register(reqCache, { serverTiming, onSessionEnd: logger ? logHitRatios : undefined })

  // Any body that is not JSON is left unread, for the route to take as a stream.
  app.addContentTypeParser('*', (_request, _payload, done) => done(null))
  app.setNotFoundHandler((_request, reply) => reply.code(404).send(NO_SUCH_ROUTE))
  app.setErrorHandler((error, _request, reply) => {
    const { status, body } = describeFailure(error)
    reply.code(status).send(body)
  })

  app.get<{ Params: { id: string } }>('/orders/:id', ({ headers, params }) =>
    shop.orderPage(headers['x-user-id'], params.id),
  )
  app.patch('/me', ({ headers, body }) => shop.rename(headers['x-user-id'], body))
  app.get<{ Querystring: { memory?: string } }>('/recommendations', ({ headers, query }) =>
    shop.recommendations(headers['x-user-id'], query.memory),
  )
  app.post('/prices', ({ headers, raw }) =>
    shop.importPrices(headers['x-user-id'], headers['content-type'], raw),
  )
  app.get('/prices', async ({ headers }) => (await shop.exportPrices(headers['x-user-id'])).toBuffer())
  app.get('/metrics', async (_request, reply) =>
    reply.type(registry.contentType).send(await registry.metrics()),
  )
  return app
}
