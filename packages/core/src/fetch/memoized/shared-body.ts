import { createHash, type Hash } from 'node:crypto'
import type { Holder } from './held-bytes.js'

/** How far a caller may fall behind the fastest. Past that, holding its bytes could exhaust the memory. */
const MAX_LAG_BYTES = 16 * 2 ** 20

/** The entry under which a body may be kept. */
export interface Keeper {
  /** False once a write, `invalidate` or the session's end has removed the entry. */
  isWanted(): boolean
  keep(): void
  forget(): void
  /** Counts a chunk toward the session's budget. The entry is removed if that has no room. */
  received(body: Holder, bytes: number): void
}

/** One caller's place in a body. */
export interface Cursor {
  /** The number of its next chunk, and the bytes before that. */
  index: number
  offset: number
  /** Set if it fell too far behind: the hash of the bytes that it had read. */
  droppedAfter: string | undefined
}

/**
 * A response's body, read once for any number of callers. While it may still be kept, it is read ahead and
 * every chunk stays. After that it is read as fast as its fastest caller, and holds what the slowest needs.
 */
export class SharedBody implements Holder {
  /** Those read so far. */
  bytes = 0
  heldBytes = 0
  readonly #maxBytes: number
  readonly #keeper: Keeper
  readonly #abortRequest: (reason: unknown) => void
  readonly #cursors = new Set<Cursor>()
  readonly #chunks: Uint8Array[] = []
  /** Absent once it has ended, failed or been cancelled. */
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  #reading: Promise<void> | undefined
  #failure: { error: unknown } | undefined
  /** Whether all chunks stay, for callers that are yet to come. */
  #keepsAll = false
  /** The chunks that every caller has read and that were let go, and their hash. */
  #released = 0
  #releasedHash: Hash | undefined

  constructor(
    stream: ReadableStream<Uint8Array>,
    maxBytes: number,
    keeper: Keeper,
    abortRequest: (reason: unknown) => void,
  ) {
    this.#abortRequest = abortRequest
    this.#reader = stream.getReader()
    this.#maxBytes = maxBytes
    this.#keeper = keeper
  }

  get isArriving(): boolean {
    return this.#reader !== undefined
  }

  get isInUse(): boolean {
    return this.#cursors.size > 0 || this.#keeper.isWanted()
  }

  /** Reads on whether or not a caller does, so that the whole can be kept. It never rejects. */
  async readAhead(): Promise<void> {
    this.#keepsAll = true
    while (this.isArriving && this.#keeper.isWanted()) await this.#read()
    this.#keepsAll = this.#keeper.isWanted()
  }

  open(): Cursor {
    const cursor = { index: 0, offset: 0, droppedAfter: undefined }
    if (this.isArriving) this.#cursors.add(cursor)
    return cursor
  }

  /** The last caller to leave cancels the request. */
  leave(cursor: Cursor, reason?: unknown): void {
    if (!this.#cursors.delete(cursor) || this.#cursors.size > 0 || this.#reader === undefined) return
    this.#reader.cancel(reason).catch(() => {})
    this.#fail(reason)
  }

  /** As `leave`, for a caller whose signal has fired. It may be about to try again, and must not find this request. */
  abort(cursor: Cursor, reason: unknown): void {
    const wasArriving = this.isArriving
    this.leave(cursor, reason)
    if (!wasArriving) return
    this.#keeper.forget()
    // Cancelling the body does not end the request if a wrapper below has cloned the response.
    if (!this.isArriving) this.#abortRequest(reason)
  }

  isAtEnd({ offset }: Cursor): boolean {
    return offset === this.bytes && !this.isArriving && this.#failure === undefined
  }

  /** The cursor's next chunk. There is none at the end, nor for a cursor that was dropped. */
  async next(cursor: Cursor): Promise<Uint8Array | undefined> {
    while (this.isArriving && cursor.index === this.#released + this.#chunks.length) await this.#read()
    if (cursor.droppedAfter !== undefined) return undefined
    const chunk = this.#chunks[cursor.index - this.#released]
    if (chunk === undefined) {
      if (this.#failure !== undefined) throw this.#failure.error
      return undefined
    }
    cursor.index++
    cursor.offset += chunk.length
    if (!this.#keepsAll) this.#release(cursor)
    return chunk
  }

  #read(): Promise<void> {
    this.#reading ??= (this.#reader as ReadableStreamDefaultReader<Uint8Array>).read().then(
      ({ done, value }) => {
        this.#reading = undefined
        if (!this.isArriving) return
        if (done) this.#end()
        else this.#add(value)
      },
      (error) => this.#fail(error),
    )
    return this.#reading
  }

  #add(chunk: Uint8Array): void {
    if (!ArrayBuffer.isView(chunk)) this.#fail(new TypeError('A chunk of the response is not a Uint8Array.'))
    else if (chunk.length > 0) {
      this.#chunks.push(chunk)
      this.bytes += chunk.length
      this.heldBytes += chunk.length
      if (this.bytes > this.#maxBytes) this.#keeper.forget()
      else this.#keeper.received(this, chunk.length)
    }
  }

  #end(): void {
    this.#reader = undefined
    this.#keeper.keep()
  }

  #fail(error: unknown): void {
    this.#reader = undefined
    this.#failure ??= { error }
    this.#keeper.forget()
  }

  /** Lets go of the chunks that no caller needs, and drops the callers that are too far behind `leader`. */
  #release(leader: Cursor): void {
    while (this.#cursors.size > 0) {
      const slowest = [...this.#cursors].reduce((a, b) => (a.index <= b.index ? a : b))
      for (const chunk of this.#chunks.splice(0, slowest.index - this.#released)) {
        this.heldBytes -= chunk.length
        if (this.#cursors.size > 1) this.#hash.update(chunk)
      }
      this.#released = slowest.index
      if (leader.offset - slowest.offset <= Math.max(MAX_LAG_BYTES, this.#maxBytes)) return
      slowest.droppedAfter = this.#hash.copy().digest('base64')
      this.#cursors.delete(slowest)
    }
  }

  get #hash(): Hash {
    this.#releasedHash ??= createHash('sha256')
    return this.#releasedHash
  }
}
