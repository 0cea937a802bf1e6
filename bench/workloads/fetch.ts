import { randomInt } from 'node:crypto'
import { runSession } from '@reqcache/core'
import { memoizeFetch } from '@reqcache/core/fetch'
import { Child } from '../harness/child.js'
import type { Loop, LoopWorkload } from '../harness/types.js'

const ITEMS = 20

/** A request that fetches `calls` times, one after another. With `repeats`, the one miss is counted in. */
async function requests(
  send: typeof fetch,
  calls: number,
  { repeats = false, session = true } = {},
): Promise<Loop> {
  const port = await new Child(new URL('../harness/json-server.js', import.meta.url), []).receive<number>()
  async function request(): Promise<number> {
    const first = randomInt(1_000_000)
    let items = 0
    for (let index = 0; index < calls; index++) {
      const url = `http://127.0.0.1:${port}/products/${repeats ? first : first + index}`
      items += ((await (await send(url, { headers: { authorization: 'Bearer token' } })).json()) as unknown[])
        .length
    }
    return items
  }
  return { run: session ? () => runSession(request) : request, expected: ITEMS * calls, units: calls }
}

const PLAIN = 'plain `fetch`'
const IN_SESSION = 'plain `fetch` in a session'

export const memoizedFetch: LoopWorkload = {
  name: 'fetch',
  collects: true,
  warmUpMs: 3000,
  sides: {
    [PLAIN]: () => requests(fetch, 10, { session: false }),
    [IN_SESSION]: () => requests(fetch, 10),
    miss: () => requests(memoizeFetch(), 10),
    hit: () => requests(memoizeFetch(), 200, { repeats: true }),
  },
  comparisons: [PLAIN, IN_SESSION].flatMap((peer) => [
    { title: '`memoizeFetch`, a hit', ours: 'hit', peer, goal: 5 },
    { title: '`memoizeFetch`, a miss', ours: 'miss', peer, goal: 0.85 },
  ]),
}
