// Pages on a PostgreSQL server, each with `batched` and with DataLoader.
import { randomInt } from 'node:crypto'
import type { Server } from 'node:http'
import { batched, peers } from '@reqcache/core'
import DataLoader from 'dataloader'
import type { FastifyInstance } from 'fastify'
import type { HttpWorkload, Probe, Workload } from '../harness/types.js'

interface Row {
  id: number
  name: string
  /** The ids of two other rows. */
  first: number
  second: number
}

type Load = (id: number) => Promise<Row | undefined>
/** A relation, for the side that has them. */
type Related = (row: Row) => Promise<Row | undefined>
type Query = (text: string, values: unknown[]) => Promise<Row[]>
type FindMany = (ids: readonly number[]) => Promise<Row[]>

interface Loads {
  byId: Load
  firstOf: Related
  secondOf: Related
  /** What the page does with its list. */
  listed(rows: Row[]): Row[]
}

/** Gives what is called at the start of each request, for its two loaders. */
type Loaders = (findMany: FindMany) => () => Loads

/** Its result is the same for every request, and wrong if any load gives another key's row. */
type Page = (query: Query, loads: Loads) => Promise<number>

const ROWS = 20_000
const CLIENTS = 10
const SELECT = 'select id, name, first, second from reqcache_bench.nodes'

const list = (query: Query): Promise<Row[]> =>
  query(`${SELECT} where id > $1 order by id limit 50`, [randomInt(ROWS - 50)])

async function relationsOf(row: Row, { firstOf, secondOf }: Loads): Promise<boolean> {
  const [first, second] = await Promise.all([firstOf(row), secondOf(row)])
  return first?.id === row.first && second?.id === row.second
}

const countTrue = async (checks: Promise<boolean>[]): Promise<number> =>
  (await Promise.all(checks)).filter(Boolean).length

const pages: Record<string, [title: string, page: Page, goal: number]> = {
  checked: [
    '50 rows that each await a check, then load two relations',
    async (query, loads) =>
      countTrue(
        loads.listed(await list(query)).map(async (row) => {
          await query('select id from reqcache_bench.nodes where id = $1', [row.id])
          return relationsOf(row, loads)
        }),
      ),
    2,
  ],
  plain: [
    '50 rows that only load two relations',
    async (query, loads) => countTrue((await list(query)).map((row) => relationsOf(row, loads))),
    0.95,
  ],
  chain: [
    'A chain of six loads',
    async (_query, { byId: load }) => {
      let [id, right] = [1 + randomInt(ROWS), 0]
      for (let step = 0; step < 6; step++) {
        const row = (await load(id)) as Row
        if (row.id === id) right++
        id = row.first
      }
      return right
    },
    0.95,
  ],
}

function byKey(first: Load, second: Load): Loads {
  return {
    byId: first,
    firstOf: (row) => first(row.first),
    secondOf: (row) => second(row.second),
    listed: (rows) => rows,
  }
}

function dataLoaders(options: DataLoader.Options<number, Row | undefined>): Loaders {
  return (findMany) => {
    async function inOrder(ids: readonly number[]): Promise<(Row | undefined)[]> {
      const byId = new Map((await findMany(ids)).map((row) => [row.id, row]))
      return ids.map((id) => byId.get(id))
    }
    return () => {
      const [first, second] = [new DataLoader(inOrder, options), new DataLoader(inOrder, options)]
      return byKey(
        (id) => first.load(id),
        (id) => second.load(id),
      )
    }
  }
}

const OURS = '`batched`'
const VIA = '`via`'
const PLAIN = 'DataLoader'
const TUNED = 'DataLoader on `setImmediate`'

const sides: Record<string, Loaders> = {
  [OURS](findMany) {
    const byId = (): Load => batched(findMany, { keyBy: (row) => row.id })
    const loads = byKey(byId(), byId())
    return () => loads
  },
  [VIA](findMany) {
    const [byId, second] = [
      batched(findMany, { keyBy: (row) => row.id }),
      batched(findMany, { keyBy: (row) => row.id }),
    ]
    const loads = {
      byId,
      firstOf: byId.via((row: Row) => row.first),
      secondOf: second.via((row: Row) => row.second),
      listed: peers,
    }
    return () => loads
  },
  [PLAIN]: dataLoaders({}),
  [TUNED]: dataLoaders({ batchScheduleFn: (send) => setImmediate(send) }),
}

async function appFor(side: string, page: Page, onBatch?: () => void): Promise<FastifyInstance> {
  const { default: pg } = await import('pg')
  const pool = new pg.Pool({ connectionString: process.env.TEST_DATABASE_URL, idleTimeoutMillis: 0 })
  await pool.query(`
    create schema if not exists reqcache_bench;
    create table if not exists reqcache_bench.nodes (id int primary key, name text, first int, second int);
    insert into reqcache_bench.nodes select n, md5(n::text), 1 + n * 7919 % ${ROWS}, 1 + n * 613 % ${ROWS}
    from generate_series(1, ${ROWS}) n on conflict do nothing;
    analyze reqcache_bench.nodes`)
  const query: Query = async (text, values) => (await pool.query<Row>(text, values)).rows
  const loadersForRequest = (sides[side] as Loaders)((ids) => {
    onBatch?.()
    return query(`${SELECT} where id = any($1)`, [ids])
  })
  const app = (await import('fastify')).fastify()
  if (side === OURS || side === VIA) await app.register((await import('@reqcache/fastify')).reqCache)
  await app
    .get('/', () => page(query, loadersForRequest()))
    .addHook('onClose', () => pool.end())
    .ready()
  return app
}

const timed = Object.entries(pages).map(
  ([name, [title, page, goal]]): HttpWorkload => ({
    name: `pages-${name}`,
    path: '/',
    connections: CLIENTS,
    amount: name === 'checked' ? 100 : 500,
    rounds: 15,
    servers: Object.fromEntries(
      Object.keys(sides)
        .filter((side) => side !== VIA || name === 'checked')
        .map((side) => [side, async (): Promise<Server> => (await appFor(side, page)).server]),
    ),
    comparisons: [
      { title, ours: OURS, peer: PLAIN, goal },
      { title, ours: OURS, peer: TUNED, goal: name === 'checked' ? 1 : undefined },
      ...(name === 'checked' ? [{ title: `${title} with \`via\``, ours: VIA, peer: TUNED, goal: 1 }] : []),
    ],
  }),
)

const batchCounts: Probe = {
  name: 'pages-batches',
  async probe() {
    const [REQUESTS_EACH, counts] = [30, [] as string[]]
    for (const side of Object.keys(sides)) {
      let batches = 0
      const app = await appFor(side, pages.checked?.[1] as Page, () => batches++)
      const url = await app.listen({ port: 0, host: '127.0.0.1' })
      async function client(): Promise<void> {
        for (let sent = 0; sent < REQUESTS_EACH; sent++) await (await fetch(url)).text()
      }
      await Promise.all(Array.from({ length: CLIENTS }, client))
      await app.close()
      counts.push((batches / CLIENTS / REQUESTS_EACH).toFixed(1))
    }
    return [
      { title: `Batches for the checked rows: ${Object.keys(sides).join(', ')}`, value: counts.join(', ') },
    ]
  },
}

export const loaderPages: Workload[] = process.env.TEST_DATABASE_URL ? [...timed, batchCounts] : []
