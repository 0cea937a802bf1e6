import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'

export const root = fileURLToPath(new URL('../..', import.meta.url))

// A developer's own DATABASE_URL is never used by tests.
const withEnv = (env) => ({ ...process.env, NODE_ENV: 'production', DATABASE_URL: '', PORT: '0', ...env })

/** Runs a script to its end, and gives what it printed. It rejects if the script fails. */
export async function runScript(args, env = {}) {
  return (await promisify(execFile)(process.execPath, args, { cwd: root, env: withEnv(env) })).stdout
}

/** Starts a script that prints its URL, and stops it when the test is over. */
export async function startServer(args, env = {}, stderr = 'inherit') {
  const child = spawn(process.execPath, args, {
    cwd: root,
    env: withEnv(env),
    stdio: ['ignore', 'pipe', stderr],
  })
  const closed = once(child, 'close')
  onTestFinished(async () => void (child.kill() && (await closed)))
  let output = ''
  let errors = ''
  child.stderr?.on('data', (chunk) => {
    errors += chunk
  })
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      output += chunk
      const [found] = output.match(/http:\/\/127\.0\.0\.1:\d+/) ?? []
      if (found) resolve(found)
    })
    closed.then(() => reject(new Error(`${args} exited before it printed a URL: ${output}${errors}`)))
  })
  return { url, child, closed, output: () => output, errors: () => errors }
}
