// Run it with `node examples/dist/basic/express.js`, and open /users/7/2026 and then /counts.
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { ReqCache } from '@reqcache/core'
import { reqCache } from '@reqcache/express'
import express from 'express'

type ReportKey = { userId: number; year: number }
type Report = { title: string; months: Float64Array }

const counts = { queries: 0, cacheHits: 0, cacheMisses: 0, poolHits: 0, poolMisses: 0 }

// Declared once. Each request has its own entries, and takes its own objects from the arena.
const reports = new ReqCache<ReportKey, Report>({
  name: 'reports',
  arena: { size: 10, create: (slab) => ({ title: '', months: slab.alloc(Float64Array, 12) }) },
  logger: {
    logCacheHitRatio: (_name, hit) => void counts[hit ? 'cacheHits' : 'cacheMisses']++,
    logObjectPoolHitRatio: (_name, hit) => void counts[hit ? 'poolHits' : 'poolMisses']++,
  },
})

/** Stands for a database call. */
async function findReport({ userId, year }: ReportKey): Promise<Report> {
  counts.queries++
  await sleep(1)
  return { title: `Sales of ${year}`, months: new Float64Array(12).fill(userId) }
}

const app = express().use(reqCache())

app.get('/users/:id/:year', async (req, res) => {
  const [userId, year] = [Number(req.params.id), Number(req.params.year)]

  // A scratch object, stored under a key. Object keys compare by value.
  reports.put({ userId, year: year + 1 }, Object.assign(reports.newObject(), { title: 'Draft' }))
  const draft = reports.get({ year: year + 1, userId })

  const last = await reports.getOrFetch({ userId, year: year - 1 }, findReport)
  const forecast = await reports.getOrNew({ userId, year }, async (report) => {
    // Another layer asks for the same report, and the database is not asked again.
    const { months } = await reports.getOrFetch({ userId, year: year - 1 }, findReport)
    report.months.set(months.map((sales) => 2 * sales))
  })
  res.json({ last: last.title, january: forecast.months[0], next: draft?.title })
})

app.get('/counts', (_req, res) => res.json(counts))

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
