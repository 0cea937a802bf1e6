// A value that a fetcher made from another cache's value goes when that one does. It is kept by cache, and not by key.

/** One session's part of a cache. */
export interface Derived {
  /** The caches whose fetchers have read this one. */
  readers: Set<Derived> | undefined
  /** Removes what was fetched or is being fetched, and keeps what was placed. */
  removeFetched(): void
}

export function noteReader(source: Derived, reader: Derived): void {
  if (reader === source) return
  source.readers ??= new Set()
  source.readers.add(reader)
}

/** Removes what the readers of `source` have fetched, at any depth. They hold nothing of it then, so they are forgotten. */
export function dropDerived(source: Derived): void {
  const { readers } = source
  if (readers === undefined) return
  source.readers = undefined
  for (const reader of readers) {
    reader.removeFetched()
    for (const next of reader.readers ?? []) readers.add(next)
    reader.readers = undefined
  }
}
