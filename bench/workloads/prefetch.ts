import { randomInt } from 'node:crypto'
import { runSession } from '@reqcache/core'
import { type QueryWatch, watchQueries } from '@reqcache/sql'
import type { Pool } from 'pg'
import type { Fact, Loop, LoopWorkload, Probe } from '../harness/types.js'

const SET_UP = `
  select pg_advisory_xact_lock(hashtext('reqcache_bench'));
  create schema if not exists reqcache_bench;
  create table if not exists reqcache_bench.parts (id int primary key, maker int, name text);
  insert into reqcache_bench.parts select n, 1 + n * 7919 % 20000, md5(n::text)
    from generate_series(1, 20000) n on conflict do nothing;
  analyze reqcache_bench.parts`

/** One request. It gives the number of rows that its loop read. */
type Request = (pool: Pool) => Promise<number>

async function list(pool: Pool, length: number): Promise<{ maker: number }[]> {
  const sql = 'select id, maker from reqcache_bench.parts where id > $1 order by id limit $2'
  return (await pool.query(sql, [randomInt(10_000), length])).rows
}

async function oneByOne(pool: Pool, ids: number[]): Promise<number> {
  let rows = 0
  for (const id of ids)
    rows += (await pool.query('select * from reqcache_bench.parts where id = $1', [id])).rows.length
  return rows
}

const loopOver =
  (length: number, stop = length): Request =>
  async (pool) =>
    oneByOne(
      pool,
      (await list(pool, length)).slice(0, stop).map(({ maker }) => maker),
    )

const REQUESTS: Record<string, [request: Request, rows: number]> = {
  'a list of 40 rows, and one read for each': [loopOver(40), 40],
  'a loop that stops after 3 of 5,000 rows': [loopOver(5000, 3), 3],
  'keys that come from no result': [
    async (pool) => {
      await list(pool, 40)
      return oneByOne(
        pool,
        Array.from({ length: 40 }, () => randomInt(1, 20_001)),
      )
    },
    40,
  ],
  'slow reads that scan their table, all at once': [
    async (pool) => {
      const sql = 'select count(*) from reqcache_bench.parts where md5(name) = md5($1)'
      return (await Promise.all((await list(pool, 40)).map(({ maker }) => pool.query(sql, [maker])))).length
    },
    40,
  ],
}

async function connect(prefetch: boolean): Promise<{ pool: Pool; watch: QueryWatch | undefined }> {
  const { default: pg } = await import('pg')
  const watch = prefetch ? watchQueries(pg, { cache: { prefetch }, callSites: false }) : undefined
  const pool = new pg.Pool({ connectionString: process.env.TEST_DATABASE_URL, idleTimeoutMillis: 0 })
  await pool.query(SET_UP)
  return { pool, watch }
}

async function side(request: Request, rows: number, prefetch: boolean): Promise<Loop> {
  const { pool } = await connect(prefetch)
  const run = (): Promise<number> => request(pool)
  return { run: prefetch ? () => runSession(run) : run, expected: rows, units: rows }
}

const ALONE = 'no reqcache'

export const prefetchWorkloads: LoopWorkload[] = [
  ...Object.entries(REQUESTS).map(([title, [request, rows]], index) => ({
    name: `prefetch-${index + 1}`,
    collects: true,
    warmUpMs: 2000,
    sides: { ours: () => side(request, rows, true), [ALONE]: () => side(request, rows, false) },
    comparisons: [
      { title: `Prefetch, ${title}`, ours: 'ours', peer: ALONE, goal: index === 0 ? undefined : 0.91 },
    ],
  })),
  {
    name: 'prefetch-growth',
    collects: true,
    warmUpMs: 2000,
    sides: { long: () => side(loopOver(4000), 4000, true), '400 rows': () => side(loopOver(400), 400, true) },
    comparisons: [
      { title: 'Prefetch, time per row of 4,000 rows', ours: 'long', peer: '400 rows', goal: 0.9 },
    ],
    allocations: {
      '400 rows': 'Prefetch, allocated per row of a loop of 400',
      long: 'Prefetch, allocated per row of a loop of 4,000',
    },
  },
]

const WARM_UP = 5
const COUNTED = 20

/** What the database sees of each request, as a mean. */
export const prefetchCounts: Probe = {
  name: 'prefetch-counts',
  async probe(): Promise<Fact[]> {
    const facts: Fact[] = []
    for (const [title, [request, rows]] of Object.entries(REQUESTS)) {
      // A new watch, which has learnt nothing from the others.
      const { pool, watch } = (await connect(true)) as { pool: Pool; watch: QueryWatch }
      for (let count = 0; count < WARM_UP; count++) await runSession(() => request(pool))
      const before = watch.stats()
      for (let count = 0; count < COUNTED; count++) await runSession(() => request(pool))
      const each = (field: keyof typeof before): number => (watch.stats()[field] - before[field]) / COUNTED
      facts.push({
        title: `Prefetch, round trips and reads for ${title} (${rows + 1} without)`,
        value: `${each('roundTrips').toFixed(1)} and ${(each('sent') + each('prefetched')).toFixed(1)}`,
      })
      await pool.end()
      watch.stop()
    }
    return facts
  },
}
