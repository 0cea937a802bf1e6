import { describe, expect, it } from 'vitest'
import { FunctionCatalog } from '../catalog/functions.js'
import { fingerprint } from './fingerprint.js'
import { Statements } from './statements.js'
import { fill, parse } from './template.js'

const readers = { postgres: new Statements('postgres', ['app.score']), mysql: new Statements('mysql') }
const effectsOf = (dialect, sql) => new FunctionCatalog().resolve(readers[dialect].read(sql).template.effects)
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
    'select * from unnest(array[1]) t(id) join (values (1)) v(x) on true, unnest($1) with ordinality u(a, b)',
    'select * from t join (with z as (select 1) select * from z) y on true',
    'select * from unnest($1::int[]) as ids(id) cross join lateral (select 1) x',
  ]),
  ...inDialect('mysql', [
    "select `delete`, 'O\\'Brien', \"a\" from t use index (i) # update",
    'select 1--1',
    "select json_set('{}', '$.a', 1) from a join (b join c) on true",
    'select if(a, 1, 2), replace(a, 1, 2) from t',
  ]),
])('%s: "%s" is a plain read', (dialect, sql) => {
  expect(effectsOf(dialect, sql).kind).toBe('plain')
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
  expect(effectsOf(dialect, sql).kind).not.toBe('plain')
})

describe('what else a statement may do', () => {
  it.each([
    ['postgres', 'insert into "public"."Users" (id, name) values ($1, now()) returning id', ['users']],
    ['postgres', 'update a set x = 1 from b where id = 1', ['a', 'b']],
    ['mysql', 'insert a (x) values (1) on duplicate key update x = 2', ['a']],
    ['mysql', 'update a join b on a.x = b.x, c set c.y = 1', ['a', 'b', 'c', 'x']],
    ['mysql', 'replace into `db`.`a` set x = 1', ['a']],
    ['mysql', 'commit', []],
    ['mysql', 'insert ignore a (x) values (1)', ['a', 'ignore']],
    ['mysql', 'update (select 1 from b where 1) s, a set x = 1', ['a', 'b', 's']],
    ['postgres', 'insert into a (x, temp) values (1, 2)', ['a']],
    ['postgres', 'update a set (x, y) = (1, 2)', ['a']],
    [
      'postgres',
      'merge into a using b on false when not matched then insert (x) values (1)',
      ['a', 'b', 'matched', 'insert'],
    ],
  ])('%s: "%s" names %j and nothing more', (dialect, sql, tables) => {
    const { everything, taints } = effectsOf(dialect, sql)
    const names = readers[dialect].read(sql).template.tables
    expect([names.toSorted(), everything, taints]).toEqual([
      tables.map((name) => fingerprint(name)).toSorted(),
      false,
      false,
    ])
  })

  it.each([
    ['postgres', "set search_path = a; set time zone 'UTC';", 'spelt'],
    ['postgres', "select set_config('a', $1, false)", 'spelt'],
    ['postgres', "select set_config('a', name, false) from t", 'unknown'],
    ['postgres', "select set_config('a', random()::text, false)", 'unknown'],
    ['postgres', "select set_config('a', $1, true)", 'none'],
    ['postgres', "select set_config('a', 'b', false) where false", 'unknown'],
    ['postgres', 'set a = 1; rollback', 'unknown'],
    ['postgres', 'create temp table t ()', 'unknown'],
    ['postgres', 'select 1 into temp t', 'unknown'],
    ['postgres', 'set local role a', 'none'],
    ['postgres', 'alter table t add a int', 'none'],
    ['postgres', 'do $$ begin end $$', 'unknown'],
    ['mysql', 'set local time_zone = 0', 'spelt'],
    ['mysql', 'set @a = (select max(a) from t)', 'unknown'],
    ['mysql', 'set @a = current_timestamp', 'unknown'],
    ['mysql', 'select 1 into @a', 'unknown'],
    ['mysql', 'call tidy()', 'unknown'],
  ])('%s: the settings of "%s" are %s', (dialect, sql, settings) => {
    const { taints, settings: changes, unknownFunctions } = effectsOf(dialect, sql)
    const isUnknown =
      taints || unknownFunctions.length > 0 || changes.some(({ value }) => value === undefined)
    expect(isUnknown ? 'unknown' : changes.length > 0 ? 'spelt' : 'none').toBe(settings)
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
  expect(readers[dialect].read(sql).template.shape).toBe(shape)
})

it.each([
  ['postgres', 'select now(), random(), current_setting($1) from pg_class', 'read'],
  ['postgres', 'show timezone', 'read'],
  ['mysql', 'select @a, rand()', 'read'],
  ['postgres', "select nextval('a')", 'change'],
  ['postgres', 'select now() from t for share', 'change'],
  ['mysql', 'select sleep(1)', 'change'],
])('%s: "%s" is a %s', (dialect, sql, kind) => {
  expect(effectsOf(dialect, sql).kind).toBe(kind)
})

it.each(['postgres', 'mysql'])('%s: a remembered template reads a text as a full parse does', (dialect) => {
  const literals = [
    '1',
    '007',
    '1.5',
    "'a'",
    "''",
    "'now'",
    "'a''b'",
    "'\\'",
    "'*/'",
    "'\"'",
    "'--'",
    "'$$'",
    "E'a'",
  ]
  const forms = [
    'select a from t where b = %',
    'select % /* % */',
    'select "%", $$%$$ -- %',
    'set a = %',
    'select t1.a%, %',
  ]
  const reader = new Statements(dialect)
  const summary = ({ template: { key, effects, shape }, literals }) => ({ key, effects, shape, literals })
  for (const sql of forms.flatMap((form) => literals.map((literal) => form.replaceAll('%', () => literal)))) {
    const full = parse(sql, dialect, new Set())
    expect(summary(reader.read(sql)), sql).toEqual(summary(full))
    expect(fill(full.template, full.literals)).toBe(sql)
  }
})
