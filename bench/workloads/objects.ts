import { type ArenaOptions, ReqCache, runSession } from '@reqcache/core'
import type { Loop, LoopWorkload } from '../harness/types.js'

interface Small {
  id: number
}

interface Large extends Small {
  data: Uint8Array
}

type Mode = Pick<ArenaOptions<Small>, 'reuse' | 'reset'>

export const createLarge: ArenaOptions<Large>['create'] = (slab) => ({
  id: 0,
  data: slab.alloc(Uint8Array, 1024),
})

export const modes = {
  default: {},
  '`reuse`': { reuse: true },
  '`reset`': {
    reset(object) {
      object.id = 0
    },
  },
} satisfies Record<string, Mode>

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

export function pooledLarge(size: number, mode: Mode): Loop {
  return pooled<Large>({ size, create: createLarge, ...mode }, writeData)
}

const FRESH = 'fresh objects'

const BYTES = 1024
const BLOCK_OBJECTS = 64

const objectAt = (block: ArrayBuffer, index: number): Large => ({
  id: 0,
  data: new Uint8Array(block, index * BYTES, BYTES),
})

/** The most that each mode could reach: the same views, wipe and reset, with no library and no safety. */
function bareLoop(count: number, mode: keyof typeof modes): Loop {
  const whole = new Uint8Array(mode === 'default' ? 0 : count * BYTES)
  const built = Array.from({ length: mode === '`reset`' ? count : 0 }, (_, index) =>
    objectAt(whole.buffer, index),
  )
  let block = whole.buffer
  let next = 0
  const takers = {
    default(): Large {
      if (next % BLOCK_OBJECTS === 0) block = new ArrayBuffer(BLOCK_OBJECTS * BYTES)
      return objectAt(block, next++ % BLOCK_OBJECTS)
    },
    '`reuse`': (): Large => objectAt(block, next++),
    '`reset`': (): Large => built[next++] as Large,
  }
  const { run, expected } = useObjects(count, takers[mode], writeData)
  return {
    expected,
    run() {
      const result = run()
      next = 0
      whole.fill(0)
      for (const object of built) modes['`reset`'].reset(object)
      return result
    },
  }
}

function againstBareLoop(mode: keyof typeof modes, goal: number | undefined): LoopWorkload {
  const peer = 'the same work in a bare loop'
  return {
    name: `objects-limit-${mode.replaceAll('`', '')}`,
    collects: true,
    sides: { ours: () => pooledLarge(1000, modes[mode]), [peer]: () => bareLoop(1000, mode) },
    comparisons: [{ title: `1,000 objects of 1 KiB, ${mode}`, ours: 'ours', peer, goal }],
  }
}

function largeObjects(count: number, goals: Partial<Record<keyof typeof modes, number>>): LoopWorkload {
  const names = Object.keys(goals) as (keyof typeof modes)[]
  return {
    name: `objects-${count}`,
    collects: true,
    sides: {
      ...Object.fromEntries(names.map((name) => [name, () => pooledLarge(count, modes[name])])),
      [FRESH]: () => useObjects(count, () => ({ id: 0, data: new Uint8Array(1024) }), writeData),
    },
    comparisons: names.map((name) => ({
      title: `${count.toLocaleString('en-US')} objects of 1 KiB, ${name}`,
      ours: name,
      peer: FRESH,
      goal: goals[name],
    })),
  }
}

const createSmall = (): Small => ({ id: 0 })

export const objectWorkloads: LoopWorkload[] = [
  {
    ...largeObjects(10_000, { default: 6, '`reuse`': undefined, '`reset`': undefined }),
    allocations: {
      '`reset`': 'Allocated per session of 10,000 objects of 1 KiB, `reset`',
      '`reuse`': 'The same with `reuse`',
      [FRESH]: 'The same with fresh objects',
    },
  },
  largeObjects(1000, { default: 3 }),
  againstBareLoop('default', undefined),
  againstBareLoop('`reuse`', 0.5),
  againstBareLoop('`reset`', 0.6),
  largeObjects(100, { default: undefined }),
  largeObjects(3, { default: undefined }),
  {
    name: 'objects-small',
    sides: {
      default: () => pooled({ size: 10_000, create: createSmall }, () => 0),
      [FRESH]: () => useObjects(10_000, createSmall, () => 0),
    },
    comparisons: [{ title: '10,000 small plain objects, default', ours: 'default', peer: FRESH, goal: 0.4 }],
  },
]
