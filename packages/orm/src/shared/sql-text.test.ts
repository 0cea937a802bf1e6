import { expect, it } from 'vitest'
import { isPlainRead } from './sql-text.js'

it.each([
  'select 1',
  ' (SELECT id FROM a) union (select id from b);  ',
  '/* app=shop */ -- first\n with t as (select 1) select * from t',
  'select "updated_at", deleted_at, share from `update` where note = \'delete; into\'',
  "select replace(name, 'a', 'b') from a where id = $1 /* for update */",
  'values (1)',
  'show timezone',
  'explain select 1',
])('takes %j for a read', (sql) => expect(isPlainRead(sql)).toBe(true))

it.each([
  'update a set b = 1',
  'with gone as (delete from a returning id) select * from gone',
  'explain analyze insert into a values (1)',
  'select * into b from a',
  'select * from a for update skip locked',
  'select * from a for no key update',
  'select * from a FOR /**/ SHARE',
  'select * from a for key share',
  'select * from a lock in share mode',
  'select * from a with (updlock)',
  'select pg_advisory_xact_lock(1)',
  'select "pg_catalog"."pg_advisory_lock"(1)',
  "select get_lock('a', 1)",
  "select set_config('app.tenant', $1, true)",
  "select nextval('ids')",
  'select @a := 1',
  'select 1; commit',
  "select 'a\\'', 1; delete from a; -- '",
  "select $$'$$; delete from a; --'",
  "select 1 # '\n; delete from a; # '",
  'select 1--1; delete from a',
  'select 1 /*! into outfile "a" */',
  "select 1 /* /* */ ' */; delete from a; -- '",
  "select [it's] from a; delete from [it's]",
  'call refresh()',
  'begin',
  '',
  undefined,
])('takes %j for a write', (sql) => expect(isPlainRead(sql)).toBe(false))

it('judges megabytes of text', () => {
  const filler = 'x'.repeat(5e6)
  expect(
    [`select '${filler}'`, `/* ${filler} */ update a`, `select 1 /* ${filler} update`].map(isPlainRead),
  ).toEqual([true, false, false])
})
