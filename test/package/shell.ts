import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll } from 'vitest'

// Without the settings that pnpm hands to its scripts, which a user's shell would not have.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command)|pnpm_config|NODE_PATH)/i.test(name),
  ),
)

/** Runs a command and gives what it printed. A failure includes that too. */
export async function run(cwd, command, ...args) {
  try {
    const { stdout, stderr } = await promisify(execFile)(command, args, { cwd, env })
    return stdout + stderr
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`)
  }
}

/** A folder outside the checkout, removed when the suite is over. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'reqcache-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}
