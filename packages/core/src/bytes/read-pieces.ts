import { finished, type Readable } from 'node:stream'
import { invalidArgument } from '../diagnostics/checks.js'
import { ReqCacheError } from '../diagnostics/errors.js'
import { BodyIncompleteError, BodyTooLargeError } from './errors.js'

/** A client that sends a byte at a time would otherwise cost a hundred bytes of heap for each. */
const MERGE_EVERY = 256

interface Pieces {
  pieces: Uint8Array[]
  length: number
}

/** Collects a stream's chunks. It counts the bytes that arrive, and never reads Content-Length. */
export function readPieces(stream: Readable & { aborted?: boolean }, limit: number): Promise<Pieces> {
  checkUnread(stream)
  const isRequest = 'httpVersion' in stream
  return new Promise((resolve, reject) => {
    const pieces: Uint8Array[] = []
    let length = 0
    let merged = 0

    function stop(error: Error): void {
      stream.off('data', onData)
      pieces.length = 0
      // The rest of a request is discarded as it comes, so that the 413 can reach the client.
      if (!isRequest) stream.pause()
      reject(error)
    }

    function onData(chunk: unknown): void {
      const piece = typeof chunk === 'string' ? Buffer.from(chunk, stream.readableEncoding ?? 'utf8') : chunk
      if (!ArrayBuffer.isView(piece)) {
        stop(invalidArgument('Each chunk given to readAll()', 'bytes or text', chunk))
        return
      }
      length += piece.byteLength
      if (length > limit) {
        stop(new BodyTooLargeError(limit))
        return
      }
      pieces.push(new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength))
      if (pieces.length - merged === MERGE_EVERY) merged = pieces.push(Buffer.concat(pieces.splice(merged)))
    }

    // Its listeners stay on after a stop, so that a later error on the stream is not an uncaught one.
    finished(stream, { writable: false }, (error) => {
      stream.off('data', onData)
      // An HTTP/2 request that was reset ends like a whole one, and only `aborted` tells.
      const cut = stream.aborted === true || error?.code === 'ERR_STREAM_PREMATURE_CLOSE'
      if (cut || (error && isRequest)) reject(new BodyIncompleteError(error))
      else if (error) reject(error)
      else resolve({ pieces: pieces.splice(0), length })
    })
    stream.on('data', onData).resume()
  })
}

function checkUnread(stream: Readable & { aborted?: boolean }): void {
  if (typeof stream?.on !== 'function' || typeof stream.resume !== 'function') {
    throw invalidArgument('The stream of readAll()', 'a Node.js Readable (see Readable.from)', stream)
  }
  if (stream.aborted === true) throw new BodyIncompleteError()
  if (stream.readableEnded) {
    throw new ReqCacheError(
      'REQCACHE_INVALID_ARGUMENT',
      'The stream of readAll() was already read to its end. Turn off the body parser for this route.',
    )
  }
}
