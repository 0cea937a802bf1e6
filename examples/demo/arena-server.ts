// A route that builds a scene, waits as if for a database, and reads the scene. `MEMORY` says where its nodes come from.
import { randomInt } from 'node:crypto'
import { PerformanceObserver } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { type ArenaOptions, ReqCache } from '@reqcache/core'
import { reqCache } from '@reqcache/fastify'
import Fastify from 'fastify'
import { buildScene, freshNode, isInPlace, MAX_NODES, nodeArena, resetNode, type SceneNode } from './scene.js'
import { serveParent } from './server-process.js'

const totals = { requests: 0, cpuMs: 0, gcMs: 0, lookups: 0, cacheHits: 0, takes: 0, poolHits: 0, built: 0 }
export type Totals = typeof totals

const modes: Record<string, Partial<ArenaOptions<SceneNode>>> = {
  reuse: { reuse: true },
  reset: { reset: resetNode },
}

const nodes = new ReqCache<string, SceneNode>({
  name: 'nodes',
  strict: false,
  arena: { ...nodeArena, size: MAX_NODES + 1, ...modes[process.env.MEMORY ?? ''] },
  logger: {
    logCacheHitRatio(_name, hit) {
      totals.lookups++
      if (hit) totals.cacheHits++
    },
    logObjectPoolHitRatio(_name, hit) {
      totals.takes++
      if (hit) totals.poolHits++
    },
  },
})

const newNode = process.env.MEMORY === 'fresh' ? freshNode : (): SceneNode => nodes.newObject()

const findCamera = (): Promise<SceneNode> => nodes.getOrFetch('camera', () => sleep(2, newNode()))

const app = Fastify()
await app.register(reqCache)
app.get('/', async () => {
  totals.requests++
  const scene = buildScene(randomInt(300, MAX_NODES + 1), newNode)
  // Four layers ask for the camera, and one of them waits 2 ms for it.
  await Promise.all([findCamera(), findCamera(), findCamera(), findCamera()])
  if (!isInPlace(scene)) throw new Error('A node is out of place.')
  return 'in place'
})

new PerformanceObserver((list) => {
  for (const { duration } of list.getEntries()) totals.gcMs += duration
}).observe({ entryTypes: ['gc'] })

serveParent({ url: await app.listen({ port: 0, host: '127.0.0.1' }) }, (): Totals => {
  const { user, system } = process.cpuUsage()
  return { ...totals, cpuMs: (user + system) / 1000, built: nodes.stats().arena?.created ?? 0 }
})
