import { setTimeout } from 'node:timers/promises'
import { invalidate } from '@reqcache/core'
import mysql from 'mysql2'
import pg811 from 'pg811'
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { TEST_DATABASE_URL, TEST_PGBOUNCER_URL } from '../../support/databases.js'
import { captureWarnings } from '../../support/helpers.js'
import { BY_ID, each, ignoreServerTime, PREFETCH, run, usePosts } from './prefetching.js'
import { watchForTest } from './targets.js'

it('says once that mysql2 does not prefetch', async () => {
  const warnings = captureWarnings()
  for (const _time of [1, 2]) watchForTest(mysql, PREFETCH)
  expect((await warnings()).map(({ code }) => code)).toEqual(['REQCACHE_NO_PREFETCH'])
})

describe('prefetch', () => {
  const { database, open, through } = usePosts(`create table audit (id int);
    create table comments as select 1000 + n as id, 1 + n % 200 as post from generate_series(1, 600) n`)

  let serverTime
  beforeEach(() => {
    serverTime = ignoreServerTime()
  })

  /** Runs `work` until it needs no more than `most` round trips. */
  async function expectWarm(work, most) {
    const expected = await work()
    const roundTrips = async () => {
      const { result, roundTrips, findings } = await run(work)
      expect(result).toEqual(expected)
      return findings.length === 0 ? roundTrips : Infinity
    }
    await expect.poll(roundTrips).toBeLessThanOrEqual(most)
  }

  it.each([
    ['a number', (post) => [BY_ID, [post.id]]],
    ['a column that begins as the ids do, and repeats', (post) => [BY_ID, [post.author]]],
    ['an inlined number', (post) => [`select * from posts where id = ${post.author};`]],
    ['a UUID', (post) => ['select * from posts where uuid = $1', [post.uuid]]],
    ['inlined text', (post) => [`select * from posts where slug = '${post.slug}' and id > $1`, [0]]],
    [
      'two columns',
      (post) => ['select * from posts where author = $1 and slug = $2', [post.author, post.slug]],
    ],
    ['a named statement', (post) => [{ name: 'one', text: BY_ID, values: [post.id] }]],
  ])('reads ahead by %s, one by one and all at once', async (_title, argumentsOf) => {
    const { rows, list } = open({ max: 2 })
    await expectWarm(() => each(list(), (post) => rows(...argumentsOf(post))), 3)
    await expectWarm(async () => Promise.all((await list()).map((post) => rows(...argumentsOf(post)))), 3)
  })

  it('reads ahead for skipped rows, several statements for each row, and a loop inside a loop', async () => {
    const { rows, list } = open()
    await expectWarm(() => each(list(), ({ id, author }) => id % 3 && rows(BY_ID, [author])), 4)
    const nested = ({ id }) =>
      each(rows('select id from comments where post = $1 order by id', [id]), (comment) =>
        rows('select post from comments where id = $1', [comment.id]),
      )
    await expectWarm(() => each(list(), nested), 6)
  })

  it.each([
    [
      "json_agg(json_build_object('post', json_build_object('id', author)) order by id)",
      ({ post }) => post.id,
    ],
    ['json_agg(json_build_array(slug, author) order by id)', ([, author]) => author],
    ['array_agg(author order by id)', (author) => author],
  ])('finds the values in %s', async (list, keyOf) => {
    const { rows } = open()
    const items = async () => (await rows(`select ${list} as items from posts where id <= 30`))[0].items
    await expectWarm(() => each(items(), (item) => rows(BY_ID, [keyOf(item)])), 3)
  })

  it.each([
    ['pg 8.11', { driver: pg811 }],
    ['pipeline mode', { pipeline: true }],
    ...(TEST_PGBOUNCER_URL ? [['PgBouncer in transaction mode', { isPooled: true }]] : []),
  ])('works with %s', async (_title, { isPooled, ...config }) => {
    const url = isPooled ? through(TEST_PGBOUNCER_URL) : database.url
    const { pool } = open({ ...config, url })
    const client = await pool.connect()
    onTestFinished(() => client.release())
    const list = async () => (await client.query('select id from posts order by id limit 40')).rows
    const read = async ({ id }) => (await client.query(BY_ID, [id])).rows
    await expectWarm(() => each(list(), read), 3)
    await expectWarm(async () => Promise.all((await list()).map(read)), 3)
    const { rows } = await client.query(
      "select current_setting('transaction_read_only') a, current_setting('statement_timeout') b",
    )
    expect(rows).toEqual([{ a: 'off', b: '0' }])
  })

  it('counts what the server sees', async () => {
    const { rows, list, watch } = open()
    const work = () => each(list(), ({ id }) => rows(BY_ID, [id]))
    await expectWarm(work, 2)
    const before = watch.stats()
    let report
    const roundTrips = await database.roundTripsOf(async () => {
      report = await run(work)
    })
    expect(report).toMatchObject({
      statements: 41,
      roundTrips,
      sent: roundTrips,
      unused: 0,
      prefetched: 41 - roundTrips,
    })
    expect(watch.stats().prefetched - before.prefetched).toBe(report.prefetched)
  })

  it.each([
    [
      'stops early',
      async ({ rows, list }) => each((await list(200)).slice(0, 3), ({ id }) => rows(BY_ID, [id])),
    ],
    [
      'waits in each turn',
      ({ rows, list }) => each(list(12), ({ id }) => rows(BY_ID, [id]).then(() => setTimeout(1))),
    ],
    [
      'invalidates in each turn',
      ({ rows, list }) => each(list(), ({ id }) => rows(BY_ID, [id], invalidate('sql'))),
    ],
  ])('gives up on a loop that %s', async (_title, work) => {
    const opened = open()
    const unused = []
    for (let time = 0; time < 8; time++) unused.push((await run(() => work(opened))).unused)
    expect(unused.reduce((sum, count) => sum + count)).toBeLessThanOrEqual(32)
    expect(unused.slice(-3)).toEqual([0, 0, 0])
  })

  it.runIf(TEST_DATABASE_URL)(
    'makes no guess in a transaction, nor with text that would need escaping',
    async () => {
      const { pool, rows, watch } = open()
      const client = await pool.connect()
      onTestFinished(() => client.release())
      await run(async () => {
        await client.query('begin')
        await each((await client.query('select id from posts limit 20')).rows, ({ id }) =>
          client.query(BY_ID, [id]),
        )
        await client.query('commit')
        const hostile = ["'; insert into audit values (0); --", '\\', 'é', '1 or true', '-1']
        const names = await rows('select unnest($1::text[]) as name', [['1', '2', '3', ...hostile]])
        await each(names.slice(0, 3), ({ name }) => rows(`select id from posts where id = ${name}`))
        const others = await rows('select unnest($1::text[]) as slug', [['a', ...hostile.slice(0, 3)]])
        await each([{ slug: 'b' }, others[0]], ({ slug }) =>
          rows(`select id from posts where slug = '${slug}'`),
        )
      })
      expect(watch.stats().unused).toBe(0)
    },
  )

  it("keeps a guess's error from the application, and gives a caller its own", async () => {
    const { rows, list } = open()
    const divide = ({ id }) =>
      rows('select 1 / (id - 5) from posts where id = $1', [id]).catch(({ code }) => code)
    const expected = await each(list(8), divide)
    await expect
      .poll(async () => {
        const { result, prefetched } = await run(() => each(list(8), divide))
        expect(result).toEqual(expected)
        return prefetched
      })
      .toBeGreaterThan(0)
    expect(expected[4]).toBe('22012')
    expect((await run(() => each(list(8), divide))).prefetched).toBe(0)
  })

  it.skipIf(!TEST_DATABASE_URL)("sits out another request's write to its table, and goes on", async () => {
    const { pool, rows, list } = open()
    const work = () => each(list(), ({ id }) => rows(BY_ID, [id]))
    await expectWarm(work, 2)
    const locker = await pool.connect()
    await locker.query('begin; select from posts where id = 200 for update')
    const writing = run(() => rows('update posts set slug = slug where id = 200'))
    await expect.poll(() => rows('select from pg_locks where not granted')).not.toEqual([])
    const during = await run(work)
    await locker.query('rollback').finally(() => locker.release())
    await writing
    expect(during.prefetched).toBe(0)
    expect((await run(work)).prefetched).toBeGreaterThan(0)
  })

  it('walks a list backwards', async () => {
    const { rows, list } = open()
    await expectWarm(async () => each((await list()).reverse(), ({ author }) => rows(BY_ID, [author])), 2)
  })

  it('keeps many pages warm that share one helper, whatever their lengths and their order', async () => {
    const { rows } = open()
    const page = (n) =>
      each(
        rows(`select id as id, 1 as list_${n} from posts order by id limit ${3 + 4 * (n % 7)}`),
        ({ id }) => rows(BY_ID, [id]),
      )
    const costs = async () => {
      const reports = await each([3, 0, 9, 6, 1, 5, 7, 2, 8, 4], (n) => run(() => page(n)))
      return reports.map(({ roundTrips, unused }) => [roundTrips, unused])
    }
    await expect.poll(costs).toEqual(Array(10).fill([2, 0]))
  })

  it('tells a preview of a list from the page that walks all of it, by where each runs', async () => {
    const { rows, list } = open({ options: { ...PREFETCH, callSites: false } })
    const decorate = async (posts) => await each(posts, async ({ id }) => await rows(BY_ID, [id]))
    const whole = async () => await decorate(await list(25))
    const preview = async (count) => await decorate((await list(25)).slice(0, count))
    await expect.poll(async () => (await run(whole)).roundTrips).toBe(2)
    expect((await run(() => preview(1))).prefetched).toBe(0)
    const inTurn = async () => [await run(whole), await run(async () => await preview(6))]
    await expect.poll(inTurn).toMatchObject(Array(2).fill({ roundTrips: 2, unused: 0 }))
  })

  it("does not take the process's own work for the server's", async () => {
    serverTime.mockRestore()
    const { pool, list } = open()
    async function read({ id }) {
      const reading = pool.query(BY_ID, [id])
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 12)
      return (await reading).rows
    }
    await expectWarm(() => each(list(12), read), 2)
  })

  it('holds little of a JSON value whose items differ much in shape', async () => {
    const { rows } = open()
    const heap = () => globalThis.gc() ?? process.memoryUsage().heapUsed
    const ragged = JSON.stringify([...Array(40_000).fill([1]), Array(200).fill(1)])
    const { result } = await run(async () => {
      const before = heap()
      await rows('select $1::json', [ragged])
      await each([101, 102, 103, 104], (id) => rows(BY_ID, [id]))
      return heap() - before
    })
    expect(result).toBeLessThan(20e6)
  })
})
