import { Buffer } from 'node:buffer'
import { ReqCacheError } from '../../diagnostics/errors.js'
import type { InternalSession } from '../../session/protocol.js'

const FIRST_CHUNK = 512

/** Up to this length a loop beats a native copy. */
const SHORT_COPY = 16

/** Where a writer gets its memory. */
export interface ByteSource {
  readonly session: InternalSession | undefined
  /** Whether the end of the session may recycle that memory. */
  readonly reuse: boolean
  readonly slabSize: number
  allowance(): number
  /** Throws unless `length` more bytes are allowed. */
  demand(length: number): void
  alloc(length: number): Buffer
}

interface Chunk {
  readonly bytes: Buffer
  readonly start: number
  readonly end: number
}

/** A run of bytes that grows by adding chunks, so what it holds is never copied. */
export class ChunkList {
  readonly #source: ByteSource
  readonly #chunks: Chunk[] = []
  #capacity = 0
  /** The chunk last used, which is mostly the next one too. */
  #cursor = 0

  constructor(source: ByteSource) {
    this.#source = source
  }

  holds(length: number): boolean {
    return length <= this.#capacity
  }

  /** Makes room for `length` bytes in all. Chunks double in size, up to one slab. */
  reserve(length: number): void {
    if (this.holds(length)) return
    const source = this.#source
    source.demand(length - this.#capacity)
    while (this.#capacity < length) {
      const start = this.#capacity
      const size = Math.min(Math.max(FIRST_CHUNK, start, length - start), source.slabSize, source.allowance())
      this.#chunks.push({ bytes: source.alloc(size), start, end: start + size })
      this.#capacity += size
    }
  }

  /** Copies the first `count` bytes of `from` to `position`, within what is reserved. */
  copy(from: Uint8Array, count: number, position: number): void {
    for (let done = 0; done < count; ) {
      const { bytes, start, end } = this.#chunkAt(position + done)
      const offset = position + done - start
      const length = Math.min(count - done, end - start - offset)
      if (length > SHORT_COPY) bytes.set(from.subarray(done, done + length), offset)
      else for (let index = 0; index < length; index++) bytes[offset + index] = from[done + index] as number
      done += length
    }
  }

  /** As `copy`, for text of `count` bytes in UTF-8. */
  encode(text: string, count: number, position: number): void {
    if (count === 0) return
    const { bytes, start, end } = this.#chunkAt(position)
    if (position + count <= end) bytes.write(text, position - start, count)
    else this.copy(Buffer.from(text), count, position)
  }

  /** The bytes from `start` to `end`: a view, where one chunk has them all. */
  read(start: number, end: number): Buffer {
    const parts: Buffer[] = []
    for (let at = start; at < end; ) {
      const chunk = this.#chunkAt(at)
      parts.push(chunk.bytes.subarray(at - chunk.start, end - chunk.start))
      at = chunk.end
    }
    return parts.length === 1 ? (parts[0] as Buffer) : Buffer.concat(parts)
  }

  /** Views of the first `length` bytes. */
  views(length: number): Buffer[] {
    return this.#chunks
      .filter(({ start }) => start < length)
      .map((chunk) => attached(chunk).bytes.subarray(0, length - chunk.start))
  }

  #chunkAt(position: number): Chunk {
    let chunk = this.#chunks[this.#cursor] as Chunk
    for (let low = 0, high = this.#chunks.length - 1; position < chunk.start || position >= chunk.end; ) {
      if (position < chunk.start) high = this.#cursor - 1
      else low = this.#cursor + 1
      // The first and the last are tried first: a header that is patched, and the end that is appended to.
      this.#cursor =
        position < (this.#chunks[low] as Chunk).end
          ? low
          : position >= (this.#chunks[high] as Chunk).start
            ? high
            : (low + high) >>> 1
      chunk = this.#chunks[this.#cursor] as Chunk
    }
    return attached(chunk)
  }
}

function attached(chunk: Chunk): Chunk {
  if (chunk.bytes.length > 0) return chunk
  throw new ReqCacheError(
    'REQCACHE_SLAB_TRANSFERRED',
    "This writer's bytes are gone: the .buffer of a pooled Buffer was transferred, and they shared it. Transfer a copy.",
  )
}
