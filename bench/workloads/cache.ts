import { AsyncLocalStorage } from 'node:async_hooks'
import { newSession, ReqCache, type ReqCacheOptions, runSession } from '@reqcache/core'
import { LRUCache } from 'lru-cache'
import type { Loop, LoopWorkload } from '../harness/types.js'

const KEYS = 20
const READS = 100

interface Row {
  id: number
}

interface Store<K> {
  session(work: () => number): number
  put(key: K, value: Row): void
  get(key: K): Row | undefined
}

/** One request: 20 writes, then 100 reads that go round the keys. */
function request<K>(store: Store<K>, keyOf: (index: number) => K): Loop {
  const rows = Array.from({ length: KEYS }, (_, id) => ({ id }))
  function work(): number {
    for (let index = 0; index < KEYS; index++) store.put(keyOf(index), rows[index] as Row)
    let sum = 0
    for (let read = 0; read < READS; read++) sum += (store.get(keyOf((read * 7) % KEYS)) as Row).id
    return sum
  }
  return { run: () => store.session(work), expected: (READS * (KEYS - 1)) / 2 }
}

function ours<K>(options?: ReqCacheOptions<K, Row>): Store<K> {
  const cache = new ReqCache(options)
  return { session: runSession, put: (key, value) => cache.put(key, value), get: (key) => cache.get(key) }
}

interface MapLike {
  set(key: string, value: Row): unknown
  get(key: string): Row | undefined
}

function inStorage<K>(create: () => MapLike, toText: (key: K) => string): Store<K> {
  const storage = new AsyncLocalStorage<MapLike>()
  return {
    session: (work) => storage.run(create(), work),
    put: (key, value) => storage.getStore()?.set(toText(key), value),
    get: (key) => storage.getStore()?.get(toText(key)),
  }
}

const names = Array.from({ length: KEYS }, (_, index) => `user:${index}`)
const nameOf = (index: number): string => names[index] as string
const same = (key: string): string => key

const MAP = 'a bare `Map` in AsyncLocalStorage'
const LRU_EXACT = 'a new lru-cache, `max` just the 20 needed'
const LRU_ROOMY = 'a new lru-cache, `maxSize: 10000` (its fastest)'
const title = '20 `put` and 100 `get`'

export const entries: LoopWorkload = {
  name: 'entries',
  sides: {
    reqcache: () => request(ours(), nameOf),
    logged() {
      const counts = { hits: 0 }
      const logCacheHitRatio = (_name: string, hit: boolean): void => {
        if (hit) counts.hits++
      }
      return request(ours({ logger: { logCacheHitRatio } }), nameOf)
    },
    [MAP]: () =>
      request(
        inStorage(() => new Map(), same),
        nameOf,
      ),
    [LRU_EXACT]: () =>
      request(
        inStorage(() => new LRUCache({ max: KEYS }), same),
        nameOf,
      ),
    // Unlike `max`, `maxSize` preallocates nothing, so it is the fast way to get our default limit.
    [LRU_ROOMY]: () =>
      request(
        inStorage(() => new LRUCache({ maxSize: 10_000, sizeCalculation: () => 1 }), same),
        nameOf,
      ),
  },
  comparisons: [
    { title, ours: 'reqcache', peer: MAP, goal: 0.8 },
    { title, ours: 'reqcache', peer: LRU_EXACT },
    { title, ours: 'reqcache', peer: LRU_ROOMY, goal: 2 },
    { title: `${title}, with a logger that counts`, ours: 'logged', peer: 'reqcache' },
  ],
}

const STRINGIFIED = '`JSON.stringify` keys in a bare `Map`'
const pairOf = (id: number): object => ({ tenant: 'acme', id })

export const objectKeys: LoopWorkload = {
  name: 'object-keys',
  sides: {
    reqcache: () => request(ours(), pairOf),
    [STRINGIFIED]: () =>
      request(
        inStorage(() => new Map(), JSON.stringify),
        pairOf,
      ),
  },
  comparisons: [{ title: `${title}, two-field object keys`, ours: 'reqcache', peer: STRINGIFIED, goal: 1 }],
}

export const warmGet: LoopWorkload = {
  name: 'warm-get',
  sides: {
    reqcache() {
      const units = 100_000
      const cache = new ReqCache<string, number>()
      const session = newSession()
      for (const name of names) session.run(() => cache.put(name, 1))
      function work(): number {
        let sum = 0
        for (let read = 0; read < units; read++) sum += cache.get(nameOf(read % KEYS)) as number
        return sum
      }
      return { run: () => session.run(work), expected: units, units }
    },
  },
  comparisons: [],
  allocations: { reqcache: 'Allocated per warm `get` hit (goal: 0)' },
}
