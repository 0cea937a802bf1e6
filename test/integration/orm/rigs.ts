// Each rig puts one ORM behind the same few operations, on a table of accounts. `db` is the client or a transaction's.
// Each of its `writes` leaves account 1 with a balance of 7, and each of its `reads` changes nothing.
import { PGlite } from '@electric-sql/pglite'
import { PrismaPg } from '@prisma/adapter-pg'
import { keepFresh as freshDrizzle } from '@reqcache/orm/drizzle'
import { keepFresh as freshKnex } from '@reqcache/orm/knex'
import { keepFresh as freshKysely } from '@reqcache/orm/kysely'
import { keepFresh as freshMongoose } from '@reqcache/orm/mongoose'
import { keepFresh as freshPrisma } from '@reqcache/orm/prisma'
import { keepFresh as freshSequelize } from '@reqcache/orm/sequelize'
import { keepFresh as freshTypeorm } from '@reqcache/orm/typeorm'
import { eq, inArray, sql } from 'drizzle-orm'
import { int, mysqlTable } from 'drizzle-orm/mysql-core'
import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import { drizzle as onPg } from 'drizzle-orm/node-postgres'
import { integer, pgTable } from 'drizzle-orm/pg-core'
import { drizzle as onPglite } from 'drizzle-orm/pglite'
import { drizzle as onPostgresJs } from 'drizzle-orm/postgres-js'
import knex from 'knex'
import { Kysely, sql as kyselySql, PostgresDialect } from 'kysely'
import mongoose from 'mongoose'
import mysql from 'mysql2/promise'
import { Model } from 'objection'
import pg from 'pg'
import postgres from 'postgres'
import { DataTypes, Sequelize } from 'sequelize'
import typeorm from 'typeorm'
import prisma from '../dist/prisma-orm/index.js'
import * as earlier from './earlier/index.js'

const SET = 'update accounts set balance = 7 where id = 1'
const CTE = `with changed as (${SET} returning id) select * from changed`
const ROW = { id: 1, balance: 7 }

/** A pool's `end` resolves before its sockets have closed, and dropping the database then makes them fail. */
const poolOf = (url, max) => new pg.Pool({ connectionString: url, max }).on('error', () => {})

const prismaRig =
  ({ PrismaClient }, Adapter, hasSavepoints) =>
  (url, max, fresh) => {
    const client = fresh(new PrismaClient({ adapter: new Adapter({ connectionString: url, max }) }))
    const change = { where: { id: 1 }, data: { balance: 7 } }
    const secured = client.$extends({
      query: {
        $allModels: {
          $allOperations: async ({ args, query }) =>
            (
              await client.$transaction([
                client.$executeRaw`select set_config('app.tenant', ${'a'}, true)`,
                query(args),
              ])
            )[1],
        },
      },
    })
    return {
      client,
      find: (db, ids) => db.account.findMany({ where: { id: { in: ids } } }),
      set: (db, id, balance) => db.account.update({ where: { id }, data: { balance } }),
      lock: (db, id) => db.$queryRaw`select 1 from accounts where id = ${id} for update`,
      fail: (db) => db.account.create({ data: ROW }),
      transaction: (work) => client.$transaction(work, { maxWait: 100_000, timeout: 100_000 }),
      savepoint: hasSavepoints && ((db, work) => db.$transaction(work)),
      writes: {
        raw: () => client.$executeRawUnsafe(SET),
        'a raw query': () => client.$queryRawUnsafe(CTE),
        bulk: () => client.account.updateMany(change),
        upsert: () => client.account.upsert({ where: { id: 1 }, create: ROW, update: ROW }),
        'a list': () => client.$transaction([client.account.count(), client.account.update(change)]),
        'an extended client': () => secured.account.update(change),
      },
      reads: [
        () => client.$queryRaw`select * from accounts where id = ${1}`,
        () => client.$queryRawUnsafe('select 1'),
        () => client.account.findUnique({ where: { id: 1 } }),
        () => secured.account.count(),
      ],
      derived: secured,
      close: () => client.$disconnect(),
    }
  }

const drizzleRig = (accounts, open) => async (url, max, fresh) => {
  const [plain, close] = await open(url, max)
  const client = fresh(plain)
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
    close,
  }
}
const pgAccounts = pgTable('accounts', { id: integer().primaryKey(), balance: integer() })
const mysqlAccounts = mysqlTable('accounts', { id: int().primaryKey(), balance: int() })
const withEnd = (db) => [db, () => db.$client.end()]

function kyselyRig(url, max, fresh) {
  const client = fresh(new Kysely({ dialect: new PostgresDialect({ pool: poolOf(url, max) }) }))
  const update = (db, id = 1, balance = 7) => db.updateTable('accounts').set({ balance }).where('id', '=', id)
  const compiled = update(client).compile()
  const select = (db) => db.selectFrom('accounts').selectAll()
  return {
    client,
    find: (db, ids) => select(db).where('id', 'in', ids).execute(),
    set: (db, id, balance) => update(db, id, balance).execute(),
    lock: (db, id) => select(db).where('id', '=', id).forUpdate().execute(),
    fail: (db) => db.insertInto('accounts').values(ROW).execute(),
    transaction: (work) =>
      client.withSchema('public').transaction().setIsolationLevel('read committed').execute(work),
    async begin() {
      const db = await (await client.startTransaction().setAccessMode('read write').execute())
        .savepoint('a')
        .execute()
      return {
        db,
        commit: () => db.commit().execute(),
        rollback: () => db.withoutPlugins().rollback().execute(),
      }
    },
    writes: {
      raw: () => kyselySql.raw(CTE).execute(client),
      compiled: () => client.executeQuery(compiled),
      'a bulk upsert': () =>
        client
          .insertInto('accounts')
          .values([ROW])
          .onConflict((on) => on.column('id').doUpdateSet(ROW))
          .execute(),
      'a derived instance': () => update(client.withSchema('public').withoutPlugins()).execute(),
      'one connection': () => client.connection().execute((db) => update(db).execute()),
    },
    reads: [
      () => kyselySql`select 1`.execute(client),
      () => client.connection().execute((db) => select(db).execute()),
    ],
    derived: client.withSchema('public'),
    close: () => client.destroy(),
  }
}

const knexRig = (dialect) => (url, max, fresh) => {
  const client = fresh(knex({ client: dialect, connection: url, pool: { min: 0, max } }))
  const Account = class extends Model {
    static tableName = 'accounts'
  }.bindKnex(client)
  return {
    client,
    find: (db, ids) => db('accounts').whereIn('id', ids),
    set: (db, id, balance) => db('accounts').where({ id }).update({ balance }),
    lock: (db, id) => db('accounts').where({ id }).forUpdate(),
    fail: (db) => db('accounts').insert(ROW),
    transaction: (work) => client.transaction(work),
    savepoint: (db, work) => db.transaction(work),
    begin: () =>
      client.transaction().then((db) => ({ db, commit: () => db.commit(), rollback: () => db.rollback() })),
    writes: {
      raw: () => client.raw(SET),
      'a bulk upsert': () => client('accounts').insert([ROW]).onConflict('id').merge(),
      'a derived instance': () => client.withUserParams({}).transaction((db) => db.raw(SET)),
      'a derived instance, with no transaction': () => client.withUserParams({}).raw(SET),
      'a callback that commits by hand': () =>
        client.transaction((db) => void client.raw(SET).transacting(db).then(db.commit)),
      Objection: () => Account.query().upsertGraph(ROW),
    },
    reads: [() => client.raw('select 1'), () => Account.query().findById(1)],
    close: () => client.destroy(),
  }
}

function sequelizeRig(url, max, fresh) {
  const client = new Sequelize(url, { logging: false, pool: { max } })
  const Account = client.define('account', { balance: DataTypes.INTEGER }, { timestamps: false })
  const on = (db) => ({ transaction: db === client ? undefined : db })
  return {
    client: fresh(client),
    find: (db, id) => Account.findAll({ where: { id }, raw: true, ...on(db) }),
    set: (db, id, balance) => Account.update({ balance }, { where: { id }, hooks: false, ...on(db) }),
    lock: (db, id) => Account.findByPk(id, { lock: true, ...on(db) }),
    fail: (db) => Account.create(ROW, on(db)),
    transaction: (work) => client.transaction(work),
    savepoint: (db, work) => client.transaction(on(db), work),
    begin: () =>
      client.transaction().then((db) => ({ db, commit: () => db.commit(), rollback: () => db.rollback() })),
    writes: {
      raw: () => client.query({ query: SET, values: [] }),
      bulk: () => Account.bulkCreate([ROW], { updateOnDuplicate: ['balance'] }),
      upsert: () => Account.upsert(ROW),
      save: async () => (await Account.findByPk(1)).set(ROW).save(),
      'the query interface': () => client.getQueryInterface().bulkUpdate('accounts', ROW, { id: 1 }),
    },
    reads: [() => client.query('select 1'), () => Account.count()],
    close: () => client.close(),
  }
}

const typeormRig =
  ({ DataSource, EntitySchema, In }, type) =>
  async (url, poolSize, fresh) => {
    const columns = { id: { type: 'int', primary: true }, balance: { type: 'int' } }
    const entities = [new EntitySchema({ name: 'accounts', columns })]
    const source = new DataSource({ type, entities, ...(type !== 'sqljs' && { url, poolSize }) })
    // One pool size has it before `initialize`, and the other after.
    const client = poolSize === 1 ? await fresh(source).initialize() : fresh(await source.initialize())
    const accounts = (db) => db.getRepository('accounts')
    return {
      client,
      find: (db, ids) => accounts(db).findBy({ id: In(ids) }),
      set: (db, id, balance) => accounts(db).update(id, { balance }),
      lock:
        type !== 'sqljs' &&
        ((db, id) => accounts(db).findOne({ where: { id }, lock: { mode: 'pessimistic_write' } })),
      fail: (db) => accounts(db).insert(ROW),
      transaction: (work) => client.transaction(work),
      savepoint: (db, work) => db.transaction(work),
      async begin() {
        const runner = client.createQueryRunner()
        await runner.startTransaction()
        const end = (how) => () => runner[how]().then(() => runner.release())
        return { db: runner.manager, commit: end('commitTransaction'), rollback: end('rollbackTransaction') }
      },
      writes: {
        raw: () => client.query(SET),
        'a builder': () =>
          client.createQueryBuilder().update('accounts').set({ balance: 7 }).where({ id: 1 }).execute(),
        'a bulk upsert': () => accounts(client).upsert([{ ...ROW }], ['id']),
        save: () => accounts(client).save({ ...ROW }),
        'a derived repository': () => accounts(client).extend({}).update(1, { balance: 7 }),
      },
      reads: [() => client.query('select 1'), () => accounts(client).count()],
      run: (text) => client.query(text),
      close: () => client.destroy(),
    }
  }

const mongooseRig =
  ({ Mongoose }, takesModule) =>
  async (url, maxPoolSize, fresh) => {
    const module = new Mongoose()
    if (takesModule) fresh(module)
    const client = await module.createConnection(url, { maxPoolSize }).asPromise()
    const Account = client.model(
      'account',
      new module.Schema({ _id: Number, balance: Number, locks: Number }, { versionKey: false }),
    )
    await Account.init()
    const on = (db) => ({ session: db === client ? undefined : db })
    const change = [{ _id: 1 }, { $set: { balance: 7 } }]
    return {
      client: takesModule ? client : fresh(client),
      find: async (db, ids) =>
        (await Account.find({ _id: ids }, null, on(db)).lean()).map(({ _id, balance }) => ({
          id: _id,
          balance,
        })),
      set: (db, _id, balance) => Account.updateOne({ _id }, { balance }, on(db)),
      lock: (db, _id) => Account.findOneAndUpdate({ _id }, { $inc: { locks: 1 } }, on(db)),
      fail: (db) => Account.create([{ _id: 1 }], on(db)),
      transaction: (work) => client.transaction(work),
      async begin() {
        const db = await client.startSession()
        db.startTransaction()
        return {
          db,
          commit: () => db.commitTransaction().then(() => db.endSession()),
          rollback: () => db.endSession(),
        }
      },
      writes: {
        "the driver's collection": () => client.db.collection('accounts').updateOne(...change),
        'a command': () =>
          client.db.command({ update: 'accounts', updates: [{ q: change[0], u: change[1] }] }),
        bulk: () => Account.bulkWrite([{ updateOne: { filter: change[0], update: change[1] } }]),
        "the connection's bulk": () =>
          client.bulkWrite([{ model: 'account', name: 'updateOne', filter: change[0], update: change[1] }]),
        'a bulk builder': () =>
          client.db
            .collection('accounts')
            .initializeOrderedBulkOp()
            .find(change[0])
            .updateOne(change[1])
            .execute(),
        upsert: () => Account.updateOne(...change, { upsert: true }),
        save: async () => (await Account.findById(1)).set({ balance: 7 }).save(),
        'a pipeline': () => Account.aggregate([{ $match: change[0] }, change[1], { $merge: 'accounts' }]),
        'a derived connection': () =>
          client
            .useDb(client.name)
            .collection('accounts')
            .updateOne(...change),
      },
      reads: [
        () => Account.countDocuments(),
        () => Account.aggregate([{ $match: {} }]),
        () => Account.distinct('balance'),
      ],
      reset: () =>
        Account.deleteMany().then(() => Account.insertMany([1, 2, 3].map((_id) => ({ _id, balance: 100 })))),
      close: () => client.close(),
    }
  }

/** The name, the server that it needs, its `keepFresh`, and what opens it. */
export const rigs = [
  ['Prisma 7', 'postgres', freshPrisma, prismaRig(prisma, PrismaPg, true)],
  ['Prisma 6', 'postgres', freshPrisma, prismaRig(earlier.prisma, earlier.PrismaPg, false)],
  [
    'Drizzle on pg',
    'postgres',
    freshDrizzle,
    drizzleRig(pgAccounts, (url, max) => withEnd(onPg(poolOf(url, max)))),
  ],
  [
    'Drizzle on Postgres.js',
    'postgres',
    freshDrizzle,
    drizzleRig(pgAccounts, (url, max) => withEnd(onPostgresJs(postgres(url, { max })))),
  ],
  [
    'Drizzle on mysql2',
    'mysql',
    freshDrizzle,
    drizzleRig(mysqlAccounts, (uri, connectionLimit) =>
      withEnd(onMysql(mysql.createPool({ uri, connectionLimit }))),
    ),
  ],
  [
    'Drizzle on PGlite',
    'none',
    freshDrizzle,
    drizzleRig(pgAccounts, async () => {
      const db = onPglite(await PGlite.create())
      return [db, () => db.$client.close()]
    }),
  ],
  ['Kysely', 'postgres', freshKysely, kyselyRig],
  ['Knex', 'postgres', freshKnex, knexRig('pg')],
  ['Knex on mysql2', 'mysql', freshKnex, knexRig('mysql2')],
  ['Sequelize', 'postgres', freshSequelize, sequelizeRig],
  ['TypeORM 1', 'postgres', freshTypeorm, typeormRig(typeorm, 'postgres')],
  ['TypeORM 0.3', 'postgres', freshTypeorm, typeormRig(earlier.typeorm, 'postgres')],
  ['TypeORM on SQLite', 'none', freshTypeorm, typeormRig(typeorm, 'sqljs')],
  ['Mongoose 9', 'mongodb', freshMongoose, mongooseRig(mongoose, true)],
  ['Mongoose 8', 'mongodb', freshMongoose, mongooseRig(earlier.mongoose, false)],
]
