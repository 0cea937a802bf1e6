// The `reqcache` command and `register`, on small applications in a folder whose path has spaces.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { buildSync } from 'esbuild'
import { describe, expect, it, onTestFinished } from 'vitest'
import { anyPostgres, TEST_MYSQL_URL } from '../../support/databases.js'
import { root } from '../../support/processes.js'
import { useDatabase } from './targets.js'

const CLI = join(root, 'packages/sql/dist/cjs/cli.js')
const REGISTER = ['--import', '@reqcache/sql/register']
const database = useDatabase({ start: anyPostgres })

const POOL = `const pool = new (require('pg').Pool)({ connectionString: process.env.DATABASE_URL, allowExitOnIdle: true })`
const LOOP = `async function loop() { for (const id of [1, 2, 3, 4]) await pool.query('select $1::int as books', [id]) }`
const JOB = `${POOL}\n${LOOP}\nrequire('@reqcache/core').runSession(loop)`
/** Serves `loop`, and requests each of `requests` from itself. */
const server = (requests = ["'/books'"], then = 'server.close()') => `${POOL}\n${LOOP}
const server = require('node:http').createServer(async (req, res) => { for await (const _ of req); await loop(); res.end() })
server.listen({ port: 0, host: '127.0.0.1', exclusive: true }, async () => {
  const get = (path, init) => fetch('http://127.0.0.1:' + server.address().port + path, init).then((res) => res.text())
  ${requests.map((each) => `await get(${each});`).join('')}
  server.closeAllConnections()
  ${then}
})`

function project(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'reqcache test '))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(cwd, 'node_modules'))
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text)
  }
  function start(args, env) {
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST'))
    const child = spawn(process.execPath, args, {
      cwd,
      env: {
        ...Object.fromEntries(inherited),
        DATABASE_URL: database.url,
        npm_config_update_notifier: 'false',
        ...env,
      },
    })
    onTestFinished(() => void child.kill())
    const printed = { out: '', errors: '' }
    child.stdout.on('data', (text) => (printed.out += text))
    child.stderr.on('data', (text) => (printed.errors += text))
    return Object.assign(
      once(child, 'close').then(([code, signal]) => ({ code, signal, ...printed })),
      { child },
    )
  }
  const read = (name) => readFileSync(join(cwd, name), 'utf8')
  return { cwd, node: start, reqcache: (...args) => start([CLI, ...args]), read }
}

describe('the command', () => {
  it('merges the findings of an npm script, its cluster workers and a child in another folder', async () => {
    const { reqcache, read } = project({
      'package.json': '{ "scripts": { "start": "node main.js" } }',
      'job.js': JOB,
      'main.js': `const cluster = require('node:cluster')
        if (!cluster.isPrimary) { ${server(undefined, 'process.exit()')} }
        else { cluster.fork(); cluster.fork(); require('node:child_process').fork(__dirname + '/job.js', { cwd: '/' }) }`,
    })
    const { code, errors } = await reqcache(
      '--fail',
      '--report',
      'out/a.json',
      '--report=a.html',
      'npm',
      'start',
    )
    const finding = {
      kind: 'N+1',
      sql: 'select $1::int as books',
      count: 4,
      sites: expect.any(Array),
      fix: expect.any(String),
    }
    expect(JSON.parse(read('out/a.json'))).toEqual({
      version: 1,
      requests: 3,
      statements: 12,
      findings: expect.arrayContaining(['GET /books', 'a job'].map((route) => ({ ...finding, route }))),
    })
    expect([code, errors.match(/^reqcache: N\+1 in GET/gm).length]).toEqual([1, 1])
    expect(errors).toContain('reqcache: 2 findings. 3 requests ran 12 statements.')
    expect(read('a.html')).toMatch(/GET \/books.*a job|a job.*GET \/books/s)
  })

  it.each([
    [[], 'job.js', {}, 0, 'N+1 in a job: ran 4 times'],
    [['--fail'], 'job.js', { ignore: ['books'] }, 0, 'no findings'],
    [['--fail'], 'job.js', { threshold: 5 }, 0, 'no findings'],
    [['--fail'], 'server.js', { ignore: ['/books'] }, 0, 'no findings'],
    [['--fail'], 'empty.js', {}, 1, 'call watchQueries(driver)'],
    [['--fail'], 'failing.js', {}, 7, '1 finding'],
    [['--prefetch'], 'job.js', { cache: { maxAgeMs: 5 } }, 0, 'the query cache and prefetch on'],
    [['--quiet', '--cache'], 'job.js', {}, 0, /^$/],
    [[], 'job.js', { treshold: 5 }, 2, 'unknown option "treshold"'],
    [[], 'job.js', { cache: true }, 2, 'To turn the cache on, use --cache'],
    [['--cahce'], 'job.js', {}, 2, "'--cahce'"],
    [['--report', 'a.txt'], 'job.js', {}, 2, '.html or .json'],
    [['--quiet', '--fail'], 'job.js', {}, 2, 'Remove one'],
    [['no-such-command'], 'job.js', {}, 127, 'cannot run "no-such-command"'],
  ])('%j on %s with the settings %j exits with %i', async (flags, file, settings, status, printed) => {
    const { reqcache } = project({
      'package.json': JSON.stringify({ reqcache: settings }),
      'job.js': JOB,
      'server.js': server(),
      'empty.js': '',
      'failing.js': `${JOB}; process.exitCode = 7`,
    })
    const { code, errors } = await reqcache(...flags, process.execPath, file, '--help')
    expect(errors).toMatch(printed)
    expect(code).toBe(status)
  })

  it('prints its help and its version', async () => {
    const { reqcache } = project({})
    const { version } = JSON.parse(readFileSync(join(root, 'packages/sql/package.json')))
    expect([(await reqcache('--help')).out, (await reqcache('--version')).out]).toEqual([
      expect.stringContaining('Usage: reqcache'),
      `${version}\n`,
    ])
  })

  it.each([
    ['SIGINT', [CLI, '--report', 'a.html', process.execPath]],
    ['SIGTERM', REGISTER],
  ])('has every route on the page after %s, and ends by that signal', async (name, before) => {
    const { node, read } = project({ 'app.js': server(["'/a'", "'/b'", "'/b'"], "console.log('ready')") })
    const running = node([...before, 'app.js'], before === REGISTER && { REQCACHE_REPORT: 'a.html' })
    await once(running.child.stdout, 'data')
    running.child.kill(name)
    expect([(await running).signal, read('a.html')]).toEqual([name, expect.stringContaining('3 requests')])
  })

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

  it('finds the lines of a minified bundle through its source map', async () => {
    const { cwd, reqcache } = project({
      'app.js': `require('@reqcache/sql').watchQueries(require('pg'));${server()}`,
    })
    const outfile = join(cwd, 'bundle.js')
    buildSync({
      entryPoints: [join(cwd, 'app.js')],
      outfile,
      bundle: true,
      minify: true,
      sourcemap: true,
      platform: 'node',
    })
    expect((await reqcache(process.execPath, outfile)).errors).toMatch(
      /ran 4 times.*\n {2}at {3}app\.js:2\n/s,
    )
  })
})

describe('register', () => {
  it('names each GraphQL operation, and hides a value that came in an array', async () => {
    const post = (body) =>
      `'/graphql', { method: 'POST', headers: { 'content-type': 'application/json' }, body: '${JSON.stringify(body)}' }`
    const requests = [
      post({ query: 'query A { a } query Cart { b }', operationName: 'Cart' }),
      post({ query: 'mutation Pay($id: ID) { pay }' }),
      "'/graphql?query={products{id}}'",
      post({ query: 'secret words' }),
      "'/users/alice'",
    ]
    const app = server(requests).replace(
      "'select $1::int as books', [id]",
      "'select $1::text[]', [[id, 'Alice']]",
    )
    const { errors } = await project({ 'app.js': app }).node([...REGISTER, 'app.js'])
    expect(errors.match(/(?<=N\+1 in ).*(?=: ran)/g)).toEqual([
      'POST /graphql (Cart)',
      'POST /graphql (Pay)',
      'GET /graphql (products)',
      'POST /graphql',
      'GET /users/:id',
    ])
  })

  it('shows the line of a package where the user has none', async () => {
    const { node } = project({
      'lib/node_modules/some-cms/index.js': server(),
      'app.js': "require('./lib/node_modules/some-cms')",
    })
    expect((await node([...REGISTER, 'app.js'])).errors).toContain(
      'at   node_modules/some-cms/index.js:2 (in some-cms)',
    )
  })

  it('says why the cache sent a repeat', async () => {
    const { node } = project({
      'app.js': `${POOL}
        require('@reqcache/core').runSession(async () => {
          for (const _ of [1, 2]) await pool.query('select 1').then(() => new Promise((done) => setTimeout(done, 1)))
          for (const _ of [1, 2]) await pool.query('select now()')
        })`,
    })
    const { errors } = await node([...REGISTER, 'app.js'], { REQCACHE_SQL: 'cache' })
    expect(errors).toMatch(/because the request waited.*because it calls now\(\)/s)
    expect(errors).not.toMatch(/duplicate|Turn on the cache/)
  })

  it.each([
    ['an own folder named pg', { 'pg/lib/index.js': server(), 'app.js': "require('./pg/lib')" }],
    [
      'a child in another folder',
      { 'b.js': server(), 'app.js': "require('node:child_process').fork(__dirname + '/b.js', { cwd: '/' })" },
    ],
    [
      'the fetch adapter',
      {
        'app.js': server().replace(
          /require\('node:http'\).*/,
          "require('@hono/node-server').createAdaptorServer({ fetch: require('@reqcache/core/fetch').withRequestSession(() => loop().then(() => new Response('ok'))) })",
        ),
      },
    ],
  ])('reports through %s', async (_title, files) => {
    expect((await project(files).node([...REGISTER, 'app.js'])).errors).toContain(
      'N+1 in GET /books: ran 4 times',
    )
  })

  it('says at the first request, and on the page, that no driver has been loaded', async () => {
    const { node, read } = project({ 'app.js': server().replace(POOL, 'const pool = { query() {} }') })
    const { errors } = await node([...REGISTER, 'app.js'], { REQCACHE_REPORT: 'a.html' })
    expect([errors, read('a.html')]).toEqual(
      Array(2).fill(expect.stringContaining('call watchQueries(driver)')),
    )
  })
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
