import { setImmediate } from 'node:timers/promises'
import { memoize, ReqCache, ReqLoader } from '@reqcache/core'
import { ByteArena } from '@reqcache/core/bytes'

export const tally = { foreign: 0, checks: 0 }

const entries = new ReqCache<unknown, number>({ name: 'entries' })
const objects = new ReqCache({
  name: 'objects',
  arena: {
    size: 4,
    create: (slab) => ({ id: 0, owners: [] as number[], words: slab.alloc(Uint32Array, 16) }),
  },
})
const bytes = new ByteArena({ slabSize: 1024 })
const loader = new ReqLoader(async (keys: readonly number[]) => keys.map(() => entries.get('owner')))
const ownerOfSession = memoize(() => entries.get('owner'))

function check(seen: unknown, expected: unknown): void {
  tally.checks++
  if (seen !== expected) tally.foreign++
}

/**
 * Stamps `id` on entries and on arena memory, and checks them after awaits. It gives back a
 * function that checks and stamps the memory again, for code that outlives its request.
 */
export async function stamp(id: number): Promise<() => void> {
  check(entries.size, 0)
  entries.put('owner', id)
  const fetched = entries.getOrFetch({ same: 'key' }, () => setImmediate(id))
  const taken = Array.from({ length: 1 + (id % 5) }, () => objects.newObject())
  const buffer = bytes.alloc(id % 7 === 0 ? 3000 : 64)
  check(buffer.readUInt32LE(), 0)
  for (const object of taken) check(object.id + object.owners.length + (object.words[15] as number), 0)

  function write(): void {
    if (buffer.length > 0) buffer.writeUInt32LE(id)
    for (const object of taken) {
      object.id = object.owners[0] = id
      object.words.fill(id)
    }
  }

  function recheck(): void {
    check(buffer.length > 0 && buffer.readUInt32LE(), id)
    for (const { id: owner, owners, words } of taken)
      for (const seen of [owner, owners[0], words[15]]) check(seen, id)
    write()
  }

  write()
  for (const seen of await Promise.all([fetched, loader.load(1), ownerOfSession()])) check(seen, id)
  await setImmediate()
  check(entries.get('owner'), id)
  recheck()
  return recheck
}
