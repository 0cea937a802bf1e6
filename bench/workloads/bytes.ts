import { runSession } from '@reqcache/core'
import { ByteArena } from '@reqcache/core/bytes'
import type { Loop, LoopWorkload } from '../harness/types.js'

/** Takes `count` buffers, writes to them and holds them all, then reads them back. */
function useBuffers(count: number, size: number, alloc: (size: number) => Buffer): Loop {
  return {
    expected: count,
    run() {
      const held: Buffer[] = []
      for (let index = 0; index < count; index++) {
        const buffer = alloc(size)
        buffer[size - 1] = 1
        held.push(buffer)
      }
      let sum = 0
      for (const buffer of held) sum += buffer[size - 1] as number
      return sum
    },
  }
}

function pooled(count: number, size: number, reuse = false): Loop {
  const arena = new ByteArena({ reuse })
  const { run, expected } = useBuffers(count, size, (length) => arena.alloc(length))
  return { expected, run: () => runSession(run) }
}

export const buffers: LoopWorkload = {
  name: 'buffers',
  collects: true,
  sides: {
    default: () => pooled(64, 4096),
    reuse: () => pooled(64, 4096, true),
    '`Buffer.alloc`': () => useBuffers(64, 4096, Buffer.alloc),
    '`Buffer.allocUnsafe`, not zeroed': () => useBuffers(64, 4096, Buffer.allocUnsafe),
  },
  comparisons: [
    { title: '64 buffers of 4 KiB, default', ours: 'default', peer: '`Buffer.alloc`', goal: 2 },
    { title: '64 buffers of 4 KiB, default', ours: 'default', peer: '`Buffer.allocUnsafe`, not zeroed' },
    { title: '64 buffers of 4 KiB, `reuse`', ours: 'reuse', peer: '`Buffer.alloc`', goal: 20 },
  ],
}

const shapes = [
  { count: 64, size: 64, title: '64 buffers of 64 B' },
  { count: 64, size: 256, title: '64 buffers of 256 B' },
  { count: 1, size: 4096, title: 'One buffer of 4 KiB' },
  { count: 1, size: 65_536, title: 'One buffer of 64 KiB' },
].map((shape) => ({ ...shape, peer: `\`Buffer.alloc(${shape.size})\`` }))

export const bufferSizes: LoopWorkload = {
  name: 'buffer-sizes',
  collects: true,
  sides: Object.fromEntries(
    shapes.flatMap(({ count, size, title, peer }) => [
      [`${title}, default`, () => pooled(count, size)],
      [`${title}, \`reuse\``, () => pooled(count, size, true)],
      [peer, () => useBuffers(count, size, Buffer.alloc)],
    ]),
  ),
  comparisons: shapes.flatMap(({ title, peer }) =>
    [`${title}, default`, `${title}, \`reuse\``].map((ours) => ({ title: ours, ours, peer })),
  ),
}

/** V8 leaves out its checks for detached buffers until the first one in the process is detached. */
function sumTypedArrays(): Loop {
  const arrays = Array.from({ length: 64 }, () => new Int32Array(1024).fill(1))
  return {
    expected: 64 * 1024,
    run() {
      let sum = 0
      for (const array of arrays)
        for (let index = 0; index < array.length; index++) sum += array[index] as number
      return sum
    },
  }
}

export const transferCost: LoopWorkload = {
  name: 'transfer-cost',
  sides: {
    after() {
      pooled(1, 1, true).run()
      return sumTypedArrays()
    },
    'the same before any transfer': sumTypedArrays,
  },
  comparisons: [
    {
      title: 'Unrelated typed-array loop, once `reuse` has transferred a slab',
      ours: 'after',
      peer: 'the same before any transfer',
    },
  ],
}
