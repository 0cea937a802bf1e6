// A statement whose rows are streamed ends after its call has returned, and its reader may leave before that.
import { memoize, runSession } from '@reqcache/core'
import { keepFresh as freshDrizzle } from '@reqcache/orm/drizzle'
import { keepFresh as freshKnex } from '@reqcache/orm/knex'
import { keepFresh as freshKysely } from '@reqcache/orm/kysely'
import { keepFresh as freshTypeorm } from '@reqcache/orm/typeorm'
import { int, mysqlTable } from 'drizzle-orm/mysql-core'
import { drizzle } from 'drizzle-orm/mysql2'
import knex from 'knex'
import { CompiledQuery, Kysely, PostgresDialect } from 'kysely'
import mysql from 'mysql2/promise'
import Cursor from 'pg-cursor'
import typeorm from 'typeorm'
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { mysqlServer, postgresServer, TEST_DATABASE_URL, TEST_MYSQL_URL } from '../../support/databases.js'
import * as earlier from './earlier/index.js'
import { poolOf } from './rigs/accounts.js'

// Each gives `{ stream(sql), close() }`.

const onKnex = (client) => (connection) => {
  const db = freshKnex(knex({ client, connection }))
  return { stream: (sql) => db.raw(sql).stream(), close: () => db.destroy() }
}

const onTypeorm =
  ({ DataSource }, type) =>
  async (url) => {
    const source = await freshTypeorm(new DataSource({ type, url })).initialize()
    const runner = source.createQueryRunner()
    return { stream: (sql) => runner.stream(sql), close: () => runner.release().then(() => source.destroy()) }
  }

function onKysely(url) {
  const db = freshKysely(new Kysely({ dialect: new PostgresDialect({ pool: poolOf(url), cursor: Cursor }) }))
  return { stream: (sql) => db.getExecutor().stream(CompiledQuery.raw(sql), 100), close: () => db.destroy() }
}

/** There are more rows than a stream reads ahead, so that its statement is still open at the first. */
const ACCOUNTS = Array.from({ length: 1000 }, (_, id) => `(${id}, 100)`).join()

const servers = {
  postgres: [TEST_DATABASE_URL, postgresServer, poolOf, 'update accounts set balance = 7 returning id'],
  mysql: [TEST_MYSQL_URL, mysqlServer, (url) => mysql.createPool(url), 'update accounts set balance = 7'],
}

for (const [name, server, open] of [
  ['Knex', 'postgres', onKnex('pg')],
  ['Knex', 'mysql', onKnex('mysql2')],
  ['TypeORM 1', 'postgres', onTypeorm(typeorm, 'postgres')],
  ['TypeORM 1', 'mysql', onTypeorm(typeorm, 'mysql')],
  ['TypeORM 0.3', 'postgres', onTypeorm(earlier.typeorm, 'postgres')],
  ['Kysely', 'postgres', onKysely],
]) {
  const [isThere, newDatabase, connect, WRITE] = servers[server]

  describe.runIf(isThere)(`a stream of ${name} on ${server}`, () => {
    let database
    let admin
    let orm

    beforeAll(async () => {
      database = await newDatabase()
      admin = connect(database.url)
      await admin.query('create table accounts (id int primary key, balance int)')
      await admin.query(`insert into accounts values ${ACCOUNTS}`)
      orm = await open(database.url)
    })
    afterAll(async () => {
      await orm.close()
      await admin.end()
      await database.close()
    })
    beforeEach(() => admin.query('update accounts set balance = 100'))

    async function realBalance() {
      const result = await admin.query('select balance from accounts where id = 1')
      return (result.rows ?? result[0])[0].balance
    }
    const balance = memoize(realBalance)

    async function fetchesOf(work) {
      const before = balance.stats().fetches
      await work()
      return balance.stats().fetches - before
    }
    const isCaching = async () => (await fetchesOf(() => balance().then(() => balance()))) < 2

    /** Asks for the balance at the first row, when the statement has begun. */
    async function read(sql, { stopsEarly = false } = {}) {
      let rows = 0
      for await (const _row of await orm.stream(sql)) {
        if (rows++ === 0) await balance()
        if (stopsEarly) break
      }
    }

    it.for([{ stopsEarly: false }, { stopsEarly: true }])(
      'counts as a write until its statement has ended, with a reader that stops early: $stopsEarly',
      (options) =>
        runSession(async () => {
          expect(await balance()).toBe(100)
          await read(WRITE, options)
          await balance()
          await expect.poll(realBalance).toBe(7)
          expect(await balance()).toBe(7)
          await expect.poll(isCaching).toBe(true)
        }),
    )

    it('lets its request cache again after it has failed', () =>
      runSession(async () => {
        await expect(read('update accounts set missing = 1')).rejects.toThrow('missing')
        await expect.poll(isCaching).toBe(true)
      }))

    it('empties nothing if it only reads', () =>
      runSession(async () => {
        await balance()
        expect(await fetchesOf(() => read('select * from accounts').then(() => balance()))).toBe(0)
      }))
  })
}

it('a stream that TypeORM cannot open leaves its request caching', async ({ onTestFinished }) => {
  const source = await freshTypeorm(new typeorm.DataSource({ type: 'sqljs' })).initialize()
  onTestFinished(() => source.destroy())
  const one = memoize(() => source.query('select 1'))
  await runSession(async () => {
    expect(() => source.createQueryRunner().stream('delete from accounts')).toThrow('not supported')
    expect(await one()).toBe(await one())
  })
})

it.runIf(TEST_MYSQL_URL)("a write through Drizzle's iterator is seen", async ({ onTestFinished }) => {
  const database = await mysqlServer()
  const connection = await mysql.createConnection(database.url)
  onTestFinished(() => connection.end().then(database.close))
  await connection.query('create table accounts select 100 as balance')
  const [db, accounts] = [freshDrizzle(drizzle(connection)), mysqlTable('accounts', { balance: int() })]
  const balance = memoize(async () => (await db.select().from(accounts))[0].balance)
  await runSession(async () => {
    const before = await balance()
    for await (const _row of db.update(accounts).set({ balance: 7 }).iterator());
    expect([before, await balance(), await balance(), balance.stats().fetches]).toEqual([100, 7, 7, 2])
  })
})
