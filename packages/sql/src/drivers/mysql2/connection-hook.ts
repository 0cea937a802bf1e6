import { applyIn, contextNow } from '@reqcache/core/internal'
import { uncacheableCall } from '../../connection/driver-call.js'
import type { Login } from '../../connection/identity.js'
import { WatchedConnection } from '../../connection/watched-connection.js'
import type { SessionQuery as Query } from '../../watch/sql-session.js'
import type { Watcher } from '../../watch/watcher.js'
import type { Callback } from '../../watch/wrap-method.js'
import { MysqlCall, parametersOf } from './call.js'
import {
  COM,
  firstByteOf,
  HEADER_BYTES,
  isError,
  isInTransaction,
  statementIdOf,
  transactionStatusOf,
} from './protocol.js'
import type { Command, Connection, Packet } from './types.js'

const MAX_CACHED_REQUEST = 2 ** 20
/** A query's request has its command byte and, on MySQL 8, two bytes that say it has no attributes. */
const MAX_QUERY_PREFIX = 3

const ignore = (): void => {}

/** One command in the driver's queue. */
interface Followed {
  readonly command: Command
  /** Only for a statement, and for a command that is not recognised. */
  record: Query | undefined
  hasStarted: boolean
  isAnswered: boolean
  /** Whether it was started while another was still being answered. */
  isPipelined: boolean
  /** The first byte of its request, once that is known. */
  kind: number | undefined
  call: MysqlCall | undefined
}

/**
 * Sits between a connection's commands and its socket. The driver queues, times out and answers its
 * commands as it always does. Only what goes to the socket, and what seems to come from it, is changed.
 */
export class ConnectionHook {
  readonly watched: WatchedConnection
  readonly #connection: Connection
  readonly #watcher: Watcher
  /** The command that is about to write its request. */
  #starting: Followed | undefined
  /** A prepared statement stays in the database that was current then. So each has the identity of that time. */
  readonly #prepared = new Map<number, string>()
  /** Runs the last statement again, if the cache answered it. */
  #repeatSkipped: (() => void) | undefined
  /** Statements in the queue that ask about the one before them. While there is one, nothing is skipped. */
  #lookingBack = 0

  constructor(connection: Connection, watcher: Watcher) {
    // What one that connected before the watch has run since is not known.
    const isNew = !connection._command && !connection._handshakePacket && !connection.authorized
    this.#connection = connection
    this.#watcher = watcher
    this.watched = new WatchedConnection(connection, watcher, loginOf(connection, isNew))
    if (!isNew && connection.serverStatus !== undefined)
      this.watched.transaction.setStatus(isInTransaction(connection.serverStatus))
    connection.stream?.once?.('close', () => this.watched.closed())
  }

  /** `command` is about to enter the driver's queue. */
  adopt(command: Command, entry: Callback): void {
    const text = command.sql ?? command.statement?.query
    const looksBack =
      typeof text === 'string' && this.#watcher.statements.read(text).template.effects.looksBack
    if (looksBack) this.#prepareToLookBack(command)
    const record = typeof text === 'string' ? this.watched.ask(text, entry) : undefined
    const followed: Followed = {
      command,
      record,
      hasStarted: false,
      isAnswered: false,
      isPipelined: false,
      kind: undefined,
      call: undefined,
    }
    const { execute, onResult } = command
    const context = contextNow()
    const onResultInContext = (...args: unknown[]): unknown => {
      if (args[0] && record !== undefined) this.watched.fail(record)
      return applyIn(context, onResult as Callback, command, args)
    }
    const watchedExecute: Command['execute'] = (packet, connection) => {
      const run = (): boolean => execute.call(command, packet, connection)
      return followed.hasStarted
        ? this.#hear(followed, packet, run)
        : this.#start(followed, packet === null, run)
    }
    // V8 puts a function that is written straight into a property in its old space, and all that it holds follows.
    if (onResult) command.onResult = onResultInContext
    command.execute = watchedExecute
  }

  /** The driver wants to write `packet`. `write` does it. */
  onWrite(packet: Packet, write: () => void): void {
    const followed = this.#starting
    this.#starting = undefined
    if (followed === undefined) write()
    else this.#onRequest(followed, packet, write)
  }

  #onRequest(followed: Followed, packet: Packet, write: () => void): void {
    const kind = firstByteOf(packet)
    const { record } = followed
    followed.kind = kind
    if (kind === COM.STMT_CLOSE) this.#prepared.delete(statementIdOf(packet) ?? -1)
    if (record !== undefined && (kind === COM.QUERY || kind === COM.STMT_EXECUTE))
      this.#startStatement(followed, record, packet, write)
    else if (record === undefined && isRecognised(kind)) write()
    else {
      // It may change anything.
      followed.record ??= applyIn(undefined, this.watched.ask, this.watched, [undefined, write])
      this.watched.start(followed.record, uncacheableCall('it is not understood', undefined, [], write))
    }
  }

  #start(followed: Followed, isPipelined: boolean, run: () => boolean): boolean {
    followed.hasStarted = true
    followed.isPipelined = isPipelined
    this.watched.queue.flushHeldReads()
    this.#starting = followed
    try {
      const isDone = run()
      // Its prepare has failed, or its values cannot be sent.
      if (isDone && followed.record !== undefined) this.#settle(followed.record, true, undefined)
      return isDone
    } finally {
      this.#starting = undefined
    }
  }

  #startStatement(followed: Followed, record: Query, packet: Packet, write: () => void): void {
    const { command } = followed
    const connection = this.#connection
    const isQuery = followed.kind === COM.QUERY
    this.#repeatSkipped = undefined
    const call = new MysqlCall(connection, command, {
      mode: this.#modeOf(command, isQuery, packet),
      skippable: !followed.isPipelined && this.#lookingBack === 0,
      keepsRows: this.#watcher.callSites,
      write,
      skipped: () => {
        const values = command.parameters?.slice()
        this.#repeatSkipped = isQuery
          ? () => connection.query({ sql: call.text, namedPlaceholders: false }, ignore)
          : () => connection.execute(call.text, values, ignore)
      },
    })
    followed.call = call
    this.watched.start(record, call)
    call.started()
  }

  #modeOf(command: Command, isQuery: boolean, packet: Packet): string | undefined {
    const { config } = this.#connection
    const length = packet.end - packet.start - HEADER_BYTES
    // Without a callback, rows are streamed. A compressed pipeline numbers its packets in a way that is not followed.
    if (!command.onResult || length > MAX_CACHED_REQUEST || (config.compress && config.pipelining))
      return undefined
    // Whatever else is in a query's request, such as attributes, may change the answer.
    if (isQuery)
      return length - Buffer.byteLength(String(command.sql)) <= MAX_QUERY_PREFIX
        ? `${config.charsetNumber}`
        : undefined
    const preparedAs = this.#prepared.get(statementIdOf(packet) ?? -1)
    return preparedAs === undefined
      ? undefined
      : `${config.charsetNumber}:${preparedAs}:${parametersOf(packet)}`
  }

  #hear(followed: Followed, packet: Packet | null | undefined, run: () => boolean): boolean {
    if (!packet) return run()
    const { record, call } = followed
    if (isError(packet)) {
      if (record !== undefined) this.#settle(record, true, undefined)
      else if (followed.kind === COM.CHANGE_USER || followed.kind === COM.RESET_CONNECTION)
        this.watched.identity.taintBy('failed to reset it')
      return run()
    }
    call?.hear(packet)
    if (followed.kind === COM.STMT_PREPARE) {
      if (!followed.isAnswered)
        this.#prepared.set(statementIdOf(packet) ?? -1, this.watched.identity.state.key)
      followed.isAnswered = true
      return run()
    }
    // The driver calls back in a later tick, so this is still before the application hears.
    if (!run()) return false
    call?.complete(packet)
    const isOpen = transactionStatusOf(packet)
    if (record !== undefined) this.#settle(record, false, isOpen)
    else this.#finishCommand(followed.kind, isOpen)
    return true
  }

  #settle(record: Query, failed: boolean, isOpen: boolean | undefined): void {
    if (failed) this.watched.fail(record)
    this.watched.settle(record, isOpen)
  }

  #finishCommand(kind: number | undefined, isOpen: boolean | undefined): void {
    const connection = this.#connection
    const { identity } = this.watched
    if (kind === COM.CHANGE_USER) identity.restart(loginOf(connection, true))
    else if (kind === COM.RESET_CONNECTION) {
      // MariaDB goes back to the character set of the handshake, and MySQL to the server's.
      identity.reset(connection._handshakePacket?.serverVersion?.includes('MariaDB') ? undefined : 'MySQL')
    }
    if (kind === COM.CHANGE_USER || kind === COM.RESET_CONNECTION) this.#prepared.clear()
    if (isOpen !== undefined) this.watched.transaction.setStatus(isOpen)
  }

  /** `FOUND_ROWS()` is about the statement before it, which the server must therefore have run. */
  #prepareToLookBack(command: Command): void {
    const repeat = this.watched.isIdle ? this.#repeatSkipped : undefined
    this.#lookingBack++
    command.once('end', () => this.#lookingBack--)
    this.watched.queue.flushHeldReads()
    repeat?.()
  }
}

function isRecognised(kind: number | undefined): boolean {
  return (
    kind !== COM.QUERY && kind !== COM.STMT_EXECUTE && Object.values<number | undefined>(COM).includes(kind)
  )
}

/** `changeUser` and `SET NAMES` alter the configuration, so it is read before either can. `isKnown` is false for a connection that may be unlike any other. */
export function loginOf(connection: Connection, isKnown: boolean): Login {
  const { host, port, socketPath, database, user, charsetNumber, clientFlags, stream } = connection.config
  const place = JSON.stringify([host, port, socketPath, database])
  return {
    database: place,
    // Behind a custom stream, one host name may stand for any server.
    describe: () =>
      isKnown && !stream
        ? JSON.stringify(['mysql', connection.stream?.remoteAddress, place, user, charsetNumber, clientFlags])
        : undefined,
  }
}
