import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { anyPostgres } from '../support/databases.js'
import { root, runScript, startServer } from '../support/processes.js'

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

const output = join(root, 'test/dist/docs')
rmSync(output, { recursive: true, force: true })
mkdirSync(output, { recursive: true })

/** Writes every code block of a language to a file of its own. */
function extract(language, from = pages) {
  return from.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code], index) => {
      const file = join(output, `${page.replace(/\W+/g, '_')}_${index}.m${language}`)
      writeFileSync(file, code)
      return file
    }),
  )
}

it('compiles every TypeScript example', async () => {
  const files = [...extract('ts'), join(import.meta.dirname, 'application.d.ts')]
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node'.split(' ')
  expect(files.length).toBeGreaterThan(10)
  expect(
    await runScript(['node_modules/typescript/bin/tsc', ...flags, ...files]).catch(
      ({ stdout, message }) => stdout + message,
    ),
  ).toBe('')
})

it.each(extract('js', pages.slice(1)))('runs %s in a session, against PostgreSQL', async (file) => {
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

it("runs the README's example", async () => {
  const files = extract('js', ['README.md'])
  expect(files).toHaveLength(1)
  // The example prints no address, and a port that was found free could be taken before it is used.
  const announce = `data:text/javascript,import { Server } from 'node:net';
    const { listen } = Server.prototype;
    Server.prototype.listen = function (...args) {
      return listen.apply(this, args).once('listening', () => console.log('http://127.0.0.1:' + this.address().port))
    }`
  const { url } = await startServer(['--import', announce, ...files])
  const queries = async () => (await (await fetch(url)).json()).map(({ query }) => query)
  const [first, second] = [await queries(), await queries()]
  expect([first[1], second[1]]).toEqual([first[0], second[0]])
  expect(second[0]).not.toBe(first[0])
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
