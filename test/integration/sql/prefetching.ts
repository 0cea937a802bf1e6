// What the tests of prefetch share.
import { runSession } from '@reqcache/core'
import { queryReport } from '@reqcache/sql'
import pg from 'pg'
import { beforeAll, onTestFinished, vi } from 'vitest'
import { StatementStats } from '../../../packages/sql/dist/esm/prefetch/memory.js'
import { anyPostgres, TEST_DATABASE_URL } from '../../support/databases.js'
import { AGELESS, useDatabase, watchForTest } from './targets.js'

export const PREFETCH = { cache: { ...AGELESS, prefetch: true }, callSites: true }
export const BY_ID = 'select * from posts where id = $1'

/** A database with 200 posts, and whatever `setUp` makes. */
export function usePosts(setUp = '') {
  const database = useDatabase({ start: anyPostgres })
  beforeAll(async () => {
    const admin = new pg.Pool({ connectionString: database.directUrl })
    await admin.query(`
      create table posts as select n as id, case when n < 3 then n else 1 + n * 37 % 101 end as author,
        md5(n::text)::uuid as uuid, 'slug ' || n as slug from generate_series(1, 200) n;
      ${setUp}`)
    await admin.end()
  })

  function open({ driver = pg, url = database.url, options = PREFETCH, ...config } = {}) {
    const watch = watchForTest(driver, options)
    // PGlite has one backend, on which two connections' unnamed statements would replace each other.
    const pool = new driver.Pool({ connectionString: url, ...config, ...(!TEST_DATABASE_URL && { max: 1 }) })
    onTestFinished(() => pool.end())
    const rows = async (text, values) => (await pool.query(text, values)).rows
    const list = (count = 40) => rows('select * from posts order by id limit $1', [count])
    return { watch, pool, rows, list }
  }

  /** The database behind a pooler. */
  const through = (poolerUrl) => new URL(new URL(database.url).pathname, poolerUrl).href
  return { database, open, through }
}

/**
 * A batch is sized by the time that the server took for earlier ones, so a busy machine sends more of them. For the rest
 * of this test, they count as having taken none. `mockRestore` on the result brings the server's clock back.
 */
export function ignoreServerTime() {
  const { noteBatch } = StatementStats.prototype
  const spy = vi.spyOn(StatementStats.prototype, 'noteBatch').mockImplementation(function (batch) {
    noteBatch.call(this, { ...batch, serverMs: 0 })
  })
  onTestFinished(() => spy.mockRestore())
  return spy
}

export const run = (work) => runSession(async () => ({ result: await work(), ...queryReport() }))

export async function each(items, read) {
  const results = []
  for (const item of await items) results.push(await read(item))
  return results
}
