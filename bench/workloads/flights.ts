// What the cache and the loaders cost by themselves, with no database.
import { AsyncLocalStorage } from 'node:async_hooks'
import { IncomingMessage, ServerResponse } from 'node:http'
import { Socket } from 'node:net'
import { setImmediate } from 'node:timers/promises'
import { batched, newSession, ReqCache, ReqLoader, runSession, type Session } from '@reqcache/core'
import { openSession } from '@reqcache/core/http'
import DataLoader from 'dataloader'
import type { Loop, LoopWorkload } from '../harness/types.js'
import { keyKinds, keysPerRequest } from './keys.js'

interface Row {
  id: number
}
type Load = (id: number) => Promise<Row | undefined>
type Page = (keys: number[], first: Load, second: Load) => Promise<number>

/** A server has several requests in each turn of its event loop. */
const AT_ONCE = 10
const KEYS = 100

/** Its answer comes in a later turn, as that of any I/O does. */
const findRows = (ids: readonly number[]): Promise<Row[]> => setImmediate(ids.map((id) => ({ id })))

async function inOrder(ids: readonly number[]): Promise<(Row | undefined)[]> {
  const byId = new Map((await findRows(ids)).map((row) => [row.id, row]))
  return ids.map((id) => byId.get(id))
}

const countRows = async (loads: Promise<unknown>[]): Promise<number> =>
  (await Promise.all(loads)).filter(Boolean).length

/** Requests at once, each with keys of its own. `request` gives the number of rows that it found. */
function served(rows: number, request: (keys: number[]) => Promise<number>): Loop {
  const nextKeys = keysPerRequest(KEYS, keyKinds['random integers'])
  async function run(): Promise<number> {
    const counts = await Promise.all(Array.from({ length: AT_ONCE }, () => request(nextKeys())))
    return counts.reduce((sum, count) => sum + count)
  }
  return { run, expected: AT_ONCE * rows, units: AT_ONCE }
}

const pages: Record<string, [title: string, rows: number, goal: number, page: Page]> = {
  rows: [
    '50 rows and two relations',
    50,
    1.1,
    (keys, first, second) =>
      countRows(
        keys.slice(0, 50).map((key, at) => Promise.all([first(key), second(keys[50 + at] as number)])),
      ),
  ],
  chain: [
    'a chain of six loads',
    6,
    1,
    async (keys, load) => {
      let found = 0
      for (const key of keys.slice(0, 6)) if ((await load(key))?.id === key) found++
      return found
    },
  ],
  repeats: [
    '50 keys read five times',
    250,
    1.3,
    async (keys, load) => {
      let found = 0
      for (let time = 0; time < 5; time++) found += await countRows(keys.slice(0, 50).map((key) => load(key)))
      return found
    },
  ],
}

const BY_HAND = 'DataLoader, passed by hand'
const IN_STORAGE = 'DataLoader in AsyncLocalStorage'
type Pair = [DataLoader<number, Row | undefined>, DataLoader<number, Row | undefined>]
const newPair = (): Pair => [new DataLoader(inOrder), new DataLoader(inOrder)]

const againstDataLoader = Object.entries(pages).map(
  ([name, [title, rows, goal, page]]): LoopWorkload => ({
    name: `cpu-${name}`,
    sides: {
      reqcache() {
        const byId = (): Load => batched(findRows, { keyBy: (row) => row.id })
        const [first, second] = [byId(), byId()]
        return served(rows, (keys) => runSession(() => page(keys, first, second)))
      },
      [BY_HAND]: () =>
        served(rows, (keys) => {
          const [first, second] = newPair()
          return page(
            keys,
            (id) => first.load(id),
            (id) => second.load(id),
          )
        }),
      [IN_STORAGE]() {
        const storage = new AsyncLocalStorage<Pair>()
        const first: Load = (id) => (storage.getStore() as Pair)[0].load(id)
        const second: Load = (id) => (storage.getStore() as Pair)[1].load(id)
        return served(rows, (keys) => storage.run(newPair(), page, keys, first, second))
      },
    },
    comparisons: [BY_HAND, IN_STORAGE].map((peer) => ({
      title: `CPU with no database: ${title}`,
      ours: 'reqcache',
      peer,
      metric: 'cpu',
      goal: peer === IN_STORAGE ? goal : undefined,
    })),
  }),
)

function builtPerRequest(Loader: new (find: typeof inOrder) => { load: Load }): Loop {
  return served(10, (keys) =>
    runSession(() => {
      const loaders = Array.from({ length: 200 }, () => new Loader((ids) => inOrder(ids)))
      return countRows(loaders.slice(0, 10).map((loader, at) => loader.load(keys[at] as number)))
    }),
  )
}

const perRequest: LoopWorkload = {
  name: 'cpu-built',
  collects: true,
  sides: { reqcache: () => builtPerRequest(ReqLoader), DataLoader: () => builtPerRequest(DataLoader) },
  comparisons: [
    {
      title: 'CPU of a request that builds 200 `ReqLoader`s, and uses 10',
      ours: 'reqcache',
      peer: 'DataLoader',
      metric: 'cpu',
      goal: 0.5,
    },
  ],
}

const findRow = async (id: number): Promise<Row> => ({ id })
const PROMISES = 'a `Map` of promises in AsyncLocalStorage'

/** Each request reads 20 keys, this many times. */
function getOrFetch(name: string, title: string, times: number): LoopWorkload {
  async function page(keys: number[], load: Load): Promise<number> {
    let found = 0
    for (let read = 0; read < 20 * times; read++) if (await load(keys[read % 20] as number)) found++
    return found
  }
  return {
    name: `call-${name}`,
    sides: {
      reqcache() {
        const rows = new ReqCache<number, Row>()
        return served(20 * times, (keys) =>
          runSession(() => page(keys, (id) => rows.getOrFetch(id, findRow))),
        )
      },
      [PROMISES]() {
        const storage = new AsyncLocalStorage<Map<number, Promise<Row>>>()
        function load(id: number): Promise<Row> {
          const rows = storage.getStore() as Map<number, Promise<Row>>
          return rows.get(id) ?? (rows.set(id, findRow(id)).get(id) as Promise<Row>)
        }
        return served(20 * times, (keys) => storage.run(new Map(), page, keys, load))
      },
    },
    comparisons: [{ title, ours: 'reqcache', peer: PROMISES }],
  }
}

async function hitsIn(session: Session): Promise<Loop> {
  const [rows, units] = [new ReqCache<number, Row>(), 400]
  await session.run(() => rows.getOrFetch(1, findRow))
  async function work(): Promise<number> {
    let sum = 0
    for (let hit = 0; hit < units; hit++) sum += (await rows.getOrFetch(1, findRow)).id
    return setImmediate(sum)
  }
  return { run: () => session.run(work), expected: units, units }
}

const hitInRequest: LoopWorkload = {
  name: 'call-request',
  sides: {
    request() {
      const req = new IncomingMessage(new Socket())
      return hitsIn(openSession(req, new ServerResponse(req).setHeader('x-powered-by', 'Express')))
    },
    'the same in a job': () => hitsIn(newSession()),
  },
  comparisons: [
    { title: 'A hit in an HTTP request', ours: 'request', peer: 'the same in a job', goal: 0.95 },
  ],
}

export const flightWorkloads: LoopWorkload[] = [
  ...againstDataLoader,
  perRequest,
  getOrFetch('miss', '`getOrFetch`, 20 misses', 1),
  getOrFetch('hit', '`getOrFetch`, 20 misses and 380 hits', 20),
  hitInRequest,
]
