import { AsyncLocalStorage } from 'node:async_hooks'
import { randomUUID } from 'node:crypto'
import { batched, memoize, ReqCache, runSession } from '@reqcache/core'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import {
  mysqlServer,
  postgresServer,
  TEST_DATABASE_URL,
  TEST_MONGODB_URL,
  TEST_MYSQL_URL,
} from '../../support/databases.js'
import { deferred } from '../../support/helpers.js'
import { poolOf } from './rigs/accounts.js'
import { rigs } from './rigs/index.js'

const RESET = [
  'create table if not exists accounts (id int primary key, balance int)',
  'delete from accounts',
  'insert into accounts values (1, 100), (2, 100), (3, 100)',
]

async function withAdmin(database, connect) {
  const admin = connect(database.url)
  return {
    url: database.url,
    run: (text) => admin.query(text),
    close: () => admin.end().then(database.close),
  }
}

/** Whether each kind of server is there, and what makes an empty database on it. */
const servers = {
  postgres: [TEST_DATABASE_URL, async () => withAdmin(await postgresServer(), poolOf)],
  mysql: [TEST_MYSQL_URL, async () => withAdmin(await mysqlServer(), (url) => mysql.createPool(url))],
  mongodb: [
    TEST_MONGODB_URL,
    () => ({ url: Object.assign(new URL(TEST_MONGODB_URL), { pathname: `test_${randomUUID()}` }).href }),
  ],
  none: [true, () => ({})],
}

const ROLLBACK = new Error('rolled back on purpose')
const rolledBack = (promise) => expect(promise).rejects.toBe(ROLLBACK)

/** Gives a function that resolves once it has been called `count` times. */
function meetingOf(count) {
  const everyone = deferred()
  let arrived = 0
  return () => {
    if (++arrived === count) everyone.resolve()
    return everyone.promise
  }
}

for (const { name, server, keepFresh, open } of rigs) {
  const [isThere, newDatabase] = servers[server]
  const hasPool = server !== 'none'

  describe.runIf(isThere)(name, () => {
    let database
    let orm
    let single
    let unwatched

    beforeAll(async () => {
      database = await newDatabase()
      orm = await open(database.url, 4, (client) => keepFresh(keepFresh(client)))
      single = hasPool ? await open(database.url, 1, keepFresh) : undefined
      unwatched = hasPool ? await open(database.url, 1, (client) => client) : undefined
    })
    afterAll(async () => {
      if (server === 'mongodb') await orm.client.dropDatabase()
      for (const each of [orm, single, unwatched]) await each?.close()
      await database.close?.()
    })
    async function reset() {
      if (orm.reset) return orm.reset()
      for (const text of RESET) await (database.run ?? orm.run)(text)
    }
    beforeEach(reset)

    /** An application that keeps its transaction in an async context, and whose loader knows nothing of that. */
    function application(rig, isCached = true) {
      const current = new AsyncLocalStorage()
      const db = () => current.getStore() ?? rig.client
      const batches = []
      async function find(ids) {
        batches.push(ids)
        return await rig.find(db(), ids)
      }
      const byId = isCached ? batched(find, { keyBy: (row) => row.id }) : async (id) => (await find([id]))[0]
      const balanceOf = async (id) => (await byId(id)).balance
      return {
        batches,
        balanceOf: isCached ? memoize(balanceOf) : balanceOf,
        set: async (id, balance) => await rig.set(db(), id, balance),
        lock: async (id) => await rig.lock(db(), id),
        within: (client, work) => current.run(client, work),
        transaction: (work) => rig.transaction((client) => current.run(client, work)),
        savepoint: (work) => rig.savepoint(db(), (client) => current.run(client, work)),
      }
    }

    /** Runs `scenario` with no cache, as a control, and then with one. Gives the cached application. */
    async function bothWays(expected, scenario, rig = orm) {
      const [control, cached] = [application(rig, false), application(rig)]
      expect(await scenario(control), 'the control').toEqual(expected)
      await reset()
      expect(await runSession(() => scenario(cached))).toEqual(expected)
      return cached
    }

    it('sees every kind of write, and caches again after it', async () => {
      for (const [kind, write] of Object.entries({
        update: () => orm.set(orm.client, 1, 7),
        ...orm.writes,
      })) {
        await reset()
        const { batches } = await bothWays([kind, 100, 7, 7], async ({ balanceOf }) => {
          const before = await balanceOf(1)
          await write()
          return [kind, before, await balanceOf(1), await balanceOf(1)]
        })
        expect([kind, batches.length]).toEqual([kind, 2])
      }
    })

    it('counts a write that fails, whose error stays as it was', async () => {
      const failure = async () => await orm.fail(orm.client)
      const outside = await failure().catch((error) => error)
      const { batches } = await bothWays([outside.constructor, outside.code], async ({ balanceOf }) => {
        const error = await balanceOf(1)
          .then(failure)
          .catch((thrown) => thrown)
        await balanceOf(1)
        return [error.constructor, error.code]
      })
      expect([outside instanceof Error, batches.length]).toEqual([true, 2])
    })

    it('keeps hits and batches across plain reads, also in a request that is one transaction', async () => {
      const page = async ({ balanceOf }) => [
        ...(await Promise.all([1, 2, 3].map((id) => balanceOf(id)))),
        await balanceOf(2),
      ]
      const plain = await bothWays(Array(4).fill(100), async (app) => {
        await page(app)
        for (const read of orm.reads) await read()
        return page(app)
      })
      const whole = await bothWays(Array(4).fill(100), (app) =>
        app.transaction(async () => {
          await app.set(3, 100)
          await page(app)
          return page(app)
        }),
      )
      expect([plain.batches, whole.batches]).toEqual([[[1, 2, 3]], [[1, 2, 3]]])
    })

    it('does not keep a read that overlaps a write', () =>
      runSession(async () => {
        const [hasRead, gate, cache] = [deferred(), deferred(), new ReqCache()]
        const read = () =>
          cache.getOrFetch(1, async () => {
            const [{ balance }] = await orm.find(orm.client, [1])
            hasRead.resolve()
            return gate.promise.then(() => balance)
          })
        const overlapping = read()
        await hasRead.promise
        await orm.set(orm.client, 1, 7)
        const later = read()
        gate.resolve()
        expect([await overlapping, await later, await read()]).toEqual([100, 7, 7])
      }))

    it('leaves nothing behind of a rollback, for the retry or the rest of the request', () =>
      bothWays([100, 99, 100, 99, 100, 99, 99], async ({ balanceOf, set, transaction }) => {
        const seen = [await balanceOf(1)]
        const debit = async () => {
          await set(1, (await balanceOf(1)) - 1)
          seen.push(await balanceOf(1))
        }
        for (const _attempt of [1, 2]) {
          await rolledBack(transaction(() => debit().then(() => Promise.reject(ROLLBACK))))
          seen.push(await balanceOf(1))
        }
        await transaction(debit)
        return [...seen, await balanceOf(1)]
      }))

    it('leaves nothing behind of a savepoint', async ({ skip }) => {
      skip(!orm.savepoint, 'it has no savepoint with a callback')
      await bothWays([100, 1, 100, 2], ({ balanceOf, set, transaction, savepoint }) =>
        transaction(async () => {
          const seen = [await balanceOf(1)]
          await rolledBack(
            savepoint(async () => {
              await set(1, 1)
              seen.push(await balanceOf(1))
              throw ROLLBACK
            }),
          )
          seen.push(await balanceOf(1))
          await savepoint(() => set(1, 2))
          return [...seen, await balanceOf(1)]
        }),
      )
    })

    it.for(['commit', 'rollback'])(
      'passes through, each call alone, until the %s of a transaction with no callback',
      async (end, { skip }) => {
        skip(!orm.begin, 'it has no such transaction')
        const last = end === 'commit' ? 7 : 100
        const { batches } = await bothWays([100, 7, 100, last, last], async ({ balanceOf, within }) => {
          const before = await balanceOf(1)
          const transaction = await orm.begin()
          await orm.set(transaction.db, 1, 7)
          const inside = await within(transaction.db, () => balanceOf(1).then(() => balanceOf(1)))
          const outside = await Promise.all([2, 3].map((id) => balanceOf(id)))
          await transaction[end]()
          return [before, inside, outside[0], await balanceOf(1), await balanceOf(1)]
        })
        expect(batches.map(String)).toEqual(['1', '1', '1', '2', '3', '1'])
      },
    )

    it('takes the client and its transactions as arguments and scopes, by identity', () =>
      runSession(async () => {
        const load = batched(async (ids, db) => await orm.find(db, ids), {
          keyBy: (row) => row.id,
          scope: () => orm.derived,
        })
        const both = async (db) => (await Promise.all([load(1, db), load(2, db)])).length
        expect([await both(orm.client), await orm.transaction(both), load.stats().fetches]).toEqual([2, 2, 2])
      }))

    it('refuses what is no client', () => {
      for (const other of [
        undefined,
        {},
        () => {},
        Promise.resolve(orm.client),
        new pg.Pool({ host: '127.0.0.1', port: 1 }),
      ])
        expect(() => keepFresh(other)).toThrow(/keepFresh\(\) must be .*writing\(\)/)
    })

    if (!hasPool) return

    it('shows a write to its transaction at once, and to the rest of the request after the commit', () =>
      bothWays([100, 100, 7, 7], async ({ balanceOf, set, transaction }) => {
        const [written, looked] = [deferred(), deferred()]
        const before = await balanceOf(1)
        const inside = transaction(async () => {
          await set(1, 7)
          written.resolve(await balanceOf(1))
          await looked.promise
          return balanceOf(1)
        })
        const during = await written.promise.then(() => balanceOf(1))
        looked.resolve()
        return [before, during, await inside, await balanceOf(1)]
      }))

    it('shares no batch between two transactions at once', () =>
      bothWays(
        [
          [50, 100],
          [100, 50],
        ],
        ({ balanceOf, set, transaction }) => {
          const [bothHaveWritten, bothHaveRead] = [meetingOf(2), meetingOf(2)]
          const work = async (id) => {
            await set(id, 50)
            await bothHaveWritten()
            const seen = await Promise.all([balanceOf(1), balanceOf(2)])
            await bothHaveRead()
            return seen
          }
          return Promise.all([1, 2].map((id) => transaction(() => work(id))))
        },
      ))

    it('does not deadlock on a pool of one connection', () =>
      bothWays(
        [100, 100],
        async ({ balanceOf, transaction }) => {
          const [begun, asked] = [deferred(), deferred()]
          const inside = transaction(async () => {
            begun.resolve()
            await asked.promise
            return balanceOf(1)
          })
          await begun.promise
          const outside = balanceOf(1)
          asked.resolve()
          return Promise.all([inside, outside])
        },
        single,
      ))

    it('loses no update of concurrent requests that check, lock, read and write', async () => {
      for (const { balanceOf, set, lock, transaction } of [application(orm, false), application(orm)]) {
        const debit = async () => {
          await balanceOf(1)
          await transaction(async () => {
            // On MySQL, a read before the lock would fix the transaction's snapshot.
            if (server !== 'mysql') await balanceOf(1)
            await lock(1)
            await set(1, (await balanceOf(1)) - 1)
          })
        }
        await reset()
        await Promise.all(Array.from({ length: 12 }, () => runSession(debit)))
        expect(await runSession(() => balanceOf(1))).toBe(88)
      }
    })

    it('empties its own request and no other, where callers queue for one connection', async () => {
      const { balanceOf, set, transaction, batches } = application(single)
      const reader = async () => {
        for (let round = 0; round < 4; round++) {
          await balanceOf(3)
          await single.find(single.client, [2])
        }
      }
      const writer = async (id) => {
        for (let round = 0; round < 4; round++) {
          await (round % 2 ? set(id, round) : transaction(() => set(id, round)))
          expect(await balanceOf(id)).toBe(round)
        }
      }
      await Promise.all(
        [reader, () => writer(1), reader, () => writer(2), reader].map((request) => runSession(request)),
      )
      expect(batches.filter(([id]) => id === 3)).toHaveLength(3)
    })

    it('gives the results of a client without it, whose writes empty nothing', async () => {
      const results = async (rig) =>
        JSON.stringify([
          await rig.find(rig.client, [1]),
          Object.keys(await rig.set(rig.client, 2, 100)),
          await rig.transaction(async () => 5),
        ])
      expect([await results(orm), await runSession(() => results(orm))]).toEqual(
        Array(2).fill(await results(unwatched)),
      )
      const { balanceOf, set } = application(unwatched)
      await runSession(async () => {
        await balanceOf(1)
        await set(1, 7)
        expect(await balanceOf(1)).toBe(100)
      })
    })
  })
}
