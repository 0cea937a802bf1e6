import type { EventEmitter } from 'node:events'
import { invalidArgument } from '../../diagnostics/checks.js'
import { sharedListener } from '../../scheduling/shared-listener.js'
import { MemoryHold } from '../../session/memory.js'
import type { InternalSession } from '../../session/protocol.js'

/** A response or any other Node.js writable stream. */
export interface ByteDestination extends EventEmitter {
  write(chunk: Uint8Array, callback?: (error?: Error | null) => void): boolean
}

type Destination = ByteDestination & {
  destroyed?: boolean
  writableEnded?: boolean
  statusCode?: number
  req?: { method?: string; socket?: { destroyed?: boolean } }
  /** Only on an HTTP/2 response. */
  stream?: { destroyed?: boolean; aborted?: boolean }
}

// Compression middleware moves `drain` listeners where `off` cannot reach them, so one serves every write.
const onDrain = sharedListener('drain')

/**
 * Writes `chunks` with backpressure, and resolves once `destination` no longer needs them: to true,
 * or to false if it closed first. Until then the session cannot end cleanly.
 */
export async function writeChunks(
  chunks: Buffer[],
  destination: Destination,
  session: InternalSession | undefined,
): Promise<boolean> {
  if (typeof destination?.write !== 'function' || typeof destination.once !== 'function') {
    throw invalidArgument('The argument of writeTo()', 'a response or a Node.js Writable', destination)
  }
  const isResponse = 'writeHead' in destination
  if (destination.destroyed || destination.writableEnded || (isResponse && session?.aborted)) return false
  // HTTP/2 ends such a stream with its headers, and refuses writes where HTTP/1 ignores them.
  if (isResponse && destination.stream !== undefined && hasNoBody(destination))
    return !destination.stream.aborted
  if (destination.req?.socket?.destroyed || (isResponse && destination.stream?.destroyed)) return false
  const hold = session && new MemoryHold(session)
  const whole = await pump(chunks, destination, isResponse, isResponse ? session?.signal : undefined)
  // A destination that closed or failed may have a write in flight still, so the hold stays.
  if (whole) hold?.done()
  return whole
}

function hasNoBody({ req, statusCode }: Destination): boolean {
  return req?.method === 'HEAD' || statusCode === 204 || statusCode === 205 || statusCode === 304
}

function pump(
  chunks: Buffer[],
  destination: Destination,
  isResponse: boolean,
  signal?: AbortSignal,
): Promise<boolean> {
  // Node's own response is done with a chunk when it calls back. Any other stream may pass the chunk
  // on and keep it past the session, and compression middleware never calls back: those get copies.
  const lends = isResponse && !Object.hasOwn(destination, 'write')
  return new Promise((resolve, reject) => {
    let next = 0
    const settle = (whole: boolean): void => {
      next = chunks.length
      stopResuming()
      destination.off('finish', finished).off('close', closed).off('error', failed)
      signal?.removeEventListener('abort', closed)
      resolve(whole)
    }
    const closed = (): void => settle(false)
    // Someone else has ended it, so no `drain` will come.
    const finished = (): void => settle(next === chunks.length)
    const failed = (error: unknown): void => {
      reject(error)
      closed()
    }
    const flushed = (error?: Error | null): void => settle(!error && !destination.req?.socket?.destroyed)

    function resume(): void {
      try {
        while (next < chunks.length) {
          if (destination.writableEnded) {
            closed()
            return
          }
          const chunk = chunks[next++] as Buffer
          const last = next === chunks.length
          const more = lends
            ? destination.write(chunk, last ? flushed : undefined)
            : destination.write(copyOf(chunk))
          if (!more) return
        }
        if (!lends || chunks.length === 0) settle(true)
      } catch (error) {
        failed(error)
      }
    }

    const stopResuming = onDrain(destination, resume)
    destination.once('finish', finished).once('close', closed).once('error', failed)
    // A pipelined response that waits its turn hears nothing when its client leaves.
    signal?.addEventListener('abort', closed)
    resume()
  })
}

function copyOf(chunk: Buffer): Buffer {
  return Buffer.from(new Uint8Array(chunk).buffer)
}
