import { randomInt } from 'node:crypto'
import { runSession } from '@reqcache/core'
import { type WatchOptions, watchQueries } from '@reqcache/sql'
import type { Loop, LoopWorkload, Workload } from '../harness/types.js'
import { mixedPages } from './mixed-pages.js'
import { ormPages } from './orm-pages.js'
import { prefetchCounts, prefetchWorkloads } from './prefetch.js'

const connectionString = process.env.TEST_DATABASE_URL
const PER_REQUEST = 20
const ROWS = 10_000

interface Shape {
  options?: WatchOptions
  /** Whether all statements of a request but the first are repeats. That one miss is counted in. */
  repeats?: boolean
  rows?: number
  /** Columns added to the text. Its id is then written into it, so that each text is read anew. */
  columns?: number
  sessions?: boolean
}

async function requests({
  options,
  repeats,
  rows = 1,
  columns,
  sessions = options !== undefined,
}: Shape): Promise<Loop> {
  const { default: pg } = await import('pg')
  if (options) watchQueries(pg, options)
  const pool = new pg.Pool({ connectionString, max: 1, idleTimeoutMillis: 0 })
  await pool.query(`
    create schema if not exists reqcache_bench;
    create table if not exists reqcache_bench.users (id int primary key, name text, email text, joined timestamptz);
    insert into reqcache_bench.users select n, md5(n::text), n || '@example.com', now()
    from generate_series(1, ${2 * ROWS}) n on conflict do nothing`)
  const more = Array.from(
    { length: columns ?? 0 },
    (_, index) => ` and "users"."name" <> 'name ${index}'`,
  ).join('')
  const text = 'select id, name, email, joined from reqcache_bench.users where id'
  const read = (id: number): Promise<{ rows: unknown[] }> =>
    columns
      ? pool.query(`${text} = ${id}${more}`)
      : pool.query(`${text} between $1 and $2`, [id, id + rows - 1])
  const count = repeats ? (rows === 1 ? 25 : 2) * PER_REQUEST : PER_REQUEST
  async function request(): Promise<number> {
    const first = randomInt(1, ROWS - count)
    let total = 0
    for (let index = 0; index < count; index++)
      total += (await read(repeats ? first : first + index)).rows.length
    return total
  }
  return { run: sessions ? () => runSession(request) : request, expected: count * rows, units: count }
}

const cache = { cache: true, callSites: false }
const BARE = 'the bare `pg.Pool`'
const IN_SESSION = 'that pool in a session, unwatched'
const NO_SITES = 'the same with call sites off'

const workload: LoopWorkload = {
  name: 'sql',
  collects: true,
  warmUpMs: 10_000,
  sides: {
    [BARE]: () => requests({}),
    [IN_SESSION]: () => requests({ sessions: true }),
    [NO_SITES]: () => requests({ options: cache }),
    hit: () => requests({ options: cache, repeats: true }),
    sites: () => requests({ options: { cache: true, callSites: true } }),
    'one of 100 rows': () => requests({ options: cache, repeats: true, rows: 100 }).then(perUnit(100)),
    'hit 1,000': () => requests({ options: cache, repeats: true, rows: 1000 }).then(perUnit(1000)),
    'one of 2 KB': () => requests({ options: cache, columns: 60 }).then(perUnit(60)),
    long: () => requests({ options: cache, columns: 600 }).then(perUnit(600)),
  },
  comparisons: [
    {
      title: 'Query cache, one-row miss, client CPU',
      ours: NO_SITES,
      peer: BARE,
      metric: 'cpu',
    },
    { title: 'Query cache, one-row miss, client CPU', ours: NO_SITES, peer: IN_SESSION, metric: 'cpu' },
    { title: 'Query cache, one-row hit', ours: 'hit', peer: BARE, goal: 10 },
    {
      title: 'Query cache, one-row miss with call sites, client CPU',
      ours: 'sites',
      peer: NO_SITES,
      metric: 'cpu',
    },
    { title: 'Query cache, per row of a hit of 1,000 rows', ours: 'hit 1,000', peer: 'one of 100 rows' },
    {
      title: 'Query cache, client CPU per byte of a 20 KB statement',
      ours: 'long',
      peer: 'one of 2 KB',
      metric: 'cpu',
    },
  ],
}

function perUnit(units: number): (loop: Loop) => Loop {
  return (loop) => ({ ...loop, units: (loop.units ?? 1) * units })
}

// Only with a PostgreSQL server, in which they make the schema `reqcache_bench`.
export const queryCacheWorkloads: Workload[] = connectionString ? [...ormPages, workload] : []
export const loopWorkloads: Workload[] = connectionString
  ? [mixedPages, ...prefetchWorkloads, prefetchCounts]
  : []
