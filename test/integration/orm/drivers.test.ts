// What only some ORMs or drivers have. None of it needs a server.

import { PrismaPg } from '@prisma/adapter-pg'
import { memoize, runSession } from '@reqcache/core'
import { keepFresh } from '@reqcache/orm/drizzle'
import { keepFresh as freshPrisma } from '@reqcache/orm/prisma'
import { sql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/sql-js'
import { integer, sqliteTable, withReplicas } from 'drizzle-orm/sqlite-core'
import { drizzle as onProxy } from 'drizzle-orm/sqlite-proxy'
import initSqlJs from 'sql.js'
import { expect, it } from 'vitest'
import prisma from '../dist/prisma-orm/index.js'

const { Database } = await initSqlJs()
const accounts = sqliteTable('accounts', { balance: integer() })

function sqlite() {
  const database = new Database()
  database.run('create table accounts (balance int); insert into accounts values (0)')
  return { database, balance: memoize(() => database.exec('select balance from accounts')[0].values[0][0]) }
}

it("Drizzle's synchronous drivers stay synchronous, with replicas too", () =>
  runSession(() => {
    const { database, balance } = sqlite()
    const db = keepFresh(withReplicas(drizzle(database), [drizzle(database)]))
    const set = (client, value) => client.update(accounts).set({ balance: value })
    const seen = [balance(), set(db, 1).run() && undefined, balance()]
    set(db, 2).prepare().execute().sync()
    seen.push(
      balance(),
      db.transaction((tx) => [set(tx, 3).run(), balance()][1]),
    )
    expect(() => db.transaction((tx) => [set(tx, 4).run(), seen.push(balance()), tx.rollback()])).toThrow(
      'Rollback',
    )
    expect([...seen, balance()]).toEqual([0, undefined, 1, 2, 3, 4, 3])
  }))

it("Drizzle's batch is a write unless all of it reads", () =>
  runSession(async () => {
    const { database, balance } = sqlite()
    const run = (text, params) => ({ rows: database.exec(text, params)[0]?.values ?? [] })
    const db = keepFresh(
      onProxy(
        async (text, params) => run(text, params),
        async (all) => all.map((each) => run(each.sql, each.params)),
      ),
    )
    balance()
    await db.batch([db.select().from(accounts), db.all(sql`select 1`)])
    expect([balance(), balance.stats().fetches]).toEqual([0, 1])
    await db.batch([db.select().from(accounts), db.update(accounts).set({ balance: 1 })])
    expect(balance()).toBe(1)
  }))

it('a Prisma client is the same object, with the same keys and its $on', () => {
  const client = new prisma.PrismaClient({ adapter: new PrismaPg({ host: '127.0.0.1', port: 1 }) })
  const keys = Object.keys(client).sort()
  expect([freshPrisma(client) === client, Object.keys(client).sort(), typeof client.$on]).toEqual([
    true,
    keys,
    'function',
  ])
})
