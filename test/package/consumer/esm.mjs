import { ReqCache } from '@reqcache/core'
import expressReqCache from '@reqcache/express'
import fastifyReqCache from '@reqcache/fastify'
import serve from './serve.cjs'

for (const part of ['bytes', 'fetch', 'http', 'otel', 'prometheus']) await import(`@reqcache/core/${part}`)

console.log(await serve({ ReqCache, expressReqCache, fastifyReqCache }))
