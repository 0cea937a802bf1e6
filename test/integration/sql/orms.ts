import 'reflect-metadata'
import { createRequire } from 'node:module'
import { MikroORM, EntitySchema as MikroSchema } from '@mikro-orm/core'
import { MySqlDriver } from '@mikro-orm/mysql'
import { PostgreSqlDriver } from '@mikro-orm/postgresql'
import { PrismaPg } from '@prisma/adapter-pg'
import { eq } from 'drizzle-orm'
import * as drizzleMysql from 'drizzle-orm/mysql-core'
import { drizzle as drizzleOnMysql } from 'drizzle-orm/mysql2'
import { drizzle as drizzleOnPg } from 'drizzle-orm/node-postgres'
import * as drizzlePg from 'drizzle-orm/pg-core'
import knex from 'knex'
import { Kysely, MysqlDialect, PostgresDialect } from 'kysely'
import { DataTypes, Sequelize } from 'sequelize'
import { DataSource, EntitySchema } from 'typeorm'
import { PrismaClient } from '../dist/prisma/index.js'

export const TABLE = 'orm_items'

// Each gives `db`, `list(db)`, `find(db, id)`, `rename(db, id, name)`, `transaction(fn)` and `close()`.
export const orms = {
  Knex({ url, isPg, max }) {
    const db = knex({ client: isPg ? 'pg' : 'mysql2', connection: url, pool: { min: 0, max } })
    return {
      db,
      list: (on) => on(TABLE).orderBy('id'),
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
      list: (on) => on.selectFrom(TABLE).selectAll().orderBy('id').execute(),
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
      list: (on) => on.select().from(items).orderBy(items.id),
      find: async (on, id) => (await on.select().from(items).where(eq(items.id, id)))[0],
      rename: (on, id, name) => on.update(items).set({ name }).where(eq(items.id, id)),
      transaction: (fn) => db.transaction(fn),
    }
  },
  Sequelize({ url, max }) {
    const sequelize = new Sequelize(url, { logging: false, pool: { max } })
    const columns = { name: DataTypes.TEXT, meta: DataTypes.JSON, at: DataTypes.DATE }
    const Item = sequelize.define('item', columns, { tableName: TABLE, timestamps: false })
    return {
      list: () => Item.findAll({ order: ['id'] }),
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
      list: (on) => on.find(Item, { order: { id: 'ASC' } }),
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
      list: (on) => on.find(Item, {}, { orderBy: { id: 'asc' }, disableIdentityMap: true }),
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
      list: (on) => on.item.findMany({ orderBy: { id: 'asc' } }),
      find: (on, id) => on.item.findFirst({ where: { id } }),
      rename: (on, id, name) => on.item.updateMany({ where: { id }, data: { name } }),
      transaction: (fn) => db.$transaction(fn, { maxWait: 60_000, timeout: 60_000 }),
      close: () => db.$disconnect(),
    }
  },
}

export function driverOfMikroOrm(isPg) {
  const from = createRequire(import.meta.url).resolve(isPg ? '@mikro-orm/postgresql' : '@mikro-orm/mysql')
  return createRequire(from)(isPg ? 'pg' : 'mysql2')
}
