import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { Miniflare } from 'miniflare'
import { expect, it, onTestFinished } from 'vitest'
import { origin } from '../support/origin.js'
import { root } from '../support/processes.js'
import { scratchFolder } from './shell.js'

const folder = join(import.meta.dirname, 'runtimes')
/** The first with `WeakRef` and `FinalizationRegistry`. */
const OLDEST_DATE = '2025-05-05'
const env = {
  ...process.env,
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  DENO_DIR: scratchFolder(),
  NO_COLOR: '1',
}

async function started(command, ...args) {
  const child = spawn(
    join(import.meta.dirname, 'node_modules/.bin', command),
    [...args, join(folder, 'serve.mjs')],
    {
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
      // Its own process group, because the command may be a script that starts the real one.
      detached: true,
    },
  )
  onTestFinished(() => void process.kill(-child.pid))
  return String(await once(child.stdout, 'data')).trim()
}

async function onWorkerd(compatibilityDate = OLDEST_DATE) {
  const worker = new Miniflare({
    scriptPath: join(folder, 'handler.mjs'),
    modules: true,
    modulesRoot: root,
    modulesRules: [{ type: 'ESModule', include: ['**/*.js', '**/*.mjs'] }],
    compatibilityDate,
    compatibilityFlags: ['nodejs_compat'],
    host: '127.0.0.1',
    port: 0,
    cf: false,
  })
  onTestFinished(() => worker.dispose())
  return (await worker.ready).origin
}

it.each([
  ['Bun', () => started('bun', '--no-install')],
  [
    'Deno',
    () => started('deno', 'run', '--no-config', '--allow-net=127.0.0.1', '--allow-env', '--allow-read'),
  ],
  ['workerd', () => onWorkerd()],
])('sessions, caches, loaders and memoizeFetch work on %s', async (_name, start) => {
  const url = await start()
  const ask = async (path) => (await fetch(`${url}/${path}`)).json()
  const users = ['ada', 'bob', 'cyd']
  expect(await Promise.all(users.map(ask))).toEqual(
    users.map((user) => ({
      cached: [user, user],
      batched: [3, 3, 3],
      rows: [1, 2, 3],
      rowBatch: `${user}2`,
      memoized: true,
      uncached: 'fresh',
      invalidated: user.toUpperCase(),
      ownKey: 'inner',
      bytes: 8,
      streamed: user,
    })),
  )
  const server = await origin()
  expect(await (await fetch(`${url}/fetch`, { headers: { 'x-origin': server.url } })).json()).toEqual({
    shared: ['1', '1', '1'],
    afterWrite: '3',
    isFreshAfterBody: true,
    redirect: [true, `${server.url}/small`, 'small', ['a=1', 'b=2']],
    lengths: [50_000, 50_000, 0, 368_000],
    aborted: ['AbortError', 'onetwothree'],
    cut: true,
  })
  expect(server.requests.filter((req) => req.url === '/gzip')).toHaveLength(1)
  await expect.poll(() => ask('open'), { timeout: 60_000 }).toMatchObject({ active: 1, aborted: 0 })
})

it("keeps Bun's content types, ranges and errors for missing files", async () => {
  const url = await started('bun', '--no-install')
  const [text, range, missing] = await Promise.all([
    fetch(`${url}/text`),
    fetch(`${url}/file`, { headers: { range: 'bytes=0-9' } }),
    fetch(`${url}/missing`),
  ])
  expect([
    text.headers.get('content-type'),
    text.headers.has('server-timing'),
    range.status,
    (await range.text()).length,
    missing.status,
  ]).toEqual(['text/plain;charset=utf-8', true, 206, 10, 404])
})

it.each([OLDEST_DATE, '2026-04-01'])(
  'streams stay fresh, and work after the response is done, on workerd as of %s',
  async (date) => {
    const url = await onWorkerd(date)
    const ask = async (path, headers) => (await fetch(`${url}/${path}`, { headers })).json()
    const events = { accept: 'text/event-stream' }
    expect([await ask('refuse', events), await ask('events', events), await ask('events', events)]).toEqual([
      'refused',
      [1, 2],
      [1, 2],
    ])
    await ask('background')
    await expect.poll(() => ask('notes'), { timeout: 60_000 }).toEqual(['waited', 'late'])
  },
)
