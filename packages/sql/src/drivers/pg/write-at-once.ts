import { Buffer } from 'node:buffer'
import type { Connection } from './types.js'

/** Stands in for the socket, and keeps what is written to it. */
class Chunks {
  readonly writable = true
  readonly list: Buffer[] = []

  write(chunk: Buffer): boolean {
    this.list.push(chunk)
    return true
  }
}

/**
 * Sends all that `write` writes to `connection` as one buffer. The driver corks its socket for that, and
 * passing each small message through a corked stream takes longer than copying them together.
 */
export function writeAtOnce(connection: Connection, write: () => void): void {
  const { stream } = connection
  const chunks = new Chunks()
  connection.stream = chunks as unknown as Connection['stream']
  try {
    write()
  } finally {
    connection.stream = stream
    if (stream.writable && chunks.list.length > 0) stream.write(Buffer.concat(chunks.list))
  }
}
