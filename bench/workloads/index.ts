import type { Workload } from '../harness/types.js'
import { adapterWorkloads } from './adapters.js'
import { bufferSizes, buffers, transferCost } from './bytes.js'
import { entryWorkloads } from './cache.js'
import { memoizedFetch } from './fetch.js'
import { flightWorkloads } from './flights.js'
import { graphql } from './graphql.js'
import { burst, growth } from './growth.js'
import { heldWorkloads } from './held-objects.js'
import { libraryRoutes } from './library-routes.js'
import { loader } from './loader.js'
import { loaderPages } from './loader-pages.js'
import { loopPages } from './loop-pages.js'
import { objectWorkloads } from './objects.js'
import { poolFollowsLoad } from './pool.js'
import { shopWorkloads } from './shop.js'
import { loopWorkloads, queryCacheWorkloads } from './sql.js'
import { writeWorkloads } from './writes.js'

export const workloads: Workload[] = [
  ...shopWorkloads,
  ...loaderPages,
  ...loopPages,
  ...flightWorkloads,
  ...writeWorkloads,
  graphql,
  loader,
  ...adapterWorkloads,
  ...entryWorkloads,
  ...libraryRoutes,
  ...heldWorkloads,
  poolFollowsLoad,
  ...objectWorkloads,
  buffers,
  bufferSizes,
  transferCost,
  memoizedFetch,
  ...queryCacheWorkloads,
  ...loopWorkloads,
  growth,
  burst,
]

/** A name also selects the workloads that continue it after a dash: `pages` selects `pages-chain`. */
export function selectedBy(names: readonly string[]): Workload[] {
  return workloads.filter(({ name }) => names.some((given) => `${name}-`.startsWith(`${given}-`)))
}

/** What docs/performance.md shows, by its headings. The other workloads are for tuning, and run only by name. */
export const topics: Record<string, Workload[]> = {
  'What does a page gain?': selectedBy(['order-page']),
  'How does it compare with DataLoader?': selectedBy(['pages', 'graphql', 'cpu']),
  'What does a loop gain?': selectedBy(['nested']),
  'What does staying fresh cost?': selectedBy(['fresh']),
  'What does a request pay?': selectedBy([
    'fastify-hooks',
    'express-middleware',
    'entries-3-1',
    'entries-20-1',
    'entries-lru',
    'entries-objects',
    'call',
  ]),
  'When does an arena pay?': selectedBy(['library', 'held']),
  'Where else does an arena lose?': selectedBy([
    'objects-3',
    'objects-small',
    'buffer-sizes',
    'transfer-cost',
  ]),
  'What do the side tools gain and cost?': selectedBy(['fetch', 'lazy-far', 'lazy-one', 'plain-knex']),
  'Does it grow linearly?': selectedBy(['growth']),
}
