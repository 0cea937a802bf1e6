import { afterMicrotasks } from '../scheduling/later.js'
import type { InternalSession } from '../session/copies/protocol.js'
import type { Entry } from './entry.js'
import type { Table } from './table.js'

/**
 * Makes fetched values short-lived once a request has become a stream or a socket, which may stay open for
 * hours. Each event of the stream must then see the data as it is at that time.
 */
export class FetchedEntries<V> {
  readonly #session: InternalSession
  readonly #table: Table<Entry<V>>
  /** Whether some were fetched while the request still looked like an ordinary one. */
  #hasEarlier = false
  /** Those fetched in the stream, which go before the next timer or I/O. */
  #recent: Entry<V>[] | undefined

  constructor(session: InternalSession, table: Table<Entry<V>>) {
    this.#session = session
    this.#table = table
  }

  add(entry: Entry<V>): void {
    if (!this.#session.request?.isLongLived) this.#hasEarlier = true
    else {
      this.#dropEarlier()
      if (this.#recent === undefined) afterMicrotasks(() => this.#dropRecent())
      this.#recent ??= []
      this.#recent.push(entry)
    }
    entry.isFetched = true
  }

  /** Call it before each lookup. Asking then costs less than watching every response's headers being set. */
  dropStale(): void {
    if (this.#hasEarlier && this.#session.request?.isLongLived) this.#dropEarlier()
  }

  #dropEarlier(): void {
    if (!this.#hasEarlier) return
    this.#hasEarlier = false
    for (const entry of this.#table.entries()) if (entry.isFetched) this.#table.remove(entry)
  }

  #dropRecent(): void {
    const recent = this.#recent ?? []
    this.#recent = undefined
    for (const entry of recent) this.#table.remove(entry)
  }
}
