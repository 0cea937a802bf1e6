import { watchQueries } from '@reqcache/sql'
import mysql from 'mysql2'
import mysql39 from 'mysql39'
import pg from 'pg'
import pg811 from 'pg811'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import {
  counted,
  embeddedPostgres,
  mysqlServer,
  postgresServer,
  TEST_DATABASE_URL,
  TEST_MYSQL_URL,
} from '../../support/databases.js'

// Both drivers behind one face. `query` takes `?` for parameters, and gives rows.

export const toCallback = (resolve, reject) => (error, result) => (error ? reject(error) : resolve(result))

const forPg = (driver) => ({
  driver,
  dialect: 'postgres',
  open(url, max, options) {
    const pool = new driver.Pool({ connectionString: url, max, ...options }).on('error', () => {})
    const face = (raw) => ({
      raw,
      async query(sql, values) {
        let count = 0
        return (
          await raw.query(
            sql.replaceAll('?', () => `$${++count}`),
            values,
          )
        ).rows
      },
      release: () => raw.release(),
    })
    return { ...face(pool), connect: async () => face(await pool.connect()), end: () => pool.end() }
  },
})

const forMysql = (driver, method) => ({
  driver,
  dialect: 'mysql',
  open(url, connectionLimit, options) {
    const pool = driver.createPool({ uri: url, connectionLimit, multipleStatements: true, ...options })
    const face = (raw) => ({
      raw,
      query: async (sql, values) => (await raw.promise()[values ? method : 'query'](sql, values))[0],
      release: () => raw.release(),
    })
    const connect = () => new Promise((...settle) => pool.getConnection(toCallback(...settle))).then(face)
    return { ...face(pool), connect, end: () => pool.promise().end() }
  },
})

/**
 * PGlite stands in where there is no server. It serves every connection from one backend, so it has neither
 * concurrent transactions nor settings per connection.
 */
export const targets = [
  ...(TEST_DATABASE_URL
    ? [
        { name: 'pg on PostgreSQL', ...forPg(pg), start: postgresServer },
        { name: 'pg 8.11 on PostgreSQL', ...forPg(pg811), start: postgresServer, variant: true, isOld: true },
      ]
    : [{ name: 'pg on PGlite', ...forPg(pg), start: embeddedPostgres, embedded: true }]),
  ...(TEST_MYSQL_URL
    ? [
        { name: 'mysql2 on its server', ...forMysql(mysql, 'query'), start: mysqlServer },
        {
          name: 'mysql2 with prepared statements on its server',
          ...forMysql(mysql, 'execute'),
          start: mysqlServer,
          variant: true,
        },
        {
          name: 'mysql2 3.9 on its server',
          ...forMysql(mysql39, 'execute'),
          isOld: true,
          start: mysqlServer,
          variant: true,
        },
      ]
    : []),
]

/** A pool on another copy of the driver, which the watch knows nothing of: as good as another process. */
export function outsider({ dialect, isOld }, url) {
  const other =
    dialect === 'postgres' ? forPg(isOld ? pg : pg811) : forMysql(isOld ? mysql : mysql39, 'query')
  return other.open(url, 5)
}

/** An empty database for the enclosing suite. `url` leads through a relay that counts, and `directUrl` does not. */
export function useDatabase(target) {
  const database = {}
  if (target === undefined) return database
  beforeAll(async () => void Object.assign(database, await counted(await target.start())))
  afterAll(() => database.close())
  return database
}

/** No test may depend on being faster than `maxAgeMs`. */
export const AGELESS = { maxAgeMs: Infinity }

export function watchForTest(driver, options = { cache: AGELESS }) {
  const watch = watchQueries(driver, options)
  onTestFinished(watch.stop)
  return watch
}

/** Watches the driver, and gives a pool on the table `items`, whose rows are 1 to 3. */
export async function openItems(target, database, { max = 3, ...options } = {}) {
  const watch = watchForTest(target.driver, { cache: AGELESS, ...options })
  const pool = target.open(database.url, max)
  onTestFinished(pool.end)
  const [json, bytes] = target.dialect === 'mysql' ? ['json', 'blob'] : ['jsonb', 'bytea']
  await pool.query(`
    drop table if exists items, others;
    create table others (id int);
    create table items (id int primary key, n int, at timestamp null, meta ${json}, data ${bytes});
    insert into items values (1, 0, '2020-01-02 03:04:05', '{"a":[1]}', 'ab'), (2, 0, null, null, null), (3, 0, null, null, null)`)
  const read = async (on = pool, id = 1) => (await on.query('select n from items where id = ?', [id]))[0].n
  const write = (on = pool, id = 1) => on.query('update items set n = n + 1 where id = ?', [id])
  return { watch, pool, read, write }
}
