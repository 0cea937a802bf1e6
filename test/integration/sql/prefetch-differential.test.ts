// Generated loops over generated tables give the same with prefetch as with the bare driver.
import { setTimeout } from 'node:timers/promises'
import { runSession } from '@reqcache/core'
import { watchQueries } from '@reqcache/sql'
import fc from 'fast-check'
import pg from 'pg'
import { describe, expect, it, onTestFinished } from 'vitest'
import { postgresServer, TEST_DATABASE_URL } from '../../support/databases.js'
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
    fc.constantFrom('id', 'ref', 'inlined ref', 'name', 'inlined name', 'divide', 'nested'),
    {
      minLength: 1,
      maxLength: 3,
    },
  ),
  isParallel: fc.boolean(),
  skipEvery: fc.constantFrom(99, 99, 2, 3),
  stopAfter: fc.constantFrom(99, 99, 3, 6),
  interruption: fc.constantFrom('none', 'write', 'outside write', 'rollback', 'other tenant'),
  interruptAt: fc.nat(6),
})
const cases = fc.record({
  tables: fc.tuple(table, table),
  loops: fc.array(loop, { minLength: 1, maxLength: 3 }),
  pipeline: fc.boolean(),
})

describe.runIf(TEST_DATABASE_URL)('on PostgreSQL', () => {
  const database = useDatabase({ start: postgresServer })

  async function request(pool, other, tenant, loops) {
    const client = await pool.connect()
    const rows = (text, values) =>
      client.query(text, values).then(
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
      'other tenant': () => rows('set search_path = still'),
    }
    const results = []
    for (const { reads: names, isParallel, skipEvery, stopAfter, interruption, interruptAt } of loops) {
      await rows(`set search_path = ${tenant}`)
      const list = await rows('select * from items order by id')
      const items = list.filter(({ id }) => id % skipEvery).slice(0, stopAfter)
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
    client.release()
    return results
  }

  async function run({ tables, loops, pipeline }, other, cache) {
    for (const [index, tenant] of TENANTS.entries()) {
      const rows = JSON.stringify(tables[index].map((row, at) => ({ ...row, id: at + 1, n: 0 })))
      await other.query(`delete from ${tenant}.items`)
      await other.query(
        `insert into ${tenant}.items select * from json_populate_recordset(null::north.items, ?)`,
        [rows],
      )
    }
    const watch = cache && watchQueries(pg, { cache, callSites: false })
    const pool = new pg.Pool({ connectionString: database.directUrl, max: 2, pipeline }).on('error', () => {})
    const both = () =>
      Promise.all(TENANTS.map((tenant) => runSession(() => request(pool, other, tenant, loops))))
    try {
      // The second time, it acts on what it has learnt.
      return { results: [await both(), await both()], ...watch?.stats() }
    } finally {
      await pool.end()
      watch?.stop()
    }
  }

  it('prefetch changes no result', async () => {
    const other = outsider({ dialect: 'postgres' }, database.directUrl)
    onTestFinished(other.end)
    for (const schema of [...TENANTS, 'still'])
      await other.query(
        `create schema ${schema}; create table ${schema}.items (id int, name text, ref int, n int)`,
      )
    await other.query("insert into still.items select n, 'a', n, 77 from generate_series(1, 14) n")
    const totals = { prefetched: 0, unused: 0 }
    const property = fc.asyncProperty(cases, async (each) => {
      const [off, on] = [await run(each, other), await run(each, other, { ...AGELESS, prefetch: true })]
      expect(on.results).toEqual(off.results)
      totals.prefetched += on.prefetched
      totals.unused += on.unused
    })
    await fc.assert(property, { ...seeded, numRuns: Number(process.env.DIFFERENTIAL_RUNS ?? 30) })
    expect(Math.min(totals.unused, totals.prefetched - totals.unused)).toBeGreaterThan(20)
  })
})
