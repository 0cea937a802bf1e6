import { setImmediate } from 'node:timers/promises'
import { memoize, ReqCache, ReqLoader } from '@reqcache/core'
import { ByteArena } from '@reqcache/core/bytes'
import type { SoakSettings } from './protocol.js'

export const { mode, sabotage }: SoakSettings = JSON.parse(process.argv[2] as string)

export const tally = { foreign: 0, checks: 0 }

interface Stamped {
  id: number
  owners: number[]
  words: Uint32Array
}

/** One request's arena memory. */
export interface Memory {
  readonly id: number
  /** Filled with the id. */
  readonly buffer: Buffer
  /** Checks it and stamps it again. Where memory is reused, an emptied array passes if `late`. */
  recheck(late?: boolean): void
  /** Gives `keep` something that is none of the arenas' own objects, which keeps all of it. */
  keep(): void
}

function reset(object: Stamped): void {
  object.id = object.owners.length = 0
}

const reuse = mode !== 'default'
const entries = new ReqCache<unknown, number>({ name: 'entries' })
const objects = new ReqCache<never, Stamped>({
  name: 'objects',
  arena: {
    size: 4,
    create: (slab) => ({ id: 0, owners: [], words: slab.alloc(Uint32Array, 16) }),
    reuse,
    reset: mode === 'reset' ? reset : undefined,
  },
})
const bytes = new ByteArena({ slabSize: 1024, preallocate: 8, reuse })
const loader = new ReqLoader(async (keys: readonly number[]) => keys.map(() => entries.get('owner')))
const ownerOfSession = memoize(() => entries.get('owner'))

export function check(seen: unknown, expected: unknown): void {
  tally.checks++
  if (seen !== expected) tally.foreign++
}

export function checkSession(id: number): void {
  check(entries.get('owner'), id)
}

/** Stamps `id` on entries and on arena memory, and checks them after awaits. */
export async function stamp(id: number): Promise<Memory> {
  check(entries.size, 0)
  entries.put('owner', id)
  const fetched = entries.getOrFetch({ same: 'key' }, () => setImmediate(id))
  const taken = Array.from({ length: 1 + (id % 5) }, () => objects.newObject())
  const buffer = bytes.alloc(id % 7 === 0 ? 3000 : 64)
  const bufferWords = new Uint32Array(buffer.buffer, buffer.byteOffset, buffer.length / 4)
  const typed = bytes.alloc(Uint32Array, id % 3 === 0 ? 4096 + (id % 5000) : 16 + (id % 50))
  const arrays = [bufferWords, typed, ...taken.map(({ words }) => words)]
  for (const words of arrays) check(words[15], 0)
  check(typed.at(-1), 0)
  for (const object of taken) check(object.id + object.owners.length, 0)

  function write(): void {
    for (const words of arrays) if (words.length > 0) words.fill(id)
    for (const object of taken) object.id = object.owners[0] = id
  }

  function recheck(late = false): void {
    for (const words of arrays) if (!(late && reuse && words.length === 0)) check(words[15], id)
    for (const object of taken) for (const seen of [object.id, object.owners[0]]) check(seen, id)
    write()
  }

  write()
  for (const seen of await Promise.all([fetched, loader.load(1), ownerOfSession()])) check(seen, id)
  await setImmediate()
  checkSession(id)
  recheck()
  const keep = (): void => void [objects.keep(taken), bytes.keep(typed.subarray(1))]
  return { id, buffer, recheck, keep }
}
