import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { anyPostgres } from '../support/databases.js'
import { root, runScript, startServer } from '../support/processes.js'
import { ANNOUNCE, blocksOf, compile, emptyFolder, queriesOf } from './compile.js'

const pages = [
  ...[
    '.',
    'examples',
    'packages/core',
    'packages/express',
    'packages/fastify',
    'packages/orm',
    'packages/sql',
  ].map((folder) => `${folder}/README.md`),
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  'CONTRIBUTING.md',
]
const read = (page) => readFileSync(join(root, page), 'utf8')

const GUIDE = 'docs/guide.md'
/** `test/integration/orm` has the ORMs, and compiles that page. */
const ORMS = 'docs/orms.md'

const output = emptyFolder('docs')

/** Writes every code block of a language to a file of its own. */
function extract(language, from = pages) {
  return from.flatMap((page) =>
    blocksOf(page, language).map((code, index) => {
      const file = join(
        output,
        `${page.replace(/\W+/g, '_')}_${index}.${language === 'cjs' ? '' : 'm'}${language}`,
      )
      writeFileSync(file, code)
      return file
    }),
  )
}

it('compiles every TypeScript example', async () => {
  const files = [
    ...extract(
      'ts',
      pages.filter((page) => page !== GUIDE && page !== ORMS),
    ),
    join(import.meta.dirname, 'application.d.ts'),
  ]
  expect(files.length).toBeGreaterThan(10)
  expect(await compile('--noEmit', ...files)).toBe('')
})

it.each(extract('js'))('runs %s in a session, against PostgreSQL', async (file) => {
  const database = await anyPostgres()
  onTestFinished(database.close)
  const code = readFileSync(file, 'utf8')
  const imports = /^import .*\n/gm
  writeFileSync(
    file,
    `${code.match(imports).join('')}
    import assert from 'node:assert/strict'
    import driver from 'pg'
    import { runSession as inExample } from '@reqcache/core'
    const pool = new driver.Pool({ connectionString: process.env.DATABASE_URL })
    await pool.query('create table accounts (id int primary key, balance int); insert into accounts values (1, 0), (2, 0), (3, 0)')
    await inExample(async () => {${code.replace(imports, '')}})
    await pool.end()
    console.log('done')`,
  )
  expect(await runScript([file], { DATABASE_URL: database.url })).toBe('done\n')
})

const inStrictest = (file) => compile('--noUncheckedIndexedAccess', file)

it("compiles the README's example as it stands, and runs it", async () => {
  const [file] = extract('ts', ['README.md'])
  expect(await inStrictest(file)).toBe('')
  const server = await startServer([...ANNOUNCE, file.replace(/ts$/, 'js')])
  for (const visits of [1, 2]) {
    const { body, queries } = await queriesOf(server, '/', 5)
    expect([body, queries.map((line) => line.split(' ')[1])]).toEqual([
      { bosses: [1, 2, 3], visits, score: 0.5 },
      ['select', 'select', 'select', 'update', 'select'],
    ])
  }
})

it("compiles the guide's steps as one program, which serves in production and passes its own test", async () => {
  const file = join(output, 'guide.mts')
  writeFileSync(file, blocksOf(GUIDE, 'ts').join('\n'))
  expect(await inStrictest(file)).toBe('')
  const script = file.replace(/ts$/, 'js')
  expect(await runScript(['--test-reporter=tap', script], { NODE_ENV: 'test' })).toMatch(
    /^ok 1 - a user is read once/m,
  )
  const server = await startServer([...ANNOUNCE, script])
  const [before, after] = [await queriesOf(server, '/before', 4), await queriesOf(server, '/after', 2)]
  const printed = [before, after].map(({ queries }) => `${queries.join('\n')}\n`)
  expect([...printed, `Server-Timing: ${after.headers.get('server-timing')}\n`]).toEqual(
    blocksOf(GUIDE, 'text'),
  )
  expect([after.body, after.body[3]]).toEqual([before.body, ['Lemon', 'Ann']])
  expect((await queriesOf(server, '/users/2', 1)).queries).toHaveLength(1)
  expect(await (await fetch(`${server.url}/users/1/spend`, { method: 'POST' })).json()).toEqual([10, 9])
})

it("turns the cache on with pm2's configuration", async () => {
  const database = await anyPostgres()
  onTestFinished(database.close)
  const [{ node_args, env }] = createRequire(import.meta.url)(extract('cjs')[0]).apps
  const script = join(output, 'server.cjs')
  writeFileSync(
    script,
    `const client = new (require('pg').Client)(process.env.DATABASE_URL)
    require('@reqcache/core').runSession(async (session) => {
      await client.connect()
      await Promise.all([client.query('select 1'), client.query('select 1')])
      console.log(session.summary().caches[0].hits)
      await client.end()
    })`,
  )
  expect(await runScript([...node_args, script], { ...env, DATABASE_URL: database.url })).toBe('1\n')
})

it('links only to files and headings that exist', () => {
  const anchorsOf = (page) =>
    read(page)
      .match(/^#+ .*/gm)
      .map((line) =>
        line
          .replace(/^#+ /, '')
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path === '' ? page : join(dirname(page), path)
        return !existsSync(join(root, target)) || (anchor !== '' && !anchorsOf(target).includes(anchor))
      })
      .map(([link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
})
