import type { Workload } from '../harness/types.js'
import { adapterWorkloads } from './adapters.js'
import { bufferSizes, buffers, transferCost } from './bytes.js'
import { entryWorkloads } from './cache.js'
import { memoizedFetch } from './fetch.js'
import { graphql } from './graphql.js'
import { burst, growth } from './growth.js'
import { heldWorkloads } from './held-objects.js'
import { libraryRoutes } from './library-routes.js'
import { loader } from './loader.js'
import { loaderPages } from './loader-pages.js'
import { objectWorkloads } from './objects.js'
import { poolFollowsLoad } from './pool.js'
import { shopWorkloads } from './shop.js'
import { loopWorkloads, queryCacheWorkloads } from './sql.js'

/** By the heading under which docs/performance.md shows them. */
export const topics: Record<string, Workload[]> = {
  'The shop': shopWorkloads,
  'The query cache': queryCacheWorkloads,
  Prefetch: loopWorkloads,
  Adapters: adapterWorkloads,
  'Against DataLoader': loaderPages,
  'Caches and loaders': [graphql, loader, ...entryWorkloads],
  memoizeFetch: [memoizedFetch],
  'Arenas under load': [...libraryRoutes, ...heldWorkloads, poolFollowsLoad],
  'Arenas in a loop': [...objectWorkloads, buffers, bufferSizes, transferCost],
  Growth: [growth, burst],
}

export const workloads: Workload[] = Object.values(topics).flat()
