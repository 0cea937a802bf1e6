import { AsyncLocalStorage } from 'node:async_hooks'
import { newSession, ReqCache, runSession } from '@reqcache/core'
import { LRUCache } from 'lru-cache'
import type { Loop, LoopWorkload } from '../harness/types.js'
import { keyKinds, keysPerRequest } from './keys.js'

const READS_PER_KEY = 5

interface Row {
  id: number
}

interface Store<K> {
  session(work: () => number): number
  put(key: K, value: Row): void
  get(key: K): Row | undefined
}

/** One request: it writes each of its keys, then reads them all five times, in another order. */
function request<K>(store: Store<K>, count: number, nextKey: () => K): Loop {
  const rows = Array.from({ length: count }, (_, id) => ({ id }))
  const nextKeys = keysPerRequest(count, nextKey)
  function work(): number {
    const keys = nextKeys()
    for (let index = 0; index < count; index++) store.put(keys[index] as K, rows[index] as Row)
    let sum = 0
    for (let read = 0; read < count * READS_PER_KEY; read++)
      sum += (store.get(keys[(read * 7) % count] as K) as Row).id
    return sum
  }
  return { run: () => store.session(work), expected: (count * READS_PER_KEY * (count - 1)) / 2 }
}

function ours<K>(): Store<K> {
  const cache = new ReqCache<K, Row>()
  return { session: runSession, put: (key, value) => cache.put(key, value), get: (key) => cache.get(key) }
}

interface MapLike {
  set(key: string, value: Row): unknown
  get(key: string): Row | undefined
}

function inStorage<K>(create: () => MapLike, idOf = (key: K): string => key as string): Store<K> {
  const storage = new AsyncLocalStorage<MapLike>()
  return {
    session: (work) => storage.run(create(), work),
    put: (key, value) => storage.getStore()?.set(idOf(key), value),
    get: (key) => storage.getStore()?.get(idOf(key)),
  }
}

function compared<K>(
  name: string,
  title: string,
  count: number,
  nextKey: () => K,
  peer: string,
  store: () => Store<K>,
  goal?: number,
): LoopWorkload {
  return {
    name: `entries-${name}`,
    sides: {
      reqcache: () => request(ours(), count, nextKey),
      [peer]: () => request(store(), count, nextKey),
    },
    comparisons: [{ title: `\`ReqCache\`, ${count} ${title}`, ours: 'reqcache', peer, goal }],
  }
}

const newMap = (): MapLike => new Map()

// Unlike `max`, `maxSize` preallocates nothing, so it is the fast way to get our default limit.
const newLru = (): MapLike => new LRUCache({ maxSize: 10_000, sizeCalculation: () => 1 })

const pair = (): object => ({ tenant: keyKinds.emails(), id: keyKinds['random integers']() })

export const entryWorkloads: LoopWorkload[] = [
  ...[3, 20, 200].flatMap((count) =>
    Object.entries(keyKinds).map(([title, nextKey], kind) =>
      compared<unknown>(
        `${count}-${kind}`,
        title,
        count,
        nextKey,
        'a bare `Map` in AsyncLocalStorage',
        () => inStorage(newMap),
        count === 3 ? undefined : 0.75,
      ),
    ),
  ),
  compared('lru', 'UUIDs', 20, keyKinds.UUIDs, 'a new lru-cache in AsyncLocalStorage', () =>
    inStorage(newLru),
  ),
  compared(
    'objects',
    'two-field objects',
    20,
    pair,
    '`JSON.stringify` keys in that `Map`',
    () => inStorage(newMap, JSON.stringify),
    1,
  ),
  {
    name: 'entries-warm',
    sides: {
      reqcache() {
        const units = 100_000
        const keys = keysPerRequest(20, keyKinds.UUIDs)()
        const cache = new ReqCache<unknown, number>()
        const session = newSession()
        for (const key of keys) session.run(() => cache.put(key, 1))
        function work(): number {
          let sum = 0
          for (let read = 0; read < units; read++) sum += cache.get(keys[read % keys.length]) as number
          return sum
        }
        return { run: () => session.run(work), expected: units, units }
      },
    },
    comparisons: [],
    allocations: { reqcache: 'Allocated per warm `get` hit' },
  },
]
