import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { root, runScript } from '../support/processes.js'

const STRICT = '--ignoreConfig --strict --skipLibCheck --module nodenext --types node'.split(' ')

/** Runs TypeScript as a reader's strict project would, and gives its errors. */
export function compile(...args) {
  return runScript(['node_modules/typescript/bin/tsc', ...STRICT, ...args]).catch(
    ({ stdout, message }) => stdout + message,
  )
}

/** A folder from which the packages and frameworks can be imported. */
export function emptyFolder(name) {
  const folder = join(root, 'test/dist', name)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  return folder
}
