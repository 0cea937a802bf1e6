import { execSync } from 'node:child_process'
import { expect, it } from 'vitest'
import { runScript, startServer } from '../../test/support/processes.js'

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

it('demo prints its table and exits', { timeout: 300_000 }, async () => {
  const output = await runScript(['examples/dist/shop/demo/run.js'], { DEMO_SECONDS: '1' })
  for (const server of ['Express', 'Fastify']) {
    expect(output).toMatch(
      new RegExp(
        `${server} +uncached +39 +- .*\n${server} +query cache, no edit +13 +67% .*\n${server} +ReqCache +13 +68% .*\n.*ReqLoader +4 +68% `,
      ),
    )
  }
  expect(output).toMatch(/fresh +\d+ .*\ndefault +\d+ .*\nreuse +\d+ /)
  expect(output).toMatch(
    /N\+1 in GET \/orders\/:id: ran 30 times, with 10 different values.*products.*ReqLoader\.\n$/s,
  )
  expect(output).toMatch(/All \d+ responses had the same body/)
})
