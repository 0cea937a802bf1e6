// The `reqcache` command and `register`.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { anyPostgres } from '../../support/databases.js'
import { root } from '../../support/processes.js'
import { CLI, JOB, POOL, projectOn, REGISTER, server } from './projects.js'
import { useDatabase } from './targets.js'

const database = useDatabase({ start: anyPostgres })
const project = (files) => projectOn(database, files)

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

  it("shows the line that called a product's own ORM, which all its statements pass through", async () => {
    const { node } = project({
      'lib/node_modules/@cms/database/index.js': `${POOL}
        exports.query = async (...args) => await pool.query(...args)`,
      'lib/node_modules/@cms/core/index.js': server().replace(POOL, "const pool = require('@cms/database')"),
      'app.js': "require('./lib/node_modules/@cms/core')",
    })
    expect((await node([...REGISTER, 'app.js'])).errors).toContain(
      'at   node_modules/@cms/core/index.js:2 (in @cms/core)',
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
    expect(errors).not.toMatch(/duplicate|try the experimental cache/)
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
