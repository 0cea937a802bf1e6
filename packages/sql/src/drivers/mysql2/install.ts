import { EventEmitter } from 'node:events'
import { PassThrough } from 'node:stream'
import { ownerOf } from '@reqcache/core/internal'
import type { Watcher } from '../../watch/watcher.js'
import { type Undo, wrapMethod } from '../../watch/wrap-method.js'
import { bindCallback, type Driver, traceAtPool, traceAtPromise, watchCheckout } from '../driver.js'
import { reportOnly } from '../report-only.js'
import { faultOf } from '../support.js'
import { ConnectionHook, loginOf } from './connection-hook.js'
import type { Classes, Command, Connection, Mysql2, Packet } from './types.js'

const STATEMENT_METHODS = ['query', 'execute']

const PARTS = `addCommand writePacket handlePacket _command _handshakePacket _fatalError _protocolError authorized
  sequenceId compressedSequenceId stream config onResult execute statement sql buffer`

export function mysql2Driver(mysql: Mysql2): Driver | undefined {
  const classes = mysql.createQuery === undefined ? classesBehind(mysql) : (mysql as Classes)
  if (classes === undefined) return undefined
  const fault = faultOf({
    name: 'mysql2',
    oldest: [3, 9],
    entry: /[\\/](?:index|promise)\.js$/,
    isOwn: ({ createPool }) => createPool === mysql.createPool,
    parts: [[classes.Connection, PARTS]],
  })
  return {
    name: 'mysql2',
    dialect: 'mysql',
    identity: ownerOf(classes.Connection.prototype, 'query') ?? classes.Connection,
    fault,
    install: (watcher) =>
      [
        ...watchPublicMethods(classes, watcher),
        ...(fault === undefined ? hookConnections(classes, watcher) : onlyReport(classes, watcher, fault)),
      ].reverse(),
  }
}

/** `mysql2/promise` exports only its wrappers. A pool on a stream that leads nowhere shows what they wrap. */
function classesBehind(mysql: Mysql2): Classes | undefined {
  const { pool } = mysql.createPool({ stream: new PassThrough(), connectTimeout: 0 })
  pool.getConnection(() => {})
  // The connection is in one of the pool's private queues.
  const [connection]: (Connection | undefined)[] = Object.values(pool)
    .flatMap((queue) => (queue as { toArray?(): unknown[] } | undefined)?.toArray?.() ?? [])
    .filter((item): item is Connection => item instanceof EventEmitter)
  connection?.destroy()
  return connection && { Connection: connection.constructor, Pool: pool.constructor }
}

function watchPublicMethods({ Connection, Pool }: Classes, { origins }: Watcher): Undo[] {
  // Neither wrapper does more on construction than listen to what it wraps.
  const promiseWrappers: object[] = [Pool, Connection].map(({ prototype }) =>
    Reflect.get(prototype, 'promise').call(new EventEmitter()),
  )
  return [
    ...STATEMENT_METHODS.flatMap((name) => [
      traceAtPool(Pool.prototype, name, origins),
      ...promiseWrappers.map((wrapper) => traceAtPromise(wrapper, name, origins)),
    ]),
    watchCheckout(Pool.prototype, 'getConnection', origins),
    bindCallback(Pool.prototype, 'end'),
    bindCallback(Connection.prototype, 'connect'),
  ]
}

function onlyReport({ Connection, Pool }: Classes, watcher: Watcher, fault: string): Undo[] {
  const report = reportOnly<Connection>(watcher, fault, loginOf)
  return STATEMENT_METHODS.flatMap((name) => [
    // A pool hands its caller's callback to the connection inside a command, where it cannot be reached.
    bindCallback(Pool.prototype, name),
    wrapMethod(Connection.prototype, name, report),
  ])
}

function hookConnections({ Connection }: Classes, watcher: Watcher): Undo[] {
  const hooks = new WeakMap<Connection, ConnectionHook>()
  const before = (name: string, step: (hook: ConnectionHook) => void): Undo =>
    wrapMethod<Connection>(Connection.prototype, name, (connection, args, original) => {
      const hook = hooks.get(connection)
      if (hook !== undefined) step(hook)
      return Reflect.apply(original, connection, args)
    })

  return [
    before('pause', ({ watched }) => watched.queue.stalled()),
    before('close', ({ watched }) => watched.queue.flushHeldReads()),
    wrapMethod<Connection>(Connection.prototype, 'addCommand', (connection, args, add, entry) => {
      let hook = hooks.get(connection)
      if (hook === undefined && !connection.config.isServer) {
        hook = new ConnectionHook(connection, watcher)
        hooks.set(connection, hook)
      }
      hook?.adopt(args[0] as Command, entry)
      return Reflect.apply(add, connection, args)
    }),
    wrapMethod<Connection>(Connection.prototype, 'writePacket', (connection, args, writePacket) => {
      const write = (): void => Reflect.apply(writePacket, connection, args)
      const hook = hooks.get(connection)
      return hook === undefined ? write() : hook.onWrite(args[0] as Packet, write)
    }),
  ]
}
