// The shop's servers. They run in a process of their own, apart from the load generator.
import { watchQueries } from '@reqcache/sql'
import pg from 'pg'
import { database } from '../shop/data/database.js'
import { batched, cached, lookupTotals, uncached } from '../shop/data/reads.js'
import { frameworks, serve } from '../shop/http/serve.js'
import { freshCandidate } from '../shop/services/recommendations.js'
import { Shop } from '../shop/services/shop.js'
import { serveParent } from './server-process.js'

export interface Ready {
  database: string
  targets: { framework: string; reads: string; url: string }[]
}

export interface Totals {
  queries: number
  hits: number
  lookups: number
}

const unedited = { reads: 'uncached', shop: new Shop(uncached, freshCandidate), sessions: false }

// That process is started with `--import @reqcache/sql/register`. This watch only reads its counts.
const watch = process.env.REQCACHE_SQL ? watchQueries(pg) : undefined

const variants = watch
  ? [{ ...unedited, reads: `${process.env.REQCACHE_SQL === 'cache' ? 'query cache' : 'prefetch'}, no edit` }]
  : [
      unedited,
      { reads: 'ReqCache', shop: new Shop(cached), sessions: true },
      { reads: 'ReqCache + batched', shop: new Shop(batched), sessions: true },
    ]

function totals(): Totals {
  if (watch === undefined) return { queries: database.queries, ...lookupTotals() }
  const { statements, roundTrips, cached } = watch.stats()
  return { queries: roundTrips, hits: cached, lookups: statements }
}

const ready: Ready = { database: database.kind, targets: [] }
for (const framework of frameworks) {
  for (const { reads, shop, sessions } of variants) {
    ready.targets.push({ framework, reads, url: (await serve(framework, shop, { sessions })).url })
  }
}

serveParent(ready, totals)
