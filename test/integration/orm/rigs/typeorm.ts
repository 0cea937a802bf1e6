import { keepFresh } from '@reqcache/orm/typeorm'
import typeorm from 'typeorm'
import * as earlier from '../earlier/index.js'
import { ROW, SET } from './accounts.js'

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

export const rigs = [
  { name: 'TypeORM 1', server: 'postgres', keepFresh, open: typeormRig(typeorm, 'postgres') },
  { name: 'TypeORM 0.3', server: 'postgres', keepFresh, open: typeormRig(earlier.typeorm, 'postgres') },
  { name: 'TypeORM on SQLite', server: 'none', keepFresh, open: typeormRig(typeorm, 'sqljs') },
]
