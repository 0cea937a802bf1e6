import { performance } from 'node:perf_hooks'
import {
  backgroundTimer,
  enlist,
  type InternalSession,
  invalidateIn,
  type TaggedCache,
} from '@reqcache/core/internal'
import type { Result } from '../connection/driver-call.js'
import { type CacheEntry, MAX_DELAY_MS } from './entry.js'

const SQL_TAGS: readonly string[] = ['sql']

const MAX_LOSSES = 1000
const TOO_OLD = 'its result was older than maxAgeMs'
const WRITTEN = 'another request wrote to its table'

/** One session's entries, finished or not, oldest first. `invalidate('sql')` empties it like any tagged cache. */
export class ResultCache implements TaggedCache {
  readonly tags: readonly string[] = SQL_TAGS
  readonly previous: TaggedCache | undefined
  readonly session: InternalSession
  /** The session's changes that have been sent and have not settled. */
  changesInFlight = 0
  /** How often a change or `invalidate` has emptied it. */
  invalidations = 0
  /** Why each result was removed, by key. It is kept only where a report will say it. */
  losses: Map<string, string> | undefined = undefined
  readonly #entries = new Map<string, CacheEntry>()
  #bytes = 0
  #expiry: NodeJS.Timeout | undefined

  constructor(session: InternalSession) {
    this.session = session
    this.previous = enlist(session, this)
  }

  /** Empties this, and every cache of the session that is tagged `'sql'`. */
  invalidate(): void {
    invalidateIn(this.session, SQL_TAGS)
  }

  clear(): void {
    this.invalidations++
    this.drop()
  }

  /** For an inner session's own statements, the table clock is more exact. */
  dropFetched(tags: readonly string[]): void {
    if (tags !== SQL_TAGS) this.clear()
  }

  drop(): void {
    if (this.#entries.size > 0) this.#entries.clear()
    this.losses?.clear()
    this.#bytes = 0
    clearTimeout(this.#expiry)
    this.#expiry = undefined
  }

  find(key: string, now: number): CacheEntry | undefined {
    const found = this.#entries.get(key)
    if (found === undefined) return undefined
    if (now < found.expiresAt && found.isCurrent && (found.result !== undefined || found.isJoinable))
      return found
    this.#remove(found, found.isCurrent ? TOO_OLD : WRITTEN)
    return undefined
  }

  open(entry: CacheEntry): CacheEntry {
    this.#entries.set(entry.key, entry)
    return entry
  }

  /** Keeps the result if there is one, and nothing has made it stale meanwhile. Returns how many others that evicted. */
  finish(entry: CacheEntry, given: Result | undefined, now: number, whyNone: string): number {
    const result = given !== undefined && entry.isCurrent ? given : undefined
    let evicted = 0
    if (this.#entries.get(entry.key) === entry) {
      if (given === undefined) this.#remove(entry, whyNone)
      else if (result === undefined) this.#remove(entry, WRITTEN)
      else if (now >= entry.expiresAt) this.#remove(entry, TOO_OLD)
      else evicted = this.#store(entry, result, now)
    }
    entry.release(result)
    return evicted
  }

  #store(entry: CacheEntry, result: Result, now: number): number {
    const { maxSize, maxBytes } = entry.limits
    entry.result = result
    this.#bytes += sizeOf(entry)
    this.#expiry ??= this.#expireAt(entry.expiresAt, now)
    let evicted = 0
    if (this.#entries.size <= maxSize && this.#bytes <= maxBytes) return 0
    for (const oldest of this.#entries.values()) {
      if (oldest.result === undefined) continue
      this.#remove(
        oldest,
        `the request had more results than ${this.#bytes > maxBytes ? 'maxBytes' : 'maxSize'} allows`,
      )
      evicted++
      if (this.#entries.size <= maxSize && this.#bytes <= maxBytes) break
    }
    return evicted
  }

  /** Lets go of old results in a session that asks for nothing more, and has not ended. */
  #expireAt(time: number, now: number): NodeJS.Timeout | undefined {
    if (time - now > MAX_DELAY_MS) return undefined
    return backgroundTimer(() => this.#expire(), Math.ceil(time - now) + 1)
  }

  #expire(): void {
    const now = performance.now()
    this.#expiry = undefined
    for (const entry of this.#entries.values()) {
      if (now >= entry.expiresAt) this.#remove(entry, TOO_OLD)
      else {
        this.#expiry = this.#expireAt(entry.expiresAt, now)
        return
      }
    }
  }

  #remove(entry: CacheEntry, reason: string): void {
    if (this.losses !== undefined && this.losses.size < MAX_LOSSES) this.losses.set(entry.key, reason)
    this.#entries.delete(entry.key)
    this.#bytes -= sizeOf(entry)
  }
}

function sizeOf({ key, result }: CacheEntry): number {
  return result === undefined ? 0 : key.length + result.bytes
}
