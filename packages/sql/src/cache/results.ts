import type { InternalSession, TaggedCache } from '@reqcache/core/internal'
import type { Statement } from '../statement/statements.js'
import { tableClock } from './table-clock.js'

export interface Limits {
  readonly maxSize: number
  readonly maxBytes: number
  readonly maxAgeMs: number
}

export const SQL_TAGS: readonly string[] = ['sql']

/**
 * What the server sent for one read, before any parser saw it. Each caller's own query object parses
 * it again, so callers share no row, date or buffer, and need not share a row mode or type parsers.
 */
export class Recording {
  readonly key: string
  readonly statement: Statement
  readonly limits: Limits
  readonly startedAt: number
  readonly tableTime: number = tableClock.now
  /** The driver's messages. There are none once they have passed `maxBytes`. */
  parts: unknown[] | undefined = []
  bytes: number
  /** Until it is complete: who else waits for it. Each is told whether it may be used. */
  waiters: ((usable: boolean) => void)[] | undefined = []

  constructor(key: string, statement: Statement, limits: Limits, now: number) {
    this.key = key
    this.statement = statement
    this.limits = limits
    this.startedAt = now
    this.bytes = key.length
  }

  add(part: unknown, bytes: number): void {
    this.bytes += bytes
    if (this.bytes > this.limits.maxBytes) this.parts = undefined
    this.parts?.push(part)
  }
}

/** One session's recordings, complete or not, oldest first. `invalidate('sql')` empties it like any tagged cache. */
export class Results implements TaggedCache {
  readonly tags: readonly string[] = SQL_TAGS
  readonly previous: TaggedCache | undefined
  readonly #recordings = new Map<string, Recording>()
  #bytes = 0

  constructor(session: InternalSession) {
    this.previous = session.caches
    session.caches = this
  }

  find(key: string, now: number): Recording | undefined {
    const found = this.#recordings.get(key)
    if (found === undefined) return undefined
    if (
      now - found.startedAt < found.limits.maxAgeMs &&
      tableClock.isQuietSince(found.tableTime, found.statement)
    )
      return found
    this.#remove(found)
    return undefined
  }

  start(recording: Recording): void {
    this.#recordings.set(recording.key, recording)
  }

  /** Keeps a recording if it is whole and no write has overlapped it. Returns how many others that evicted. */
  finish(recording: Recording, succeeded: boolean): number {
    const { waiters = [], limits, key } = recording
    const held = this.#recordings.get(key) === recording
    const usable =
      held &&
      succeeded &&
      recording.parts !== undefined &&
      tableClock.isQuietSince(recording.tableTime, recording.statement)
    recording.waiters = undefined
    if (usable) this.#bytes += recording.bytes
    else if (held) this.#recordings.delete(key)
    let evicted = 0
    if (this.#isOver(limits)) {
      for (const oldest of this.#recordings.values()) {
        if (oldest.waiters !== undefined) continue
        this.#remove(oldest)
        evicted++
        if (!this.#isOver(limits)) break
      }
    }
    for (const waiter of waiters) waiter(usable)
    return evicted
  }

  clear(): void {
    this.#recordings.clear()
    this.#bytes = 0
  }

  #isOver({ maxSize, maxBytes }: Limits): boolean {
    return this.#recordings.size > maxSize || this.#bytes > maxBytes
  }

  #remove(recording: Recording): void {
    this.#recordings.delete(recording.key)
    if (recording.waiters === undefined) this.#bytes -= recording.bytes
  }
}
