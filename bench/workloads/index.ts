import type { Workload } from '../harness/types.js'
import { adapterWorkloads } from './adapters.js'
import { bufferSizes, buffers, transferCost } from './bytes.js'
import { entryWorkloads } from './cache.js'
import { graphql } from './graphql.js'
import { burst, growth } from './growth.js'
import { loader } from './loader.js'
import { objectWorkloads } from './objects.js'
import { orderPage, recommendations } from './shop.js'
import { loopWorkloads, queryCacheWorkloads } from './sql.js'

/** By the heading under which docs/performance.md shows them. */
export const topics: Record<string, Workload[]> = {
  'The shop': [orderPage],
  'The query cache and the report': queryCacheWorkloads,
  Prefetch: loopWorkloads,
  Adapters: adapterWorkloads,
  'Caches and loaders': [graphql, loader, ...entryWorkloads],
  Arenas: [...objectWorkloads, buffers, bufferSizes, transferCost, recommendations],
  Growth: [growth, burst],
}

export const workloads: Workload[] = Object.values(topics).flat()
