import type { Entry } from '../cache/entry.js'
import { SessionCache } from '../cache/session-cache.js'
import { isThenable } from '../values/thenable.js'
import { isError } from './batch-result.js'

/** One session's part of a loader. An entry's promise is its answer; its value is only a short cut. */
export class LoaderCache<V, Lanes = unknown> extends SessionCache<V> {
  /** Its batches that are collecting keys or are out. */
  lanes: Lanes | undefined = undefined

  /** Places `value`, whose `promise` it is, unless `id` has an entry that may be served. */
  prime(id: unknown, value: unknown, promise: Promise<V>, cacheErrors: boolean): void {
    const found = this.table.find(id)
    const { isOutdated } = this
    if (found !== undefined && !isOutdated && this.mayServe(found)) return
    this.table.delete(id)
    if (isOutdated) return
    const entry = this.open(id, false)
    entry.promise = promise
    this.store(entry, isThenable(value) ? promise : value, cacheErrors || isError(value))
  }

  /** Settles a pending entry with a value, an `Error` or a native promise. */
  store(entry: Entry<V>, value: unknown, cacheErrors: boolean): void {
    if (value instanceof Promise) {
      value.then(
        () => this.fulfil(entry, undefined as V),
        () => this.#storeFailure(entry, cacheErrors),
      )
    } else if (isError(value)) this.#storeFailure(entry, cacheErrors)
    else this.fulfil(entry, value as V)
  }

  override release(clean: boolean): boolean {
    this.lanes = undefined
    return super.release(clean)
  }

  #storeFailure(entry: Entry<V>, cacheErrors: boolean): void {
    if (cacheErrors) this.fulfil(entry, undefined as V)
    else this.forget(entry)
  }
}
