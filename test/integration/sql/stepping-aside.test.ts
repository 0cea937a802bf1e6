// Where the cache cannot be right, the program behaves as it does without it.
import { once } from 'node:events'
import { runSession } from '@reqcache/core'
import { describe, expect, it, onTestFinished } from 'vitest'
import { anyPostgres, TEST_DATABASE_URL } from '../../support/databases.js'
import { POOL, projectOn, REGISTER } from './projects.js'
import { targets, useDatabase, watchForTest } from './targets.js'

describe.each(TEST_DATABASE_URL ? targets.filter(({ dialect }) => dialect === 'postgres') : [])(
  '$name',
  (target) => {
    const database = useDatabase(target)

    async function connect() {
      const client = new target.driver.Client({ connectionString: database.directUrl })
      const errors = []
      await client.on('error', (error) => errors.push(error.message)).connect()
      onTestFinished(() => void client.connection.stream.destroy())
      return Object.assign(client, { errors })
    }

    const ENTER_B = "do $$ begin execute 'set search_path to b'; end $$"

    it.each([
      ['a DO block', 'set search_path to public', ENTER_B, false],
      ['a function', 'reset all', 'select public.enter_b()', false],
      ['a function', "select set_config('search_path', 'public', false)", 'select public.enter_b()', false],
      ['a statement before the watch', 'reset all', 'set search_path to b', true],
    ])('serves no row of the tenant that %s chose, after %s', async (_how, leave, enter, isEarly) => {
      await (await connect()).query(`
      create schema if not exists b;
      create table if not exists public.notes as select 'public' as owner;
      create table if not exists b.notes as select 'b' as owner;
      create or replace function public.enter_b() returns text language sql as $$ select set_config('search_path', 'b', false) $$`)
      if (!isEarly) watchForTest(target.driver)
      const client = await connect()
      for (const sql of [leave, enter]) await client.query(sql)
      if (isEarly) watchForTest(target.driver)
      const read = async () => (await client.query('select owner from notes')).rows[0].owner
      expect(await runSession(async () => [await read(), await client.query(leave).then(read)])).toEqual([
        'b',
        'public',
      ])
    })

    it('only fails a held read whose own connection the server ends', async () => {
      const admin = await connect()
      watchForTest(target.driver, { cache: { maxAgeMs: Infinity, pureFunctions: ['pg_terminate_backend'] } })
      const [sender, waiter] = [await connect(), await connect()]
      await admin.query('create table locked as select 1 as id')
      await admin.query('begin; lock table locked')
      // A server closes its socket some time after its last message.
      waiter.connection.stream.allowHalfOpen = true
      waiter.connection.stream.removeAllListeners('end').removeAllListeners('close')
      const outcomes = await runSession(async () => {
        const reads = [sender, waiter].map((client) =>
          client.query('select id from locked').then(
            ({ rows }) => rows,
            ({ code }) => code,
          ),
        )
        const ended = once(waiter.connection, 'errorMessage')
        runSession(() => admin.query('select pg_terminate_backend($1)', [waiter.processID]))
        await ended
        await runSession(() => admin.query('commit'))
        return Promise.all(reads)
      })
      await sender.query('select 1')
      expect([outcomes, waiter.errors]).toEqual([[[{ id: 1 }], '57P01'], []])
    })
  },
)

describe('a stack overflow', () => {
  const database = useDatabase({ start: anyPostgres })

  it.each(['report', 'cache'])(
    'is an error that the request can catch, in the mode %s',
    async (REQCACHE_SQL) => {
      const { node } = projectOn(database, {
        'app.js': `${POOL}
        const descend = async (depth) => depth > 0 && await descend(depth - 1)
        require('@reqcache/core').runSession(async () => {
          await pool.query('select 1')
          await descend(100_000).catch(({ name }) => console.log(name))
        })`,
      })
      expect(await node([...REGISTER, 'app.js'], { REQCACHE_SQL })).toMatchObject({
        code: 0,
        out: 'RangeError\n',
      })
    },
  )
})
