import { PrismaPg } from '@prisma/adapter-pg'
import { keepFresh } from '@reqcache/orm/prisma'
import prisma from '../../dist/prisma-orm/index.js'
import * as earlier from '../earlier/index.js'
import { CTE, ROW, SET } from './accounts.js'

const prismaRig =
  ({ PrismaClient }, Adapter, { hasSavepoints }) =>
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

export const rigs = [
  {
    name: 'Prisma 7',
    server: 'postgres',
    keepFresh,
    open: prismaRig(prisma, PrismaPg, { hasSavepoints: true }),
  },
  {
    name: 'Prisma 6',
    server: 'postgres',
    keepFresh,
    open: prismaRig(earlier.prisma, earlier.PrismaPg, { hasSavepoints: false }),
  },
]
