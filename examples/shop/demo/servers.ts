// The demo's servers. They run in a process of their own, apart from the load generator.
import { database } from '../data/database.js'
import { batched, cached, lookupTotals, uncached } from '../data/reads.js'
import { frameworks, serve } from '../http/serve.js'
import { freshCandidate } from '../services/recommendations.js'
import { Shop } from '../services/shop.js'

export interface Ready {
  database: string
  targets: { framework: string; reads: string; url: string }[]
}

export interface Totals {
  queries: number
  hits: number
  lookups: number
}

const variants = [
  { reads: 'uncached', shop: new Shop(uncached, freshCandidate), sessions: false },
  { reads: 'ReqCache', shop: new Shop(cached), sessions: true },
  { reads: 'ReqCache + ReqLoader', shop: new Shop(batched), sessions: true },
]

const ready: Ready = { database: database.kind, targets: [] }
for (const framework of frameworks) {
  for (const { reads, shop, sessions } of variants) {
    ready.targets.push({ framework, reads, url: (await serve(framework, shop, { sessions })).url })
  }
}

process.on('message', () => process.send?.({ queries: database.queries, ...lookupTotals() } satisfies Totals))
process.on('disconnect', () => process.exit())
process.send?.(ready)
