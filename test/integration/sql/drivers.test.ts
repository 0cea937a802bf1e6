// What only one of the drivers has.
import { once } from 'node:events'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { runSession } from '@reqcache/core'
import { queryReport, watchQueries } from '@reqcache/sql'
import mysqlPromise from 'mysql2/promise'
import pg from 'pg'
import { from as copyFrom } from 'pg-copy-streams'
import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import { describe, expect, it, onTestFinished } from 'vitest'
import { isMariadb } from '../../support/databases.js'
import { openItems, targets, toCallback, useDatabase, watchForTest } from './targets.js'

const of = (dialect) => targets.filter((target) => target.dialect === dialect)

it('refuses what is no driver, bad options, and a report outside a session', () => {
  expect(() => watchQueries(pg.Pool)).toThrow("the module 'pg' or 'mysql2' itself")
  expect(() => watchQueries(pg, { cache: { maxAge: 1 } })).toThrow('unknown option "cache.maxAge"')
  expect(queryReport).toThrow('outside a session')
})

it('leaves the classes as they are, and their methods too once the last watch has stopped', () => {
  const parts = () => [
    pg.Pool,
    pg.Client,
    pg.Client.prototype.query,
    pg.Client.prototype.connect,
    pg.Pool.prototype.connect,
  ]
  const before = parts()
  const watches = [watchQueries(pg), watchQueries({ default: pg })]
  watches[0].stop()
  expect(parts().map((part, index) => part === before[index])).toEqual([true, true, false, false, false])
  watches[1].stop()
  expect(parts()).toEqual(before)
})

describe.each(of('postgres'))('$name', (target) => {
  const database = useDatabase(target)
  const sent = (work) => database.countOf(() => runSession(work))
  const onServer = it.skipIf(target.embedded)

  it("answers in each caller's own style, row mode and type parsers", async () => {
    const { raw } = (await openItems(target, database)).pool
    const config = { text: 'select id, at from items where id = $1', values: [1] }
    const calls = [
      () => raw.query({ ...config, types: { getTypeParser: () => (text) => `<${text}>` } }),
      () => raw.query({ ...config, rowMode: 'array' }),
      () => raw.query(config.text, [1]),
      () => new Promise((...settle) => raw.query(config.text, [1], toCallback(...settle))),
    ]
    const run = async () => {
      const results = []
      for (const call of calls) results.push(await call())
      return results.map(({ command, rowCount, rows, fields, constructor: type }) => ({
        command,
        rowCount,
        rows,
        fields,
        type,
      }))
    }
    const expected = await run()
    expect(await sent(async () => expect(await run()).toStrictEqual(expected))).toBe(1)
  })

  it("passes on the error of a caller's type parser, to that caller alone", async () => {
    const { pool, read } = await openItems(target, database)
    const failing = {
      text: 'select n from items where id = $1',
      values: [1],
      types: { getTypeParser: () => () => JSON.parse('{') },
    }
    await runSession(async () => {
      await read()
      await expect(pool.raw.query(failing)).rejects.toThrow(SyntaxError)
      expect(await read()).toBe(0)
    })
  })

  it('asks each time for a parameter that is a relative time, or that sends itself as another value', async () => {
    const { pool } = await openItems(target, database)
    let day = 0
    const twice = (value) =>
      sent(async () => [
        await pool.query('select ?::date', [value]),
        await pool.query('select ?::date', [value]),
      ])
    expect([
      await twice('today'),
      await twice({ toPostgres: () => `2020-01-0${++day}` }),
      await twice(new Date(0)),
    ]).toEqual([2, 2, 1])
  })

  onServer('prepares a named statement on every connection that may later use the name alone', async () => {
    const { pool } = await openItems(target, database)
    const clients = [await pool.connect(), await pool.connect()]
    const named = { name: 'one', values: [1] }
    const count = await sent(async () => {
      for (const { raw } of [...clients, ...clients])
        await raw.query({ ...named, text: 'select n from items where id = $1' })
      expect((await clients[1].raw.query({ ...named, values: [2] })).rows).toEqual([{ n: 0 }])
    })
    for (const client of clients) client.release()
    expect(count).toBe(3)
  })

  onServer('lets cursors, streams and COPY pass, and takes COPY for a write', async () => {
    const client = await (await openItems(target, database)).pool.connect()
    const sql = 'select id from others'
    await runSession(async () => {
      expect(await client.query(sql)).toEqual([])
      await pipeline(Readable.from(['1\n2\n']), client.raw.query(copyFrom('copy others from stdin')))
      expect(await client.query(sql)).toHaveLength(2)
      expect(await client.raw.query(new Cursor(sql)).read(5)).toHaveLength(2)
      expect(await client.raw.query(new QueryStream(sql)).toArray()).toHaveLength(2)
      expect(queryReport()).toMatchObject({ sent: 5, groups: [{ count: 4 }, { count: 1 }] })
    })
    client.release()
  })

  onServer.each([
    ['set_config', (client, tenant) => client.query("select set_config('app.tenant', ?, false)", [tenant])],
    ["the user's function", (client) => client.query('select become_next()')],
    [
      'a SET that one rolled back',
      (client, tenant) =>
        [
          "set app.tenant = '1'",
          'begin',
          "set app.tenant = '2'",
          tenant === '1' ? 'rollback' : 'commit',
        ].reduce((last, sql) => last.then(() => client.query(sql)), Promise.resolve()),
    ],
  ])('keeps two tenants apart that are told apart by %s', async (_title, become) => {
    const { pool } = await openItems(target, database)
    await pool.query(`
      drop sequence if exists tenants cascade; create sequence tenants;
      create or replace function become_next() returns text language sql return set_config('app.tenant', nextval('tenants')::text, false);
      create or replace view mine as select current_setting('app.tenant') as tenant`)
    const clients = [await pool.connect(), await pool.connect()]
    for (const [index, client] of clients.entries()) await become(client, `${index + 1}`)
    const seen = await runSession(async () => [
      await clients[0].query('select * from mine'),
      await clients[1].query('select * from mine'),
    ])
    for (const client of clients) client.release()
    expect(seen).toEqual([[{ tenant: '1' }], [{ tenant: '2' }]])
  })

  onServer('shares nothing between connections that were made before the watch', async () => {
    const pool = target.open(database.url, 2)
    onTestFinished(pool.end)
    const clients = [await pool.connect(), await pool.connect()]
    await clients[0].query("set timezone = 'Asia/Tokyo'")
    watchForTest(target.driver)
    const count = await sent(async () => {
      for (const client of [...clients, ...clients]) await client.query('select to_timestamp(0)::text')
    })
    for (const client of clients) client.release()
    expect(count).toBe(2)
  })

  onServer('asks the catalog about a function once, and not inside a transaction', async () => {
    const { pool, read } = await openItems(target, database)
    for (const kind of ['immutable', 'stable', 'volatile'])
      await pool.query(
        `create or replace function is_${kind}(n int) returns int language sql ${kind} return n`,
      )
    const [first, second] = [await pool.connect(), await pool.connect()]
    onTestFinished(() => void [first.release(), second.release()])
    const around = (kind) =>
      sent(async () => {
        await read(first)
        for (const _time of [1, 2]) await first.query(`select is_${kind}(1)`)
        await read(second)
      })
    const inTransaction = () =>
      first
        .query('begin')
        .then(() => first.query('select is_stable(1)'))
        .then(() => first.query('commit'))
    // The first of each pair has the question in it.
    expect([await around('immutable'), await around('immutable')]).toEqual([3, 2])
    expect([await sent(inTransaction), await around('stable'), await around('stable')]).toEqual([3, 4, 3])
    expect([await around('volatile'), await around('volatile')]).toEqual([5, 4])
    await first.query('discard all')
    await pool.query(
      'create or replace function is_immutable(n int) returns int language sql stable return n',
    )
    expect(await around('immutable')).toBe(4)
  })

  onServer.each([
    ['itself', "sql as $$ select set_config('app.tenant', name, false) $$"],
    ['in a standard body', "sql return set_config('app.tenant', name, false)"],
    ['through another function', 'plpgsql as $$ begin return enter_inner(name); end $$'],
    [
      'by EXECUTE',
      "plpgsql as $$ begin execute 'select set_' || 'config(''app.tenant'', $1, false)' using name; return name; end $$",
    ],
  ])('does not trust a STABLE function that makes a setting %s', async (_title, definition) => {
    const client = await (await openItems(target, database)).pool.connect()
    onTestFinished(client.release)
    await client.query(`
      create or replace function enter_inner(name text) returns text immutable language sql return set_config('app.tenant', name, false);
      create or replace function enter(name text) returns text stable language ${definition};
      create or replace view mine as select current_setting('app.tenant') as tenant`)
    const enter = (name) =>
      client.query('select enter(?)', [name]).then(() => client.query('select * from mine'))
    expect(await runSession(async () => [await enter('a'), await enter('b')])).toEqual([
      [{ tenant: 'a' }],
      [{ tenant: 'b' }],
    ])
  })

  it('trusts a function whose body shows no setting, and never skips a read that raises a notice', async () => {
    const client = await (await openItems(target, database)).pool.connect()
    onTestFinished(client.release)
    await client.query(`create or replace function half(n int) returns int immutable language plpgsql as $$
      begin if (n < 0) then raise notice 'below zero'; end if; return (abs(n) / 2); end $$`)
    let notices = 0
    client.raw.on('notice', () => notices++)
    const twice = (n) =>
      sent(async () => [await client.query('select half(?)', [n]), await client.query('select half(?)', [n])])
    await twice(1)
    expect([await twice(2), await twice(-2), notices]).toEqual([1, 2, 2])
  })

  onServer('shares between connections whose set-up text ends with a read', async () => {
    const { pool, read } = await openItems(target, database)
    const clients = [await pool.connect(), await pool.connect()]
    for (const client of clients)
      await client.query("set time zone 'Asia/Tokyo'; select oid from pg_type limit 1")
    expect(await sent(async () => [await read(clients[0]), await read(clients[1])])).toBe(1)
    for (const client of clients) client.release()
  })

  onServer('fails a read in a failed transaction, as the server does', async () => {
    const { pool, read } = await openItems(target, database)
    const client = await pool.connect()
    await runSession(async () => {
      await client.query('begin; select missing').catch(() => {})
      await read()
      await expect(read(client)).rejects.toThrow('current transaction is aborted')
      await client.query('rollback')
    })
    client.release()
  })
})

describe.each(of('mysql'))('$name', (target) => {
  const database = useDatabase(target)
  const sent = (work) => database.countOf(() => runSession(work))
  const sql = 'select id, at from items where id = ?'

  it.each(['query', 'execute'])("answers %s in each caller's own row mode and type casts", async (method) => {
    const pool = (await openItems(target, database)).pool.raw.promise()
    const styles = [
      {},
      { rowsAsArray: true },
      { nestTables: true },
      { dateStrings: true },
      { typeCast: (_field, next) => `<${next()}>` },
    ]
    const run = async () => {
      const results = []
      for (const style of styles) results.push(await pool[method]({ sql, ...style }, [1]))
      return results.map(([rows, fields]) => [rows, fields.map(({ name, table }) => [name, table])])
    }
    const expected = await run()
    expect(await sent(async () => expect(await run()).toEqual(expected))).toBe(1)
  })

  it('caches a statement that was prepared by hand, and lets a stream pass', async () => {
    const client = await (await openItems(target, database)).pool.connect()
    const statement = await client.raw.promise().prepare(sql)
    const stream = () =>
      once(
        client.raw.query(sql, [1]).on('result', () => {}),
        'end',
      )
    expect(
      await sent(async () =>
        expect((await statement.execute([1]))[0]).toEqual((await statement.execute([1]))[0]),
      ),
    ).toBe(1)
    expect(await sent(async () => [await client.query(sql, [1]), await stream(), await stream()])).toBe(3)
    client.release()
  })

  it('gives FOUND_ROWS() of a read that the cache answered', async () => {
    const client = await (await openItems(target, database)).pool.connect()
    await runSession(async () => {
      for (const limit of [3, 1, 3]) await client.query('select id from items where id <= ?', [limit])
      expect(await client.query('select found_rows() as n')).toEqual([{ n: 3 }])
    })
    client.release()
  })

  it("takes MySQL's own syntax and functions for plain reads", async ({ skip }) => {
    const { pool } = await openItems(target, database)
    skip(await isMariadb(pool), 'MariaDB does not have them')
    const sql = `select any_value(a), 1 member of ('[1]') from json_table('[1]', '$[*]' columns (a int path '$')) t`
    expect(await sent(async () => [await pool.query(sql), await pool.query(sql)])).toBe(1)
  })

  it('does not cache with autocommit off', async () => {
    const { pool, read } = await openItems(target, database)
    const client = await pool.connect()
    await client.query('set autocommit = 0')
    expect(await sent(async () => [await read(client), await read(client)])).toBe(2)
    client.raw.destroy()
  })

  it.skipIf(target.variant)('can be watched through mysql2/promise', async () => {
    watchForTest(mysqlPromise)
    const pool = mysqlPromise.createPool(database.url)
    onTestFinished(() => pool.end())
    expect(await sent(async () => [await pool.query('select 1'), await pool.query('select 1')])).toBe(1)
  })
})
