import { SET_UP } from './schema.js'

interface Driver {
  query(sql: string, values: unknown[]): Promise<{ rows: unknown[] }>
  close(): Promise<void>
}

async function openServer(connectionString: string): Promise<Driver> {
  const { default: pg } = await import('pg')
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 10_000 })
  pool.on('error', (error) => console.error(`An idle PostgreSQL connection failed: ${error.message}`))
  await pool.query(SET_UP).catch((cause: unknown) => {
    throw new Error('Cannot set up the shop at DATABASE_URL. Correct it, or unset it to use PGlite.', {
      cause,
    })
  })
  return { query: (sql, values) => pool.query(sql, values), close: () => pool.end() }
}

async function openEmbedded(): Promise<Driver> {
  const { PGlite } = await import('@electric-sql/pglite')
  const embedded = await PGlite.create()
  await embedded.exec(SET_UP)
  return embedded
}

const url = process.env.DATABASE_URL
const driver = url ? await openServer(url) : await openEmbedded()

/** PostgreSQL: the server at `DATABASE_URL`, or else PGlite, in this process's memory. */
export const database = {
  kind: url ? 'PostgreSQL server' : 'PGlite',
  queries: 0,

  async query<Row>(sql: string, ...values: unknown[]): Promise<Row[]> {
    database.queries++
    return (await driver.query(sql, values)).rows as Row[]
  },

  close: (): Promise<void> => driver.close(),
}
