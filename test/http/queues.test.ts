// The table of libraries in docs/guarantees.md.
import { EventEmitter } from 'node:events'
import { setImmediate } from 'node:timers/promises'
import { bind, bindCallbacks, currentSession, runSession } from '@reqcache/core'
import async from 'async'
import Bluebird from 'bluebird'
import Bottleneck from 'bottleneck'
import fastq from 'fastq'
import mysql from 'mysql2'
import pLimit from 'p-limit'
import pLimit3 from 'p-limit3'
import PQueue from 'p-queue'
import pg from 'pg'
import { describe, expect, it, onTestFinished } from 'vitest'
import { deferred } from '../support/helpers.js'

const { TEST_DATABASE_URL, TEST_MYSQL_URL } = process.env
const USERS = 20

/** How many of 20 sessions, all open at once, had their task run in another. */
async function strays(submit) {
  const everyone = deferred()
  let finished = 0
  const user = async (session) => {
    const ranIn = await submit(() => setImmediate(currentSession()))
    if (++finished === USERS) everyone.resolve()
    await everyone.promise
    return ranIn !== session
  }
  return (await Promise.all(Array.from({ length: USERS }, () => runSession(user)))).filter(Boolean).length
}

const closing = (pool) => onTestFinished(() => pool.end()) ?? pool
const pgPool = () => closing(new pg.Pool({ connectionString: TEST_DATABASE_URL, max: 1 }))
const mysqlPool = () => closing(mysql.createPool({ uri: TEST_MYSQL_URL, connectionLimit: 1 }))
const viaCallback = (pool) => (task) =>
  new Promise((resolve) => pool.query('select 1', () => resolve(task())))

// Each gets `fix`, which is bindCallbacks or does nothing, and gives a function that submits a task.
const needBinding = {
  'p-queue': (fix) => {
    const queue = fix(new PQueue({ concurrency: 1 }), 'add')
    return (task) => queue.add(task)
  },
  'p-limit 3': (fix) => fix(pLimit3(1)),
  Bottleneck: (fix) => {
    const limiter = fix(new Bottleneck({ maxConcurrent: 1 }), 'schedule')
    return (task) => limiter.schedule(task)
  },
  'async.queue': (fix) => {
    const queue = fix(
      async.queue(async (task) => task(), 1),
      'pushAsync',
    )
    return (task) => queue.pushAsync(task)
  },
  fastq: (fix) => {
    const queue = fix(
      fastq.promise((task) => task(), 1),
      'push',
    )
    return (task) => queue.push(task)
  },
  "Bluebird's then": (fix) => {
    const Copy = Bluebird.getNewLibraryCopy()
    fix(Copy.prototype, 'then')
    return (task) => Copy.resolve().then(task)
  },
  'a shared emitter': (fix) => {
    const bus = fix(new EventEmitter().setMaxListeners(0), 'on', 'once')
    return (task) =>
      new Promise((resolve) => {
        if (bus.once('news', () => resolve(task())).listenerCount('news') === USERS) bus.emit('news')
      })
  },
  ...(TEST_DATABASE_URL && { "pg's callbacks": (fix) => viaCallback(fix(pgPool(), 'query')) }),
  ...(TEST_MYSQL_URL && { "mysql2's callbacks": (fix) => viaCallback(fix(mysqlPool(), 'query')) }),
}

describe.each(Object.entries(needBinding))('%s', (_name, make) => {
  it("runs tasks in others' sessions", async () => {
    expect(await strays(make((target) => target))).toBeGreaterThan(USERS / 2)
  })

  it('keeps each in its own with bindCallbacks', async () => {
    expect(await strays(make(bindCallbacks))).toBe(0)
  })
})

const awaiting = (source) => async (task) => (await source()) && task()

const keepTheContext = {
  'p-limit 7': () => pLimit(1),
  'an awaited Bluebird promise': () => awaiting(() => Bluebird.resolve(true)),
  'a worker queue whose data carries a bound function': () => {
    const queue = fastq.promise(({ run }) => run(), 1)
    return (task) => queue.push({ run: bind(task) })
  },
  ...(TEST_DATABASE_URL && { "pg's promises": (pool = pgPool()) => awaiting(() => pool.query('select 1')) }),
  ...(TEST_MYSQL_URL && {
    "mysql2's promises": (pool = mysqlPool()) => awaiting(() => pool.promise().query('select 1')),
  }),
}

it.each(Object.entries(keepTheContext))('%s keeps the context', async (_name, make) => {
  expect(await strays(make())).toBe(0)
})

it("leaves a limiter's live properties working", async () => {
  const limit = bindCallbacks(pLimit3(1))
  const tasks = [limit(setImmediate), limit(setImmediate)]
  expect(limit.pendingCount + limit.activeCount).toBe(2)
  await Promise.all(tasks)
})
