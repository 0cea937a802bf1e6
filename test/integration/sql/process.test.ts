// A process starts, stops, suspends and drains under reqcache as it does alone.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { describe, expect, it, onTestFinished } from 'vitest'
import { anyPostgres } from '../../support/databases.js'
import { CLI, JOB, POOL, projectOn, REGISTER, server } from './projects.js'
import { useDatabase } from './targets.js'

const database = useDatabase({ start: anyPostgres })
const project = (files) => projectOn(database, files)
const NODE = process.execPath

/** Each is what comes between `node` and the script, and its variables. */
const WAYS = {
  alone: [[]],
  'the command': [[CLI, NODE]],
  'the quiet command': [[CLI, '--quiet', '--cache', NODE]],
  'the quiet preload': [REGISTER, { REQCACHE_QUIET: '1', REQCACHE_SQL: 'cache' }],
  'the preload': [REGISTER],
}

// It drains until its standard input says so, which the test does once a second signal would have come.
const DRAIN = "() => { console.log('draining'); process.stdin.once('data', () => process.exit(3)) }"
const BLOCK = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0'
const PROGRAMS = {
  'no handler': ['', ''],
  'a handler from before the driver is loaded': [`process.once(signal, ${DRAIN})`, ''],
  'a handler that counts': ['', `process.on(signal, ${DRAIN})`],
  'a handler that raises the signal again': [
    '',
    'process.once(signal, () => process.kill(process.pid, signal))',
  ],
  'a handler and a busy moment': ['', `process.on(signal, ${DRAIN}); setImmediate(() => ${BLOCK}, 400))`],
  'no handler and a loop that never ends': ['', `setImmediate(() => ${BLOCK}))`],
}

/** Starts a program in a process group of its own, and waits until it is ready. */
async function started([before, after], [args, env], signal = '') {
  const app = `const signal = process.argv[2]; ${before}\nrequire('pg'); ${after}
    process.stdin.resume(); console.log(process.pid, process.listenerCount('SIGUSR2') + process.listenerCount('SIGHUP'))`
  const { cwd } = project({ 'app.js': app })
  const child = spawn(NODE, [...args, 'app.js', signal], {
    cwd,
    detached: true,
    env: { ...process.env, ...env },
  })
  const running = { child, out: '', exited: once(child, 'exit') }
  onTestFinished(
    () => void (child.exitCode === null && child.signalCode === null && process.kill(-child.pid, 'SIGKILL')),
  )
  const [pid, listeners] = String(await once(child.stdout, 'data'))
    .split(' ')
    .map(Number)
  child.stdout.on('data', (text) => (running.out += text))
  child.stdin.on('error', () => {})
  return Object.assign(running, { pid, listeners })
}

async function outcome(program, way, signal, toGroup) {
  const running = await started(PROGRAMS[program], WAYS[way], signal)
  process.kill(toGroup ? -running.child.pid : running.child.pid, signal)
  // A copy of the signal cannot be waited for. One that comes later than this goes unseen, and fails nothing.
  running.child.stdout.once('data', () => setTimeout(() => running.child.stdin.write('done'), 300))
  return [await running.exited, running.out]
}

describe.each([
  ['SIGTERM', 'the process', false],
  ['SIGINT', 'its group', true],
])('%s, sent to %s', (signal, _target, toGroup) => {
  it.each(Object.keys(PROGRAMS))('does to a program with %s what it does alone', async (program) => {
    // The preload that reports listens for a signal, to have its last word. That needs the event loop.
    const ways = Object.keys(WAYS).filter((way) => way !== 'the preload' || !program.includes('never ends'))
    const [alone, ...others] = await Promise.all(ways.map((way) => outcome(program, way, signal, toGroup)))
    expect(alone).toEqual(
      /counts|busy|before/.test(program) ? [[3, null], 'draining\n'] : [[null, signal], ''],
    )
    expect(others).toEqual(others.map(() => alone))
  })
})

it.each(['the command', 'the quiet command', 'the quiet preload'])(
  '%s listens for no signal in the application',
  async (way) => {
    expect((await started(['', ''], WAYS[way])).listeners).toBe(0)
  },
)

const stateOf = (pid) => {
  try {
    return execFileSync('ps', ['-o', 'state=', '-p', String(pid)], { encoding: 'utf8' })[0]
  } catch {
    return 'gone'
  }
}

it('the application is killed with the command', async () => {
  const { child, pid } = await started(['', 'setInterval(() => {}, 1000)'], WAYS['the command'])
  child.kill('SIGKILL')
  await expect.poll(() => stateOf(pid)).toMatch(/gone|Z/)
})

// As on a busy machine, the process that tells the command who was signalled has no listeners yet.
const SLOW_WITNESS = `
  const processes = require('node:child_process')
  const { spawn } = processes
  processes.spawn = (file, args, options) =>
    spawn(file, args[0] === '-e' ? args.with(1, '${BLOCK}, 5000);' + args[1]) : args, options)`

it.each([
  ['', []],
  [', also before the witness is ready', ['--require', './slow-witness.js']],
])('the application and the command are suspended and continued together%s', async (_when, options) => {
  // As in a terminal, a shell with job control gives the command a group that can be stopped.
  const { cwd } = project({
    'app.js': 'console.log(process.ppid, process.pid); setInterval(() => {}, 1000)',
    'slow-witness.js': SLOW_WITNESS,
  })
  const shell = spawn('bash', ['-c', 'set -m; "$@" & read', 'bash', NODE, ...options, CLI, NODE, 'app.js'], {
    cwd,
    detached: true,
  })
  const pids = String(await once(shell.stdout, 'data'))
    .split(' ')
    .map(Number)
  onTestFinished(() => void [process.kill(-pids[0], 'SIGKILL'), shell.kill()])
  for (const target of [-pids[0], pids[0]]) {
    process.kill(target, 'SIGTSTP')
    await expect.poll(() => pids.map(stateOf)).toEqual(['T', 'T'])
    process.kill(target, 'SIGCONT')
    await expect.poll(() => pids.map(stateOf)).toEqual(['S', 'S'])
  }
})

it.runIf(process.execve)('the quiet command becomes the application', async () => {
  const { child, pid } = await started(['', ''], WAYS['the quiet command'])
  expect(pid).toBe(child.pid)
})

describe('settings', () => {
  const TWICE = `${POOL}
    const watch = require('@reqcache/sql').watchQueries(require('pg'))
    require('@reqcache/core').runSession(async () => {
      for (const _ of [1, 2]) await pool.query('select 1')
      console.log(watch.stats().cached)
    })`
  const AGELESS = JSON.stringify({ reqcache: { cache: { maxAgeMs: 1e6 } } })

  it('REQCACHE_QUIET caches and prints nothing, and refuses a value that it does not know', async () => {
    const { node } = project({ 'app.js': TWICE, 'package.json': AGELESS })
    const run = (REQCACHE_QUIET) => node([...REGISTER, 'app.js'], { REQCACHE_SQL: 'cache', REQCACHE_QUIET })
    expect(await run('1')).toMatchObject({ out: '1\n', errors: '' })
    expect((await run('yes')).errors).toContain('REQCACHE_QUIET must be 1, 0 or unset')
  })

  it('come from the JSON that pm2 gives a worker in cluster mode', async () => {
    const { node, cwd } = project({ 'app/app.js': TWICE, 'app/package.json': AGELESS })
    const pm2_env = JSON.stringify({ REQCACHE_SQL: 'cache', REQCACHE_QUIET: 1, pm_cwd: `${cwd}/app` })
    expect(await node([...REGISTER, 'app/app.js'], { pm2_env })).toMatchObject({ out: '1\n', errors: '' })
  })
})

describe('NODE_OPTIONS', () => {
  const files = {
    '.env': 'NODE_OPTIONS=--max-http-header-size=1234',
    'app.js': `${JOB}; console.log(require('node:http').maxHeaderSize)`,
    'package.json': JSON.stringify({
      scripts: { file: 'node --env-file=.env app.js', own: 'NODE_OPTIONS=--no-warnings node app.js' },
    }),
  }

  it.each([[['--env-file=.env']], [['-r', 'pg', '--env-file', '.env']]])(
    'of %j apply under the command',
    async (flags) => {
      const { out, errors } = await project(files).reqcache(NODE, ...flags, 'app.js')
      expect([out, errors.includes('N+1'), errors.includes('NODE_OPTIONS')]).toEqual(['1234\n', true, false])
    },
  )

  it.each([
    ['file', 'the NODE_OPTIONS of --env-file do not apply'],
    ['own', 'the script "own" replaces NODE_OPTIONS'],
  ])('that cannot be kept for the script "%s" are named, also when quiet', async (script, text) => {
    expect((await project(files).reqcache('--quiet', 'npm', 'run', '-s', script)).errors).toContain(text)
  })

  it.each(['--require pg', '--require pg --import pg'])(
    'have each flag once under Next.js, beside %s',
    async (NODE_OPTIONS) => {
      const { node } = project({
        'next/dist/bin/next':
          "console.log(process.env.NODE_OPTIONS); require('node:child_process').fork('app.js')",
        'app.js': JOB,
      })
      const { out, errors } = await node([CLI, NODE, 'next/dist/bin/next'], { NODE_OPTIONS })
      expect([out.match(/--\w+/g), errors.includes('N+1')]).toEqual([['--require', '--import'], true])
    },
  )
})

it('finds the driver and Bluebird under a load hook that supplies CommonJS sources', async () => {
  const { node } = project({
    'hooks.mjs': `import { readFileSync } from 'node:fs'
      export async function load(url, context, next) {
        const loaded = await next(url, context)
        return loaded.format === 'commonjs' ? { ...loaded, source: readFileSync(new URL(url)) } : loaded
      }`,
    'app.mjs': `import { register } from 'node:module'
      import { currentSession, runSession } from '@reqcache/core'
      register('./hooks.mjs', import.meta.url)
      const { default: Bluebird } = await import('bluebird')
      await import('pg')
      const isOwn = (session) => Bluebird.resolve().then(() => currentSession() === session)
      console.log(String(await Promise.all([runSession(isOwn), runSession(isOwn)])))`,
  })
  expect(await node([...REGISTER, 'app.mjs'])).toMatchObject({
    out: 'true,true\n',
    errors: expect.stringContaining('watching pg'),
  })
})

it('finds the line of code that a development server evaluates', async () => {
  const map = { version: 3, sources: ['/project/page.ts'], mappings: ';AAyCA' }
  const code = `${server()}\n//# sourceURL=dev-server:///page\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}`
  const { errors } = await project({ 'app.js': `eval(${JSON.stringify(code)})` }).node([
    '--enable-source-maps',
    ...REGISTER,
    'app.js',
  ])
  expect(errors).toContain('at   /project/page.ts:42')
})
