// A relation loads for a row, and on a miss takes along the keys of that row's peers.
import type { Entries } from '../cache/entries.js'
import { areFromMap } from '../cache/misuse.js'
import { checkFunction } from '../diagnostics/checks.js'
import { ReqCacheError } from '../diagnostics/errors.js'
import { inGroup } from '../keys/key-ids.js'
import { storage } from '../session/store.js'
import type { BatchedLoader } from './batched-loader.js'
import { type PeerList, type Place, peering, placeOf } from './peers.js'
import type { Call } from './request.js'

type KeyOf = (row: never) => unknown

/** So that a loop which writes, or whose argument changes, sends a number of keys in proportion to its rows. */
const MAX_TIMES = 3

/** How often one loader may look at each row of a list, on average. That also bounds a relation that is made anew for each row. */
const MAX_LOOKS_PER_ROW = 64

/** What one loader has taken from one list. */
class Taker {
  hasFailed = false
  looksLeft: number
  /** The index of the row that missed last. */
  lastMiss = 0
  readonly #rows: number
  readonly #timesByRelation = new Map<KeyOf, Uint8Array>()

  constructor({ rows }: PeerList) {
    this.#rows = rows.length
    this.looksLeft = MAX_LOOKS_PER_ROW * rows.length
  }

  /** How often the relation has taken each row along. */
  timesOf(relation: KeyOf): Uint8Array {
    const known = this.#timesByRelation.get(relation)
    if (known !== undefined) return known
    const times = new Uint8Array(this.#rows)
    this.#timesByRelation.set(relation, times)
    this.looksLeft -= this.#rows
    return times
  }
}

export function relation(
  loader: BatchedLoader,
  keyOf: KeyOf,
  isGrouped: boolean,
): (row: unknown, ...args: unknown[]) => Promise<unknown> {
  checkFunction('The argument of via()', keyOf)
  peering.isUsed = true
  return function related(this: unknown, row: unknown, ...args: unknown[]): Promise<unknown> {
    try {
      const key = keyFrom(row, keyOf)
      if (key === undefined || key === null) return Promise.resolve(isGrouped ? [] : undefined)
      const caller = storage.getStore()
      const cache = loader.enterFrom(caller)
      const call = loader.callOf(
        this,
        args.length === 2 && areFromMap(row, args[0], args[1]) ? [] : args,
        cache,
      )
      const misses = cache?.misses
      const promise = loader.load(key, call, cache, caller)
      if (cache === undefined || cache.misses === misses) return promise
      const [entries, place] = [cache.entriesToFetch(caller), placeOf(cache.session, row)]
      if (entries !== undefined && place !== undefined) takeAlong(loader, keyOf, place, call, entries)
      return promise
    } catch (error) {
      return Promise.reject(error)
    }
  }
}

/** Adds keys to the batch that is collecting. It starts after the row that missed and wraps round, since loops go in any order. */
function takeAlong(
  loader: BatchedLoader,
  keyOf: KeyOf,
  { list, index }: Place,
  call: Call,
  entries: Entries<unknown>,
): void {
  const { ids, maxSize, maxAgeMs } = loader.definition
  const lane = loader.queueOf(entries, storage.getStore()).findLane(call.group)
  const batch = lane?.collecting
  if (batch === undefined || maxAgeMs === 0 || entries.isStream) return
  const taker = takerOf(list, loader)
  if (taker.hasFailed || taker.looksLeft <= 0) return
  const { maxBatchSize } = loader.settings
  const [limit, before] = [Math.min(maxBatchSize, Math.floor(maxSize / 2)), batch.keys]
  const times = taker.timesOf(keyOf)
  // A loop that goes backwards has left rows behind it which the cache cannot hold, and which it will not ask for again.
  const stride = times.length > maxSize && index < taker.lastMiss ? times.length - 1 : 1
  taker.lastMiss = index
  for (let step = 1; step < times.length && batch.keys < limit; step++) {
    const at = (index + step * stride) % times.length
    taker.looksLeft--
    if (times[at] === MAX_TIMES) continue
    try {
      const key = keyFrom(list.rows[at], keyOf)
      if (key === undefined || key === null) continue
      const keyId = ids.of(key)
      const entry = entries.openIfMissing(inGroup(call.group, keyId))
      if (entry === undefined) continue
      times[at] = (times[at] as number) + 1
      batch.add(key, keyId, entry)
    } catch {
      // That row's own call will report it.
    }
  }
  if (batch.keys > before) batch.takenFrom = [...(batch.takenFrom ?? []), taker]
  if (batch.keys >= maxBatchSize) lane?.stopCollecting(batch)
}

function takerOf(list: PeerList, loader: BatchedLoader): Taker {
  list.takers ??= new Map()
  if (!list.takers.has(loader)) list.takers.set(loader, new Taker(list))
  return list.takers.get(loader) as Taker
}

function keyFrom(row: unknown, keyOf: KeyOf): unknown {
  const key = keyOf(row as never)
  if (!(key instanceof Promise)) return key
  key.catch(() => {})
  throw new ReqCacheError(
    'REQCACHE_INVALID_ARGUMENT',
    "The function given to via() returned a promise. It must give the row's key at once.",
  )
}
