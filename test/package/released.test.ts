// The two promises to users, checked against the commits that made them.
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { anyPostgres } from '../support/databases.js'
import { root } from '../support/processes.js'
import { run, scratchFolder } from './shell.js'

const RELEASES = ['dd1632e', 'e37d9a4', '52a32f8', '42cbe71', '73ce6d9']
const FORMAT_VERSIONS = { 1: '8092acc' }

const scratch = scratchFolder()
const load = (folder, entry = 'index.js') =>
  import(/* @vite-ignore */ join(folder, 'packages/core/dist/esm', entry))

/** Checks a commit out and builds its core. */
async function built(commit) {
  const folder = join(scratch, commit)
  mkdirSync(folder)
  await run(root, 'git', 'archive', '--output', `${folder}.tar`, commit)
  await run(folder, 'tar', '-xf', `${folder}.tar`)
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'))
  await compile(folder, 'core')
  return folder
}

function compile(folder, name) {
  const flags = ['-p', `packages/${name}`, '--noCheck', '--outDir', `packages/${name}/dist/esm`]
  return run(folder, process.execPath, 'node_modules/typescript/bin/tsc', ...flags)
}

/** Builds and imports another package of a release, on that release's own core. */
async function packageOf(folder, name) {
  const modules = join(folder, 'packages', name, 'node_modules')
  if (!existsSync(modules)) {
    mkdirSync(join(modules, '@reqcache'), { recursive: true })
    symlinkSync(join(folder, 'packages/core'), join(modules, '@reqcache/core'))
    await compile(folder, name)
  }
  return import(/* @vite-ignore */ join(folder, 'packages', name, 'dist/esm/index.js'))
}

/** Each line of each declaration in a record of the API, with the declaration's name before it. */
function linesOf(folder, file) {
  let owner = ''
  return readFileSync(join(folder, 'test/package/api', file), 'utf8')
    .replace(/(?<=[a-z])_\d\b/g, '') // The extractor numbers an imported name that is also a global.
    .replaceAll('KeyspaceOptions', 'CacheOptions') // Two interfaces that are not exported have other names now.
    .replaceAll('ScopeOptions', 'PerSessionOptions')
    .split('\n')
    .flatMap((line) => {
      if (/^\w/.test(line))
        owner = /^export .*?(?:class|interface|type|function|const) (\w+)/.exec(line)?.[1] ?? ''
      return owner === '' || line.trim().length < 2 ? [] : [`${owner}: ${line.trim()}`]
    })
}

/** Declarations that now take more, and so read differently. The type test of the release still compiles. */
const WIDENED =
  /^BatchFn: |^Batched: export |^batched: }\): Batched<K, NonNullable<Row>\[\]|^ReqLoader: export |^MemoizeFetchOptions: export |^ReqCache: getOrNew\(|^ByteArena: readAll\(|^Body(TooLarge|Incomplete)Error: readonly (status|statusCode|expose) /

describe.each(RELEASES)('the release %s', async (commit) => {
  const folder = await built(commit)

  it.each(readdirSync(join(folder, 'test/package/api')))('has all of its API in %s still', (file) => {
    const now = new Set(linesOf(root, file))
    const before = linesOf(folder, file)
    expect(before.length).toBeGreaterThan(0)
    expect(before.filter((line) => !now.has(line) && !WIDENED.test(line))).toEqual([])
  })

  it("has its users' programs run, and their types compile, on this build", async () => {
    const project = join(folder, 'test/package/consumer')
    const names = readdirSync(join(folder, 'packages'))
    const packages = names.map((name) => join(scratch, `${name}.tgz`))
    for (const [index, name] of names.entries())
      await run(join(root, 'packages', name), 'pnpm', 'pack', '--out', packages[index])
    await run(project, 'npm', 'init', '--yes')
    const others =
      'express@5 fastify@5 @fastify/request-context@7 prom-client@15 @opentelemetry/api@1 expect-type@1 @types/express@5 @types/node@20 pg@8 @types/pg@8 mysql2@3'
    await run(project, 'npm', 'add', '--ignore-scripts', ...packages, ...others.split(' '))
    for (const script of ['esm.mjs', 'cjs.cjs'])
      expect(await run(project, process.execPath, script)).toBe('[[1,1],[2,2],[3,3],[4,4]]\n')
    const flags =
      '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node types.ts'.split(' ')
    expect(
      await run(project, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...flags),
    ).toBe('')
  })

  // The first release has no `uncached`, and so no way to pass through.
  it.skipIf(commit === RELEASES[0])(
    'has its caches pass through under our writing, and ours under its uncached',
    async () => {
      const [old, now] = [await load(folder), await load(root)]
      const [older, newer] = [old, now].map(({ memoize }) => memoize(async () => ({})))
      const isCached = async (read) => Object.is(await read(), await read())
      const seen = old.runSession(async () => [
        await now.writing(() => isCached(older)),
        await old.uncached(() => isCached(newer)),
        await isCached(older),
        await isCached(newer),
      ])
      expect(await seen).toEqual([false, false, true, true])
    },
  )

  it.each(['old', 'new'])(
    'serves its Express adapter and ours in one application, the %s one first',
    async (first) => {
      const adapters = [
        await packageOf(folder, 'express'),
        await import(/* @vite-ignore */ join(root, 'packages/express/dist/esm/index.js')),
      ]
      const app = createRequire(join(root, 'test/'))('express')()
      for (const { reqCache } of first === 'old' ? adapters : adapters.toReversed()) app.use(reqCache())
      const { currentSession } = await load(root)
      const server = app
        .get('/', async (req, res) => res.json((await currentSession()) === req.cacheSession))
        .listen(0, '127.0.0.1')
      onTestFinished(() => void server.close().closeAllConnections())
      await once(server, 'listening')
      expect(await (await fetch(`http://127.0.0.1:${server.address().port}`)).json()).toBe(true)
    },
  )

  it.runIf(existsSync(join(folder, 'packages/sql'))).each(['old', 'new'])(
    'keeps no finished request alive when both watch one driver, the %s one first',
    async (first) => {
      const database = await anyPostgres()
      onTestFinished(database.close)
      await packageOf(folder, 'sql')
      const copies = [folder, root].map((each) => join(each, 'packages/sql/dist/esm/index.js'))
      const script = join(import.meta.dirname, 'two-watches.mjs')
      expect(
        await run(
          root,
          process.execPath,
          '--expose-gc',
          script,
          database.url,
          ...(first === 'old' ? copies : copies.toReversed()),
        ),
      ).toBe('collected\n')
    },
  )

  it.each(['old', 'new'])('shares a request whose session the %s copy opened', async (opener) => {
    const copies = { old: await load(folder), new: await load(root) }
    const https = [await load(folder, 'http/index.js'), await load(root, 'http/index.js')]
    const [older, newer] = [
      new copies.old.ReqCache({ name: 'older' }),
      new copies.new.ReqCache({ name: 'newer' }),
    ]
    let fetches = 0
    const viaBoth = () =>
      newer.getOrFetch(1, async () => [
        await older.getOrFetch(1, () => ++fetches),
        copies.old.currentSession().id,
      ])
    const server = createServer((req, res) => {
      const [session, again] = (opener === 'old' ? https : https.toReversed()).map(({ openSession }) =>
        openSession(req, res),
      )
      https[0].holdSession(req, res, async () => {
        const seen = [
          await viaBoth(),
          await viaBoth(),
          await copies.new.uncached(viaBoth),
          await viaBoth(copies.new.invalidate()),
        ]
        const same = again === session && seen.every(([, id]) => id === session.id)
        res.end(
          JSON.stringify([
            same,
            seen.map(([value]) => value),
            session.summary().caches.map((cache) => cache.fetches),
          ]),
        )
      })
    })
    onTestFinished(() => void server.close().closeAllConnections())
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    // The first release has no `invalidate` or `uncached`, and its caches take no notice of them.
    const takesNotice = 'invalidate' in copies.old
    for (const n of [1, 2]) {
      expect(await (await fetch(`http://127.0.0.1:${server.address().port}`)).json()).toEqual([
        true,
        takesNotice ? [3 * n - 2, 3 * n - 2, 3 * n - 1, 3 * n] : [n, n, n, n],
        [3, takesNotice ? 3 : 1],
      ])
    }
    await expect.poll(() => copies.old.sessionStats().active, { timeout: 60_000 }).toBe(0)
  })
})

it.each(Object.entries(FORMAT_VERSIONS))(
  'reads what format version %s wrote, and writes the same',
  async (_version, commit) => {
    const [before, now] = [
      await load(await built(commit), 'bytes/index.js'),
      await load(root, 'bytes/index.js'),
    ]
    const samples = {
      Boolean: true,
      Big: 2n ** 62n,
      Float: 1.5,
      Double: Math.PI,
      Bytes: Buffer.of(0, 255),
      String: 'né😀',
      JSON: { a: [1] },
      '': 100,
    }
    const writerOf = ({ ByteArena }) => new ByteArena({ outsideSession: 'bypass' }).writer()
    const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(writerOf(before))).filter((name) =>
      /^write(?!To)/.test(name),
    )
    expect(methods.length).toBeGreaterThan(20)
    for (const method of methods) {
      const [, value] = Object.entries(samples).find(([kind]) => method.includes(kind))
      const stored = writerOf(before)[method](value).toOwnedBuffer()
      expect([
        new now.ByteReader(stored)[method.replace('write', 'read')](),
        writerOf(now)[method](value).toOwnedBuffer(),
      ]).toEqual([value, stored])
    }
  },
)
