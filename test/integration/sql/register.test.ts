import { execSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { anyPostgres, mysqlServer, TEST_MYSQL_URL } from '../../support/databases.js'
import { runScript, startServer } from '../../support/processes.js'
import { useDatabase } from './targets.js'

const REGISTER = ['--import', './packages/sql/dist/esm/register.js']
const browser = execSync('command -v chromium || true').toString().trim()
const folder = mkdtempSync(join(tmpdir(), 'reqcache-'))
afterAll(() => rmSync(folder, { recursive: true }))

/** Requests each path in turn, stops the application, and gives what it printed on its standard error. */
async function visit(database, paths, env) {
  const server = await startServer(
    [...REGISTER, 'test/integration/sql/application.mjs'],
    { DATABASE_URL: database.url, ...env },
    'pipe',
  )
  for (const path of paths) expect(await (await fetch(server.url + path)).text()).toBe('ok')
  server.child.kill()
  await server.closed
  return server.errors()
}

const headingsOf = (printed) => printed.match(/^reqcache.*/gm)

describe('on PostgreSQL', () => {
  const database = useDatabase({ start: anyPostgres })

  it.each(['Express', 'Fastify'])(
    'prints each finding once on %s, with its place and its fix',
    async (FRAMEWORK) => {
      const printed = await visit(
        database,
        ['/users/secret', '/users/other?secret', '/serial', '/serial', '/parallel', '/clean'],
        { FRAMEWORK },
      )
      expect(headingsOf(printed)).toEqual([
        'reqcache: watching pg, with the query cache off.',
        'reqcache: duplicate in GET /users/:name: ran 3 times, 2 of them a repeat of an earlier one',
        'reqcache: N+1 in GET /serial: ran 4 times, with 4 different values',
        'reqcache: N+1 in GET /parallel: ran 3 times, with 3 different values',
      ])
      const [, duplicate, serial, parallel] = printed.split('\n\n')
      const line =
        readFileSync(join(import.meta.dirname, 'application.mjs'), 'utf8')
          .split('\n')
          .findIndex((text) => text.includes('pool.query')) + 1
      expect(duplicate).toContain(
        `select ? as a, $1::text as b from (select ?) users\n  at   test/integration/sql/application.mjs:${line}\n`,
      )
      expect(
        [duplicate, serial, parallel].map((block) =>
          block.match(/getOrFetch|REQCACHE_SQL=cache|batched|Promise\.all/g),
        ),
      ).toEqual([['getOrFetch', 'REQCACHE_SQL=cache'], ['batched', 'Promise.all'], ['batched']])
      expect(printed).not.toContain('secret')
    },
  )

  it('removes the duplicates with REQCACHE_SQL=cache, and says when there is nothing to save', async () => {
    // The repeats are in flight together, so this does not depend on being faster than maxAgeMs.
    let printed
    const count = await database.countOf(async () => {
      printed = await visit(database, ['/shapes/1', '/clean'], { REQCACHE_SQL: 'cache' })
    })
    expect([count, headingsOf(printed).at(-1)]).toEqual([
      2,
      'reqcache: nothing to save so far. 2 requests ran 3 statements, of which the cache answered 1.',
    ])
  })

  it("hides a value in the path of a router's mount, and control characters", async () => {
    const printed = await visit(database, ['/teams/secret/users/a', '/markup'])
    expect(printed).toContain('duplicate in GET /teams/:id/users/:name')
    expect(printed).not.toMatch(/secret|\u009b/)
  })

  it('goes on serving when the page cannot be written, and refuses an unknown mode at start-up', async () => {
    expect(
      await visit(database, ['/clean'], { REQCACHE_REPORT: join(folder, 'missing/report.html') }),
    ).toContain('The page cannot be written')
    await expect(runScript([...REGISTER, '-e', ''], { REQCACHE_SQL: 'on' })).rejects.toThrow(
      'REQCACHE_SQL must be "cache"',
    )
  })

  it.runIf(browser)(
    'keeps a page that ranks the routes, tells the kinds apart, and shows text as text',
    async () => {
      const REQCACHE_REPORT = join(folder, 'report.html')
      const server = await startServer(
        [...REGISTER, 'test/integration/sql/application.mjs'],
        { DATABASE_URL: database.url, REQCACHE_REPORT },
        'pipe',
      )
      for (const path of ['/clean', '/users/secret', '/serial', '/markup', '/shapes/200'])
        await fetch(server.url + path)
      await expect
        .poll(() => readFileSync(REQCACHE_REPORT, 'utf8'), { timeout: 30_000 })
        .toContain('5 requests')
      const args = [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        '--disable-quic',
      ]
      const opened = await chromium.launch({ executablePath: browser, args })
      onTestFinished(() => opened.close())
      const page = await opened.newPage()
      const requested = []
      await page
        .on('request', (request) => requested.push(request.url()))
        .goto(pathToFileURL(REQCACHE_REPORT).href)
      const routes = await page.locator('summary b').allTextContents()
      expect([routes.length, routes[0], routes.at(-1)]).toEqual([5, 'GET /shapes/:count', 'GET /clean'])
      const barsOf = (route) =>
        page
          .locator('details', { hasText: route })
          .locator('.lane i')
          .evaluateAll((bars) => bars.map(({ className }) => className))
      expect([await barsOf('/users/:name'), await barsOf('/serial')]).toEqual([
        ['needed', 'duplicate', 'duplicate'],
        Array(4).fill('loop'),
      ])
      const looks = await page
        .locator('.legend i')
        .evaluateAll((keys) => keys.map((key) => getComputedStyle(key).background))
      expect(new Set(looks).size).toBe(5)
      expect([await page.locator('img').count(), requested.length]).toEqual([0, 1])
      expect(await page.locator('body').textContent()).toContain('<img src=x onerror=alert(1)>')
      expect(await page.content()).not.toContain('secret')
    },
  )
})

describe.runIf(TEST_MYSQL_URL)('on MariaDB or MySQL', () => {
  const database = useDatabase({ start: mysqlServer })

  it.each(['mysql2', 'mysql39'])('finds the driver behind %s/promise', async (MYSQL_PACKAGE) => {
    expect(headingsOf(await visit(database, ['/users/a'], { MYSQL_PACKAGE }))).toEqual([
      'reqcache: watching mysql2, with the query cache off.',
      expect.stringContaining('duplicate in GET /users/:name'),
    ])
  })
})
