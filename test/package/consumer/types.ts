// Compiled, never run: as ESM and as CJS under nodenext, and under bundler.

import { EventEmitter } from 'node:events'
import { createServer, type Server } from 'node:http'
import { requestContext } from '@fastify/request-context'
import {
  batched,
  bind,
  bindCallbacks,
  byIdentity,
  ensureSession,
  memoize,
  ReqCache,
  ReqLoader,
  runSession,
  type Session,
  type SessionSummary,
  uncached,
} from '@reqcache/core'
import { ByteArena, type ByteWriter } from '@reqcache/core/bytes'
import { withRequestSession } from '@reqcache/core/fetch'
import { attachSessions, openSession } from '@reqcache/core/http'
import * as otel from '@reqcache/core/otel'
import * as prometheus from '@reqcache/core/prometheus'
import expressReqCache, { withSession } from '@reqcache/express'
import { reqCache as fastifyReqCache } from '@reqcache/fastify'
import { queryReport, watchQueries } from '@reqcache/sql'
import { expectTypeOf } from 'expect-type'
import express, { type NextFunction, type Request, type Response } from 'express'
import Fastify, { type FastifyRequest } from 'fastify'
import pg from 'pg'

interface User {
  name: string
}

const users = new ReqCache<number, User>()
expectTypeOf(users.get(1)).toEqualTypeOf<User | undefined>()
expectTypeOf(users.getOrFetch(1, async (id) => ({ name: id.toFixed() }))).toEqualTypeOf<Promise<User>>()
// @ts-expect-error: the key is a number
users.get('1')
// @ts-expect-error: there is no such option
new ReqCache({ max: 1 })

const rows = new ReqCache({
  arena: {
    size: 1,
    create: (slab) => ({ id: 0, scores: slab.alloc(Float64Array, 2), bytes: slab.alloc(Buffer, 2) }),
    reset: (row) => void row.id.toFixed(),
  },
})
expectTypeOf(rows.newObject().id).toBeNumber()
expectTypeOf(rows.newObject().scores).toExtend<Float64Array>()
expectTypeOf(rows.newObject().bytes).toExtend<Buffer>()
expectTypeOf(rows.newObject().scores).not.toBeAny()

const fromList = new ReqLoader(async (ids: readonly number[]) =>
  ids.map((id): User | Error => ({ name: `${id}` })),
)
const fromMap = new ReqLoader(async (_ids: readonly string[]) => new Map<string, User>())
expectTypeOf(fromList.load(1)).toEqualTypeOf<Promise<User>>()
expectTypeOf(fromMap.loadMany(['a'])).toEqualTypeOf<Promise<(User | Error)[]>>()

declare const usersById: ReadonlyMap<number, User>
const byKeyFn = new ReqLoader(async (_keys: readonly { id: number }[]) => usersById, {
  cacheKeyFn: ({ id }) => id,
})
expectTypeOf(byKeyFn.load).toEqualTypeOf<(key: { id: number }) => Promise<User>>()

const userById = batched(async (_ids: readonly number[]): Promise<User[]> => [], {
  keyBy: (user) => user.name,
})
const usersOf = batched((_ids: string[], _filter: { isAdmin: boolean }): User[] => [], {
  groupBy: (user) => user.name,
})
expectTypeOf([1, 2].map(userById)).toEqualTypeOf<Promise<User | undefined>[]>()
expectTypeOf(usersOf('a', { isAdmin: true })).toEqualTypeOf<Promise<User[]>>()
expectTypeOf(batched(async (_ids: readonly number[]) => usersById)(1)).toEqualTypeOf<
  Promise<User | undefined>
>()
expectTypeOf(
  batched(async (ids: readonly number[]) => ids.map((id) => (id ? `${id}` : new Error())))(1),
).toEqualTypeOf<Promise<string>>()
usersOf.prime('a', [], { isAdmin: true })
// @ts-expect-error: the filter is missing
usersOf('a')
// @ts-expect-error: the key is a number
userById.delete('1')
expectTypeOf(memoize((_id: number) => 1).delete).toEqualTypeOf<(id: number) => boolean>()
expectTypeOf(ensureSession(async () => byIdentity({ id: 1 }))).toEqualTypeOf<Promise<{ id: number }>>()

const first = memoize(function firstOf<T>(items: T[]): T | undefined {
  return items[0]
})
expectTypeOf(first([1])).toEqualTypeOf<number | undefined>()
expectTypeOf(first.stats().hits).toBeNumber()
memoize(async (user: User, _depth: number) => user, { cacheKeyFn: (user) => user.name })

expectTypeOf(runSession(() => 1)).toBeNumber()
expectTypeOf(runSession(async ({ id }) => id)).toEqualTypeOf<Promise<number>>()
expectTypeOf(runSession((session) => session.bind((n: number) => `${n}`))).toEqualTypeOf<
  (n: number) => string
>()
expectTypeOf(new ByteArena().writer().writeUInt8(1)).toEqualTypeOf<ByteWriter>()
expectTypeOf([otel.registerMetrics(), prometheus.registerMetrics()]).toEqualTypeOf<(() => void)[]>()

new ReqCache({ tags: ['sql'], byValue: [URL, Set, Map] })
expectTypeOf(uncached(async () => 1)).toEqualTypeOf<Promise<number>>()
expectTypeOf(bind((n: number) => n)).toEqualTypeOf<(n: number) => number>()
expectTypeOf(bindCallbacks(new EventEmitter(), 'on', 'once')).toExtend<EventEmitter>()
// @ts-expect-error: there is no such method
bindCallbacks(new EventEmitter(), 'add')
expectTypeOf(attachSessions(createServer())).toExtend<Server>()
const handler = async (_request: globalThis.Request, env: { name: string }) => globalThis.Response.json(env)
expectTypeOf(withRequestSession(handler, { onSessionEnd: (_summary, request) => request.url })).toEqualTypeOf<
  typeof handler
>()
expectTypeOf(watchQueries(pg, { cache: { maxAgeMs: 1 } }).stats().cached).toBeNumber()
expectTypeOf(queryReport().groups.map(({ sql }) => sql)).toEqualTypeOf<string[]>()

express()
  .use(expressReqCache({ onSessionEnd: (_summary, req) => req.originalUrl }))
  .use((req, res) => {
    expectTypeOf(req.cacheSession).toEqualTypeOf<Session>()
    expectTypeOf(openSession(req, res)).toEqualTypeOf<Session>()
    return new ByteArena().writer().writeTo(res)
  })
  .get(
    '/:id',
    withSession(async (req, res) => res.json([req.params.id, req.body.name, req.cacheSession.id])),
  )
  .use(withSession((_error: unknown, _req: Request, res: Response, _next: NextFunction) => res.end()))

Fastify()
  .register(fastifyReqCache, {
    onSessionEnd: (summary, request) =>
      expectTypeOf([summary, request] as const).toEqualTypeOf<readonly [SessionSummary, FastifyRequest]>(),
  })
  .get('/', (request) => expectTypeOf(request.cacheSession).toEqualTypeOf<Session>())
expectTypeOf(requestContext.get('cacheSession')).toEqualTypeOf<Session | undefined>()
Fastify({ http2: true }).register(fastifyReqCache)
// @ts-expect-error: it is a boolean
Fastify().register(fastifyReqCache, { serverTiming: 'yes' })
