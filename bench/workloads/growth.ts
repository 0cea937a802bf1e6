import { batched, newSession, ReqCache, runSession, type Session } from '@reqcache/core'
import { bytesRetained } from '../harness/memory.js'
import type { Loop, LoopWorkload, Probe } from '../harness/types.js'
import { formatMB } from '../report/format.js'
import { createLarge, modes, pooledLarge } from './objects.js'

/** Writes `count` keys in one session, and reads each back after the next write. */
function entries(count: number, maxSize: number): Loop {
  const cache = new ReqCache<number, number>({ maxSize })
  function work(): number {
    let sum = 0
    cache.put(0, 1)
    for (let key = 1; key <= count; key++) {
      cache.put(key, 1)
      sum += cache.get(key - 1) as number
    }
    return sum
  }
  return { run: () => runSession(work), expected: count, units: count }
}

/** Loads `count` keys at once, `each` of them with the same argument. */
function loads(count: number, each: number): Loop {
  const load = batched(
    async (ids: readonly number[], _filter: { page: number }) => ids.map((id) => ({ id })),
    { keyBy: ({ id }) => id },
  )
  const work = (): Promise<unknown[]> =>
    Promise.all(Array.from({ length: count }, (_, id) => load(id, { page: Math.floor(id / each) })))
  return { run: async () => (await runSession(work)).filter(Boolean).length, expected: count, units: count }
}

function caches(declared: number, used: number): Loop {
  const all = Array.from({ length: declared }, () => new ReqCache<number, number>())
  function work(): number {
    let sum = 0
    for (let index = 0; index < used; index++) all[index]?.put(0, 1)
    for (let index = 0; index < used; index++) sum += all[index]?.get(0) as number
    return sum
  }
  return { run: () => runSession(work), expected: used, units: used }
}

/** With `count` requests open, closes the oldest and opens another, which writes one entry. */
function rotate<R>(count: number, open: () => R, close: (request: R) => number): Loop {
  const requests = Array.from({ length: count }, open)
  function run(): number {
    let sum = 0
    for (let index = 0; index < count; index++) {
      sum += close(requests[index] as R)
      requests[index] = open()
    }
    return sum
  }
  return { run, expected: count, units: count }
}

function openSessions(count: number): Loop {
  const cache = new ReqCache<number, number>()
  const write = (): void => cache.put(0, 1)
  const read = (): number => cache.get(0) as number
  function open(): Session {
    const session = newSession()
    session.run(write)
    return session
  }
  return rotate(count, open, (session) => {
    const value = session.run(read)
    session.end()
    return value
  })
}

const dimensions: [title: string, base: number, loop: (size: number) => Loop][] = [
  ['entries', 1000, (size) => entries(size, Infinity)],
  ['entries, under constant eviction', 1000, (size) => entries(size * 10, size)],
  ['keys of `batched`', 10_000, (size) => loads(size, size)],
  ['sets of arguments', 1000, (size) => loads(size, 1)],
  ['objects, `reset`', 1000, (size) => ({ ...pooledLarge(size, modes['`reset`']), units: size })],
  ['caches, all used', 20, (size) => caches(size, size)],
  ['open sessions', 1000, openSessions],
]

const labelled = dimensions.map(([what, base, loop]) => ({
  ours: `${(base * 10).toLocaleString('en-US')} ${what}`,
  peer: `${base.toLocaleString('en-US')} ${what}`,
  base,
  loop,
}))

export const growth: LoopWorkload = {
  name: 'growth',
  sides: Object.fromEntries(
    labelled.flatMap(({ ours, peer, base, loop }) => [
      [ours, () => loop(base * 10)],
      [peer, () => loop(base)],
    ]),
  ),
  comparisons: labelled.map(({ ours, peer }) => ({ title: `Per operation at ${ours}`, ours, peer })),
}

async function burstOf(size: number): Promise<{ during: string; after: string; idle: number | undefined }> {
  const cache = new ReqCache({ arena: { create: createLarge, size, maxIdle: size } })
  const before = await bytesRetained()
  const sessions = Array.from({ length: 10_000 }, newSession)
  for (const session of sessions) session.run(() => cache.newObject())
  const during = formatMB((await bytesRetained()) - before)
  for (const session of sessions) session.end()
  sessions.length = 0
  return { during, after: formatMB((await bytesRetained()) - before), idle: cache.stats().arena?.idle }
}

export const burst: Probe = {
  name: 'burst',
  async probe() {
    const [small, big] = [await burstOf(100), await burstOf(1000)]
    const open = 'Added by 10,000 open sessions with one 1 KiB object each, default'
    return [
      { title: `${open}, \`arena.size\` 100`, value: small.during },
      { title: 'The same with `arena.size` 1,000', value: big.during },
      {
        title: 'Still added once they have ended, `maxIdle` 1,000',
        value: `${big.after}, ${big.idle} objects idle`,
      },
    ]
  },
}
