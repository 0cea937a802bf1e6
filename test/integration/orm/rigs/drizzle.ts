import { PGlite } from '@electric-sql/pglite'
import { keepFresh } from '@reqcache/orm/drizzle'
import { eq, inArray, sql } from 'drizzle-orm'
import { int, mysqlTable } from 'drizzle-orm/mysql-core'
import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import { drizzle as onPg } from 'drizzle-orm/node-postgres'
import { integer, pgTable } from 'drizzle-orm/pg-core'
import { drizzle as onPglite } from 'drizzle-orm/pglite'
import { drizzle as onPostgresJs } from 'drizzle-orm/postgres-js'
import mysql from 'mysql2/promise'
import postgres from 'postgres'
import { poolOf, ROW, SET } from './accounts.js'

const drizzleRig = (accounts, connect) => async (url, max, fresh) => {
  const client = fresh(await connect(url, max))
  const update = (db, id, balance) => db.update(accounts).set({ balance }).where(eq(accounts.id, id))
  const prepared = update(client, sql.placeholder('id'), 7).prepare('set')
  const insert = () => client.insert(accounts).values([ROW])
  return {
    client,
    find: (db, ids) => db.select().from(accounts).where(inArray(accounts.id, ids)),
    set: update,
    lock: (db, id) => db.select().from(accounts).where(eq(accounts.id, id)).for('update'),
    fail: (db) => db.insert(accounts).values(ROW),
    transaction: (work) => client.transaction(work),
    savepoint: (db, work) => db.transaction(work),
    writes: {
      raw: () => client.execute(sql.raw(SET)),
      prepared: () => prepared.execute({ id: 1 }),
      'a bulk upsert': () =>
        insert().onConflictDoUpdate?.({ target: accounts.id, set: ROW }) ??
        insert().onDuplicateKeyUpdate({ set: ROW }),
    },
    reads: [() => client.execute(sql`select 1`), () => client.$count(accounts)],
    run: (text) => client.execute(text),
    close: () => (client.$client instanceof PGlite ? client.$client.close() : client.$client.end()),
  }
}

const pgAccounts = pgTable('accounts', { id: integer().primaryKey(), balance: integer() })
const mysqlAccounts = mysqlTable('accounts', { id: int().primaryKey(), balance: int() })

export const rigs = [
  {
    name: 'Drizzle on pg',
    server: 'postgres',
    keepFresh,
    open: drizzleRig(pgAccounts, (url, max) => onPg(poolOf(url, max))),
  },
  {
    name: 'Drizzle on Postgres.js',
    server: 'postgres',
    keepFresh,
    open: drizzleRig(pgAccounts, (url, max) => onPostgresJs(postgres(url, { max }))),
  },
  {
    name: 'Drizzle on mysql2',
    server: 'mysql',
    keepFresh,
    open: drizzleRig(mysqlAccounts, (uri, connectionLimit) =>
      onMysql(mysql.createPool({ uri, connectionLimit })),
    ),
  },
  {
    name: 'Drizzle on PGlite',
    server: 'none',
    keepFresh,
    open: drizzleRig(pgAccounts, async () => onPglite(await PGlite.create())),
  },
]
