import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { anyPostgres } from '../support/databases.js'
import { root, runScript, startServer } from '../support/processes.js'
import { compile, emptyFolder } from './compile.js'

const pages = [
  ...['.', 'examples', 'packages/core', 'packages/express', 'packages/fastify', 'packages/sql'].map(
    (folder) => `${folder}/README.md`,
  ),
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  'CONTRIBUTING.md',
]
const read = (page) => readFileSync(join(root, page), 'utf8')

const GUIDE = 'docs/guide.md'

const output = emptyFolder('docs')

/** Writes every code block of a language to a file of its own. */
function extract(language, from = pages) {
  return from.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code], index) => {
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
  const files = [...extract('ts'), join(import.meta.dirname, 'application.d.ts')]
  expect(files.length).toBeGreaterThan(10)
  expect(await compile('--noEmit', ...files)).toBe('')
})

it.each(
  extract(
    'js',
    pages.filter((page) => page !== GUIDE),
  ),
)('runs %s in a session, against PostgreSQL', async (file) => {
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

it("compiles the README's example as it stands, and runs it", async () => {
  const [file] = extract('ts', ['README.md'])
  expect(await compile(file)).toBe('')
  // The example prints no address, and a port that was found free could be taken before it is used.
  const announce = `data:text/javascript,import { Server } from 'node:net';
    const { listen } = Server.prototype;
    Server.prototype.listen = function (...args) {
      return listen.apply(this, args).once('listening', () => console.log('http://127.0.0.1:' + this.address().port))
    }`
  const { url } = await startServer(['--import', announce, file.replace(/ts$/, 'js')])
  const get = async (id) => await (await fetch(`${url}/users/${id}`)).json()
  const friends = (id) => [`User ${id + 1}`, `User ${id + 2}`]
  expect([await get(1), await get(2), await get(1)]).toEqual([
    { name: 'User 1', friends: friends(1), score: 6, queries: 2 },
    { name: 'User 2', friends: friends(2), score: 6, queries: 4 },
    { name: 'User 1', friends: friends(1), score: 6, queries: 6 },
  ])
})

it("runs the guide's steps as one program", async () => {
  const database = await anyPostgres()
  onTestFinished(database.close)
  const script = join(output, 'guide.mjs')
  const steps = extract('js', [GUIDE]).map((file) => readFileSync(file, 'utf8'))
  const tables = `
    create table users as select * from (values (1, 'Ann'), (2, 'Bob')) as each (id, name);
    create table posts as select * from (values (1, 1), (2, 1)) as each (id, author);
    create table prices as select * from (values ('north', 'tea', 3), ('south', 'tea', 4)) as each (tenant, sku, cents)`
  const [first, ...others] = steps
  const listen =
    "const server = app.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port))"
  writeFileSync(script, [first, `await pool.query(\`${tables}\`)`, ...others, listen].join('\n'))
  const { url, output: printed } = await startServer(['--test-reporter=tap', script], {
    DATABASE_URL: database.url,
    NODE_ENV: 'test',
  })
  await expect.poll(printed).toMatch(/^ok 1 - a user is read once/m)
  const list = await fetch(`${url}/users`)
  expect(read(GUIDE)).toContain(`Server-Timing: ${list.headers.get('server-timing')}\n`)
  const json = async (path, method) => (await fetch(url + path, { method })).json()
  expect([await list.json(), await json('/compare/tea'), await json('/users/2/name/Cy', 'PUT')]).toEqual([
    [
      { name: 'Ann', posts: 2 },
      { name: 'Bob', posts: 0 },
    ],
    [3, 4],
    { id: 2, name: 'Cy' },
  ])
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
