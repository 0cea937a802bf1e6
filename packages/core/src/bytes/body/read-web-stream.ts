import { Readable } from 'node:stream'
import { PARTLY_READ, type Pieces, unusableStream } from './pieces.js'

/** Past the limit the stream is let go of and not cancelled, which could close the connection before a 413 is sent. */
export async function readWebStream(stream: ReadableStream, pieces: Pieces): Promise<void> {
  if (stream.locked)
    throw unusableStream('is locked by another reader. Read the body once, or clone the request first.')
  if (Readable.isDisturbed?.(stream as never)) throw unusableStream(PARTLY_READ)
  const reader = stream.getReader()
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) pieces.add(next.value)
  } finally {
    reader.releaseLock()
  }
}
