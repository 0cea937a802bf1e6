import type { Workload } from '../harness/types.js'
import { adapterWorkloads } from './adapters.js'
import { bufferSizes, buffers, transferCost } from './bytes.js'
import { entryWorkloads } from './cache.js'
import { graphql } from './graphql.js'
import { burst, growth } from './growth.js'
import { loader } from './loader.js'
import { objectWorkloads } from './objects.js'
import { orderPage, recommendations } from './shop.js'
import { sqlWorkloads } from './sql.js'

export const workloads: Workload[] = [
  orderPage,
  ...sqlWorkloads,
  ...adapterWorkloads,
  graphql,
  loader,
  ...entryWorkloads,
  ...objectWorkloads,
  buffers,
  bufferSizes,
  transferCost,
  recommendations,
  growth,
  burst,
]
