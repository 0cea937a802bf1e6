import { expect, it } from 'vitest'
import { runScript } from '../../test/support/processes.js'

it('demo prints its table and exits', { timeout: 300_000 }, async () => {
  const output = await runScript(['examples/dist/demo/run.js'], { DEMO_SECONDS: '1' })
  for (const server of ['Express', 'Fastify']) {
    // The query cache makes 13 queries, or more on a machine so slow that results pass their age limit.
    expect(output).toMatch(
      new RegExp(
        `${server} +uncached +39 +- .*\n${server} +query cache, no edit +(1[3-9]|2\\d|3[0-8])(\\.\\d+)? +\\d+% .*\n${server} +prefetch, no edit +([4-9]|[12]\\d|3[0-8]) +\\d+% .*\n${server} +ReqCache +13 +68% .*\n.*batched +4 +68% `,
      ),
    )
  }
  expect(output).toMatch(
    /express\n.*"january":14.*\n.*"queries":1,.*\n\nfastify\n.*"Cart 7".*\n.*"queries":1,/,
  )
  expect(output).toMatch(
    /a query for each row +31\nwith via and peers +2\n.*"Author 1" twice.* 1 query.*"Renamed"/s,
  )
  expect(output).toMatch(/^fresh( +\d+){4} +75% +- +-$/m)
  for (const mode of ['default', 'reuse', 'reset'])
    expect(output).toMatch(new RegExp(`^${mode}( +\\d+){4} +75% +100% +\\d+%$`, 'm'))
  expect(output).toMatch(
    /N\+1 in GET \/orders\/:id: ran 30 times, with 10 different values.*products.*batched.*--prefetch/s,
  )
  expect(output).toMatch(/All \d+ responses had the same body/)
})
