import { describe, expect, it } from 'vitest'
import { fingerprint } from './fingerprint.js'
import { Statements } from './statements.js'

const readers = { postgres: new Statements('postgres', ['app.score']), mysql: new Statements('mysql') }
const inBoth = (list) => Object.keys(readers).flatMap((dialect) => list.map((sql) => [dialect, sql]))
const inDialect = (dialect, list) => list.map((sql) => [dialect, sql])

it.each([
  ...inBoth([
    'select * from t;',
    '(select a from t) union (select b from u) order by (1)',
    "SELECT count(*), lower(a) FROM t LEFT JOIN (select 1) u ON (a = 'for update') WHERE b IN (1, 2) AND EXISTS (select 1)",
    'with a (n) as (select 1), b (n) as (select 2) select row_number() over (partition by (n)) from a, b',
    'select cast(a as decimal(10, 2)), t.update from t /* delete */ -- insert',
  ]),
  ...inDialect('postgres', [
    'select "delete", $$;$$, E\'\\\'\', a::varchar(5), app.score(1) from "T" where a = any($1) and b ilike ($2)',
    "select count(*) filter (where a like 'x' escape '\\') from t",
    'select * from unnest($1::int[]) as ids(id) cross join lateral (select 1) x',
  ]),
  ...inDialect('mysql', [
    "select `delete`, 'O\\'Brien', \"a\" from t use index (i) # update",
    'select 1--1',
    'select if(a, 1, 2), replace(a, 1, 2) from t',
  ]),
])('%s: "%s" is a plain read', (dialect, sql) => {
  expect(readers[dialect].read(sql).plain).toBe(true)
})

it.each([
  ...inBoth([
    '',
    'select 1; select 2',
    'select mine(1)',
    "select 'open",
    'select 1 /* open',
    'select 1into x',
    'select 1 \0',
    'select * from information_schema.tables',
  ]),
  ...inDialect('postgres', [
    'with gone as (delete from t returning *) select * from gone',
    "select 'a\\'; delete from t; --'",
    "select '\\', ' ; delete from t; --'",
    'select * from pg_stat_activity',
    'select last_value from serial',
    "select 1 where at < 'now'",
    'select other.score(1)',
  ]),
  ...inDialect('mysql', [
    'select 1 /*! for update */',
    'select 1 /*M!100000 , sleep(1) */',
    'select 1 --x\n; delete from t',
    'select 1 /* /* */ into @a -- */',
    "select 'a\\' , sleep(1) -- '",
    'select a from t lock in share mode',
    'select next value for serial',
    'select sql_calc_found_rows a from t',
    'select @@time_zone',
    'select unix_timestamp()',
    'select 1 # \r for update\n for update',
  ]),
])('%s: "%s" is not', (dialect, sql) => {
  expect(readers[dialect].read(sql).plain).toBe(false)
})

describe('what else a statement may do', () => {
  it.each([
    ['postgres', 'insert into "public"."Users" (id, name) values ($1, now()) returning id', ['users']],
    ['postgres', 'update a set x = 1 from b where id = 1', ['a', 'b']],
    ['mysql', 'insert a (x) values (1) on duplicate key update x = 2', ['a']],
    ['mysql', 'update a join b on a.x = b.x, c set c.y = 1', ['a', 'b', 'c', 'x']],
    ['mysql', 'replace into `db`.`a` set x = 1', ['a']],
    ['mysql', 'commit', []],
  ])('%s: "%s" names %j and nothing more', (dialect, sql, tables) => {
    const { names, everything, settings } = readers[dialect].read(sql)
    expect([names.toSorted(), everything, settings]).toEqual([
      tables.map((name) => fingerprint(name)).toSorted(),
      false,
      'none',
    ])
  })

  it.each([
    ['postgres', "set search_path = a; set time zone 'UTC';", 'spelt'],
    ['postgres', "select set_config('a', $1, false)", 'spelt'],
    ['postgres', "select set_config('a', name, false) from t", 'unknown'],
    ['postgres', "select set_config('a', random()::text, false)", 'unknown'],
    ['postgres', 'set local role a', 'none'],
    ['postgres', 'alter table t add a int', 'none'],
    ['postgres', 'do $$ begin end $$', 'unknown'],
    ['mysql', 'set local time_zone = 0', 'spelt'],
    ['mysql', 'set @a = (select max(a) from t)', 'unknown'],
    ['mysql', 'set @a = current_timestamp', 'unknown'],
    ['mysql', 'select 1 into @a', 'unknown'],
    ['mysql', 'call tidy()', 'unknown'],
  ])('%s: the settings of "%s" are %s', (dialect, sql, settings) => {
    expect(readers[dialect].read(sql).settings).toBe(settings)
  })
})

it.each([
  [
    'postgres',
    "select 1.5e-3, -2, a-1, true, E'x', $t$x$t$, B'1' /* x */\n from t1 where a in ($1, $2)",
    'select ?, ?, a-?, ?, ?, ?, ? from t1 where a in (?)',
  ],
  ['postgres', "select a from t where b = 'never closed", 'select a from t where b = ?'],
  [
    'mysql',
    "select \"x\", 'x\\'x', X'ff', 0xff, `t1`.c from t where a IN (-1, 'x') # x",
    'select ?, ?, ?, ?, `t1`.c from t where a IN (?)',
  ],
])('%s: the shape of "%s" has no literal', (dialect, sql, shape) => {
  expect(readers[dialect].read(sql).shape).toBe(shape)
})
