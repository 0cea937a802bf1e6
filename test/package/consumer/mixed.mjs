import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import * as esm from '@reqcache/core'
import { registerMetrics } from '@reqcache/core/prometheus'
import { reqCache as fastifyReqCache } from '@reqcache/fastify'
import { register } from 'prom-client'
import serve from './serve.cjs'

const require = createRequire(import.meta.url)
const cjs = require('@reqcache/core')

assert.notEqual(esm.ReqCache, cjs.ReqCache)
assert.equal(Object.keys(require.cache).filter((file) => file.includes('byte-arena')).length, 0)

for (const [thrower, catcher] of [
  [esm, cjs],
  [cjs, esm],
]) {
  const error = await new thrower.ReqCache().getOrFetch(1, () => 1).catch((reason) => reason)
  assert.ok(error instanceof catcher.NoSessionError && error instanceof catcher.ReqCacheError)
  assert.ok(
    !(error instanceof catcher.InvalidKeyError) && !(new Error('other') instanceof catcher.ReqCacheError),
  )
}

const rows = new cjs.ReqCache({
  name: 'rows',
  strict: false,
  arena: { size: 1, create: () => ({}), reset() {} },
})
assert.equal(
  esm.runSession(() => rows.newObject()),
  cjs.runSession(() => rows.newObject()),
)
registerMetrics()
assert.match(await register.metrics(), /reqcache_arena_hits_total\{cache="rows"\} 2/)

console.log(
  await serve({
    ReqCache: cjs.ReqCache,
    expressReqCache: require('@reqcache/express').default,
    fastifyReqCache,
  }),
)
assert.deepEqual([esm.sessionStats().opened, cjs.sessionStats().opened, rows.stats().arena.idle], [6, 6, 1])
