import { setImmediate, setTimeout } from 'node:timers/promises'
import {
  currentSession,
  invalidate,
  newSession,
  ReqCache,
  ReqLoader,
  runSession,
  uncached,
} from '@reqcache/core'
import { queryReport } from '@reqcache/sql'
import { describe, expect, it } from 'vitest'
import { isMariadb } from '../../support/databases.js'
import { deferred } from '../../support/helpers.js'
import { AGELESS, openItems, targets, useDatabase } from './targets.js'

describe.each(targets)('$name', (target) => {
  const database = useDatabase(target)
  const setUp = (options) => openItems(target, database, options)
  const sent = (work) => database.countOf(() => runSession(work))
  const isMysql = target.dialect === 'mysql'
  const onServer = it.skipIf(target.embedded)

  describe('the cache', () => {
    it('asks once for equal reads in a session, in flight too, and again for other values and sessions', async () => {
      const { read, pool, watch } = await setUp()
      const request = async () => {
        expect([...(await Promise.all([read(), read(), read(), read(pool, 2)])), await read()]).toEqual([
          0, 0, 0, 0, 0,
        ])
      }
      expect([await sent(request), await sent(request)]).toEqual([2, 2])
      expect(watch.stats()).toEqual({
        statements: 10,
        sent: 4,
        cached: 6,
        roundTrips: 4,
        prefetched: 0,
        unused: 0,
      })
    })

    it('is off by default, outside a session, after its end, under uncached, and once stopped', async () => {
      const { read, watch } = await setUp()
      const twice = async () => [await read(), await read()]
      expect(await database.countOf(twice)).toBe(2)
      expect(await database.countOf(() => runSession((session) => session).run(twice))).toBe(2)
      expect(await sent(async () => [await read(), await uncached(twice), await read()])).toBe(3)
      watch.stop()
      expect(await sent(twice)).toBe(2)
      const off = await setUp({ cache: undefined })
      expect(await sent(async () => [await off.read(), await off.read()])).toBe(2)
    })

    it('gives each caller rows of its own, down to dates, buffers and JSON', async () => {
      const { pool } = await setUp()
      const all = () => pool.query('select * from items where id < ? order by id', [3])
      const expected = await all()
      const spoil = (rows) => {
        expect(rows).toEqual(expected)
        const [row] = rows.splice(0)
        row.at.setTime(0)
        row.data.fill(0)
        row.meta.a?.push(2)
        row.n = 9
      }
      expect(
        await sent(async () => [
          await Promise.all([all().then(spoil), all().then(spoil)]),
          spoil(await all()),
          spoil(await all()),
        ]),
      ).toBe(1)
    })

    it('reads its own write, and asks again after invalidate', async () => {
      const { read, write } = await setUp()
      const count = await sent(async () => {
        expect([await read(), await write().then(() => read()), await read()]).toEqual([0, 1, 1])
        await read(invalidate('sql'))
      })
      expect(count).toBe(4)
    })

    it.each([
      ['another session', runSession],
      ['no session', (fn) => runSession((session) => session).run(fn)],
    ])(
      'sees a write to its table from %s, and keeps its entry through a write to another',
      async (_title, elsewhere) => {
        // Waiting for another session is a wait, which would otherwise clear the entry by itself.
        const { pool, read, write } = await setUp({ cache: { ...AGELESS, acrossWaits: true } })
        const count = await sent(async () => {
          await read()
          await elsewhere(() => pool.query('insert into others (id) values (?)', [1]))
          await read()
          await elsewhere(() => write())
          expect(await read()).toBe(1)
        })
        expect(count).toBe(4)
      },
    )

    onServer("sees another session's transaction when it commits", async () => {
      const { pool, read, write } = await setUp({ cache: { ...AGELESS, acrossWaits: true } })
      const [other, client] = [newSession(), await pool.connect()]
      await other.run(() => client.query('begin').then(() => write(client)))
      await runSession(async () => {
        expect(await read()).toBe(0)
        await other.run(() => client.query('commit'))
        expect(await read()).toBe(1)
      })
      client.release(other.end())
    })

    it('neither serves nor stores in a transaction', async () => {
      const { pool, read, write } = await setUp()
      const client = await pool.connect()
      const count = await sent(async () => {
        await read(client)
        await client.query('begin')
        await write(client)
        expect([await read(client), await read(client)]).toEqual([1, 1])
        await client.query('rollback')
        expect([await read(client), await read(client)]).toEqual([0, 0])
      })
      client.release()
      expect(count).toBe(7)
    })

    it('answers in order on one connection, and as of its place among writes', async () => {
      const { pool, read, write } = await setUp()
      const client = await pool.connect()
      await runSession(async () => {
        await read(client, 2)
        const inOrder = async (steps) => {
          const order = []
          const results = await Promise.all(steps.map((step, index) => step.finally(() => order.push(index))))
          expect(order).toEqual([...steps.keys()])
          return results
        }
        const reads = () => inOrder([read(client), read(client, 2), read(client), read(client, 3)])
        expect(await database.countOf(reads)).toBe(2)
        invalidate()
        const results = await inOrder([
          read(client),
          read(client),
          write(client).then(() => '-'),
          read(client),
        ])
        expect(results).toEqual([0, 0, '-', 1])
      })
      client.release()
    })

    it.each([
      ['select now()', 'keeps'],
      ['select current_timestamp', 'keeps'],
      [isMysql ? 'select rand()' : 'select random()', 'keeps'],
      [isMysql ? 'select @n' : "select 'now'::timestamp", 'keeps'],
      ['select count(*) from information_schema.schemata', 'keeps'],
      ['select n from items for update', 'clears'],
      [isMysql ? "select get_lock('a', 0)" : 'select pg_try_advisory_lock(1)', 'clears'],
      [isMysql ? 'select sleep(0)' : 'select pg_sleep(0)', 'clears'],
    ])('never stores "%s", which %s the other results', async (sql, effect) => {
      const { pool, read } = await setUp()
      expect(
        await sent(async () => [await read(), await pool.query(sql), await pool.query(sql), await read()]),
      ).toBe(effect === 'keeps' ? 3 : 4)
    })

    it('takes reads that differ only in a comment for the same, unless the server may act on it', async () => {
      const { pool } = await setUp()
      const run = (...comments) =>
        sent(async () => {
          for (const each of comments)
            await pool.query(`${each} select n from items ${each} where id = 1 ${each}`)
        })
      expect([
        await run('', '/* a */', "/*traceparent='1'*/", '-- b\n'),
        await run('/*+ a */', '/*+ b */'),
      ]).toEqual([1, 2])
    })

    onServer(
      'shares between connections whose settings are equal now, and is not cleared by setting one again',
      async () => {
        const { pool, read } = await setUp()
        const zone = (client, hours) =>
          client.query(`set ${isMysql ? 'time_zone' : 'timezone'} = '+0${hours}:00'`)
        const [first, second] = [await pool.connect(), await pool.connect()]
        for (const [client, hours] of [
          [first, 1],
          [first, 2],
          [second, 2],
        ])
          await zone(client, hours)
        expect(await sent(async () => [await read(first), await zone(second, 2), await read(second)])).toBe(2)
        for (const client of [first, second]) client.release()
      },
    )

    it("calls a sequence and the user's functions each time, unless they are listed as pure", async () => {
      const { pool } = await setUp({ cache: { ...AGELESS, pureFunctions: ['Twice'] } })
      const hasSequences = !isMysql || (await isMariadb(pool))
      if (hasSequences) await pool.query('create sequence serial')
      for (const name of ['twice', 'unlisted'])
        await pool.query(
          `create function ${name}(n int) returns int ${isMysql ? 'no sql' : 'language sql'} return n * 2`,
        )
      const run = (call) =>
        sent(async () => [await pool.query(`select ${call}`), await pool.query(`select ${call}`)])
      // PostgreSQL is asked about `unlisted` once.
      expect([await run('twice(1)'), await run('unlisted(1)')]).toEqual([1, isMysql ? 2 : 3])
      if (hasSequences) expect(await run(isMysql ? 'nextval(serial)' : "nextval('serial')")).toBe(2)
    })

    onServer("keeps no error, and gives each caller the driver's own", async () => {
      const { pool } = await setUp()
      const fail = () => pool.query('select missing from items where id = ?', [1]).catch((error) => error)
      const { code, message } = await fail()
      const errors = await runSession(async () => [...(await Promise.all([fail(), fail()])), await fail()])
      expect(new Set(errors).size).toBe(3)
      for (const error of errors) expect(error).toMatchObject({ code, message })
    })

    onServer('shares between connections only if they have run the same settings', async () => {
      const { pool } = await setUp()
      const names = ['a', 'b'].map((suffix) => `${new URL(database.url).pathname.slice(1)}_${suffix}`)
      for (const [n, name] of names.entries())
        await pool.query(`create schema ${name}; create table ${name}.t as select ${n} as n`)
      const clients = [await pool.connect(), await pool.connect(), await pool.connect()]
      for (const [index, client] of clients.entries())
        await client.query(`${isMysql ? 'use' : 'set search_path ='} ${names[index % 2]}`)
      const seen = []
      const count = await sent(async () => {
        for (const client of clients) seen.push((await client.query('select n from t'))[0].n)
      })
      for (const client of clients) client.release()
      for (const name of names) await pool.query(`drop schema ${name} ${isMysql ? '' : 'cascade'}`)
      expect([seen, count]).toEqual([[0, 1, 0], 2])
    })

    onServer("keeps a temporary table's rows to its connection", async () => {
      const { pool } = await setUp()
      const clients = [await pool.connect(), await pool.connect()]
      for (const [n, client] of clients.entries())
        await client.query(`create temporary table mine as select ${n} as n`)
      const seen = await runSession(async () => [
        await clients[0].query('select n from mine'),
        await clients[1].query('select n from mine'),
      ])
      for (const client of clients) client.release()
      expect(seen).toEqual([[{ n: 0 }], [{ n: 1 }]])
    })

    it.each([
      [{ maxBytes: 100 }, 4],
      [{ maxSize: 1 }, 3],
      [{ maxAgeMs: 0 }, 4],
      [{}, 2],
    ])('with %j sends %i of four', async (limits, count) => {
      const { pool, read } = await setUp({ cache: { ...AGELESS, ...limits } })
      expect(await sent(async () => [await read(), await read(), await read(pool, 2), await read()])).toBe(
        count,
      )
    })

    it('lets the event loop turn under a loop that polls', async () => {
      const { read, write } = await setUp()
      await runSession(async () => {
        const writing = setTimeout(5).then(() => runSession(() => write()))
        while ((await read()) === 0);
        expect(await read(void (await writing))).toBe(1)
      })
    })

    it('takes a statement past the size limit for a write', async () => {
      const { pool, read } = await setUp()
      const long = `select 1 as n /* ${'x'.repeat(2 ** 20)} */`
      expect(
        await sent(async () => [
          await read(),
          expect(await pool.query(long)).toEqual([{ n: 1 }]),
          await read(),
        ]),
      ).toBe(3)
    })
  })

  describe('watching', () => {
    it("runs callbacks in their caller's session, and counts statements for it, on a busy pool", async () => {
      const { pool, read } = await setUp({ max: 2, cache: false })
      const everyone = deferred()
      let left = 20
      const request = async (session) => {
        const calledIn = await new Promise((resolve) =>
          pool.raw.query('select 1', () => resolve(currentSession())),
        )
        const checkedOutIn = await new Promise((resolve) =>
          pool.raw[isMysql ? 'getConnection' : 'connect']((_error, client) =>
            resolve(client.release() ?? currentSession()),
          ),
        )
        await read()
        if (--left === 0) everyone.resolve()
        await everyone.promise
        return [calledIn === session, checkedOutIn === session, queryReport().statements]
      }
      expect(await Promise.all(Array.from({ length: 20 }, () => runSession(request)))).toEqual(
        Array(20).fill([true, true, 2]),
      )
    })

    it("keeps a cache tagged 'sql' right across a write and a rollback, and leaves others alone", async () => {
      const { pool, read, write } = await setUp({ cache: false })
      const [tagged, plain] = [new ReqCache({ tags: ['sql'] }), new ReqCache()]
      const get = (on) => Promise.all([tagged, plain].map((cache) => cache.getOrFetch(1, () => read(on))))
      const client = await pool.connect()
      await runSession(async () => {
        const seen = [await get(client), await write(client).then(() => get(client))]
        await client.query('begin')
        seen.push(await write(client).then(() => get(client)), tagged.size)
        await client.query('rollback')
        seen.push(await get(client), tagged.size)
        expect(seen).toEqual([[0, 0], [1, 0], [2, 0], 0, [1, 0], 1])
      })
      client.release()
    })

    onServer(
      'does not let a hit skip a lock, nor a load in a transaction join a batch outside it',
      async () => {
        const { pool, read } = await setUp({ max: 5 })
        const rows = new ReqCache({ tags: ['sql'] })
        const batches = []
        const loader = new ReqLoader(async (keys) => batches.push(keys.length) && keys, { tags: ['sql'] })
        async function increment() {
          const client = await pool.connect()
          await client.query('begin')
          const [{ n }] = await rows.getOrFetch(1, () =>
            client.query('select n from items where id = 1 for update'),
          )
          await Promise.all([loader.load(1), loader.load(2)])
          await client.query('update items set n = ? where id = 1', [n + 1])
          await client.query('commit')
          client.release()
        }
        await runSession(() => Promise.all([1, 2, 3, 4].map(increment)))
        expect([await read(), batches]).toEqual([4, Array(8).fill(1)])
      },
    )

    onServer('caches again once a connection is lost in a transaction', async () => {
      const { pool, read, write } = await setUp()
      const tagged = new ReqCache({ tags: ['sql'] })
      await runSession(async (session) => {
        const client = await pool.connect()
        await client.query('begin').then(() => write(client))
        if (isMysql) client.raw.destroy()
        else client.raw.release(true)
        await expect
          .poll(
            session.bind(() => tagged.put(1, 1) ?? tagged.size),
            { timeout: 30_000 },
          )
          .toBe(1)
        expect(await database.countOf(async () => [await read(), await read()])).toBe(1)
      })
    })

    it('reports shapes, duplicates and sites, and no value', async () => {
      const reports = []
      const { pool } = await setUp({ onReport: (report) => reports.push(report), callSites: true })
      await runSession(() => setImmediate())
      const session = await runSession(async (opened) => {
        for (const ids of ['-771', '771, 772', '771, 772', '773'])
          await pool.query(`select n /* secret */ from items\n where id in (${ids}) and 'secret' <> ?`, [
            'secret',
          ])
        await pool.query('delete from others')
        return opened
      })
      const sites = [expect.stringMatching(/(targets|contract\.test)\.ts:\d+$/)]
      expect(reports).toMatchObject([
        {
          statements: 5,
          sent: 4,
          cached: 1,
          groups: [
            {
              sql: expect.stringMatching(/^select n from items where id in \(\?\) and \? <> (\?|\$1)$/),
              count: 4,
              duplicates: 1,
              sites,
            },
            { sql: 'delete from others', count: 1, duplicates: 0, sites },
          ],
        },
      ])
      expect(reports[0].durationMs).toBeGreaterThan(0)
      expect(session.summary().caches).toMatchObject([{ name: 'sql', hits: 1, fetches: 4 }])
    })
  })
})
