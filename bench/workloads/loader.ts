import { AsyncLocalStorage } from 'node:async_hooks'
import { ReqLoader, runSession } from '@reqcache/core'
import DataLoader from 'dataloader'
import type { LoopWorkload } from '../harness/types.js'
import { keyKinds, keysPerRequest } from './keys.js'

const KEYS = 20
const LOADS = 100
const expected = LOADS
const nextKeys = keysPerRequest(KEYS, keyKinds['random integers'])

interface Row {
  id: number
}

const fetchRows = async (ids: readonly number[]): Promise<Row[]> => ids.map((id) => ({ id }))

async function request(load: (id: number) => Promise<Row>): Promise<number> {
  const loads: Promise<Row>[] = []
  const keys = nextKeys()
  for (let index = 0; index < LOADS; index++) loads.push(load(keys[index % KEYS] as number))
  const rows = await Promise.all(loads)
  let right = 0
  for (let index = 0; index < LOADS; index++) if (rows[index]?.id === keys[index % KEYS]) right++
  return right
}

const BY_HAND = 'a new DataLoader, passed by hand'
const IN_STORAGE = 'a new DataLoader in AsyncLocalStorage'

export const loader: LoopWorkload = {
  name: 'loader',
  sides: {
    reqcache() {
      const rows = new ReqLoader(fetchRows)
      return { expected, run: () => runSession(() => request((id) => rows.load(id))) }
    },
    [BY_HAND]: () => ({
      expected,
      run() {
        const rows = new DataLoader(fetchRows)
        return request((id) => rows.load(id))
      },
    }),
    [IN_STORAGE]() {
      const storage = new AsyncLocalStorage<DataLoader<number, Row>>()
      const load = (id: number): Promise<Row> => storage.getStore()?.load(id) as Promise<Row>
      return { expected, run: () => storage.run(new DataLoader(fetchRows), request, load) }
    },
  },
  comparisons: [BY_HAND, IN_STORAGE].map((peer) => ({
    title: '`ReqLoader`, 100 loads over 20 keys',
    ours: 'reqcache',
    peer,
    goal: peer === IN_STORAGE ? 1.2 : undefined,
  })),
}
