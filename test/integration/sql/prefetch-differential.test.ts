// Generated loops over generated tables give the same with prefetch as with the bare driver.
import { setTimeout } from 'node:timers/promises'
import { runSession } from '@reqcache/core'
import { watchQueries } from '@reqcache/sql'
import fc from 'fast-check'
import pg from 'pg'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import {
  postgresServer,
  TEST_DATABASE_URL,
  TEST_PGBOUNCER_URL,
  TEST_PGPOOL_URL,
} from '../../support/databases.js'
import { seeded } from '../../support/helpers.js'
import { AGELESS, outsider, useDatabase } from './targets.js'

const TENANTS = ['north', 'south']

const name = fc.oneof(
  { arbitrary: fc.stringMatching(/^[a-c0-2]{1,2}$/), weight: 4 },
  fc.constantFrom(
    "o'hara",
    '\\',
    "'; delete from items; --",
    'é',
    '',
    ' ',
    '$1',
    '{1,2}',
    '[',
    '*/',
    'now',
    null,
  ),
)
/** A `ref` of 0 makes one of the reads divide by zero. */
const table = fc.array(fc.record({ name, ref: fc.option(fc.nat(14), { freq: 8 }) }), {
  minLength: 4,
  maxLength: 14,
})
const loop = fc.record({
  reads: fc.uniqueArray(
    fc.constantFrom(
      'id',
      'ref',
      'inlined ref',
      'name',
      'inlined name',
      'divide',
      'nested',
      'view',
      'policy',
      'noisy policy',
    ),
    {
      minLength: 1,
      maxLength: 3,
    },
  ),
  isParallel: fc.boolean(),
  isReversed: fc.boolean(),
  skipEvery: fc.constantFrom(99, 99, 2, 3),
  stopAfter: fc.constantFrom(99, 99, 3, 6),
  interruption: fc.constantFrom('none', 'write', 'outside write', 'rollback', 'other tenant'),
  interruptAt: fc.nat(6),
})
const cases = fc.record({
  tables: fc.tuple(table, table),
  loops: fc.array(loop, { minLength: 1, maxLength: 3 }),
  pipeline: fc.boolean(),
  isolation: fc.constantFrom('read committed', 'read committed', 'repeatable read', 'serializable'),
})

describe.runIf(TEST_DATABASE_URL)('on PostgreSQL', () => {
  const database = useDatabase({ start: postgresServer })
  /** Policies do not apply to a superuser. This role exists in every database. */
  const role = 'pg_write_all_data'

  beforeAll(async () => {
    const admin = outsider({ dialect: 'postgres' }, database.directUrl)
    await admin.query(
      `create function noticed(n int) returns bool language plpgsql as $$ begin raise notice '%', n; return true; end $$`,
    )
    for (const schema of [...TENANTS, 'still'])
      await admin.query(`
        create schema ${schema}; set search_path = ${schema};
        create table items (id int, name text, ref int, n int);
        create view seen as select id, public.noticed(id) from items;
        create table guarded as select generate_series(1, 14) as id; create table noisy as table guarded;
        alter table guarded enable row level security; alter table noisy enable row level security;
        create policy some_rows on guarded using (id % 3 = length(current_setting('search_path')) % 3 or id > 9);
        create policy all_rows on noisy using (public.noticed(id));
        grant select on all tables in schema ${schema} to ${role}`)
    await admin.query("insert into still.items select n, 'a', n, 77 from generate_series(1, 14) n")
    await admin.end()
  })

  async function request(pool, other, tenant, { loops, isolation }, isPooled) {
    const client = await pool.connect()
    const notices = []
    const listener = ({ message }) => notices.push(message)
    client.on('notice', listener)
    // A pooler in transaction mode keeps no setting from one statement to the next. There, tables are named in full.
    const set = (sql) => isPooled || client.query(sql)
    const inFull = (text) =>
      isPooled ? text.replace(/(?<=(?:from|update) )(?=items|noisy|seen|guarded)/g, `${tenant}.`) : text
    await set(`set role ${role}; set session characteristics as transaction isolation level ${isolation}`)
    const rows = (text, values) =>
      client.query(inFull(text), values).then(
        (result) => result.rows,
        ({ code }) => code,
      )
    const reads = {
      id: ({ id }) => rows('select * from items where id = $1', [id]),
      ref: ({ ref }) => rows('select * from items where id = $1', [ref]),
      'inlined ref': ({ ref }) => rows(`select * from items where id = ${ref}`),
      name: ({ name }) => rows('select * from items where name = $1 order by id', [name]),
      'inlined name': ({ name }) =>
        rows(`select * from items where name = ${client.escapeLiteral(name ?? '')} order by id`),
      divide: ({ id }) => rows('select 100 / ref, n from items where id = $1', [id]),
      view: ({ id }) => rows('select * from seen where id = $1', [id]),
      policy: ({ id }) => rows('select * from guarded where id = $1', [id]),
      'noisy policy': ({ id }) => rows('select * from noisy where id = $1', [id]),
      async nested({ id }) {
        const found = []
        for (const child of await rows('select id from items where ref = $1 order by id', [id]))
          found.push(await rows('select n, name from items where id = $1', [child.id]))
        return found
      },
    }
    const interruptions = {
      none() {},
      write: () => rows('update items set n = n + 1'),
      'outside write': () => other.query(`update ${tenant}.items set n = n + 1`).then(() => setTimeout(0)),
      rollback: () => rows('begin; update items set n = -1').then(() => rows('rollback')),
      // A table that nobody writes, so that the other request cannot change what this one sees.
      'other tenant': () => set('set search_path = still'),
    }
    const results = []
    for (const {
      reads: names,
      isParallel,
      isReversed,
      skipEvery,
      stopAfter,
      interruption,
      interruptAt,
    } of loops) {
      await set(`set search_path = ${tenant}`)
      const list = await rows('select * from items order by id')
      const items = (isReversed ? list.reverse() : list)
        .filter(({ id }) => id % skipEvery)
        .slice(0, stopAfter)
      const turn = async (item) => {
        const found = []
        for (const each of names) found.push(await reads[each](item))
        return found
      }
      for (const part of [items.slice(0, interruptAt), undefined, items.slice(interruptAt)]) {
        if (part === undefined) await interruptions[interruption]()
        else if (isParallel) results.push(await Promise.all(part.map(turn)))
        else for (const item of part) results.push(await turn(item))
      }
    }
    client.off('notice', listener).release()
    return [results, notices.sort()]
  }

  async function run(program, other, pooler, cache) {
    const { tables, pipeline } = program
    for (const [index, tenant] of TENANTS.entries()) {
      const rows = JSON.stringify(tables[index].map((row, at) => ({ ...row, id: at + 1, n: 0 })))
      await other.query(`delete from ${tenant}.items`)
      await other.query(
        `insert into ${tenant}.items select * from json_populate_recordset(null::north.items, ?)`,
        [rows],
      )
    }
    const watch = cache && watchQueries(pg, { cache, callSites: false })
    const pool = new pg.Pool({
      connectionString: pooler ? new URL(new URL(database.url).pathname, pooler).href : database.directUrl,
      max: 2,
      pipeline: pipeline && !pooler,
    }).on('error', () => {})
    const both = () =>
      Promise.all(
        TENANTS.map((tenant) =>
          runSession(() => request(pool, other, tenant, program, pooler !== undefined)),
        ),
      )
    try {
      // The second time, it acts on what it has learnt.
      return { results: [await both(), await both()], ...watch?.stats() }
    } finally {
      await pool.end()
      watch?.stop()
    }
  }

  // Pgpool-II's own cache does not see the writes that go around it, so there nothing is written.
  const withoutWrites = (program) => ({
    ...program,
    loops: program.loops.map((each) => ({ ...each, interruption: 'none' })),
  })

  it.for([
    ['directly', undefined, 1],
    ['behind PgBouncer', TEST_PGBOUNCER_URL ?? null, 3],
    ['behind Pgpool-II', TEST_PGPOOL_URL ?? null, 6],
  ])('prefetch changes no result and no notice, %s', async ([title, pooler, fewer], { skip }) => {
    skip(pooler === null)
    const other = outsider({ dialect: 'postgres' }, database.directUrl)
    onTestFinished(other.end)
    const isPgpool = title.includes('Pgpool')
    const totals = { prefetched: 0, unused: 0 }
    const property = fc.asyncProperty(isPgpool ? cases.map(withoutWrites) : cases, async (each) => {
      const [off, on] = [
        await run(each, other, pooler),
        await run(each, other, pooler, { ...AGELESS, prefetch: true }),
      ]
      expect(on.results).toEqual(off.results)
      totals.prefetched += on.prefetched
      totals.unused += on.unused
    })
    await fc.assert(property, {
      ...seeded,
      numRuns: Math.ceil(Number(process.env.DIFFERENTIAL_RUNS ?? 36) / fewer),
    })
    if (isPgpool) expect(totals.prefetched).toBe(0)
    else expect(Math.min(totals.unused, totals.prefetched - totals.unused)).toBeGreaterThan(20 / fewer)
  })
})
