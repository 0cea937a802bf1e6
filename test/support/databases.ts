import { createHash, randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { connect, createServer } from 'node:net'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'
import mysql from 'mysql2/promise'
import pg from 'pg'

export const { TEST_DATABASE_URL, TEST_MONGODB_URL, TEST_MYSQL_URL, TEST_PGBOUNCER_URL, TEST_PGPOOL_URL } =
  process.env

// Each gives an empty database as `{ url, close }`.

/** Making a cluster takes PGlite three times as long as loading one, so all tests start from one that is kept. */
async function emptyCluster() {
  const version = createHash('sha256')
    .update(createRequire(import.meta.url).resolve('@electric-sql/pglite'))
    .digest('hex')
  const file = join(import.meta.dirname, `../dist/pglite-${version.slice(0, 8)}.tar`)
  if (!existsSync(file)) {
    const draft = `${file}.${randomUUID()}`
    const dump = await (await PGlite.create()).dumpDataDir('none')
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(draft, Buffer.from(await dump.arrayBuffer()))
    renameSync(draft, file)
  }
  return new Blob([readFileSync(file)])
}

export async function embeddedPostgres() {
  const db = await PGlite.create({ loadDataDir: await emptyCluster() })
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 100 })
  await server.start()
  return { url: `postgres://postgres@${server.getServerConn()}/postgres`, close: () => server.stop() }
}

/** A pool's `end` resolves before its sockets have closed. Cutting those would raise errors that nobody listens for. */
async function dropPostgres(admin, name) {
  const connected = () => admin.query('select 1 from pg_stat_activity where datname = $1', [name])
  for (let tries = 0; tries < 50 && (await connected()).rowCount > 0; tries++) await setTimeout(10)
  await admin.query(`drop database ${name} with (force)`)
}

async function databaseOn(serverUrl, admin, drop = (_admin, name) => admin.query(`drop database ${name}`)) {
  const name = `test_${randomUUID().replaceAll('-', '')}`
  await admin.query(`create database ${name}`)
  const close = async () => {
    await drop(admin, name)
    await admin.end()
  }
  return { url: Object.assign(new URL(serverUrl), { pathname: name }).href, close }
}

export const postgresServer = () =>
  databaseOn(TEST_DATABASE_URL, new pg.Pool({ connectionString: TEST_DATABASE_URL }), dropPostgres)

export const mysqlServer = () => databaseOn(TEST_MYSQL_URL, mysql.createPool(TEST_MYSQL_URL))

/** The other kind of server at `TEST_MYSQL_URL` is MySQL itself. */
export const isMariadb = async (pool) =>
  JSON.stringify(await pool.query('select version()')).includes('MariaDB')

export const anyPostgres = TEST_DATABASE_URL ? postgresServer : embeddedPostgres

// Each takes the client's unread bytes, and gives the length of the first message and whether it runs a statement.
const protocols = {
  'postgres:': (bytes) =>
    bytes[0] === 0
      ? [bytes.readUInt32BE(0), false]
      : [1 + bytes.readUInt32BE(1), 'QE'.includes(String.fromCharCode(bytes[0]))],
  'mysql:': (bytes) => [
    4 + bytes.readUIntLE(0, 3),
    bytes[3] === 0 && (bytes[4] === 0x03 || bytes[4] === 0x17),
  ],
}

/** Stands at the server's door, and counts the statements that reach it. */
export async function counted(database) {
  const { hostname, port, protocol } = new URL(database.url)
  const sockets = new Set()
  let statements = 0
  let roundTrips = 0
  const proxy = createServer({ noDelay: true }, (client) => {
    const server = connect({ port, host: hostname, noDelay: true })
    let unread = Buffer.alloc(0)
    client.on('data', (chunk) => {
      unread = Buffer.concat([unread, chunk])
      while (unread.length >= 5) {
        const [length, runs] = protocols[protocol](unread)
        if (length > unread.length) break
        if (runs) statements++
        if (protocol === 'postgres:' && 'QS'.includes(String.fromCharCode(unread[0]))) roundTrips++
        unread = unread.subarray(length)
      }
    })
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      sockets.add(from)
      from.on('error', () => to.destroy()).pipe(to)
    }
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  return {
    url: Object.assign(new URL(database.url), { port: proxy.address().port }).href,
    directUrl: database.url,
    async roundTripsOf(work) {
      const before = roundTrips
      await work()
      return roundTrips - before
    },
    async countOf(work) {
      const before = statements
      await work()
      return statements - before
    },
    async close() {
      proxy.close()
      for (const socket of sockets) socket.destroy()
      await database.close()
    },
  }
}
