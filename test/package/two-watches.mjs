// Watches pg with each copy of the SQL package that it is given, and says whether a finished request is let go.
import { setImmediate } from 'node:timers/promises'
import { runSession } from '@reqcache/core'
import pg from 'pg'

const [connectionString, ...copies] = process.argv.slice(2)
for (const copy of copies) (await import(copy)).watchQueries(pg, { cache: true })
const pool = new pg.Pool({ connectionString, max: 1 })

const request = () =>
  runSession(async (session) => {
    for (let count = 0; count < 3; count++) await pool.query('select $1::int', [1])
    return new WeakRef(session)
  })

// The first made the connection, and the last ones may still be in the pool's timers.
const sessions = []
for (let count = 0; count < 10; count++) sessions.push(await request())
for (let count = 0; count < 3; count++) await setImmediate().then(() => globalThis.gc())
console.log(sessions[5].deref() === undefined ? 'collected' : 'kept')
await pool.end()
