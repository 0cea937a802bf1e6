import { mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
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

/** The code of each block of that language on a page. */
export function blocksOf(page, language) {
  const blocks = readFileSync(join(root, page), 'utf8').matchAll(
    new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'),
  )
  return [...blocks].map(([, code]) => code)
}

/** Node's arguments for an example that prints no address. A port that was found free could be taken before it is used. */
export const ANNOUNCE = [
  '--import',
  `data:text/javascript,import { Server } from 'node:net';
    const { listen } = Server.prototype;
    Server.prototype.listen = function (...args) {
      return listen.apply(this, args).once('listening', () => console.log('http://127.0.0.1:' + this.address().port))
    }`,
]

/** Asks a server that prints its queries for `path`, and waits until it has printed at least `count`. */
export async function queriesOf({ url, output }, path, count) {
  const start = output().length
  const response = await fetch(url + path)
  const queries = () => output().slice(start).split('\n').slice(0, -1)
  await expect.poll(() => queries().length).toBeGreaterThanOrEqual(count)
  return { body: await response.json(), headers: response.headers, queries: queries() }
}
