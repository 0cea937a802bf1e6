import { currentSession, ReqCache } from '@reqcache/core'
import pg from 'pg'
import { describe, expect, it, onTestFinished } from 'vitest'
import { connect } from '../support/client.js'
import { owners, start, targets } from '../support/servers.js'

const connectionString = process.env.TEST_DATABASE_URL

describe.runIf(connectionString).each(targets)('$name with a pg pool of one connection', (target) => {
  function newPool() {
    const pool = new pg.Pool({ connectionString, max: 1 })
    onTestFinished(() => pool.end())
    return pool
  }

  it("runs bound callbacks in the caller's session", async () => {
    const pool = newPool()
    const app = await start(target, ({ session, send, check }) => {
      const callback = (_error, { rows }) => send(200, check('callback') ?? String(rows[0].id === session.id))
      pool.query('select $1::int as id', [session.id], session.bind(callback))
    })
    const responses = await Promise.all(Array.from({ length: 8 }, () => connect(app).request()))
    expect(responses.map(({ text }) => text)).toEqual(Array(8).fill('true'))
    await app.expectEnds(...Array(8).fill('completed'))
  })

  it("keeps the caller's session across promises", async () => {
    const pool = newPool()
    const app = await start(target, async ({ send, check }) => {
      await pool.query('select 1')
      send(200, check())
    })
    await Promise.all(Array.from({ length: 8 }, () => connect(app).request()))
    await app.expectEnds(...Array(8).fill('completed'))
  })

  it('caches nothing from unbound callbacks once the request that connected has ended', async () => {
    const pool = newPool()
    const rows = new ReqCache()
    const app = await start(target, ({ send }) => {
      pool.query('select 1', () => {
        rows.put('row', 'written')
        send(200, JSON.stringify([currentSession() !== undefined, rows.get('row'), owners.exists('owner')]))
      })
    })
    const { request } = connect(app)
    expect((await request()).text).toBe('[true,"written",true]')
    await app.expectEnds('completed')
    expect((await request()).text).toBe('[false,null,false]')
    expect(rows.stats().lateCalls).toBe(2)
    expect(await app.warnings()).toContainEqual(expect.objectContaining({ code: 'REQCACHE_LATE_CALL' }))
  })
})
