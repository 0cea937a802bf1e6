import { shared } from '@reqcache/core/internal'
import type { Template } from '../statement/template.js'

/** Names are hashed into this many slots, so memory is fixed. Two that share one only clear each other. */
const SLOTS = 2 ** 14
const EVERYTHING = SLOTS

/** When each table was last written by any session of the process. Entries check it when they are used. */
class TableClock {
  now = 0
  readonly #changedAt = new Float64Array(SLOTS + 1)
  readonly #writers = new Int32Array(SLOTS + 1)

  /** Marks the tables as changed now. `writers` is 1 as a write begins, and -1 as it ends. */
  touch(slots: Iterable<number>, writers: -1 | 0 | 1): void {
    this.now++
    for (const slot of slots) {
      this.#changedAt[slot] = this.now
      this.#writers[slot] = (this.#writers[slot] as number) + writers
    }
  }

  /** Whether none of the tables is being written, or has been since `time`. */
  isQuietSince(time: number, { names }: { names: readonly number[] }): boolean {
    for (const name of names) if (!this.#isQuiet(name & (SLOTS - 1), time)) return false
    return this.#isQuiet(EVERYTHING, time)
  }

  #isQuiet(slot: number, time: number): boolean {
    return this.#writers[slot] === 0 && (this.#changedAt[slot] as number) <= time
  }
}

/** Earlier releases share it, so its methods stay as they are. */
export const tableClock: TableClock = shared('sql.tables', () => new TableClock())

export function slotsWrittenBy({ tables }: Template, everything: boolean): number[] {
  return everything ? [EVERYTHING] : tables.map((name) => name & (SLOTS - 1))
}
