// A call that the cache holds behaves as one that the driver holds, and what is not recognised is passed on.
import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { runSession } from '@reqcache/core'
import { queryReport } from '@reqcache/sql'
import mysql from 'mysql2'
import mysql39 from 'mysql39'
import pg from 'pg'
import Cursor from 'pg-cursor'
import { describe, expect, it, onTestFinished } from 'vitest'
import { mysqlServer, postgresServer, TEST_DATABASE_URL, TEST_MYSQL_URL } from '../../support/databases.js'
import { useDatabase, watchForTest } from './targets.js'

const outcomesOf = async (calls) => (await Promise.allSettled(calls)).map(({ status }) => status)

describe.runIf(TEST_DATABASE_URL)('pg', () => {
  const database = useDatabase({ start: postgresServer })

  async function connect(options) {
    const client = new pg.Client({ connectionString: database.url, ...options }).on('error', () => {})
    await client.connect()
    onTestFinished(() => void client.connection.stream.destroy())
    return client
  }

  it('keeps the text, values and row mode that a call had', async () => {
    watchForTest(pg)
    const [one, two] = [await connect(), await connect()]
    await runSession(async () => {
      const config = { text: 'select $1::bytea as a', values: [Buffer.from('a')] }
      const calls = [one.query(config), two.query(config)]
      config.values[0].fill('b')
      Object.assign(config, { text: 'select 2', rowMode: 'array' })
      // The first is lost, so that the second must be sent after all.
      one.connection.stream.destroy()
      expect(await outcomesOf(calls)).toEqual(['rejected', 'fulfilled'])
      expect((await calls[1]).rows).toEqual([{ a: Buffer.from('a') }])
    })
  })

  it('stores a result under the values that were sent', async () => {
    watchForTest(pg)
    const client = await connect()
    await runSession(async () => {
      const ids = [1]
      const calls = [client.query('select 0'), client.query('select $1::int[] as ids', [ids])]
      await Promise.all(calls, ids.push(2))
      expect((await client.query('select $1::int[] as ids', [[1]])).rows).toEqual([{ ids: [1] }])
    })
  })

  it("describes a hit's columns as they were when it was read, whatever earlier callers did to theirs", async () => {
    const watch = watchForTest(pg)
    const client = await connect()
    await client.query('create table changing as select 1 as a')
    const readTwice = () =>
      runSession(async () => {
        const first = await client.query('select * from changing')
        first.fields[0].name = 'spoilt'
        const { fields, rows } = await client.query('select * from changing')
        return [fields[0].name, rows]
      })
    expect(await readTwice()).toEqual(['a', [{ a: 1 }]])
    expect(await readTwice()).toEqual(['a', [{ a: 1 }]])
    await client.query('alter table changing alter a type text')
    expect(await readTwice()).toEqual(['a', [{ a: '1' }]])
    await client.query('alter table changing rename a to b')
    expect(await readTwice()).toEqual(['b', [{ b: '1' }]])
    expect(watch.stats().cached).toBe(4)
  })

  it('sends the bytes that the driver would have sent', async () => {
    async function bytesSent() {
      const client = await connect()
      const { stream } = client.connection
      const { write } = stream
      const chunks = []
      stream.write = (chunk) => chunks.push(chunk) && write.call(stream, chunk)
      await runSession(async () => {
        await client.query('select 1')
        await client.query('select $1::text, $2::bytea, $3::int', ['é'.repeat(5000), Buffer.from('b'), null])
        for (const value of [1, 2])
          await client.query({ name: 'one', text: 'select $1::int', values: [value] })
      })
      return Buffer.concat(chunks).toString('latin1')
    }
    const unwatched = await bytesSent()
    watchForTest(pg)
    expect(unwatched).toContain('select $1::int')
    expect(await bytesSent()).toBe(unwatched)
  })

  it("gives a hit the query as `this`, its row events and the client's drain", async () => {
    const watch = watchForTest(pg)
    const client = await connect()
    await runSession(async () => {
      await client.query('select 1 as n')
      const heard = []
      client.query(new pg.Query('select 1 as n')).on('row', (row) => heard.push(row))
      client.query('select 1 as n', function () {
        heard.push(this.text)
      })
      await once(client, 'drain')
      expect([heard, watch.stats().cached]).toEqual([[{ n: 1 }, 'select 1 as n'], 2])
    })
  })

  it('fails a joined read at its own time limit, and a hit when its client is ended', async () => {
    watchForTest(pg)
    const [locker, patient, hasty] = [await connect(), await connect(), await connect({ query_timeout: 50 })]
    await locker.query('create table locked (n int)').then(() => locker.query('begin; lock table locked'))
    await runSession(async () => {
      const first = patient.query('select n from locked')
      await expect(hasty.query('select n from locked')).rejects.toThrow('timeout')
      await locker.query('commit').then(() => first)
      await patient.query('select 1')
      expect(await outcomesOf([patient.query('select 1'), patient.end()])).toEqual(['rejected', 'fulfilled'])
    })
  })

  it('does not wait for an equal read that is queued behind a cursor', async () => {
    watchForTest(pg)
    const [busy, free] = [await connect(), await connect()]
    await runSession(async () => {
      const cursor = busy.query(new Cursor('select generate_series(1, 10)'))
      await cursor.read(1)
      const queued = busy.query('select 7 as n')
      expect((await free.query('select 7 as n')).rows).toEqual([{ n: 7 }])
      await cursor.close().then(() => queued)
    })
  })

  it('asks again after a notification that came with the answer', async () => {
    watchForTest(pg)
    const [listener, writer] = [await connect(), await connect()]
    await writer.query('create table jobs as select 0 as done')
    await writer.query('create view slow_jobs as select done, pg_advisory_xact_lock(7)::text from jobs')
    await listener.query('listen jobs').then(() => writer.query('select pg_advisory_lock(7)'))
    const read = async () => (await listener.query('select done from slow_jobs')).rows[0].done
    const notified = once(listener, 'notification')
    const request = runSession(async () => [await read(), await notified.then(read)])
    const waiting = "select 1 from pg_locks where locktype = 'advisory' and objid = 7 and not granted"
    await expect.poll(async () => (await writer.query(waiting)).rowCount).toBe(1)
    await writer
      .query('update jobs set done = 1; notify jobs')
      .then(() => writer.query('select pg_advisory_unlock(7)'))
    expect(await request).toEqual([0, 1])
  })

  it('goes on after a value that cannot be sent, and after a query with no text', async () => {
    const watch = watchForTest(pg)
    const client = await connect()
    await runSession(async () => {
      const bad = { toPostgres: () => JSON.parse('{') }
      await expect(client.query('select $1', [bad])).rejects.toThrow(SyntaxError)
      await expect(client.query({})).rejects.toThrow('either text or a name')
      for (const _time of [1, 2]) expect((await client.query('select 1 as n')).rows).toEqual([{ n: 1 }])
    })
    expect(watch.stats().cached).toBe(1)
  })

  /** A pool has `query` and nothing else that is looked for, so it can stand for the native client. */
  const unknownDriver = () => ({
    ...pg,
    Pool: class {},
    Client: class extends pg.Pool {
      query(...args) {
        return super.query(...args)
      }
    },
  })

  /** As the driver has it: a getter that replaces itself. */
  const withNative = (native) =>
    Object.defineProperty(unknownDriver(), 'native', {
      configurable: true,
      get() {
        return Object.defineProperty(this, 'native', { value: native }).native
      },
    })

  it('does not load the native client, and gives its getter back when the watch stops', () => {
    const driver = withNative(unknownDriver())
    const before = Object.getOwnPropertyDescriptor(driver, 'native')
    watchForTest(driver).stop()
    expect(Object.getOwnPropertyDescriptor(driver, 'native')).toEqual(before)
  })

  it.each([
    ['given itself', (native) => watchForTest(native)],
    [
      'asked for after the watch began',
      (native) => {
        const driver = withNative(native)
        watchForTest(driver)
        expect(driver.native).toBe(native)
      },
    ],
    ['asked for before', (native) => watchForTest({ ...unknownDriver(), native })],
    [
      'watched in both ways',
      (native) => [native, { ...unknownDriver(), native }].map((driver) => watchForTest(driver)),
    ],
  ])('reports a native client, and caches nothing for it: %s', async (_how, startWatch) => {
    const native = unknownDriver()
    startWatch(native)
    const client = new native.Client({ connectionString: database.url })
    onTestFinished(() => client.end())
    await runSession(async () => {
      await client.query('select 1')
      await new Promise((resolve) => client.query('select 1', resolve))
      expect(queryReport()).toMatchObject({ sent: 2, cached: 0, groups: [{ duplicates: 1 }] })
    })
  })
})

describe.runIf(TEST_MYSQL_URL)('mysql2', () => {
  const database = useDatabase({ start: mysqlServer })
  const first = async (call) => Object.values((await call)[0][0])[0]

  async function connect(options, driver = mysql) {
    const connection = driver.createConnection({ uri: database.url, ...options }).on('error', () => {})
    await connection.promise().connect()
    onTestFinished(() => connection.destroy())
    return connection.promise()
  }

  it('stores a result under the values that were sent', async () => {
    watchForTest(mysql)
    const db = await connect()
    await runSession(async () => {
      const values = ['ann']
      await Promise.all([db.execute('select ?', values), values.fill('bob')])
      expect(await first(db.execute('select ?', ['ann']))).toBe('ann')
    })
  })

  it('fails a joined read at its own time limit, and sees a write that outlived its own', async () => {
    watchForTest(mysql)
    const [locker, patient, hasty] = [await connect(), await connect(), await connect()]
    await locker
      .query('create table locked as select 0 as n')
      .then(() => locker.query('lock tables locked write'))
    const unlock = locker.query.bind(locker, 'unlock tables')
    await runSession(async () => {
      const sql = 'select n from locked'
      const leader = patient.query(sql)
      await expect(hasty.query({ sql, timeout: 50 })).rejects.toThrow('timeout')
      await unlock().then(() => leader)
      await expect(hasty.query({ sql: 'update locked set n = 1 + sleep(0.2)', timeout: 20 })).rejects.toThrow(
        'timeout',
      )
      await patient.query(sql)
      expect(await first(hasty.query(sql))).toBe(1)
    })
  })

  it('gives no hit while paused or for a closed statement, and fails every read of a lost connection', async () => {
    watchForTest(mysql)
    const db = await connect()
    await runSession(async () => {
      const statement = await db.prepare('select 1')
      await statement.execute([]).then(() => statement.close())
      await expect(statement.execute([])).rejects.toThrow('Unknown prepared statement')
      await db.query('select 1')
      const hit = db.query('select 1')
      db.pause()
      expect(await Promise.race([hit, setTimeout(30, 'paused')])).toBe('paused')
      db.resume()
      expect(await first(hit)).toBe(1)
      const reads = ['select 2', 'select 3', 'select 3'].map((sql) => db.query(sql))
      db.connection.stream.destroy(new Error('lost'))
      expect(await outcomesOf(reads)).toEqual(Array(3).fill('rejected'))
    })
  })

  it('follows changeUser, and the database in which a statement was prepared', async () => {
    watchForTest(mysql)
    const [early, late] = [await connect(), await connect()]
    const [north, south] = ['north', 'south'].map(
      (name) => `${new URL(database.url).pathname.slice(1)}_${name}`,
    )
    for (const name of [north, south]) {
      await late.query(`create database ${name}`)
      await late.query(`create table ${name}.shop as select '${name}' as owner`)
    }
    const sql = 'select owner from shop'
    await early.query(`use ${north}`).then(() => early.execute(sql))
    for (const db of [early, late]) await db.query(`use ${south}`)
    const seen = await runSession(async () => [
      await first(early.execute(sql)),
      await first(late.execute(sql)),
      await first(late.query(sql)),
      await late.changeUser({ database: north }).then(() => first(late.query(sql))),
    ])
    for (const name of [north, south]) await late.query(`drop database ${name}`)
    expect(seen).toEqual([north, south, south, north])
  })

  it('takes a reset for no statement, and a pool cluster for a pool', async () => {
    watchForTest(mysql)
    const cluster = mysql.createPoolCluster()
    cluster.add('a', { uri: database.url, resetOnRelease: true, connectionLimit: 1 })
    onTestFinished(() => new Promise((resolve) => cluster.end(resolve)))
    const select = () => new Promise((resolve) => cluster.of('*').query('select 1', resolve))
    const request = async () => {
      for (const _time of [1, 2, 3]) await select()
      return queryReport()
    }
    // On MySQL, the first reset changes the connection's character set.
    await select()
    for (const report of await Promise.all([runSession(request), runSession(request)]))
      expect(report).toMatchObject({ cached: 2, groups: [{ sql: 'select ?', count: 3 }] })
  })

  it('trusts a connection with nothing after a command that it does not know', async () => {
    const watch = watchForTest(mysql)
    const [odd, other] = [await connect(), await connect()]
    await runSession(async () => {
      await other.query('select 1')
      await new Promise((resolve) => odd.connection._registerSlave({}, resolve))
      await other.query('select 1').then(() => odd.query('select 1'))
    })
    expect(watch.stats().cached).toBe(0)
  })

  it('learns from the server, and not from a statement, that autocommit is off', async () => {
    const watch = watchForTest(mysql39)
    const db = await connect({}, mysql39)
    await db.query('prepare hidden from "set autocommit = 0"').then(() => db.query('execute hidden'))
    await runSession(async () => [await db.query('select 1'), await db.query('select 1')])
    expect(watch.stats()).toMatchObject({ sent: 2, cached: 0 })
  })
})
