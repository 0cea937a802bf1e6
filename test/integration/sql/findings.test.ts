import { setTimeout } from 'node:timers/promises'
import { ReqLoader, runSession } from '@reqcache/core'
import { queryReport, watchQueries } from '@reqcache/sql'
import bookshelf from 'bookshelf'
import DataLoader from 'dataloader'
import knex from 'knex'
import pg from 'pg'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { anyPostgres } from '../../support/databases.js'
import { useDatabase, watchForTest } from './targets.js'

const database = useDatabase({ start: anyPostgres })
const range = (length, from = 1) => Array.from({ length }, (_, index) => from + index)
let pool
let watch

beforeAll(async () => {
  watch = watchQueries(pg, { callSites: true })
  pool = new pg.Pool({ connectionString: database.url, max: 1 })
  await pool.query(`
    create table books as select n as id, 100 + n as author from generate_series(1, 100) n;
    create function price_of(n int) returns int language sql stable return n`)
})
afterAll(() => pool.end().then(watch.stop))

const findingsOf = (work) => runSession(async () => queryReport(await work()).findings)
const find = async (id) => await pool.query('select * from books where id = $1', [id])

async function loop(sql, values = range(5), on = pool) {
  for (const value of values) await on.query(sql, [value])
}

async function retry(sql, valueAt) {
  for (const time of range(4)) await pool.query(sql, [valueAt(time)]).catch(() => {})
}

async function viaClient(id) {
  const client = await pool.connect()
  await client.query('select * from books where id = $1', [id]).finally(() => client.release())
}

const byList = async (ids) => (await pool.query('select * from books where id = any($1)', [ids])).rows

it.each([
  ['keyset paging', () => loop('select * from books where id > $1 order by id limit 10')],
  ['offset paging', () => loop('select * from books order by id limit 10 offset $1')],
  [
    'full chunks of one list',
    () => loop('select * from books where id = any($1)', [range(20), range(20, 21), range(20, 41), [99]]),
  ],
  ["a ReqLoader's batches", () => new ReqLoader(byList, { maxBatchSize: 2 }).loadMany(range(10))],
  ["a DataLoader's batches", () => new DataLoader(byList, { maxBatchSize: 2 }).loadMany(range(10))],
  ['two rows', () => loop('select * from books where id = $1', [1, 2])],
  ['a lock for each row', () => loop('select pg_advisory_xact_lock($1)')],
  [
    'a re-read after a wait',
    () =>
      find(1)
        .then(() => setTimeout(1))
        .then(() => find(1)),
  ],
  [
    'a re-read after a write',
    () =>
      find(1)
        .then(() => pool.query('delete from books where false'))
        .then(() => find(1)),
  ],
  [
    'a write that is made again for the same row',
    () => loop('update books set author = author where id = $1', [1, 1, 1, 1]),
  ],
  ['a read that fails and is tried again', () => retry('select 1 / $1::int', () => 0)],
  [
    'an insert that is tried again with another value',
    () => retry('insert into books values (1 / (0 * $1::int))', (time) => time),
  ],
  [
    'a transaction that is tried again',
    async () => {
      const client = await pool.connect()
      for (const time of range(4))
        await client
          .query(`begin`)
          .then(() => client.query('insert into books values ($1)', [time]))
          .then(() => client.query('rollback'))
      client.release()
    },
  ],
  [
    'one statement for each schema',
    async () => {
      for (const id of range(4))
        await pool.query(`set search_path = tenant_${id}, public`).then(() => find(id))
      await pool.query('reset search_path')
    },
  ],
  ['separate calls of a helper on one line', () => Promise.all([find(1), find(2), find(3)])],
  [
    'separate steps whose helper takes a connection first',
    () =>
      new Promise((resolve) => {
        const first = () => viaClient(1).then(second)
        const second = () => viaClient(2).then(third)
        const third = () => void viaClient(3).then(resolve)
        first()
      }),
  ],
  [
    'unrelated lines that share a helper',
    async () => {
      await find(1)
      await find(2)
      await find(3)
    },
  ],
])('finds nothing in %s', async (_title, work) => {
  expect(await findingsOf(work)).toEqual([])
})

it.each([
  ['select * from books where id = $1 and now() is not null', 'batched'],
  ['select price_of(id) from books where id = $1', 'batched'],
  ['select * from books where id in ($1, 0)', 'batched'],
  ['select * from books where author = $1 and id > 0 limit 1', 'batched'],
  ['update books set author = author where id = $1', 'bulk statement'],
])('finds a loop of "%s"', async (sql, fix) => {
  expect(await findingsOf(() => loop(sql))).toEqual([
    {
      kind: 'N+1',
      sql: expect.any(String),
      count: 5,
      sites: expect.any(Array),
      fix: expect.stringContaining(fix),
    },
  ])
})

it('gives one finding for one loop, with its line, and offers prefetch where the values come from a result', async () => {
  const findings = await findingsOf(async () => {
    for (const { id, author } of (await pool.query('select * from books limit 9')).rows) {
      await find(id)
      await pool.query('select id from books where author = $1', [author])
      await pool.query('select count(*) from books')
    }
  })
  expect(findings).toMatchObject([{ kind: 'N+1', count: 9, fix: expect.stringContaining('--prefetch') }])
  expect(findings[0].sites.slice(0, 2)).toEqual(
    Array(2).fill(expect.stringMatching(/findings\.test\.ts:\d+$/)),
  )
  const [{ fix }] = await findingsOf(() => loop('select * from books where id = $1'))
  expect(fix).not.toContain('prefetch')
})

it.each([
  ['in reverse', (rows) => rows.reverse(), true],
  ['in another order', (rows) => [0, 1, 2, 8, 3, 7, 4, 6].map((index) => rows[index]), false],
])('offers prefetch for a loop that goes %s only if that works', async (_title, order, isOffered) => {
  const [{ fix }] = await findingsOf(async () => {
    for (const { id } of order((await pool.query('select id from books limit 9')).rows)) await find(id)
  })
  expect(fix.includes('--prefetch')).toBe(isOffered)
})

it('offers prefetch for a loop whose pool makes its connections in another order', async () => {
  const delays = [0, 40, 10, 60, 30, 50, 20]
  class Client extends pg.Client {
    connect(callback) {
      setTimeout(delays.shift()).then(() => super.connect(callback))
    }
  }
  const cold = new pg.Pool({ connectionString: database.url, Client })
  onTestFinished(() => cold.end())
  const [{ fix }] = await findingsOf(async () => {
    const { rows } = await cold.query('select id from books limit 7')
    await Promise.all(rows.map(async ({ id }) => await cold.query(`select * from books where id = ${id}`)))
  })
  expect(fix).toContain('--prefetch')
})

it('finds the line of a loop under Bookshelf, whose callbacks come from Bluebird', async () => {
  const shelf = bookshelf(knex({ client: 'pg', connection: database.url, pool: { min: 0, max: 1 } }))
  onTestFinished(() => shelf.knex.destroy())
  const Book = shelf.model('Book', { tableName: 'books' })
  const [{ kind, sites }] = await findingsOf(() =>
    Promise.all(range(5).map((id) => new Book({ id }).fetch())),
  )
  expect([kind, sites[0]]).toEqual(['N+1', expect.stringMatching(/findings\.test\.ts:\d+$/)])
})

it.each([3, 255, 256, 257, 600])('has counted all of %i statements whenever it is asked', async (count) => {
  await runSession(async () => {
    for (const round of [1, 2]) {
      await loop('select * from books where id = $1', range(count, 1000 * round))
      expect(queryReport().findings).toMatchObject([{ kind: 'N+1', count: round * count }])
    }
  })
})

it('finds the line of a library that leaves no stack, by where it took its connection', async () => {
  // The frames of code that is evaluated have no file, as if a package had made them.
  const viaChain = new Function(
    'pool',
    'sql',
    'id',
    `return new Promise((resolve) => pool.connect((_, client) => resolve(client)))
    .then((client) => client.query(sql, [id]).finally(() => client.release()))`,
  )
  const work = () =>
    Promise.all(range(4).map((id) => viaChain(pool, 'select id from books where id = $1', id)))
  // Nothing awaits the work, so no line is on the stack. The first request shows that checkouts are worth tracing.
  const request = () => new Promise((resolve) => runSession(() => work().then(() => resolve(queryReport()))))
  const { groups } = await request().then(request)
  expect(groups[0].sites).toEqual([expect.stringMatching(/findings\.test\.ts:\d+$/)])
})

it('finds repeats in a transaction, and offers pipelining for reads that queue on a connection', async () => {
  const client = await pool.connect()
  const sql = 'select * from books where id = $1'
  const repeats = await findingsOf(() => client.query('begin').then(() => loop(sql, [1, 1, 1], client)))
  const queued = await findingsOf(() => Promise.all(range(4).map((id) => client.query(sql, [id]))))
  client.release(void (await client.query('commit')))
  expect([repeats, queued]).toMatchObject([
    [{ kind: 'duplicate', count: 3, fix: expect.stringContaining('in a transaction') }],
    [{ kind: 'N+1', count: 4, fix: expect.stringContaining('pipelining') }],
  ])
})

it.each([
  [{ ignore: ['books'] }, 0],
  [{ ignore: ['sql/findings.test'] }, 0],
  [{ ignore: ['authors'] }, 1],
  [{ threshold: 6 }, 0],
  [{ threshold: 5 }, 1],
])('with %j has %i findings', async (options, count) => {
  const reports = []
  watchForTest(pg, { ...options, onReport: (report) => reports.push(report) })
  const findings = await findingsOf(() => loop('select * from books where id = $1'))
  expect([findings.length, reports[0].findings]).toEqual([count, findings])
})

it('refuses a threshold or an ignored string that would match everything', () => {
  expect(() => watchQueries(pg, { threshold: 1 })).toThrow('"threshold" must be an integer of 2 or more')
  expect(() => watchQueries(pg, { ignore: [''] })).toThrow('strings that are not empty')
})
