// Beside test runners and tracers, each of which takes seconds to start.
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { anyPostgres, TEST_MYSQL_URL } from '../../support/databases.js'
import { projectOn, server } from './projects.js'
import { useDatabase } from './targets.js'

const database = useDatabase({ start: anyPostgres })
const project = (files) => projectOn(database, files)

it.each([
  ['Jest', 'jest/bin/jest.js', ['--setupFiles', './setup.js', '--cacheDirectory', 'cache']],
  ['Vitest', '../../../node_modules/vitest/vitest.mjs', ['run', '--globals', '--no-cache']],
])('fails a test run under %s', async (_name, runner, args) => {
  const { reqcache } = project({
    'setup.js': "require('@reqcache/sql').watchQueries(require('pg'))",
    'a.test.js': `test('books', () => new Promise((done) => { ${server(undefined, 'server.close(); pool.end(done)')} }))`,
  })
  const { code, errors } = await reqcache(
    '--fail',
    process.execPath,
    join(import.meta.dirname, '../node_modules', runner),
    ...args,
  )
  expect(errors).toMatch(/N\+1 in GET \/books: ran 4 times, at a\.test\.js:2/)
  expect(code).toBe(1)
})

describe('beside a tracer', () => {
  // Each counts its spans of queries, and sends nothing anywhere but to `sink`, which the application starts.
  const TRACERS = {
    OpenTelemetry: `
      const { NodeTracerProvider } = require('@opentelemetry/sdk-trace-node')
      const count = { onStart() {}, onEnd: (span) => span.attributes['db.statement']?.includes('books') && spans.push(1) }
      new NodeTracerProvider({ spanProcessors: [count] }).register()
      require('@opentelemetry/instrumentation').registerInstrumentations({ instrumentations: [
        new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)(),
        new (require('@opentelemetry/instrumentation-pg').PgInstrumentation)({ addSqlCommenterCommentToQueries: true }),
        new (require('@opentelemetry/instrumentation-mysql2').MySQL2Instrumentation)({ addSqlCommenterCommentToQueries: true }),
      ] })`,
    'dd-trace': `
      require('dd-trace').init({ url: sink, dbmPropagationMode: 'full', startupLogs: false })
      for (const name of ['pg', 'mysql2']) require('node:diagnostics_channel').subscribe('apm:' + name + ':query:finish', () => spans.push(1))`,
    Sentry: `
      const transport = () => ({ send: async () => ({}), flush: async () => true })
      require('@sentry/node').init({ dsn: sink.replace('//', '//key@') + '/1', tracesSampleRate: 1, transport })
        .on('spanEnd', (span) => JSON.stringify(require('@sentry/node').spanToJSON(span)).includes('books') && spans.push(1))`,
  }
  const QUIET = {
    DD_INSTRUMENTATION_TELEMETRY_ENABLED: 'false',
    DD_REMOTE_CONFIGURATION_ENABLED: 'false',
    DD_CRASHTRACKING_ENABLED: 'false',
  }
  const application = (tracer, driver, order) => `
    const spans = []
    const collector = require('node:net').createServer((socket) => socket.destroy()).listen(0, '127.0.0.1', () => {
      const sink = 'http://127.0.0.1:' + collector.address().port
      if (${order === 'after'}) require('@reqcache/sql/register')
      ${TRACERS[tracer]}
      const driver = require('${driver}')
      if (${order === 'before'}) require('@reqcache/sql/register')
      const pool = ${driver === 'pg' ? 'new driver.Pool({ connectionString: process.env.DATABASE_URL })' : 'driver.createPool(process.env.TEST_MYSQL_URL).promise()'}
      const server = require('node:http').createServer(async (req, res) => {
        const rows = []
        for (const _ of [1, 2, 3]) rows.push(await pool.query('select 7 as books').then((result) => result.rows ?? result[0]))
        const cached = ${order === 'alone' ? 0 : "require('@reqcache/sql').queryReport().cached"}
        setTimeout(() => process.exit(console.log(JSON.stringify({ rows, cached, spans: spans.length }))), 10)
      }).listen(0, '127.0.0.1', () => fetch('http://127.0.0.1:' + server.address().port))
    })`
  const drivers = TEST_MYSQL_URL ? ['pg', 'mysql2'] : ['pg']

  it.each(Object.keys(TRACERS).flatMap((tracer) => drivers.map((driver) => [tracer, driver])))(
    '%s on %s, loaded first or last, keeps its spans, and repeats are saved',
    async (tracer, driver) => {
      const orders = ['alone', 'before', 'after']
      const { node } = project({
        'package.json': '{ "reqcache": { "cache": { "maxAgeMs": 600000 } } }',
        ...Object.fromEntries(orders.map((order) => [`${order}.js`, application(tracer, driver, order)])),
      })
      const outputs = await Promise.all(
        orders.map((order) => node([`${order}.js`], { ...QUIET, REQCACHE_SQL: 'cache' })),
      )
      const [alone, ...watched] = outputs.map(({ out, errors }) => JSON.parse(out || JSON.stringify(errors)))
      expect(alone).toMatchObject({
        rows: Array(3).fill([{ books: 7 }]),
        spans: expect.toSatisfy((count) => count >= 3),
      })
      expect(watched).toEqual(Array(2).fill({ ...alone, cached: 2 }))
    },
  )
})
