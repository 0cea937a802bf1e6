// The parts of `mysql2` that are used. Most are its internals, so each may be missing from another version.
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'
import type { Callback } from '../../watch/wrap-method.js'

export interface Classes {
  Connection: { prototype: object }
  Pool: { prototype: object }
}

export interface Mysql2 extends Partial<Classes> {
  /** Not on `mysql2/promise`. */
  createQuery?: unknown
  createPool(options: object): {
    pool: { getConnection(callback: Callback): void }
  }
}

export interface Connection extends EventEmitter {
  config: Record<string, unknown>
  stream?: Socket
  authorized?: boolean
  /** Only in later versions. */
  serverStatus?: number
  /** The number of the next packet, in either direction. Each command starts again at 0. */
  sequenceId: number
  compressedSequenceId: number
  _command?: Command | null
  _handshakePacket?: { serverVersion?: string } | null
  _fatalError?: unknown
  _protocolError?: unknown
  query(sql: unknown, callback: Callback): unknown
  execute(sql: unknown, values: unknown, callback: Callback): unknown
  handlePacket(packet: Packet): void
  destroy(): void
}

/** Its payload runs from `start + 4` to `end`. */
export interface Packet {
  buffer: Buffer
  start: number
  end: number
  numPackets?: number
}

export type PacketClass = new (sequenceId: number, buffer: Buffer, start: number, end: number) => Packet

/** The driver makes one of these for everything that it asks of the server. */
export interface Command extends EventEmitter {
  onResult?: Callback | undefined
  sql?: unknown
  statement?: { query?: unknown }
  /** Only on an execute. */
  parameters?: unknown[]
  _rows?: unknown[]
  /** The first call has no packet, and writes the request. It returns whether the command is done. */
  execute(packet: Packet | null | undefined, connection: Connection): boolean
}
