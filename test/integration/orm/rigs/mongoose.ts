import { keepFresh } from '@reqcache/orm/mongoose'
import mongoose from 'mongoose'
import * as earlier from '../earlier/index.js'

const mongooseRig =
  ({ Mongoose }, { takesModule }) =>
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
    const merge = [{ $match: change[0] }, change[1], { $merge: 'accounts' }]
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
        'a pipeline': () => Account.aggregate(merge),
        'a pipeline that is iterated': () =>
          Account.aggregate(merge)
            .cursor()
            .eachAsync(() => {}),
        "a pipeline's option": () => Account.aggregate([change[1]]).option({ out: 'accounts' }),
        'a command with a cursor': () =>
          client.db.runCursorCommand({ aggregate: 'accounts', pipeline: merge, cursor: {} }).toArray(),
        "an administrator's command": () =>
          client.db.admin().command({
            bulkWrite: 1,
            ops: [{ update: 0, filter: change[0], updateMods: change[1] }],
            nsInfo: [{ ns: `${client.name}.accounts` }],
          }),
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

export const rigs = [
  { name: 'Mongoose 9', server: 'mongodb', keepFresh, open: mongooseRig(mongoose, { takesModule: true }) },
  {
    name: 'Mongoose 8',
    server: 'mongodb',
    keepFresh,
    open: mongooseRig(earlier.mongoose, { takesModule: false }),
  },
]
