import { runSession } from '@reqcache/core'
import { queryReport } from '@reqcache/sql'
import { describe, expect, it, onTestFinished } from 'vitest'
import { driverOfMikroOrm, orms, TABLE } from './orms.js'
import { ignoreServerTime } from './prefetching.js'
import { AGELESS, targets, useDatabase, watchForTest } from './targets.js'

describe.each(targets.filter(({ variant }) => !variant))('$name', (target) => {
  const database = useDatabase(target)
  const isPg = target.dialect === 'postgres'

  // Prisma has no adapter for mysql2.
  it.each(Object.keys(orms).filter((name) => isPg || name !== 'Prisma'))(
    'through %s asks once, and changes no result',
    async (name) => {
      // MikroORM brings its own copy of each driver.
      for (const driver of [target.driver, driverOfMikroOrm(isPg)])
        watchForTest(driver, { cache: AGELESS, callSites: true })
      const pool = target.open(database.url, 3)
      await pool.query(`
      drop table if exists ${TABLE};
      create table ${TABLE} (id int primary key, name text, meta json, at timestamp null);
      insert into ${TABLE} values (1, 'old', '{"a":[1]}', '2020-01-02 03:04:05')`)
      const { db, find, rename, transaction, close } = await orms[name]({
        url: database.url,
        isPg,
        pool: pool.raw,
        max: 3,
      })
      onTestFinished(async () => void [await close?.(), await pool.end()])
      const expected = await find(db, 1)
      const nameOf = async (on) => (await find(on, 1)).name
      await runSession(async () => {
        const count = await database.countOf(async () => {
          for (const _time of [1, 2, 3]) {
            const row = await find(db, 1)
            expect(row).toEqual(expected)
            row.at.setTime(0)
            row.meta.a?.push(2)
          }
        })
        expect([count, queryReport().cached]).toEqual([1, 2])
        expect(queryReport().groups[0].sites).toEqual([expect.stringMatching(/orms(\.test)?\.ts:\d+$/)])
        await rename(db, 1, 'new')
        expect(await nameOf(db)).toBe('new')
        const undone = transaction(async (inner) => {
          await rename(inner, 1, 'undone')
          throw new Error(await nameOf(inner))
        })
        await expect(undone).rejects.toThrow('undone')
        expect(await nameOf(db)).toBe('new')
        await transaction((inner) => rename(inner, 1, 'kept'))
        expect(await nameOf(db)).toBe('kept')
      })
    },
  )

  /** An ORM with `max` connections, on a table of 40 rows. */
  async function openList(name, cache, max) {
    for (const driver of [target.driver, driverOfMikroOrm(isPg)])
      watchForTest(driver, { cache, callSites: true })
    const pool = target.open(database.url, max)
    const rows = Array.from({ length: 40 }, (_, index) => `(${100 + 7 * index}, 'n${index}', '{}', null)`)
    await pool.query(`
      drop table if exists ${TABLE};
      create table ${TABLE} (id int primary key, name text, meta json, at timestamp null);
      insert into ${TABLE} values ${rows}`)
    const orm = await orms[name]({ url: database.url, isPg, pool: pool.raw, max })
    onTestFinished(async () => void [await orm.close?.(), await pool.end()])
    return orm
  }

  it.each(['Kysely', 'Knex', 'Sequelize'])(
    'through %s saves the repeats of 12 requests on 2 connections',
    async (name) => {
      const { db, find } = await openList(name, AGELESS, 2)
      await Promise.all([find(db, 100), find(db, 100)])
      const request = async () => {
        for (let time = 0; time < 10; time++) await find(db, 100)
        return queryReport().cached
      }
      expect(await Promise.all(Array.from({ length: 12 }, () => runSession(request)))).toEqual(
        Array(12).fill(9),
      )
    },
  )

  it.runIf(isPg && !target.embedded).each(Object.keys(orms))(
    'through %s finds a loop, and prefetches it',
    async (name) => {
      const { db, list, find } = await openList(name, AGELESS, 3)
      const loops = {
        async oneByOne() {
          const found = []
          for (const { id } of await list(db)) found.push(await find(db, id))
          return found
        },
        allAtOnce: async () => await Promise.all((await list(db)).map(async ({ id }) => await find(db, id))),
      }
      const run = (loop) => runSession(async () => ({ rows: await loop(), ...queryReport() }))
      const { rows, findings } = await run(loops.oneByOne)
      expect(findings).toMatchObject([{ kind: 'N+1', count: 40, fix: expect.stringContaining('prefetch') }])
      expect(findings[0].sites[0]).toMatch(/orms(\.test)?\.ts:\d+$/)
      ignoreServerTime()
      for (const driver of [target.driver, driverOfMikroOrm(isPg)])
        watchForTest(driver, { cache: { ...AGELESS, prefetch: true } })
      for (const loop of Object.values(loops)) {
        const roundTrips = async () => {
          const report = await run(loop)
          expect(report.rows).toEqual(rows)
          return report.roundTrips
        }
        await expect.poll(roundTrips).toBeLessThanOrEqual(4)
      }
    },
  )
})
