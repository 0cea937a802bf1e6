import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { ANNOUNCE, blocksOf } from '../docs/compile.js'
import { anyPostgres } from '../support/databases.js'
import { root, runScript, startServer } from '../support/processes.js'
import { run, scratchFolder } from './shell.js'

const scratch = scratchFolder()
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const tarballs = ['core', 'express', 'fastify', 'orm', 'sql'].map((name) =>
  join(root, `tarballs/reqcache-${name}-${version}.tgz`),
)
const others = [
  ...['express@5', 'fastify@5', '@fastify/request-context@7', 'prom-client@15', '@opentelemetry/api@1'],
  ...['jest@30', '@jest/globals@30', 'expect-type@1', '@types/express@5', '@types/node@20', 'typescript@5'],
  ...['pg@8', '@types/pg@8', 'drizzle-orm@0.45', '@electric-sql/pglite@0.6'],
]

beforeAll(() => run(root, 'pnpm', 'tarballs'))

const asRootPackage = (code) =>
  code.replaceAll('@reqcache/core', 'reqcache').replaceAll('@reqcache/', 'reqcache/')

describe.each([
  { title: 'tarballs with npm', manager: 'npm', ours: tarballs },
  { title: 'tarballs with pnpm', manager: 'pnpm', ours: tarballs },
  // This installs the last commit, and not the working tree.
  { title: 'git with npm', manager: 'npm', ours: [`git+${pathToFileURL(root)}`], rename: asRootPackage },
])('an install from $title', ({ title, manager, ours, rename = (code) => code }) => {
  const project = join(scratch, title.replaceAll(' ', '-'))
  const write = (name, text) => writeFileSync(join(project, name), text)
  let frameworksPulledIn

  beforeAll(async () => {
    mkdirSync(project)
    write('package.json', '{ "private": true }')
    const consumer = join(import.meta.dirname, 'consumer')
    for (const name of readdirSync(consumer)) {
      const code = rename(readFileSync(join(consumer, name), 'utf8'))
      for (const copy of name === 'types.ts' ? ['types.mts', 'types.cts'] : [name]) write(copy, code)
    }
    await run(project, manager, 'add', ...ours)
    frameworksPulledIn = ['express', 'fastify', 'pg', 'mysql2', 'knex', 'mongoose', '@prisma/client'].filter(
      (name) => existsSync(join(project, 'node_modules', name)),
    )
    await run(project, manager, 'add', '--ignore-scripts', ...others)
  })

  it.runIf(ours !== tarballs)('pulls in no framework and no driver', () => {
    expect(frameworksPulledIn).toEqual([])
  })

  it.each(['esm.mjs', 'cjs.cjs', 'mixed.mjs'])('serves cached requests from %s', async (script) => {
    expect(await run(project, process.execPath, script)).toBe('[[1,1],[2,2],[3,3],[4,4]]\n')
  })

  it.each(['mjs', 'cjs'])(
    'reports and caches the queries of an application in .%s, on the driver that it loads',
    async (extension) => {
      const database = await anyPostgres()
      onTestFinished(database.close)
      const flags = [extension === 'mjs' ? '--import' : '--require', rename('@reqcache/sql/register')]
      const printed = await run(project, process.execPath, ...flags, `queries.${extension}`, database.url)
      expect(printed).toMatch(
        /^\{"statements":3,"sent":2,"cached":1,.*\}\n.*watching pg.*duplicate in GET \/.*queries\.cjs:\d+/s,
      )
    },
  )

  it('has the command, which fails a run that has a finding', async () => {
    const database = await anyPostgres()
    onTestFinished(database.close)
    const command = ['node_modules/.bin/reqcache', '--fail', process.execPath, 'queries.cjs', database.url]
    await expect(run(project, ...command)).rejects.toThrow('reqcache: 1 finding. 1 request ran 3 statements')
  })

  it('compiles and runs the guide', async () => {
    write('app.mts', rename(blocksOf('docs/guide.md', 'ts').join('\n')))
    const flags = '--strict --skipLibCheck --module nodenext --target es2022 --types node app.mts'.split(' ')
    expect(await run(project, process.execPath, 'node_modules/typescript/bin/tsc', ...flags)).toBe('')
    const app = join(project, 'app.mjs')
    expect(await runScript(['--test-reporter=tap', app], { NODE_ENV: 'test' })).toMatch(/^ok 1 /m)
    const { url } = await startServer([...ANNOUNCE, app])
    expect(await (await fetch(`${url}/users/1/spend`, { method: 'POST' })).json()).toEqual([10, 9])
  })

  it('works under Jest', async () => {
    expect(await run(project, process.execPath, 'node_modules/jest/bin/jest.js')).toMatch(
      /Tests: .*4 passed.*4 total/,
    )
  })

  it.each([
    ['nodenext', ['--module', 'nodenext', 'types.mts', 'types.cts']],
    ['bundler', ['--module', 'preserve', '--moduleResolution', 'bundler', 'types.mts']],
  ])('has types that resolve and infer under %s', async (_resolution, flags) => {
    // The user's TypeScript 5, and the version that builds the packages.
    for (const folder of [project, root]) {
      const tsc = join(folder, 'node_modules/typescript/bin/tsc')
      const common = ['--noEmit', '--strict', '--skipLibCheck', '--target', 'es2022', '--types', 'node']
      expect(await run(project, process.execPath, tsc, ...common, ...flags)).toBe('')
    }
  })
})

it('leaves Express 4.17 and Fastify 4 in place', async () => {
  const project = join(scratch, 'older')
  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), '{ "private": true }')
  cpSync(join(import.meta.dirname, 'consumer'), project, { recursive: true })
  await run(
    project,
    'npm',
    'add',
    '--save-exact',
    'express@4.17.1',
    'fastify@4.23.0',
    'prom-client@15',
    '@opentelemetry/api@1',
  )
  await run(project, 'npm', 'add', ...tarballs)
  expect(await run(project, 'npm', 'ls', 'express', 'fastify')).not.toMatch(/(express|fastify)@5/)
  expect(await run(project, process.execPath, 'cjs.cjs')).toBe('[[1,1],[2,2],[3,3],[4,4]]\n')
})

it.each(['express', 'fastify', 'orm', 'sql'])(
  'npm refuses @reqcache/%s beside the core of another release',
  async (name) => {
    const project = join(scratch, `mixed-${name}`)
    mkdirSync(join(project, 'core'), { recursive: true })
    writeFileSync(join(project, 'package.json'), '{ "private": true }')
    const other = version.replace(/\d+$/, (patch) => Number(patch) + 1)
    writeFileSync(
      join(project, 'core/package.json'),
      JSON.stringify({ name: '@reqcache/core', version: other }),
    )
    await run(project, 'npm', 'pack', './core')
    const ours = tarballs.find((path) => path.includes(`reqcache-${name}-`))
    await expect(run(project, 'npm', 'add', `./reqcache-core-${other}.tgz`, ours)).rejects.toThrow('ERESOLVE')
  },
)
