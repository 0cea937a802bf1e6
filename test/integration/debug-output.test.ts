import { spawnSync } from 'node:child_process'
import { expect, it } from 'vitest'

const program = `import { batched, invalidate, ReqCache, runSession } from '@reqcache/core'
const cache = new ReqCache({ name: 'users', maxSize: 1 })
await runSession(async () => {
  cache.put({ id: 1 }, 1)
  cache.get({ id: 1 })
  await cache.getOrFetch('a\\n\\x1b[2J\\u202e%s' + 'x'.repeat(500), () => 2)
  await batched((ids, _language) => ids, { name: 'posts' })(7, 'en')
  invalidate('users')
})`

const printed = (NODE_DEBUG) =>
  spawnSync(process.execPath, ['--input-type=module', '--eval', program], {
    cwd: import.meta.dirname,
    env: { ...process.env, NODE_DEBUG },
    encoding: 'utf8',
  }).stderr

it("prints each event with its cache, its key as one short line of text, and the caller's line", () => {
  const lines = printed('reqcache').trim().split('\n')
  expect(
    lines.map((line) =>
      line.replace(/^REQCACHE \d+: (.*) at .*:(\d+):\d+\)?$/, '$1 @$2').replace(/x+…/, '…'),
    ),
  ).toEqual([
    "hit 'users' { id: 1 } @5",
    "miss 'users' 'a\\n\\x1B[2J\\u{202e}%s… @6",
    "eviction 'users' { id: 1 } @6",
    "miss 'posts' [ 7, 'en' ] @7",
    "invalidation 'users' all keys @8",
  ])
})

it('prints nothing while it is off', () => expect(printed('other')).toBe(''))
