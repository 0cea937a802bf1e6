const { ReqCache } = require('@reqcache/core')
const { reqCache: expressReqCache } = require('@reqcache/express')
const fastifyReqCache = require('@reqcache/fastify')
const serve = require('./serve.cjs')

for (const part of ['bytes', 'fetch', 'http', 'otel', 'prometheus']) require(`@reqcache/core/${part}`)

serve({ ReqCache, expressReqCache, fastifyReqCache }).then(console.log)
