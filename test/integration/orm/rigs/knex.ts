import { keepFresh } from '@reqcache/orm/knex'
import knex from 'knex'
import { Model } from 'objection'
import { ROW, SET } from './accounts.js'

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

export const rigs = [
  { name: 'Knex', server: 'postgres', keepFresh, open: knexRig('pg') },
  { name: 'Knex on mysql2', server: 'mysql', keepFresh, open: knexRig('mysql2') },
]
