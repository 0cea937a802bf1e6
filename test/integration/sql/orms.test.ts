import 'reflect-metadata'
import { createRequire } from 'node:module'
import { MikroORM, EntitySchema as MikroSchema } from '@mikro-orm/core'
import { MySqlDriver } from '@mikro-orm/mysql'
import { PostgreSqlDriver } from '@mikro-orm/postgresql'
import { PrismaPg } from '@prisma/adapter-pg'
import { runSession } from '@reqcache/core'
import { queryReport } from '@reqcache/sql'
import { eq } from 'drizzle-orm'
import * as drizzleMysql from 'drizzle-orm/mysql-core'
import { drizzle as drizzleOnMysql } from 'drizzle-orm/mysql2'
import { drizzle as drizzleOnPg } from 'drizzle-orm/node-postgres'
import * as drizzlePg from 'drizzle-orm/pg-core'
import knex from 'knex'
import { Kysely, MysqlDialect, PostgresDialect } from 'kysely'
import { DataTypes, Sequelize } from 'sequelize'
import { DataSource, EntitySchema } from 'typeorm'
import { describe, expect, it, onTestFinished } from 'vitest'
import { PrismaClient } from '../dist/prisma/index.js'
import { AGELESS, targets, useDatabase, watchForTest } from './targets.js'

const TABLE = 'orm_items'

// Each gives `db`, `find(db, id)`, `rename(db, id, name)`, `transaction(fn)` and `close()`.
const orms = {
  Knex({ url, isPg }) {
    const db = knex({ client: isPg ? 'pg' : 'mysql2', connection: url })
    return {
      db,
      find: (on, id) => on(TABLE).where({ id }).first(),
      rename: (on, id, name) => on(TABLE).where({ id }).update({ name }),
      transaction: (fn) => db.transaction(fn),
      close: () => db.destroy(),
    }
  },
  Kysely({ isPg, pool }) {
    const db = new Kysely({ dialect: new (isPg ? PostgresDialect : MysqlDialect)({ pool }) })
    return {
      db,
      find: (on, id) => on.selectFrom(TABLE).selectAll().where('id', '=', id).executeTakeFirst(),
      rename: (on, id, name) => on.updateTable(TABLE).set({ name }).where('id', '=', id).execute(),
      transaction: (fn) => db.transaction().execute(fn),
    }
  },
  Drizzle({ isPg, pool }) {
    const { pgTable, mysqlTable, integer, int, text, json, timestamp } = isPg ? drizzlePg : drizzleMysql
    const items = (pgTable ?? mysqlTable)(TABLE, {
      id: (integer ?? int)(),
      name: text(),
      meta: json(),
      at: timestamp(),
    })
    const db = (isPg ? drizzleOnPg : drizzleOnMysql)(pool)
    return {
      db,
      find: async (on, id) => (await on.select().from(items).where(eq(items.id, id)))[0],
      rename: (on, id, name) => on.update(items).set({ name }).where(eq(items.id, id)),
      transaction: (fn) => db.transaction(fn),
    }
  },
  Sequelize({ url }) {
    const sequelize = new Sequelize(url, { logging: false })
    const columns = { name: DataTypes.TEXT, meta: DataTypes.JSON, at: DataTypes.DATE }
    const Item = sequelize.define('item', columns, { tableName: TABLE, timestamps: false })
    return {
      find: async (transaction, id) => (await Item.findByPk(id, { transaction })).dataValues,
      rename: (transaction, id, name) => Item.update({ name }, { where: { id }, transaction }),
      transaction: (fn) => sequelize.transaction(fn),
      close: () => sequelize.close(),
    }
  },
  async TypeORM({ url, isPg }) {
    const columns = {
      id: { type: 'int', primary: true },
      name: { type: 'text' },
      meta: { type: 'json' },
      at: { type: 'timestamp' },
    }
    const Item = new EntitySchema({ name: TABLE, columns })
    const source = await new DataSource({
      type: isPg ? 'postgres' : 'mariadb',
      url,
      entities: [Item],
    }).initialize()
    return {
      db: source.manager,
      find: (on, id) => on.findOneBy(Item, { id }),
      rename: (on, id, name) => on.update(Item, { id }, { name }),
      transaction: (fn) => source.transaction(fn),
      close: () => source.destroy(),
    }
  },
  async MikroORM({ url, isPg }) {
    const properties = {
      id: { type: 'number', primary: true },
      name: { type: 'string' },
      meta: { type: 'json' },
      at: { type: 'Date' },
    }
    const Item = new MikroSchema({ name: 'Item', tableName: TABLE, properties })
    const orm = await MikroORM.init({
      driver: isPg ? PostgreSqlDriver : MySqlDriver,
      clientUrl: url,
      entities: [Item],
    })
    return {
      db: orm.em.fork(),
      find: async (on, id) => ({ ...(await on.findOne(Item, id, { disableIdentityMap: true })) }),
      rename: (on, id, name) => on.nativeUpdate(Item, id, { name }),
      transaction: (fn) => orm.em.fork().transactional(fn),
      close: () => orm.close(),
    }
  },
  Prisma({ pool }) {
    const db = new PrismaClient({ adapter: new PrismaPg(pool) })
    return {
      db,
      find: (on, id) => on.item.findFirst({ where: { id } }),
      rename: (on, id, name) => on.item.updateMany({ where: { id }, data: { name } }),
      transaction: (fn) => db.$transaction(fn, { maxWait: 60_000, timeout: 60_000 }),
      close: () => db.$disconnect(),
    }
  },
}

describe.each(targets.filter(({ variant }) => !variant))('$name', (target) => {
  const database = useDatabase(target)
  const isPg = target.dialect === 'postgres'

  // Prisma has no adapter for mysql2.
  it.each(Object.keys(orms).filter((name) => isPg || name !== 'Prisma'))(
    'through %s asks once, and changes no result',
    async (name) => {
      // MikroORM brings its own copy of each driver.
      for (const driver of [target.driver, driverOfMikroOrm(isPg)])
        watchForTest(driver, { cache: AGELESS, callSites: true })
      const pool = target.open(database.url, 3)
      await pool.query(`
      drop table if exists ${TABLE};
      create table ${TABLE} (id int primary key, name text, meta json, at timestamp null);
      insert into ${TABLE} values (1, 'old', '{"a":[1]}', '2020-01-02 03:04:05')`)
      const { db, find, rename, transaction, close } = await orms[name]({
        url: database.url,
        isPg,
        pool: pool.raw,
      })
      onTestFinished(async () => void [await close?.(), await pool.end()])
      const expected = await find(db, 1)
      const nameOf = async (on) => (await find(on, 1)).name
      await runSession(async () => {
        const count = await database.countOf(async () => {
          for (const _time of [1, 2, 3]) {
            const row = await find(db, 1)
            expect(row).toEqual(expected)
            row.at.setTime(0)
            row.meta.a?.push(2)
          }
        })
        expect([count, queryReport().cached]).toEqual([1, 2])
        expect(queryReport().groups[0].sites).toEqual([expect.stringMatching(/orms\.test\.ts:\d+$/)])
        await rename(db, 1, 'new')
        expect(await nameOf(db)).toBe('new')
        const undone = transaction(async (inner) => {
          await rename(inner, 1, 'undone')
          throw new Error(await nameOf(inner))
        })
        await expect(undone).rejects.toThrow('undone')
        expect(await nameOf(db)).toBe('new')
        await transaction((inner) => rename(inner, 1, 'kept'))
        expect(await nameOf(db)).toBe('kept')
      })
    },
  )
})

function driverOfMikroOrm(isPg) {
  const from = createRequire(import.meta.url).resolve(isPg ? '@mikro-orm/postgresql' : '@mikro-orm/mysql')
  return createRequire(from)(isPg ? 'pg' : 'mysql2')
}
