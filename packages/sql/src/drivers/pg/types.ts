// The parts of `pg` that are used. Most are its internals, so each may be missing from another version.
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'

export interface Pg {
  Client: { prototype: object }
  Pool: { prototype: object }
  Connection?: unknown
  Query: new (config: unknown, values?: unknown) => PgQuery
}

export interface Client extends EventEmitter {
  /** The native client has none. */
  connection?: Connection
  host: string
  port: number
  database?: string
  connectionParameters?: { query_timeout?: unknown }
  _connected?: boolean
  /** Older versions have these two without the underscore. */
  _queryQueue?: PgQuery[]
  _activeQuery?: PgQuery | null
  queryQueue?: PgQuery[]
  activeQuery?: PgQuery | null
  getStartupConf(): object
  getTransactionStatus?(): string | null
}

/** Writes the protocol's messages, and emits each that it reads under its name. */
export interface Connection extends EventEmitter {
  stream: Socket
  parsedStatements: Record<string, string | undefined>
  submittedNamedStatements?: Record<string, string | undefined>
  query(text: string): void
  parse(message: ParseMessage): void
  bind(message: BindMessage): void
  describe(message: { type: string; name: string }): void
  execute(message: { portal?: string; rows?: number }): void
  sync(): void
}

export interface ParseMessage {
  text: string
  name?: string | undefined
  types?: unknown
}

export interface BindMessage {
  portal?: string | undefined
  statement?: string | undefined
  values?: readonly unknown[] | undefined
  binary?: boolean | undefined
  valueMapper?: ((value: unknown, index: number) => unknown) | undefined
}

/** A query, a cursor, a stream or a COPY. */
export interface PgQuery {
  text?: unknown
  values?: unknown
  name?: string
  /** A query stream's. */
  cursor?: PgQuery
  submit(connection: unknown): Error | null | undefined
  prepare?: unknown
  handleError(error: Error, connection?: unknown): void
  handleReadyForQuery(connection?: unknown): void
}

/** Any message from the server. Each has only some of these. */
export interface Message {
  name?: string
  fields?: unknown[]
  fieldCount?: number
  length?: number | undefined
  status?: string
  code?: string
}

/** All that the protocol says of a column. */
export interface Field {
  name: string
  tableID: number
  columnID: number
  dataTypeID: number
  dataTypeSize: number
  dataTypeModifier: number
  format: string
}

export type Emit = (name: string, message: Message) => boolean

export function queueOf(client: Client): PgQuery[] | undefined {
  return client._queryQueue ?? client.queryQueue
}

export function activeQueryOf(client: Client): PgQuery | null | undefined {
  return client._queryQueue === undefined ? client.activeQuery : client._activeQuery
}
