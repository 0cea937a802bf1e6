import { invalidate, ReqCache, ReqLoader, runSession, uncached } from '@reqcache/core'
import { watchQueries } from '@reqcache/sql'
import pg from 'pg'
import { expect, it, onTestFinished } from 'vitest'
import { postgresServer, TEST_DATABASE_URL } from '../support/databases.js'

it.runIf(TEST_DATABASE_URL)(
  "a fetch that writes may then place its row in a cache tagged 'sql'",
  async () => {
    onTestFinished(watchQueries(pg).stop)
    const client = new pg.Client({ connectionString: TEST_DATABASE_URL })
    await client.connect()
    onTestFinished(() => client.end())
    const rows = new ReqCache({ tags: ['sql'] })
    await runSession(async () => {
      await new ReqCache().getOrFetch(1, () =>
        client.query('select pg_sleep(0)').then(() => rows.put(1, 'written')),
      )
      expect(rows.get(1)).toBe('written')
    })
  },
)

it.skipIf(!TEST_DATABASE_URL).each([
  ['under uncached', {}, uncached, invalidate],
  ["with the tag 'sql'", { tags: ['sql'] }, (fn) => fn(), () => {}],
])(
  'two transactions that overlap in one request see only their own rows, %s',
  async (_how, options, under, after) => {
    const database = await postgresServer()
    const watch = watchQueries(pg)
    const pool = new pg.Pool({ connectionString: database.url }).on('error', () => {}) // Dropping the database may outrun `end`.
    onTestFinished(async () => {
      await pool.end()
      watch.stop()
      await database.close()
    })
    await pool.query(
      'create table accounts (id int, balance int); insert into accounts values (1, 0), (2, 0)',
    )
    const find = async (db, id) =>
      (await db.query('select balance from accounts where id = $1', [id])).rows[0].balance
    const cache = new ReqCache(options)
    // The connection is no part of the key, so a shared entry or batch would show.
    const loader = new ReqLoader((keys) => Promise.all(keys.map(({ id }) => find(keys[0].db, id))), {
      ...options,
      cacheKeyFn: ({ id }) => id,
    })
    const read = (db) =>
      Promise.all([1, 2].flatMap((id) => [cache.getOrFetch(id, () => find(db, id)), loader.load({ db, id })]))
    const [first, second] = [await pool.connect(), await pool.connect()]
    const seen = await runSession(async () => {
      const before = await read(pool)
      await first.query('begin; update accounts set balance = 10 where id = 1')
      await second.query('begin; update accounts set balance = 20 where id = 2')
      const during = await Promise.all([under(() => read(first)), under(() => read(second)), read(pool)])
      await first.query('commit')
      after()
      const between = await Promise.all([under(() => read(second)), read(pool)])
      await second.query('rollback')
      return [before, ...during, ...between, await read(pool)].map(String)
    })
    for (const client of [first, second]) client.release()
    expect(seen).toEqual([
      '0,0,0,0',
      '10,10,0,0',
      '0,0,20,20',
      '0,0,0,0',
      '10,10,20,20',
      '10,10,0,0',
      '10,10,0,0',
    ])
  },
)
