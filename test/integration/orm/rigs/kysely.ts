import { keepFresh } from '@reqcache/orm/kysely'
import { Kysely, PostgresDialect, sql } from 'kysely'
import { CTE, poolOf, ROW } from './accounts.js'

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
      raw: () => sql.raw(CTE).execute(client),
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
      () => sql`select 1`.execute(client),
      () => client.connection().execute((db) => select(db).execute()),
    ],
    derived: client.withSchema('public'),
    close: () => client.destroy(),
  }
}

export const rigs = [{ name: 'Kysely', server: 'postgres', keepFresh, open: kyselyRig }]
