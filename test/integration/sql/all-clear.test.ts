// What the command says must be true, also where it says that there is nothing to find.
import { describe, expect, it } from 'vitest'
import { anyPostgres, TEST_DATABASE_URL } from '../../support/databases.js'
import { POOL, projectOn, server } from './projects.js'
import { useDatabase } from './targets.js'

const database = useDatabase({ start: anyPostgres })

const job = (body) => `${POOL}
const wait = () => new Promise((done) => setTimeout(done, 1))
const query = async (...args) => await pool.query(...args)
require('@reqcache/core').runSession(async () => {
${body}
})`

async function printedBy(app, flags = [], files = {}) {
  const { reqcache, read } = projectOn(database, { 'app.js': app, ...files })
  const { errors } = await reqcache(
    ...flags,
    '--report=a.html',
    '--report=a.json',
    process.execPath,
    'app.js',
  )
  return {
    errors,
    summary: errors.split('\n\n').at(-1),
    page: read('a.html'),
    json: JSON.parse(read('a.json')),
  }
}

it('gives one note for all equal reads with a wait between them, and no all-clear', async () => {
  const { errors, summary, page } = await printedBy(
    job("for (let n = 0; n < 60; n++) await query('select 1 as c' + (n % 30)).then(wait)"),
  )
  expect(errors.match(/note on/g)).toHaveLength(1)
  expect(summary).toMatch(/no findings.*30 equal reads.*getOrFetch.*as c0.*and 27 more statements/s)
  expect([page.includes('nothing to save'), page.includes('getOrFetch may save 30 reads')]).toEqual([
    false,
    true,
  ])
})

it('gives the one reason for which the cache sent a repeat', async () => {
  const { summary } = await printedBy(
    job(`for (const _ of [1, 2]) await query("select repeat('x', 5000)")`),
    ['--cache'],
    {
      'package.json': JSON.stringify({ reqcache: { cache: { maxBytes: 1000, maxAgeMs: 1e6 } } }),
    },
  )
  expect(summary).toContain('because its result was larger than maxBytes.')
})

it('counts the statements that ran outside any session', async () => {
  const { summary, page, json } = await printedBy(
    `${job("await query('select 1')")}.then(() => query('select 2')).then(() => query('select 3'))`,
    ['--fail'],
  )
  for (const text of [summary, page]) expect(text).toContain('2 more statements ran outside any session')
  expect(json).toMatchObject({ statements: 1, outside: 2 })
})

describe('a cache of the application', () => {
  const app = (setUp) =>
    server()
      .replace(
        /async function loop.*/,
        `const rows = new (require('@reqcache/core').ReqCache)({ name: 'rows', tags: ['sql'] })
        const loop = () => rows.getOrFetch(1, () => pool.query('select 1'))`,
      )
      .replace(
        'const pool',
        `${setUp ? "require('@reqcache/sql').watchQueries(require('pg'))" : ''}\nconst pool`,
      )
      .replace(
        '(req, res) => {',
        `(req, res) => { ${setUp ? "require('@reqcache/core/http').openSession(req, res);" : ''}`,
      )

  it('is named if it has its session and its watch only from the command', async () => {
    expect((await printedBy(app(false))).summary).toMatch(/"rows" had a session only because.*watchQueries/s)
  })

  it('is not named if it has its own', async () => {
    expect((await printedBy(app(true))).errors).not.toContain('only because')
  })
})

it('tells findings apart by the callers of the helper that all queries go through', async () => {
  const { summary, json } = await printedBy(
    job(`for (const id of [1, 2, 3]) await query('select $1::int', [id])
      for (const id of [4, 5, 6]) await query('select $1::int', [id])`),
  )
  expect(json.findings).toHaveLength(2)
  expect(summary.match(/(?<=at app\.js:3, from ).*/g)).toEqual(['app.js:5', 'app.js:6'])
})

it.each([
  ['a table', 'table', true],
  ['a view', 'view', false],
])('offers prefetch for a loop over %s only if that works', async (_title, kind, isOffered) => {
  const { json } = await printedBy(
    job(`await query('create ${kind} a_${kind} as select generate_series(1, 5) as id')
      for (const { id } of (await query('select id from a_${kind}')).rows) await query('select 1 from a_${kind} where id = $1', [id])`),
  )
  expect(json.findings[0].fix.includes('Or with no edit, try the experimental prefetch')).toBe(isOffered)
})

it.runIf(TEST_DATABASE_URL)('takes one statement for each of several databases for no loop', async () => {
  const { json } = await printedBy(
    job(`const urls = [process.env.DATABASE_URL, ...['postgres', 'template1'].map((name) => new URL(name, process.env.DATABASE_URL).href)]
      for (const [id, url] of urls.entries()) {
        const shard = new (require('pg').Client)(url)
        await shard.connect().then(() => shard.query('select $1::int', [id])).then(() => shard.end())
      }`),
  )
  expect(json).toMatchObject({ statements: 3, findings: [] })
})

it.each([
  ['mysql', 'index.js', 'exports.loaded = true', "require('./lib/node_modules/mysql')"],
  [
    'postgres',
    'index.mjs',
    "import net from 'node:net'; new net.Socket().connect(new URL(process.env.DATABASE_URL).port, '127.0.0.1').destroy()",
    "import('./lib/node_modules/postgres/index.mjs')",
  ],
])('names the driver %s, which it does not watch', async (name, file, code, app) => {
  const { summary } = await printedBy(app, [], { [`lib/node_modules/${name}/${file}`]: code })
  expect(summary).toContain(`the driver "${name}" is in use, and is not watched`)
})
