import type { DriverCall, Result } from '../../connection/driver-call.js'
import { approximateValues, type Value } from '../../statement/values.js'
import { HEADER_BYTES } from './protocol.js'
import type { Command, Connection, Packet, PacketClass } from './types.js'

/** What the heap spends on a packet, beside its bytes. */
const OVERHEAD = 120
/** Of the parsed rows, this many are kept to name the query that a loop's values came from. */
const MAX_SOURCE_ROWS = 1000

/** The server's packets for one read. */
interface MysqlResult extends Result {
  readonly Packet: PacketClass
  readonly packets: readonly Buffer[]
}

/** How a call treats its request. */
export interface Request {
  /** As in `DriverCall`. A request that is never cached has no mode. */
  readonly mode: string | undefined
  readonly skippable: boolean
  /** Whether its parsed rows are wanted too. */
  readonly keepsRows: boolean
  write(): void
  /** The cache has answered it. */
  skipped(): void
}

/** A query or an execute whose request is ready to be written. */
export class MysqlCall implements DriverCall {
  readonly text: unknown
  readonly values: readonly Value[]
  readonly mode: string
  readonly whyUncacheable: string | undefined
  readonly skippable: boolean
  result: MysqlResult | undefined = undefined
  readonly #connection: Connection
  readonly #command: Command
  readonly #request: Request
  /** Absent unless it is being recorded, and still fits. */
  #packets: Buffer[] | undefined
  #bytes = 0
  #maxBytes = 0
  #isHeld = false
  #isSent = false

  constructor(connection: Connection, command: Command, request: Request) {
    this.text = command.statement?.query ?? command.sql
    this.values = approximateValues(command.parameters)
    this.mode = request.mode ?? ''
    if (request.mode === undefined)
      this.whyUncacheable = command.onResult
        ? 'its request has a form that the cache does not read'
        : 'it is streamed'
    this.skippable = request.skippable
    this.#connection = connection
    this.#command = command
    this.#request = request
  }

  /** If it was not sent at once, the driver must still count its request as packet 0. */
  started(): void {
    if (this.#isSent) return
    this.#isHeld = true
    this.#connection.sequenceId = 1
  }

  send(maxResultBytes: number): void {
    const connection = this.#connection
    this.#isSent = true
    this.#maxBytes = maxResultBytes
    if (maxResultBytes > 0 && this.whyUncacheable === undefined) this.#packets = []
    if (this.#isHeld) {
      // The driver has failed this call, or will when the socket closes. A write would only raise another error.
      if (connection._fatalError || connection._protocolError || connection.stream?.destroyed) return
      connection.sequenceId = connection.compressedSequenceId = 0
    }
    this.#request.write()
  }

  /** A packet of its answer, before the driver parses it. */
  hear({ buffer, start, end, numPackets = 1 }: Packet): void {
    if (this.#packets === undefined) return
    this.#bytes += OVERHEAD + end - start
    if (this.#bytes > this.#maxBytes || numPackets > 1) this.#packets = undefined
    else this.#packets.push(Buffer.from(buffer.subarray(start, end)))
  }

  /** `last` has ended its answer, with no error. */
  complete(last: Packet): void {
    const packets = this.#packets
    if (packets === undefined) return
    const [parsed] = this.#command._rows ?? []
    const rows = this.#request.keepsRows && Array.isArray(parsed) ? parsed.slice(0, MAX_SOURCE_ROWS) : []
    this.result = {
      Packet: last.constructor as PacketClass,
      packets,
      bytes: this.#bytes,
      rows: rows.map(copyOf),
    }
  }

  replay(result: Result): void {
    const connection = this.#connection
    const { Packet, packets } = result as MysqlResult
    this.#request.skipped()
    for (const [index, bytes] of packets.entries()) {
      if (connection._command !== this.#command) return
      // Parsers hand out views of a packet, so each caller gets a copy.
      connection.handlePacket(new Packet((index + 1) % 256, Buffer.from(bytes), 0, bytes.length))
    }
  }
}

function copyOf(row: unknown): object {
  return Object.values(Object(row))
}

/** The bytes of a request after the command and the statement's id: its flags, its types and its values. */
export function parametersOf({ buffer, start, end }: Packet): string {
  return buffer.toString('latin1', start + HEADER_BYTES + 5, end)
}
