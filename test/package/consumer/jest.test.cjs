const { expect, jest: mocks, test } = require('@jest/globals')
const { ReqCache, ReqLoader, runSession, UseAfterEndError } = require('@reqcache/core')
const { ByteArena } = require('@reqcache/core/bytes')
const { reqCache: expressReqCache } = require('@reqcache/express')
const { reqCache: fastifyReqCache } = require('@reqcache/fastify')
const serve = require('./serve.cjs')

test('serves cached requests', async () => {
  expect(await serve({ ReqCache, expressReqCache, fastifyReqCache })).toBe('[[1,1],[2,2],[3,3],[4,4]]')
})

test("compares keys from Node's realm by value, and is strict", () => {
  const cache = new ReqCache({ arena: { size: 1, create: () => ({ id: 0, tags: new Set() }), reuse: true } })
  const object = runSession(() => {
    cache.put(structuredClone({ ids: [1] }), cache.newObject())
    return cache.get({ ids: [1] })
  })
  expect(() => object.id).toThrow(UseAfterEndError)
})

test('empties a stale buffer', () => {
  const arena = new ByteArena({ reuse: true })
  for (const _session of [1, 2])
    expect(runSession(() => arena.writer().writeBytes(Buffer.of(1)).toBuffer())).toHaveLength(0)
})

test('batches under fake timers, installed before or after it was loaded', async () => {
  mocks.useFakeTimers().resetModules()
  for (const Loader of [ReqLoader, require('@reqcache/core').ReqLoader]) {
    const loader = new Loader(async (keys) => keys.map(() => keys.length))
    expect(await runSession(() => loader.loadMany([1, 2]))).toEqual([2, 2])
  }
  mocks.useRealTimers()
})
