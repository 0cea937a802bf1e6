// An application that has never heard of reqcache. It serves one set of routes on Express, or on Fastify.
import express from 'express'
import Fastify from 'fastify'

const { DATABASE_URL: url, FRAMEWORK: framework } = process.env
const isMysql = url.startsWith('mysql')
const pool = isMysql
  ? (await import(`${process.env.MYSQL_PACKAGE}/promise`)).createPool(url)
  : new (await import('pg')).default.Pool({ connectionString: url })

async function find(table, id) {
  return await pool.query(
    `select 'secret-literal' as a, ${isMysql ? '?' : '$1::text'} as b from (select 1) ${table}`,
    [id],
  )
}

const routes = {
  '/users/:name': async ({ name }) => {
    for (const _layer of [1, 2, 3]) await find('users', name)
  },
  '/serial': async () => {
    for (const id of ['a', 'b', 'c', 'd']) await find('products', `secret-${id}`)
  },
  '/parallel': () => Promise.all(['a', 'b', 'c'].map((id) => find('products', id))),
  '/clean': () => find('users', 'a'),
  '/shapes/:count': async ({ count }) => {
    for (let shape = 0; shape < count; shape++)
      await Promise.all([find(`t${shape}`, 'a'), find(`t${shape}`, 'a')])
  },
  '/markup': async () => {
    for (const _time of [1, 2]) await find('"<img src=x onerror=alert(1)>\u009b2J"', 'a')
  },
}

const announce = (server) => console.log(`http://127.0.0.1:${server.address().port}`)
process.once('SIGTERM', () => process.exit())

if (framework === 'Fastify') {
  const app = Fastify()
  for (const [path, work] of Object.entries(routes))
    app.get(path, ({ params }) => work(params).then(() => 'ok'))
  await app.listen({ host: '127.0.0.1', port: 0 })
  announce(app.server)
} else {
  const router = express.Router({ mergeParams: true })
  for (const [path, work] of Object.entries(routes))
    router.get(path, (req, res) => work(req.params).then(() => res.send('ok')))
  const server = express()
    .use(router)
    .use('/teams/:team', (req, _res, next) => find('teams', req.params.team).then(() => next()), router)
    .listen(0, '127.0.0.1', () => announce(server))
}
