import { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'
import { PassThrough } from 'node:stream'
import { applyIn, ownerOf, storage } from '@reqcache/core/internal'
import { Call } from '../watch/call.js'
import { Link } from '../watch/link.js'
import { type Callback, type Watcher, within } from '../watch/watcher.js'
import { bindCallback, bindCheckout, type Driver, type Method, traceThrough, wrapMethod } from './driver.js'

interface Connection {
  config: Record<string, unknown>
  stream?: Socket
  /** Only in later versions. */
  serverStatus?: number
  _closing?: boolean
  _fatalError?: unknown
  _protocolError?: unknown
  query(sql: unknown, callback: Callback): unknown
  execute(sql: unknown, values: unknown, callback: Callback): unknown
  destroy(): void
}

interface Packet {
  buffer: Buffer
  offset: number
  end: number
}

type PacketClass = new (id: number, buffer: Buffer, start: number, end: number) => Packet

/** The driver makes one of these for everything that it asks of the server. */
interface Command extends EventEmitter {
  onResult?: Callback | undefined
  sql?: string
  statement?: { query: unknown }
  /** Only on an execute. */
  parameters?: unknown[]
  _queryOptions?: { attributes?: unknown }
  _executeOptions?: { attributes?: unknown }
  _rows?: { serverStatus?: number }[]
  execute(packet: Packet | undefined, connection: Connection): boolean
}

interface Classes {
  Connection: { prototype: object }
  Pool: { prototype: object }
}

export interface Mysql2 extends Partial<Classes> {
  /** Not on `mysql2/promise`. */
  createQuery?: unknown
  createPool(options: object): {
    pool: { getConnection(callback: Callback): void; _allConnections: { get(index: number): Connection } }
  }
}

const IN_TRANSACTION = 1
const AUTOCOMMIT = 2
const HEADER_BYTES = 4
/** What the heap spends on a packet, beside its bytes. */
const OVERHEAD = 120

const ignore = (): void => {}

export function mysql2Driver(mysql: Mysql2): Driver {
  const classes = mysql.createQuery === undefined ? classesBehind(mysql) : (mysql as Classes)
  const identity = ownerOf(classes.Connection.prototype, 'addCommand') as object
  return { dialect: 'mysql', identity, install: (watcher) => install(classes, watcher) }
}

/** `mysql2/promise` exports only its wrappers. A pool on a stream that leads nowhere shows what they wrap. */
function classesBehind(mysql: Mysql2): Classes {
  const { pool } = mysql.createPool({ stream: new PassThrough(), connectTimeout: 0 })
  pool.getConnection(ignore)
  const connection = pool._allConnections.get(0)
  connection.destroy()
  return { Connection: connection.constructor, Pool: pool.constructor }
}

function install({ Connection, Pool }: Classes, watcher: Watcher): (() => void)[] {
  // Neither wrapper does more on construction than listen to what it wraps.
  const wrappers = [Pool, Connection].map(({ prototype }) =>
    Reflect.get(prototype, 'promise').call(new EventEmitter()),
  )
  const links = new WeakMap<Connection, MysqlLink>()
  return [
    ...wrappers.flatMap((wrapper) =>
      ['query', 'execute'].map((name) => traceThrough(wrapper, name, watcher)),
    ),
    bindCheckout(Pool.prototype, 'getConnection', watcher),
    bindCallback(Pool.prototype, 'end'),
    bindCallback(Connection.prototype, 'connect'),
    wrapMethod(
      Connection.prototype,
      'addCommand',
      (add, entry) =>
        function (this: Connection, command: Command): unknown {
          const kind = command.constructor.name
          let link = links.get(this)
          if (link === undefined) {
            link = new MysqlLink(watcher, this, kind === 'ClientHandshake')
            links.set(this, link)
          }
          if (
            command._queryOptions ??
            command._executeOptions ??
            /^(ChangeUser|ResetConnection)$/.test(kind)
          ) {
            link.submit(new MysqlCall(link, add, command), entry)
            return command
          }
          // Each execute is preceded by a prepare, which changes nothing.
          link.makeWay(kind === 'Prepare')
          if (command.onResult) command.onResult = within(storage.getStore(), command.onResult)
          return Reflect.apply(add, this, [command])
        },
    ),
  ]
}

class MysqlLink extends Link {
  readonly connection: Connection
  /** Runs the last statement again, if the cache answered it. */
  repeatSkipped: (() => void) | undefined = undefined
  /** Whether the statement being submitted is such a repeat. */
  repeating = false

  /** What one that connected before the watch has run since is not known. */
  constructor(watcher: Watcher, connection: Connection, isNew: boolean) {
    super(watcher, () => (isNew ? describe(connection) : undefined))
    this.connection = connection
    connection.stream?.once?.('close', () => this.closed())
  }

  /** With autocommit off, the next read begins a transaction. An error packet has no status. */
  settled(call: Call, failed: boolean, command: Command): void {
    const status = failed ? undefined : (this.connection.serverStatus ?? command._rows?.at(-1)?.serverStatus)
    this.settle(
      call,
      failed,
      status === undefined ? undefined : (status & (IN_TRANSACTION | AUTOCOMMIT)) !== AUTOCOMMIT,
    )
  }
}

/** Behind a custom stream, one host name may stand for any server, so the peer's address counts too. */
function describe({ config, stream }: Connection): string | undefined {
  if (config.stream) return undefined
  const fields = ['host', 'port', 'socketPath', 'user', 'database', 'charsetNumber', 'clientFlags']
  return JSON.stringify(['mysql', stream?.remoteAddress, ...fields.map((name) => config[name])])
}

class MysqlCall extends Call {
  readonly #link: MysqlLink
  readonly #add: Method
  readonly #command: Command

  constructor(link: MysqlLink, add: Method, command: Command) {
    super()
    const { connection } = link
    const { onResult } = command
    const options = command._queryOptions ?? command._executeOptions
    this.#link = link
    this.#add = add
    this.#command = command
    this.text = command.sql ?? command.statement?.query
    this.values = command.parameters
    this.skippable = !link.repeating
    const isUsable =
      !connection._closing &&
      !connection._fatalError &&
      !connection._protocolError &&
      connection.stream?.connecting !== true
    // Without a callback, rows are streamed. The time zone decides how a date among the parameters is sent.
    if (onResult && isUsable && options && !options.attributes)
      this.mode = command._queryOptions ? 'q' : `x${connection.config.timezone}`
    if (!onResult) return
    command.onResult = (...args: unknown[]): unknown => {
      link.settled(this, Boolean(args[0]), command)
      return applyIn(this.context, onResult, command, args)
    }
  }

  send(): void {
    const link = this.#link
    const command = this.#command
    const { repeatSkipped } = link
    link.repeatSkipped = undefined
    if (this.statement.looksBack) repeatSkipped?.()
    const { recording } = this
    const { execute } = command
    let failed = false
    command.execute = (packet, connection) => {
      if (packet !== undefined) {
        failed ||= packet.buffer[packet.offset] === 0xff
        if (recording?.parts !== undefined)
          recording.add(partOf(packet), OVERHEAD + packet.end - packet.offset)
      }
      return execute.call(command, packet, connection)
    }
    // A pool takes the connection back at `end`, before the callback. An execute whose prepare failed has only that event.
    command.prependOnceListener('end', () =>
      link.settled(this, failed || (command._rows?.length ?? 1) === 0, command),
    )
    // One that waited for another's result may find the connection closed, and the driver's refusal in its place.
    const { connection } = link
    const refuse = (connection._closing || connection._fatalError) && Object.hasOwn(connection, 'addCommand')
    Reflect.apply(refuse ? Reflect.get(connection, 'addCommand') : this.#add, connection, [command])
  }

  /** Runs the command's own state machine on the recorded packets, over a connection that sends nothing. */
  replay(parts: readonly unknown[]): void {
    const link = this.#link
    const command = this.#command
    const { text, values } = this
    const offline = Object.assign(Object.create(link.connection), {
      writePacket: ignore,
      _resetSequenceId: ignore,
    })
    link.repeatSkipped = () => {
      link.repeating = true
      if (command._queryOptions) link.connection.query({ sql: text, namedPlaceholders: false }, ignore)
      else link.connection.execute(text, values, ignore)
      link.repeating = false
    }
    // Its prepare may still be on the way.
    if (command._executeOptions) command.statement ??= { query: text, id: 0 } as Command['statement'] & object
    try {
      let done = command.execute(undefined, offline)
      for (const { Packet, bytes } of parts as Part[]) {
        // Parsers hand out views of a packet, so each caller gets a copy.
        if (!done) done = command.execute(new Packet(0, Buffer.from(bytes), 0, bytes.length), offline)
      }
    } catch (error) {
      Reflect.apply(command.onResult as Callback, command, [error])
      command.emit('end')
    }
  }
}

interface Part {
  Packet: PacketClass
  bytes: Uint8Array
}

function partOf(packet: Packet): Part {
  const bytes = Buffer.allocUnsafe(HEADER_BYTES + packet.end - packet.offset).fill(0, 0, HEADER_BYTES)
  packet.buffer.copy(bytes, HEADER_BYTES, packet.offset, packet.end)
  return { Packet: packet.constructor as PacketClass, bytes }
}
