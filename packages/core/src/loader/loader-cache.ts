import type { Entry } from '../cache/entry.js'
import { SessionCache } from '../cache/session-cache.js'
import { isError } from './batch-result.js'

/** One session's part of a loader. An entry's promise is its answer; its value is only a short cut. */
export class LoaderCache<V, B = unknown> extends SessionCache<V> {
  /** The latest batch, which collects keys until it is dispatched or full. */
  batch: B | undefined = undefined

  /** Settles a pending entry with a value, an `Error` or a native promise. `isFetched` is false for `prime`. */
  store(entry: Entry<V>, value: unknown, cacheErrors: boolean, isFetched: boolean): void {
    if (value instanceof Promise) {
      value.then(
        () => this.fulfil(entry, undefined as V, isFetched),
        () => this.#storeFailure(entry, cacheErrors, isFetched),
      )
    } else if (isError(value)) this.#storeFailure(entry, cacheErrors, isFetched)
    else this.fulfil(entry, value as V, isFetched)
  }

  override release(clean: boolean): boolean {
    this.batch = undefined
    return super.release(clean)
  }

  #storeFailure(entry: Entry<V>, cacheErrors: boolean, isFetched: boolean): void {
    if (cacheErrors) this.fulfil(entry, undefined as V, isFetched)
    else this.forget(entry)
  }
}
