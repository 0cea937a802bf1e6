// A guess has no effect that anyone can see but load, and the caller's own read is as it would have been.
import pg from 'pg'
import { describe, expect, it, onTestFinished } from 'vitest'
import { TEST_DATABASE_URL, TEST_PGPOOL_URL } from '../../support/databases.js'
import { BY_ID, each, run, usePosts } from './prefetching.js'

const onServer = it.runIf(TEST_DATABASE_URL)

const { database, open, through } = usePosts(`
  create table audit (id int);
  create function audited(n int) returns bool language sql begin atomic insert into audit values (n); select true; end;
  create view "Audited Posts" as select id, audited(id) from posts;
  create view änsicht as select id from posts;
  create materialized view frozen as select id from posts;
  create table parted (id int) partition by range (id);
  create table parted_all partition of parted default;
  create foreign data wrapper nowhere; create server nowhere foreign data wrapper nowhere;
  create table mixed (id int) partition by range (id);
  create table mixed_near partition of mixed for values from (0) to (1000);
  create foreign table mixed_far partition of mixed for values from (1000) to (2000) server nowhere;
  create table by_setting (id int); create table by_function (id int);
  alter table by_setting enable row level security; alter table by_function enable row level security;
  create policy own on by_setting using (id::text = current_setting('app.id', true));
  create policy own on by_function using (audited(id));
  create function as_column(post posts) returns bool language sql return audited(post.id);

  create function checked(n int) returns int immutable language plpgsql as $$ begin
    raise notice 'post %', n;
    if n = 5 then raise 'the other server is down' using errcode = '08001'; end if;
    return n;
  end $$;
  create table jobs as select n as id, case when n <= 7 then 1 else 2e9 end::int8 as steps from generate_series(1, 40) n;
  create table many as select id, repeat('x', 200) as body from posts, generate_series(1, case when id <= 7 then 1 else 3000 end) where id <= 30;
  create table wide as select id, repeat('x', case when id <= 7 then 200 else 800000 end) as body from posts where id <= 30;
  create table offers as select n as id, case when n % 2 = 0 then 20 else (n + 1) / 2 end as shop, -n as price from generate_series(1, 20000) n;
  create index on many (id); create index on offers (shop, price); analyze many, offers`)

/** The reports of a few requests that read the first `count` posts with `sql`. */
async function loopOver({ rows, list }, sql, count = 12) {
  const read = ({ id }) => rows(sql, [id]).catch(({ code }) => code)
  return each([1, 2, 3], () => run(async () => each((await list(30)).slice(0, count), read)))
}

const guessesIn = (reports) => reports.reduce((sum, { prefetched }) => sum + prefetched, 0)

describe('what is guessed', () => {
  it.each(['frozen', 'parted', 'by_setting'])('is a read of %s', async (table) => {
    expect(guessesIn(await loopOver(open(), `select id from ${table} where id = $1`))).toBeGreaterThan(0)
  })

  it.each([
    ['select * from "Audited Posts" where id = $1', 'Audited Posts is a view'],
    ['select * from posts join änsicht using (id) where id = $1', 'änsicht is a view'],
    ['select * from mixed where id = $1', 'a partition that is none'],
    ['select * from by_function where id = $1', 'has a policy'],
    ['select p.as_column from posts p where id = $1', 'may be a function'],
  ])('is not "%s", and the finding says why', async (sql, reason) => {
    const reports = await loopOver(open(), sql)
    expect([guessesIn(reports), reports[2].findings]).toMatchObject([
      0,
      [{ fix: expect.stringContaining(reason) }],
    ])
  })

  it('is no longer a table that this process has replaced with a view', async () => {
    const opened = open()
    const sql = 'select id from replaced where id = $1'
    await opened.rows('create table replaced as select id from posts')
    expect(guessesIn(await loopOver(opened, sql))).toBeGreaterThan(0)
    await opened.rows('drop table replaced; create view replaced as select id from posts')
    expect(guessesIn(await loopOver(opened, sql))).toBe(0)
  })

  onServer.each([
    ['an option', { options: '-c default_transaction_isolation=serializable' }, 'select 1'],
    ['a later statement', {}, 'set session characteristics as transaction isolation level serializable'],
  ])('is nothing on a connection that %s makes serializable', async (_title, { options }, sql) => {
    const opened = open({ max: 1, url: `${database.url}?${new URLSearchParams(options && { options })}` })
    await loopOver(opened, BY_ID)
    await opened.rows(sql)
    const reports = await loopOver(opened, BY_ID)
    expect([guessesIn(reports), reports[2].findings[0].fix]).toEqual([
      0,
      expect.stringContaining('serializable'),
    ])
  })

  it.runIf(TEST_PGPOOL_URL)('is nothing behind Pgpool-II', async () => {
    const reports = await loopOver(open({ url: through(TEST_PGPOOL_URL) }), BY_ID)
    expect([guessesIn(reports), reports[2].findings[0].fix]).toEqual([
      0,
      expect.stringContaining('Pgpool-II'),
    ])
  })
})

describe("the caller's own read", () => {
  it('has its notices and no others, and outlives a guess that fails as if the connection had', async () => {
    const opened = open({ max: 1 })
    const notices = []
    opened.pool.on('connect', (client) => client.on('notice', ({ message }) => notices.push(message)))
    // The first read raises no notice, and so shows what the results look like.
    const reports = await loopOver(opened, 'select case when $1 > 2 then checked($1) else $1 end as n', 4)
    expect(guessesIn(reports)).toBeGreaterThan(0)
    expect(reports.map(({ result }) => result.flat().map(({ n }) => n))).toEqual(Array(3).fill([1, 2, 3, 4]))
    expect(notices).toEqual(Array(3).fill(['post 3', 'post 4']).flat())
  })

  it('gets the rows of a plan that was made for its values', async () => {
    const opened = open()
    const sql = 'select id from offers where shop = $1 limit 1'
    const alone = await each(opened.list(30), ({ id }) => opened.rows(sql, [id]))
    const reports = await loopOver(opened, sql, 30)
    expect([guessesIn(reports) > 30, reports.map(({ result }) => result)]).toEqual([
      true,
      Array(3).fill(alone),
    ])
  })

  const SLOW = 'select count(*) from (select generate_series(1, steps) from jobs where id = $1) steps'

  onServer('stays within its time limit, however slow the rows are that it never reads', async () => {
    const reports = await loopOver(open({ query_timeout: 5000 }), SLOW, 7)
    expect(reports[0].unused).toBeGreaterThan(4)
    expect(reports.map(({ result }) => result)).toEqual(Array(3).fill(Array(7).fill([{ count: '1' }])))
  })

  onServer('can be cancelled, and meets its own statement_timeout', async () => {
    const { rows, list, watch } = open({ max: 1, application_name: 'cancelled' })
    const admin = new pg.Pool({ connectionString: database.directUrl })
    onTestFinished(() => admin.end())
    const loop = async () =>
      each((await list()).slice(5, 8), ({ id }) => rows(SLOW, [id]).catch(({ message }) => message))
    const request = run(loop)
    const cancel = `select pg_cancel_backend(pid) from pg_stat_activity where application_name = 'cancelled'
      and state = 'active' and now() - query_start > '1 s'`
    await expect.poll(async () => (await admin.query(cancel)).rowCount, { interval: 100 }).toBe(1)
    expect((await request).result[2]).toContain('user request')
    await rows('set statement_timeout = 700')
    expect([(await run(loop)).result[2], watch.stats().prefetched > 0]).toEqual([
      expect.stringContaining('timeout'),
      true,
    ])
  })
})

it.each([
  'select body from many where id = $1',
  'select body from wide where id = $1; -- one row',
  "select string_agg(body, '') from many where id = $1",
])('a batch of "%s" stays within its bytes, where later rows are far larger', async (sql) => {
  const opened = open({ max: 1 })
  const client = await opened.pool.connect()
  client.release()
  const [{ result, prefetched }] = await loopOver(opened, sql, 7)
  expect([result.map(({ length }) => length), prefetched > 4]).toEqual([Array(7).fill(1), true])
  expect(client.connection.stream.bytesRead).toBeLessThan(2 * 2 ** 20)
})
