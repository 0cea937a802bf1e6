import { Buffer } from 'node:buffer'
import { invalidArgument } from '../../diagnostics/checks.js'
import { ReqCacheError } from '../../diagnostics/errors.js'
import { BodyTooLargeError } from '../errors.js'

/** A client that sends a byte at a time would otherwise cost a hundred bytes of heap for each. */
const MERGE_EVERY = 256

/** The chunks of a body so far. It counts the bytes that arrive, and reserves nothing for a Content-Length. */
export class Pieces {
  readonly list: Uint8Array[] = []
  length = 0
  readonly #limit: number
  #merged = 0

  constructor(limit: number) {
    this.#limit = limit
  }

  add(chunk: unknown, encoding: BufferEncoding = 'utf8'): void {
    const piece = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk
    if (!ArrayBuffer.isView(piece))
      throw invalidArgument('Each chunk given to readAll()', 'bytes or text', chunk)
    this.length += piece.byteLength
    if (this.length > this.#limit) throw new BodyTooLargeError(this.#limit)
    const { list } = this
    list.push(new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength))
    if (list.length - this.#merged === MERGE_EVERY)
      this.#merged = list.push(Buffer.concat(list.splice(this.#merged)))
  }
}

export function unusableStream(problem: string): ReqCacheError {
  return new ReqCacheError('REQCACHE_INVALID_ARGUMENT', `The stream of readAll() ${problem}`)
}

export const PARTLY_READ =
  'was partly read already, so the start of the body is gone. Call readAll() before anything else reads it.'
