// A result lasts only while its request waits for nothing but the database.
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { currentSession, ReqCache, runSession } from '@reqcache/core'
import { queryReport } from '@reqcache/sql'
import Bluebird from 'bluebird'
import Bluebird2 from 'bluebird2'
import express from 'express'
import { Redis } from 'ioredis'
import knex from 'knex'
import { Pool as Tarn } from 'tarn'
import { describe, expect, it, onTestFinished } from 'vitest'
import { deferred } from '../../support/helpers.js'
import { AGELESS, openItems, targets, useDatabase } from './targets.js'

const { TEST_REDIS_URL } = process.env

async function heapUsed() {
  for (const _time of [1, 2]) await setImmediate().then(() => globalThis.gc())
  return process.memoryUsage().heapUsed
}

describe.each(targets.filter(({ variant }) => !variant))('$name', (target) => {
  const database = useDatabase(target)
  const setUp = (options) => openItems(target, database, options)
  const sent = (work) => database.countOf(() => runSession(work))
  const isMysql = target.dialect === 'mysql'

  it.each([
    ['a timer', () => setTimeout(1), 2],
    ['a file', () => readFile(import.meta.filename), 2],
    ['two turns of the event loop', () => setImmediate().then(() => setImmediate()), 2],
    ['a pool of something else', () => resourcePool().acquire().promise, 2],
    ["Bluebird's timer", () => Bluebird.delay(1), 2],
    ['promises', async () => await (async () => await null)(), 1],
    ['the next tick', () => new Promise((resolve) => process.nextTick(resolve)), 1],
    ['one immediate', () => setImmediate(), 1],
    ["Bluebird's queue", () => Bluebird.map([1, 2], (n) => Bluebird.resolve(n)), 1],
  ])('reads again after %s only if that is a wait', async (_title, wait, count) => {
    const { read } = await setUp()
    expect(await sent(async () => [await read(), await wait(), await read()])).toBe(count)
  })

  it('keeps results across a wait with acrossWaits, and a cache that was placed by hand always', async () => {
    const { read, watch } = await setUp({ cache: { ...AGELESS, acrossWaits: true } })
    expect(await sent(async () => [await read(), await setTimeout(1), await read()])).toBe(1)
    watch.stop()
    const again = await setUp()
    const tagged = new ReqCache({ tags: ['sql'] })
    const get = () => tagged.getOrFetch(1, () => again.read())
    expect(await sent(async () => [await get(), await setTimeout(1), await get()])).toBe(1)
  })

  it.skipIf(target.embedded)(
    'clears when one branch has waited, while another is at the database',
    async () => {
      const { pool, read, watch } = await setUp()
      const locker = await pool.connect()
      await locker.query(isMysql ? 'lock tables others write' : 'begin; lock table others')
      const unlocked = deferred()
      const request = runSession(async () => {
        await read()
        const blocked = pool.query('select id from others')
        await setTimeout(1)
        await read().finally(unlocked.resolve)
        await blocked
      })
      await unlocked.promise
      await locker.query(isMysql ? 'unlock tables' : 'commit')
      locker.release(await request)
      expect(watch.stats()).toMatchObject({ sent: 3, cached: 0 })
    },
  )

  // Another session makes and settles the second, as a client with one socket for all requests does.
  const locks = {
    'a timer': () => setTimeout(1),
    "a shared client's promise": () =>
      new Promise((resolve) => runSession(() => void globalThis.setTimeout(resolve, 1))),
  }

  describe.skipIf(target.embedded).each(Object.keys(locks))(
    'a wait for %s, while a read is in flight,',
    (kind) => {
      it.each([
        ['awaited first', async (lock, reading) => [await lock, await reading]],
        ['awaited together', (lock, reading) => Promise.all([lock, reading])],
        ['awaited last', async (lock, reading) => [await reading, await lock]],
      ])('counts when it is %s', async (_title, flow) => {
        const { pool, read, watch } = await setUp()
        const locker = await pool.connect()
        await locker.query(isMysql ? 'lock tables others write' : 'begin; lock table others')
        const asked = deferred()
        const request = runSession(async () => {
          await read()
          const [reading, lock] = [pool.query('select id from others'), locks[kind]()]
          asked.resolve([lock])
          await flow(lock, reading)
          await read()
        })
        await (await asked.promise)[0]
        await locker.query(isMysql ? 'unlock tables' : 'commit')
        locker.release(await request)
        expect(watch.stats()).toMatchObject({ sent: 3, cached: 0 })
      })
    },
  )

  it.runIf(TEST_REDIS_URL)('asks again after each reply from Redis, under load too', async () => {
    const { read, watch } = await setUp()
    const redis = new Redis(TEST_REDIS_URL)
    onTestFinished(() => redis.disconnect())
    const request = async () => {
      for (let round = 0; round < 10; round++) await read().then(() => redis.ping())
      return queryReport().findings
    }
    const findings = await Promise.all(Array.from({ length: 12 }, () => runSession(request)))
    expect([watch.stats().cached, findings.flat()]).toEqual([0, []])
  })

  it("keeps results from one of Express's routers to the next", async () => {
    const { read, watch } = await setUp()
    const step = (_req, _res, next) => read().then(() => next())
    const server = express()
      .use((_req, res, next) => runSession(() => once(res, 'close', next())))
      .use(express.Router().use(step), express.Router().use(step), (_req, res) => res.end())
      .listen(0, '127.0.0.1')
    onTestFinished(() => void server.close())
    await once(server, 'listening')
    await fetch(`http://127.0.0.1:${server.address().port}`)
    expect(watch.stats()).toMatchObject({ sent: 1, cached: 1 })
  })

  it.each([
    ['3', Bluebird],
    ['3, in a copy of its own', Bluebird],
    ['2', Bluebird2],
  ])('keeps each request in its session under Bluebird %s', async (title, library) => {
    const { watch } = await setUp()
    const Library = title.includes('copy') ? library.getNewLibraryCopy() : library
    const db = knex({ client: isMysql ? 'mysql2' : 'pg', connection: database.url, pool: { max: 2 } })
    onTestFinished(() => db.destroy())
    const shared = Library.resolve(setTimeout(1))
    const request = async (session) => {
      const seen = []
      const note = () => void seen.push(currentSession() === session)
      await Promise.all([shared.then(note), new Promise((resolve) => shared.nodeify(() => resolve(note())))])
      await shared.then(() => db('items').first())
      await new Promise((resolve) => shared.asCallback(() => resolve(note())))
      await Library.map([shared, 1], note).finally(note)
      return [seen, queryReport().statements > 0]
    }
    expect(await Promise.all([1, 2, 3, 4].map(() => runSession(request)))).toEqual(
      Array(4).fill([Array(6).fill(true), true]),
    )
    expect(watch.stats().cached).toBe(0)
  })

  it.skipIf(target.embedded).each([
    ['waits', AGELESS],
    ['grows too old', { acrossWaits: true, maxAgeMs: 200 }],
  ])('lets go of a large result when its session %s', async (_title, cache) => {
    const { pool } = await setUp({ cache, callSites: true })
    await runSession(async () => {
      const growth = async (before) => (await heapUsed()) + process.memoryUsage().arrayBuffers - before
      const before = await growth(0)
      await pool.query("select repeat('x', 2000000) from items").then(() => {})
      await pool.query('select 1')
      await expect.poll(() => growth(before), { timeout: 10_000 }).toBeLessThan(3e6)
    })
  })

  it.skipIf(target.embedded)("keeps nothing of a job's finished transactions", async () => {
    const { pool } = await openItems(target, { url: database.directUrl }, { callSites: false })
    const client = await pool.connect()
    const heapAfter = async (count) => {
      for (let done = 0; done < count; done++) await client.query('begin').then(() => client.query('commit'))
      return heapUsed()
    }
    // Enough of them that compiled code, and the log's bounded backlog, do not look like growth.
    const each = await runSession(async () => (-(await heapAfter(2000)) + (await heapAfter(9000))) / 9000)
    client.release()
    expect(each).toBeLessThan(100)
  })
})

function resourcePool() {
  return new Tarn({ create: async () => ({}), destroy() {}, min: 1, max: 1 })
}
