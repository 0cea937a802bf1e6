import { setTimeout } from 'node:timers/promises'
import { newSession } from '@reqcache/core'
import { watchQueries } from '@reqcache/sql'
import fc from 'fast-check'
import { describe, expect, it, onTestFinished } from 'vitest'
import { seeded } from '../../support/helpers.js'
import { AGELESS, outsider, targets, useDatabase } from './targets.js'

// Timing must not decide a result, or no two runs could be compared. So each actor has a row of its own
// in a shared table, and pairs of actors share a session: what one does, the cache of both must survive.

const read = fc.constantFrom('row', 'row', 'row', 'twice', 'bad read', 'changed values', 'commented')
const write = fc.constantFrom('add', 'add', 'bad write')
/** Each needs the actor's row, which its own transaction may have locked. */
const elsewhere = fc.constantFrom('add in another session', 'add in another process', 'add and sleep')
const setting = fc.constantFrom('set 1', 'set 2', 'zone', 'zone')
const inTransaction = fc.oneof(read, write, setting, fc.constantFrom('savepoint', 'rollback to'))
const onClient = fc.oneof(
  { arbitrary: read, weight: 3 },
  write,
  elsewhere,
  setting,
  fc.constantFrom('pipelined', 'reset'),
  fc
    .tuple(fc.array(inTransaction, { maxLength: 5 }), fc.constantFrom('commit', 'rollback'))
    .map(([steps, end]) => ['begin', ...steps, end]),
)
const block = fc.oneof(
  { arbitrary: fc.oneof(read, read, write, elsewhere), weight: 2 },
  fc.array(onClient, { minLength: 2, maxLength: 6 }).map((steps) => steps.flat()),
)
const programs = fc.array(fc.array(block, { minLength: 2, maxLength: 7 }), { minLength: 2, maxLength: 5 })
const wrappers = fc.constantFrom('none', 'above', 'beneath')

const DRIVER_OPTIONS = {
  postgres: [{}, { pipeline: true }, { query_timeout: 100_000 }, { binary: true }],
  mysql: [
    {},
    { pipelining: true },
    { resetOnRelease: true },
    { compress: true },
    { maxPreparedStatements: 2 },
  ],
}

// All connections to PGlite share one server session, so they cannot run transactions side by side.
describe.each(targets)('$name', (target) => {
  const database = useDatabase(target.embedded ? undefined : target)
  const isPg = target.dialect === 'postgres'
  const setZone = (hours) => `set ${isPg ? 'timezone' : 'time_zone'} = '+0${hours}:00'`
  const driverOptions = target.isOld ? [{}] : DRIVER_OPTIONS[target.dialect]

  /** As a tracer does: it copies the call, and gives each statement a comment of its own. */
  function wrap() {
    const { prototype } = isPg ? target.driver.Client : target.driver.Connection
    const owner = Object.hasOwn(prototype, 'query') ? prototype : Object.getPrototypeOf(prototype)
    const { query } = owner
    let span = 0
    owner.query = function (first, ...rest) {
      if (typeof first === 'string') return query.call(this, `${first} /*span='${++span}'*/`, ...rest)
      return query.call(
        this,
        isPg ? { ...first, text: `${first.text} /*span='${++span}'*/` } : first,
        ...rest,
      )
    }
    return () => Object.assign(owner, { query })
  }

  async function run({ actors, wrapper, options }, other, cache) {
    const undo = wrapper === 'beneath' ? [wrap()] : []
    const watch = watchQueries(target.driver, { cache, callSites: false })
    undo.unshift(watch.stop)
    if (wrapper === 'above') undo.unshift(wrap())
    const pool = target.open(database.directUrl, 3, options)
    await other.query(
      'delete from counters; insert into counters values (0, 0), (1, 0), (2, 0), (3, 0), (4, 0)',
    )
    const sessions = [newSession(), newSession(), newSession(), newSession()]

    async function act(blocks, id) {
      const attempt = (on, sql, values) =>
        on.query(sql, values).then(
          (rows) => (Array.isArray(rows) ? rows : []),
          ({ code }) => code,
        )
      const row = (on, comment = '') => attempt(on, `select n from counters where id = ? ${comment}`, [id])
      const add = (on) => attempt(on, 'update counters set n = n + 1 where id = ?', [id])
      const steps = {
        row,
        add,
        commented: (on) => row(on, `/* ${id} */`),
        zone: (on) =>
          attempt(on, `select ${isPg ? 'to_timestamp(0)::text' : 'concat(from_unixtime(86400))'} as at`),
        twice: (on) => Promise.all([row(on), row(on)]),
        pipelined: (on) => Promise.all([row(on), row(on), add(on), row(on), row(on)]),
        // Which of the two values is sent is the driver's affair. The read that follows must get its own.
        async 'changed values'(on) {
          const values = [id]
          await Promise.all([attempt(on, 'select n from counters where id = ?', values), values.fill(9)])
          return row(on)
        },
        'add in another session': (on) => sessions[3].run(() => add(on)),
        'add in another process': () => add(other),
        'add and sleep': () => Promise.all([add(other), setTimeout(1)]),
        'bad read': (on) => attempt(on, 'select missing from counters'),
        'bad write': (on) => attempt(on, 'insert into counters values (?, 0)', [id]),
        reset: (on) =>
          isPg
            ? attempt(on, 'discard all')
            : on.raw
                .promise()
                .changeUser({})
                .then(() => []),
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
      // mysql2 fails if its pool is ended in the middle of a reset.
      if (options.resetOnRelease) await Promise.all([1, 2, 3].map(pool.connect))
      await pool.end()
      for (const step of undo) step()
    }
  }

  it.skipIf(target.embedded)('gives, with the cache on, what it gives with the cache off', async () => {
    const other = outsider(target, database.directUrl)
    onTestFinished(other.end)
    await other.query('create table counters (id int primary key, n int)')
    let cached = 0
    const cases = fc.record({
      actors: programs,
      wrapper: wrappers,
      options: fc.constantFrom(...driverOptions),
    })
    const property = fc.asyncProperty(cases, async (each) => {
      const [off, on] = [await run(each, other, false), await run(each, other, AGELESS)]
      expect(on.results).toEqual(off.results)
      cached += on.cached
    })
    const numRuns = Number(process.env.DIFFERENTIAL_RUNS ?? (target.variant ? 12 : 30))
    await fc.assert(property, { ...seeded, numRuns })
    expect(cached).toBeGreaterThan(10)
  })
})
