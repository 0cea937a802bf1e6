import { AsyncLocalStorage } from 'node:async_hooks'
import { createServer, type Server } from 'node:http'
import { ReqCache } from '@reqcache/core'
import type { RequestHandler } from 'express'
import type { FastifyInstance } from 'fastify'
import type { HttpWorkload } from '../harness/types.js'
import { keyKinds, keysPerRequest } from './keys.js'

// Frameworks are imported on use, so that the other workloads' processes do not load them.

interface User {
  id: number
}

declare module '@fastify/request-context' {
  interface RequestContextData {
    user?: User
  }
}

interface Context {
  write(user: User): void
  read(id: number): User | undefined
}

const nextIds = keysPerRequest(1, keyKinds['random integers'])

/** The route: it writes a user that differs in each request, awaits, and reads it three times. */
async function respond({ write, read }: Context): Promise<{ own: boolean }> {
  const id = nextIds()[0] as number
  write({ id })
  await null
  return { own: read(id)?.id === id && read(id)?.id === id && read(id)?.id === id }
}

function cached(): Context {
  const users = new ReqCache<number, User>()
  return { write: (user) => users.put(user.id, user), read: (id) => users.get(id) }
}

async function fastifyServer(
  hooks: boolean,
  setUp: (app: FastifyInstance) => Promise<Context>,
): Promise<Server> {
  const app = (await import('fastify')).fastify()
  const context = await setUp(app)
  if (hooks) {
    app.addHook('onRequest', (_request, _reply, done) => done())
    app.addHook('preHandler', async () => {})
    app.addHook('onSend', async (_request, _reply, payload) => payload)
  }
  await app.get('/', () => respond(context)).ready()
  return app.server
}

async function expressServer(middlewares: number, context: Context, first: RequestHandler): Promise<Server> {
  const app = (await import('express')).default().use(first)
  for (let count = 0; count < middlewares; count++) app.use((_req, _res, next) => next())
  return createServer(app.get('/', async (_req, res) => void res.json(await respond(context))))
}

const REQUEST_CONTEXT = '`@fastify/request-context`'
const BARE = 'a bare AsyncLocalStorage middleware'

function compared(
  name: string,
  title: string,
  amount: number,
  peer: string,
  servers: HttpWorkload['servers'],
): HttpWorkload {
  const comparison = {
    title: `${title}, server CPU`,
    ours: 'reqcache',
    peer,
    metric: 'cpu',
    goal: 0.95,
  } as const
  return { name, path: '/', amount, rounds: 31, servers, comparisons: [comparison] }
}

const onFastify = (name: string, title: string, hooks: boolean): HttpWorkload =>
  compared(name, title, 5000, REQUEST_CONTEXT, {
    reqcache: () =>
      fastifyServer(hooks, async (app) => {
        await app.register((await import('@reqcache/fastify')).reqCache)
        return cached()
      }),
    [REQUEST_CONTEXT]: () =>
      fastifyServer(hooks, async (app) => {
        const { fastifyRequestContext, requestContext } = await import('@fastify/request-context')
        await app.register(fastifyRequestContext)
        return { write: (user) => requestContext.set('user', user), read: () => requestContext.get('user') }
      }),
  })

const onExpress = (name: string, title: string, middlewares: number): HttpWorkload =>
  compared(name, title, 3000, BARE, {
    reqcache: async () =>
      expressServer(middlewares, cached(), (await import('@reqcache/express')).reqCache()),
    [BARE]() {
      const storage = new AsyncLocalStorage<Map<number, User>>()
      const context: Context = {
        write: (user) => storage.getStore()?.set(user.id, user),
        read: (id) => storage.getStore()?.get(id),
      }
      return expressServer(middlewares, context, (_req, _res, next) => storage.run(new Map(), next))
    },
  })

export const adapterWorkloads: HttpWorkload[] = [
  onFastify('fastify-plain', 'Fastify route that awaits', false),
  onFastify('fastify-hooks', 'Fastify route that awaits, with three hooks', true),
  onExpress('express-plain', 'Express route that awaits', 0),
  onExpress('express-middleware', 'Express route that awaits, behind ten middlewares', 10),
]
