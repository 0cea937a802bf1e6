import { type ArenaOptions, ReqCache, runSession } from '@reqcache/core'
import type { Loop, LoopWorkload } from '../harness/types.js'

const COUNT = 10_000

interface Small {
  id: number
}

interface Large extends Small {
  data: Uint8Array
}

export const large: Omit<ArenaOptions<Large>, 'size'> = {
  create: (slab) => ({ id: 0, data: slab.alloc(Uint8Array, 1024) }),
  reset(object) {
    object.id = 0
  },
}

/** Takes `count` objects, writes to them and holds them all, then counts those that were blank and kept their value. */
function useObjects<V extends Small>(count: number, take: () => V, write: (object: V) => number): Loop {
  const held = new Array<V | undefined>(count).fill(undefined)
  return {
    expected: count,
    run() {
      let dirt = 0
      for (let index = 0; index < count; index++) {
        const object = take()
        dirt += object.id + write(object)
        object.id = index + 1
        held[index] = object
      }
      let intact = 0
      for (let index = 0; index < count; index++) if (held[index]?.id === index + 1) intact++
      held.fill(undefined)
      return intact - dirt
    },
  }
}

function writeData({ data }: Large): number {
  const before = data[512] as number
  data[512] = 1
  return before
}

function pooled<V extends Small>(arena: ArenaOptions<V>, write: (object: V) => number): Loop {
  const cache = new ReqCache({ arena })
  const { run, expected } = useObjects(arena.size, () => cache.newObject(), write)
  return { expected, run: () => runSession(run) }
}

export function pooledLarge(size: number): Loop {
  return pooled({ ...large, size }, writeData)
}

export const objects: LoopWorkload = {
  name: 'objects',
  collects: true,
  sides: {
    explicit: () => pooledLarge(COUNT),
    derived: () => pooled({ size: COUNT, create: large.create }, writeData),
    'fresh objects': () => useObjects(COUNT, () => ({ id: 0, data: new Uint8Array(1024) }), writeData),
  },
  comparisons: [
    { title: '10,000 objects of 1 KiB, explicit `reset`', ours: 'explicit', peer: 'fresh objects', goal: 25 },
    { title: '10,000 objects of 1 KiB, derived reset', ours: 'derived', peer: 'fresh objects', goal: 12 },
  ],
  allocations: {
    explicit: 'Allocated per session of 10,000 `newObject` calls, explicit `reset` (goal: under 2 KB)',
    derived: 'The same with the derived reset',
    'fresh objects': 'The same with fresh objects',
  },
}

const small = { size: COUNT, create: (): Small => ({ id: 0 }) }

export const smallObjects: LoopWorkload = {
  name: 'small-objects',
  sides: {
    explicit: () => pooled({ ...small, reset: large.reset as (object: Small) => void }, () => 0),
    derived: () => pooled(small, () => 0),
    'fresh objects': () => useObjects(COUNT, small.create, () => 0),
  },
  comparisons: [
    { title: '10,000 small plain objects, explicit `reset`', ours: 'explicit', peer: 'fresh objects' },
    { title: '10,000 small plain objects, derived reset', ours: 'derived', peer: 'fresh objects' },
  ],
}
