import { newSession } from '@reqcache/core'
import { watchQueries } from '@reqcache/sql'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../support/helpers.js'
import { AGELESS, targets, useDatabase } from './targets.js'

// Timing must not decide a result, or no two runs could be compared. So each actor has a row of its own
// in a shared table, and pairs of actors share a session: what one does, the cache of both must survive.

const read = fc.constantFrom('row', 'row', 'row', 'zone', 'twice', 'bad read')
const write = fc.constantFrom('add', 'add', 'add elsewhere', 'bad write')
const inTransaction = fc.oneof(
  read,
  write.filter((step) => step !== 'add elsewhere'),
  fc.constantFrom('savepoint', 'rollback to', 'set 1', 'set 2'),
)
const onClient = fc.oneof(
  { arbitrary: read, weight: 4 },
  write,
  fc.constantFrom('set 1', 'set 2', 'pipelined'),
  fc
    .tuple(fc.array(inTransaction, { maxLength: 5 }), fc.constantFrom('commit', 'rollback'))
    .map(([steps, end]) => ['begin', ...steps, end]),
)
const block = fc.oneof(
  {
    arbitrary: fc.oneof(
      read.filter((step) => step !== 'zone'),
      fc.constant('row'),
      write,
    ),
    weight: 2,
  },
  fc.array(onClient, { minLength: 2, maxLength: 6 }).map((steps) => steps.flat()),
)
const programs = fc.array(fc.array(block, { minLength: 2, maxLength: 7 }), { minLength: 2, maxLength: 5 })

describe.each(targets)('$name', (target) => {
  const database = useDatabase(target)
  const isPg = target.dialect === 'postgres'
  const setZone = (hours) => `set ${isPg ? 'timezone' : 'time_zone'} = '+0${hours}:00'`

  async function run(actors, cache) {
    const watch = watchQueries(target.driver, { cache, callSites: false })
    const pool = target.open(database.url, 3)
    await pool.query('create table if not exists counters (id int primary key, n int)')
    await pool.query(
      'delete from counters; insert into counters values (0, 0), (1, 0), (2, 0), (3, 0), (4, 0)',
    )
    const sessions = [newSession(), newSession(), newSession(), newSession()]

    async function act(blocks, id) {
      const attempt = (on, sql, values) =>
        on.query(sql, values).then(
          (rows) => (Array.isArray(rows) ? rows : []),
          ({ code }) => code,
        )
      const row = (on) => attempt(on, 'select n from counters where id = ?', [id])
      const add = (on) => attempt(on, 'update counters set n = n + 1 where id = ?', [id])
      const steps = {
        row,
        add,
        zone: (on) =>
          attempt(on, `select ${isPg ? 'to_timestamp(0)::text' : 'concat(from_unixtime(86400))'} as at`),
        twice: (on) => Promise.all([row(on), row(on)]),
        pipelined: (on) => Promise.all([row(on), row(on), add(on), row(on), row(on)]),
        'add elsewhere': (on) => sessions[3].run(() => add(on)),
        'bad read': (on) => attempt(on, 'select missing from counters'),
        'bad write': (on) => attempt(on, 'insert into counters values (?, 0)', [id]),
        savepoint: (on) => attempt(on, 'savepoint here'),
        'rollback to': (on) => attempt(on, 'rollback to savepoint here'),
        'set 1': (on) => attempt(on, setZone(1)),
        'set 2': (on) => attempt(on, setZone(2)),
      }
      const results = []
      for (const each of blocks) {
        const client = Array.isArray(each) ? await pool.connect() : undefined
        await client?.query(setZone(0))
        for (const step of [each].flat())
          results.push([step, await (steps[step]?.(client ?? pool) ?? attempt(client, step))])
        client?.release()
      }
      return results
    }

    try {
      return {
        results: await Promise.all(actors.map((blocks, id) => sessions[id >> 1].run(() => act(blocks, id)))),
        ...watch.stats(),
      }
    } finally {
      for (const session of sessions) session.end()
      await pool.end()
      watch.stop()
    }
  }

  // All connections to PGlite share one server session, so they cannot run transactions side by side.
  it.skipIf(target.embedded)(
    'gives, with the cache on, what it gives with the cache off',
    { timeout: 300_000 },
    async () => {
      let cached = 0
      const property = fc.asyncProperty(programs, async (actors) => {
        const [off, on] = [await run(actors, false), await run(actors, AGELESS)]
        expect(on.results).toEqual(off.results)
        cached += on.cached
      })
      await fc.assert(property, { ...seeded, numRuns: target.variant ? 30 : 80 })
      expect(cached).toBeGreaterThan(10)
    },
  )
})
