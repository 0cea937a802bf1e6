import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { bodyOf } from './load.js'

const PAGES = { express: '/users/7/2026', fastify: '/carts/7/eur' }

/** Asks each server of `examples/basic` for one page, and for what its hooks have counted. */
export async function showBasic(): Promise<string> {
  const lines = ['The two servers of examples/basic:']
  for (const [name, page] of Object.entries(PAGES)) {
    const file = fileURLToPath(new URL(`../basic/${name}.js`, import.meta.url))
    const env = { ...process.env, PORT: '0' }
    const child = spawn(process.execPath, [file], { env, stdio: ['ignore', 'pipe', 'inherit'] })
    try {
      const url = String((await once(child.stdout, 'data'))[0]).trim()
      lines.push('', name)
      for (const path of [page, '/counts']) lines.push(`  GET ${path.padEnd(14)} ${await bodyOf(url + path)}`)
    } finally {
      child.kill()
    }
  }
  return lines.join('\n')
}
