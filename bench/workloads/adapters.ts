import { AsyncLocalStorage } from 'node:async_hooks'
import { createServer, type Server } from 'node:http'
import { ReqCache } from '@reqcache/core'
import type { RequestHandler } from 'express'
import type { FastifyInstance } from 'fastify'
import type { HttpWorkload } from '../harness/types.js'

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
  read(): User | undefined
}

/** The route: one write and three reads. */
function respond({ write, read }: Context): { sum: number } {
  write({ id: 7 })
  return { sum: (read() as User).id + (read() as User).id + (read() as User).id }
}

/** The floor. A shared variable does here only because the route never awaits. */
function variable(): Context {
  let current: User | undefined
  return {
    write(user) {
      current = user
    },
    read: () => current,
  }
}

function cached(): Context {
  const users = new ReqCache<string, User>()
  return { write: (user) => users.put('user', user), read: () => users.get('user') }
}

async function fastifyServer(setUp: (app: FastifyInstance) => Promise<Context>): Promise<Server> {
  const app = (await import('fastify')).fastify()
  const context = await setUp(app)
  await app.get('/', async () => respond(context)).ready()
  return app.server
}

async function expressServer(context: Context, middleware?: RequestHandler): Promise<Server> {
  const app = (await import('express')).default()
  if (middleware) app.use(middleware)
  return createServer(app.get('/', async (_req, res) => res.json(respond(context))))
}

const NONE = 'no context at all'
const REQUEST_CONTEXT = '@fastify/request-context'
const BARE = 'a bare AsyncLocalStorage middleware'

function compared(framework: string, peer: string, goal: number): HttpWorkload['comparisons'] {
  const common = {
    title: `${framework} route, server CPU per request`,
    ours: 'reqcache',
    metric: 'cpu',
  } as const
  return [
    { ...common, peer, goal },
    { ...common, peer: NONE },
  ]
}

export const fastify: HttpWorkload = {
  name: 'fastify',
  path: '/',
  amount: 5000,
  rounds: 25,
  servers: {
    reqcache: () =>
      fastifyServer(async (app) => {
        await app.register((await import('@reqcache/fastify')).reqCache)
        return cached()
      }),
    [REQUEST_CONTEXT]: () =>
      fastifyServer(async (app) => {
        const { fastifyRequestContext, requestContext } = await import('@fastify/request-context')
        await app.register(fastifyRequestContext)
        return { write: (user) => requestContext.set('user', user), read: () => requestContext.get('user') }
      }),
    [NONE]: () => fastifyServer(async () => variable()),
  },
  comparisons: compared('Fastify', REQUEST_CONTEXT, 1),
}

export const express: HttpWorkload = {
  name: 'express',
  path: '/',
  amount: 2000,
  rounds: 25,
  servers: {
    reqcache: async () => expressServer(cached(), (await import('@reqcache/express')).reqCache()),
    [BARE]() {
      const storage = new AsyncLocalStorage<Map<string, User>>()
      const context: Context = {
        write: (user) => storage.getStore()?.set('user', user),
        read: () => storage.getStore()?.get('user'),
      }
      return expressServer(context, (_req, _res, next) => storage.run(new Map(), next))
    },
    [NONE]: () => expressServer(variable()),
  },
  comparisons: compared('Express', BARE, 0.97),
}
