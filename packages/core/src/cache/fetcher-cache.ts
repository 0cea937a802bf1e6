import type { Lease } from '../arena/lease.js'
import type { MemoryHold } from '../session/memory.js'
import { storage } from '../session/store.js'
import type { CacheSummary } from '../session/types.js'
import { isThenable } from '../values/thenable.js'
import type { Entry } from './entry.js'
import { PendingFetch } from './pending-fetch.js'
import { SessionCache } from './session-cache.js'

type Fetcher<A, V> = (argument: A) => V | PromiseLike<V>

/** One session's part of a `ReqCache` or a memoized function, where each miss calls a fetcher of its own. */
export class FetcherCache<V> extends SessionCache<V> {
  /** The arena objects that this session has taken. */
  lease: Lease | undefined = undefined

  /**
   * The entry for `id`, which this call fetches if no other does. It has a promise if the fetcher gave
   * one, and otherwise its value. A failure is passed on and not stored. `isFetched` is false for an arena object.
   */
  share<A>(id: unknown, fetcher: Fetcher<A, V>, argument: A, isFetched = true): Entry<V> {
    const entry = this.lookUp(id, isFetched)
    if (entry.isNew) return runFetcher(this, entry, fetcher, argument)
    this.noteShared(entry)
    this.count(true, id)
    return entry
  }

  override summarize(): CacheSummary {
    return { ...super.summarize(), objects: this.lease?.taken ?? 0, overflows: this.lease?.overflows ?? 0 }
  }

  override release(clean: boolean): boolean {
    super.release(clean)
    return this.lease?.release(clean) ?? false
  }
}

/** Counts a miss, and answers a new entry. */
function runFetcher<A, V>(
  cache: SessionCache<V>,
  entry: Entry<V>,
  fetcher: Fetcher<A, V>,
  argument: A,
): Entry<V> {
  const fetch = new PendingFetch(cache.session)
  entry.answerBy(fetch)
  fetch.send()
  cache.count(false, entry.id)
  const hold = cache.beginFetch()
  try {
    const isOutdatedObject = !entry.isFetched && cache.isOutdated
    const result = storage.run(fetch.context, start<A, V>, cache.definition.traced(fetcher), argument)
    if (result instanceof Promise) {
      entry.promise = result.then(
        (value) => answered(cache, entry, hold, value),
        (error) => failed(cache, entry, hold, error),
      )
      if (isOutdatedObject) cache.table.remove(entry)
    } else {
      entry.isFetched = false
      if (cache.isOutdated) cache.table.remove(entry)
      entry.value = answered(cache, entry, hold, result)
    }
  } catch (error) {
    failed(cache, entry, hold, error)
  }
  return entry
}

function answered<V>(cache: SessionCache<V>, entry: Entry<V>, hold: MemoryHold, value: V): V {
  cache.endFetch(hold, false)
  cache.fulfil(entry, value)
  return value
}

function failed<V>(cache: SessionCache<V>, entry: Entry<V>, hold: MemoryHold, error: unknown): never {
  cache.endFetch(hold, true)
  cache.forget(entry)
  throw error
}

/** A lazy thenable, such as a query builder, must start under the fetch too. */
function start<A, V>(fetcher: Fetcher<A, V>, argument: A): V | Promise<V> {
  const result = fetcher(argument)
  // From here until its caller has the promise, nothing of ours is called. After a stack overflow such a call could
  // fail too, and the rejection that it left unhandled would end the process.
  if (result instanceof Promise && result.constructor === Promise) return result
  return isThenable(result) ? Promise.resolve(result) : result
}
