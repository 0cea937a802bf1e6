import { keepFresh } from '@reqcache/orm/sequelize'
import { DataTypes, Sequelize } from 'sequelize'
import { ROW, SET } from './accounts.js'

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

export const rigs = [{ name: 'Sequelize', server: 'postgres', keepFresh, open: sequelizeRig }]
