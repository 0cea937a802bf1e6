// Run with the register flag. It repeats a read with the cache off, and once more with the cache on.
const { createServer } = require('node:http')
const { watchQueries } = require('@reqcache/sql')
const pg = require('pg')

const pool = new pg.Pool({ connectionString: process.argv[2] })
const watch = watchQueries(pg)

const server = createServer(async (_req, res) => {
  await pool.query('select 1')
  const caching = watchQueries(pg, { cache: { maxAgeMs: Infinity } })
  for (const _time of [1, 2]) await pool.query('select 1')
  res.end(caching.stop())
}).listen(0, '127.0.0.1', async () => {
  await fetch(`http://127.0.0.1:${server.address().port}`)
  console.log(JSON.stringify(watch.stats()))
  server.close().closeAllConnections()
  await pool.end()
})
