import type { IncomingMessage } from 'node:http'
import type { Http2Stream } from 'node:http2'
import { finished, type Readable, type Transform } from 'node:stream'
import { invalidArgument } from '../../diagnostics/checks.js'
import { onClose } from '../../scheduling/shared-listener.js'
import type { Session } from '../../session/types.js'
import { BodyIncompleteError, BodyTooLargeError } from '../errors.js'
import { PARTLY_READ, type Pieces, unusableStream } from './pieces.js'

/** A stream, with the fields of an HTTP message and the private ones that have no public equivalent. */
type Source = Readable &
  Partial<
    Pick<IncomingMessage, 'aborted' | 'complete' | 'socket' | 'headers' | 'httpVersion' | 'statusCode'>
  > & {
    stream?: Http2Stream
    /** Set once the response is over and nobody has read the request: Node drops the rest of its body. */
    _dumped?: boolean
    _readableState?: { ended?: boolean; emitClose?: boolean }
  }

const DISCARDED = 'was discarded when the response ended. Call readAll() before you respond.'

/** Reads a stream to its end, or rejects. It never takes a part for the whole. */
export function readNodeStream(stream: Source, pieces: Pieces, session: Session | undefined): Promise<void> {
  if (stream?.readableEnded && stream._dumped && hasNoBody(stream)) return Promise.resolve()
  checkUsable(stream)
  const isUpstream = typeof stream.statusCode === 'number'
  const isRequest = 'httpVersion' in stream && !isUpstream
  const wasRead = stream.readableDidRead
  const sawItsEnd = followHttp2End(stream)
  // `pipe` passes on neither an error nor a close, so a transform whose source was cut off would wait for ever.
  const signal = '_transform' in stream ? session?.signal : undefined

  return new Promise((resolve, reject) => {
    let over = false
    // Once its response is over, an HTTP/1 request no longer hears that its socket has closed.
    const socket =
      isRequest && stream.stream === undefined && stream.complete === false ? stream.socket : undefined
    const stopWatching = socket?.on && onClose(socket, onSocketClosed)

    function stop(error?: unknown): void {
      if (over) return
      over = true
      stream.off('data', onData).off('readable', drain)
      stopWatching?.()
      signal?.removeEventListener('abort', onAbort)
      if (error === undefined) {
        resolve()
        return
      }
      pieces.list.length = 0
      // The rest of a request is discarded as it comes, so that the 413 can reach the client.
      const leave = (): unknown => (isRequest ? stream.resume() : stream.pause())
      // Node works out the stream's mode anew in the next tick.
      process.nextTick(leave)
      leave()
      const isOurs = error instanceof BodyTooLargeError || error instanceof BodyIncompleteError
      reject(
        isUpstream && isOurs ? Object.assign(error, { status: 502, statusCode: 502, expose: false }) : error,
      )
    }

    function onData(chunk: unknown): void {
      const encoding = stream.readableEncoding ?? undefined
      try {
        if (encoding === 'ascii' || (encoding === 'utf8' && (chunk as string).includes?.('\ufffd')))
          throw changedByDecoding(encoding)
        pieces.add(chunk, encoding)
      } catch (error) {
        stop(error)
      }
    }

    // By `read`, because a stream that has a `readable` listener, or that someone pauses, does not flow.
    function drain(): void {
      while (!over && stream.read() !== null);
    }

    function onAbort(): void {
      if (!(stream as Transform).writableEnded) stop(new BodyIncompleteError())
    }

    function onSocketClosed(): void {
      if (!stream.complete) stop(new BodyIncompleteError())
    }

    function faultAtEnd(): Error | undefined {
      // An HTTP/2 request that was reset ends like a whole one.
      if (declaredLength(stream) === pieces.length) return undefined
      if (stream.aborted === true || !sawItsEnd()) return new BodyIncompleteError()
      if (stream._dumped) return unusableStream(DISCARDED)
      // The decoder drops an odd last byte, and nothing but a declared length shows that there was none.
      if (stream.readableEncoding === 'utf16le') return changedByDecoding('utf16le')
      return wasRead ? unusableStream(PARTLY_READ) : undefined
    }

    // Its listeners stay on after a stop, so that a later error on the stream is not an uncaught one.
    finished(stream, { writable: false }, (error) => {
      const cut = error && (isRequest || isUpstream || error.code === 'ERR_STREAM_PREMATURE_CLOSE')
      stop(cut ? new BodyIncompleteError(error) : (error ?? faultAtEnd()))
    })
    if (stream._readableState?.emitClose === false)
      afterDestroy(stream, () => stop(stream.errored ?? new BodyIncompleteError()))
    stream.on('readable', drain).on('data', onData)
    if (socket?.destroyed) onSocketClosed()
    else if (signal?.aborted) onAbort()
    else signal?.addEventListener('abort', onAbort)
    // `readable` is emitted once, and may have been emitted before our listener was added.
    process.nextTick(drain)
  })
}

function checkUsable(stream: Source): void {
  if (typeof stream?.on !== 'function' || typeof stream.read !== 'function') {
    throw invalidArgument(
      'The stream of readAll()',
      'a Node.js Readable (see Readable.from) or a ReadableStream',
      stream,
    )
  }
  if (stream.aborted === true && typeof stream.statusCode !== 'number') throw new BodyIncompleteError()
  if (stream.readableEnded) {
    throw unusableStream(
      stream._dumped ? DISCARDED : 'was already read to its end. Turn off the body parser for this route.',
    )
  }
  // Someone has read from it, and may have put that back. Only a declared length can show that the body is
  // whole.
  if (stream.readableDidRead && declaredLength(stream) === undefined) throw unusableStream(PARTLY_READ)
}

function changedByDecoding(encoding: string): Error {
  return unusableStream(
    `decodes its bytes as ${encoding}, which may have changed them. Do not call setEncoding() on it.`,
  )
}

/** With `optimizeEmptyRequests`, Node ends an HTTP/1 request that has neither header before anyone can read it. */
function hasNoBody({ headers, httpVersion, statusCode }: Source): boolean {
  const isRequest = httpVersion?.startsWith('1.') === true && typeof statusCode !== 'number'
  return (
    isRequest && headers?.['content-length'] === undefined && headers?.['transfer-encoding'] === undefined
  )
}

function declaredLength({ headers }: Source): number | undefined {
  const text = headers?.['content-length']
  return text === undefined ? undefined : Number(text)
}

/** Gives a function that tells whether the peer ended an HTTP/2 body. Node ends one itself when its stream closes. */
function followHttp2End(source: Source): () => boolean {
  const stream = source.stream ?? (source as unknown as Http2Stream)
  if (!('rstCode' in stream)) return () => true
  let ended = stream.endAfterHeaders || ((stream as Source)._readableState?.ended === true && !stream.closed)
  const { push } = stream
  stream.push = (chunk, encoding): boolean => {
    if (chunk === null && !stream.closed) ended = true
    return push.call(stream, chunk, encoding)
  }
  // A closed stream drops what is still buffered, so the body is whole only if all of it was read.
  return () => ended && stream.readableLength === 0
}

function afterDestroy(stream: Readable, callback: () => void): void {
  const { destroy } = stream
  stream.destroy = (...args) => {
    process.nextTick(callback)
    return destroy.apply(stream, args)
  }
}
