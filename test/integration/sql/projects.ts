// Small applications, run as a user would run them.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { root } from '../../support/processes.js'

export const CLI = join(root, 'packages/sql/dist/cjs/cli.js')
export const REGISTER = ['--import', '@reqcache/sql/register']

export const POOL = `const pool = new (require('pg').Pool)({ connectionString: process.env.DATABASE_URL, allowExitOnIdle: true })`
const LOOP = `async function loop() { for (const id of [1, 2, 3, 4]) await pool.query('select $1::int as books', [id]) }`
export const JOB = `${POOL}\n${LOOP}\nrequire('@reqcache/core').runSession(loop)`
/** Serves `loop`, and requests each of `requests` from itself. */
export const server = (requests = ["'/books'"], then = 'server.close()') => `${POOL}\n${LOOP}
const server = require('node:http').createServer(async (req, res) => { for await (const _ of req); await loop(); res.end() })
server.listen({ port: 0, host: '127.0.0.1', exclusive: true }, async () => {
  const get = (path, init) => fetch('http://127.0.0.1:' + server.address().port + path, init).then((res) => res.text())
  ${requests.map((each) => `await get(${each});`).join('')}
  server.closeAllConnections()
  ${then}
})`

/** A folder with `files` in it, whose path has spaces. `database` is the one that its processes use. */
export function projectOn(database, files) {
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
