import type { Entry } from './entry.js'

/** Settled entries, from the least recently used. Most sessions never evict, so it is built when one first does. */
export class LruList<V> {
  oldest: Entry<V> | undefined
  #newest: Entry<V> | undefined

  constructor(entries: Iterable<Entry<V>>) {
    const settled = [...entries].filter(({ isPending }) => !isPending)
    for (const entry of settled.sort((a, b) => a.usedAt - b.usedAt)) this.append(entry)
  }

  append(entry: Entry<V>): void {
    entry.older = this.#newest
    if (this.#newest === undefined) this.oldest = entry
    else this.#newest.newer = entry
    this.#newest = entry
  }

  remove(entry: Entry<V>): void {
    const { older, newer } = entry
    if (older === undefined) this.oldest = newer
    else older.newer = newer
    if (newer === undefined) this.#newest = older
    else newer.older = older
    entry.older = entry.newer = undefined
  }

  touch(entry: Entry<V>): void {
    this.remove(entry)
    this.append(entry)
  }
}
