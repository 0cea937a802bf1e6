import pg from 'pg'
import { SET_UP } from './schema.js'

/** PGlite behind a loopback socket, so that the shop uses the same driver on either database. */
async function startEmbedded(): Promise<{ url: string; stop(): Promise<void> }> {
  const { PGlite } = await import('@electric-sql/pglite')
  const { PGLiteSocketServer } = await import('@electric-sql/pglite-socket')
  const server = new PGLiteSocketServer({
    db: await PGlite.create(),
    host: '127.0.0.1',
    port: 0,
    maxConnections: 20,
  })
  await server.start()
  return { url: `postgres://postgres@${server.getServerConn()}/postgres`, stop: () => server.stop() }
}

const url = process.env.DATABASE_URL
const embedded = url ? undefined : await startEmbedded()

const pool = new pg.Pool({ connectionString: embedded?.url ?? url, connectionTimeoutMillis: 30_000 })
pool.on('error', (error) => console.error(`An idle PostgreSQL connection failed: ${error.message}`))
await pool.query(SET_UP).catch((cause: unknown) => {
  throw new Error('Cannot set up the shop at DATABASE_URL. Correct it, or unset it to use PGlite.', { cause })
})

/** PostgreSQL: the server at `DATABASE_URL`, or else PGlite, in this process's memory. */
export const database = {
  kind: url ? 'PostgreSQL server' : 'PGlite',
  queries: 0,

  async query<Row>(sql: string, ...values: unknown[]): Promise<Row[]> {
    database.queries++
    return (await pool.query(sql, values)).rows as Row[]
  },

  async close(): Promise<void> {
    await pool.end()
    await embedded?.stop()
  },
}
