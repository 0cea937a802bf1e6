import { performance } from 'node:perf_hooks'
import { type InternalSession, invalidateIn, type TaggedCache } from '@reqcache/core/internal'
import type { Result } from './call.js'
import { MAX_DELAY_MS, type Recording } from './recording.js'

const SQL_TAGS: readonly string[] = ['sql']

/** One session's recordings, finished or not, oldest first. `invalidate('sql')` empties it like any tagged cache. */
export class Results implements TaggedCache {
  readonly tags: readonly string[] = SQL_TAGS
  readonly previous: TaggedCache | undefined
  readonly session: InternalSession
  /** The session's changes that have been sent and have not settled. */
  changesInFlight = 0
  /** How often a change or `invalidate` has emptied it. */
  invalidations = 0
  readonly #recordings = new Map<string, Recording>()
  #bytes = 0
  #expiry: NodeJS.Timeout | undefined

  constructor(session: InternalSession) {
    this.session = session
    this.previous = session.caches
    session.caches = this
  }

  /** Empties this, and every cache of the session that is tagged `'sql'`. */
  invalidate(): void {
    invalidateIn(this.session, SQL_TAGS)
  }

  clear(): void {
    this.invalidations++
    this.drop()
  }

  drop(): void {
    if (this.#recordings.size > 0) this.#recordings.clear()
    this.#bytes = 0
    clearTimeout(this.#expiry)
    this.#expiry = undefined
  }

  find(key: string, now: number): Recording | undefined {
    const found = this.#recordings.get(key)
    if (found === undefined) return undefined
    if (now < found.expiresAt && found.isCurrent && (found.result !== undefined || found.isJoinable))
      return found
    this.#remove(found)
    return undefined
  }

  start(recording: Recording): void {
    this.#recordings.set(recording.key, recording)
  }

  /** Keeps the result if there is one, and nothing has made it stale meanwhile. Returns how many others that evicted. */
  finish(recording: Recording, given: Result | undefined, now: number): number {
    const result = given !== undefined && recording.isCurrent ? given : undefined
    let evicted = 0
    if (this.#recordings.get(recording.key) === recording) {
      if (result === undefined || now >= recording.expiresAt) this.#remove(recording)
      else evicted = this.#store(recording, result, now)
    }
    recording.release(result)
    return evicted
  }

  #store(recording: Recording, result: Result, now: number): number {
    const { maxSize, maxBytes } = recording.limits
    recording.result = result
    this.#bytes += sizeOf(recording)
    this.#expiry ??= this.#expireAt(recording.expiresAt, now)
    let evicted = 0
    if (this.#recordings.size <= maxSize && this.#bytes <= maxBytes) return 0
    for (const oldest of this.#recordings.values()) {
      if (oldest.result === undefined) continue
      this.#remove(oldest)
      evicted++
      if (this.#recordings.size <= maxSize && this.#bytes <= maxBytes) break
    }
    return evicted
  }

  /** Lets go of old results in a session that asks for nothing more, and has not ended. */
  #expireAt(time: number, now: number): NodeJS.Timeout | undefined {
    if (time - now > MAX_DELAY_MS) return undefined
    return setTimeout(() => this.#expire(), Math.ceil(time - now) + 1).unref()
  }

  #expire(): void {
    const now = performance.now()
    this.#expiry = undefined
    for (const recording of this.#recordings.values()) {
      if (now >= recording.expiresAt) this.#remove(recording)
      else {
        this.#expiry = this.#expireAt(recording.expiresAt, now)
        return
      }
    }
  }

  #remove(recording: Recording): void {
    this.#recordings.delete(recording.key)
    this.#bytes -= sizeOf(recording)
  }
}

function sizeOf({ key, result }: Recording): number {
  return result === undefined ? 0 : key.length + result.bytes
}
