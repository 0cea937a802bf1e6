import { execSync } from 'node:child_process'
import { expect, it } from 'vitest'
import { startServer } from '../../test/support/processes.js'

it('start prints curl lines that work', async () => {
  const { output } = await startServer(['examples/dist/shop/start.js', 'express'])
  const lines = output().match(/^ {2}curl.*$/gm)
  const answers = lines.map((line) => String(execSync(line, { stdio: 'pipe' })))
  expect(answers).toEqual(
    ['reqcache.users', '"New name"', '"score"', '{"updated":1000}', 'reqcache_sessions_active'].map((text) =>
      expect.stringContaining(text),
    ),
  )
})

it('start uncached gives the command something to find', async () => {
  const command = [
    'packages/sql/dist/cjs/cli.js',
    process.execPath,
    'examples/dist/shop/start.js',
    'uncached',
  ]
  const { url, errors } = await startServer(command, {}, 'pipe')
  await fetch(`${url}/orders/1`, { headers: { 'x-user-id': '1' } })
  await expect.poll(errors).toMatch(/N\+1 in GET \/orders\/:id/)
})
