import { EventEmitter } from 'node:events'
import { PassThrough } from 'node:stream'
import { ownerOf } from '@reqcache/core/internal'
import type { Origins } from '../../watch/origins.js'
import type { Watcher } from '../../watch/watcher.js'
import { type Undo, wrapMethod } from '../../watch/wrap-method.js'
import { bindCallback, type Driver, traceAtPool, traceAtPromise, watchCheckout } from '../driver.js'
import { MysqlLink } from './link.js'
import type { Classes, Command, Connection, Mysql2, Packet } from './types.js'

const STATEMENT_METHODS = ['query', 'execute']

export function mysql2Driver(mysql: Mysql2): Driver {
  const classes = mysql.createQuery === undefined ? classesBehind(mysql) : (mysql as Classes)
  const identity = ownerOf(classes.Connection.prototype, 'addCommand') ?? classes.Connection
  return { name: 'mysql2', dialect: 'mysql', identity, install: (...args) => install(classes, ...args) }
}

/** `mysql2/promise` exports only its wrappers. A pool on a stream that leads nowhere shows what they wrap. */
function classesBehind(mysql: Mysql2): Classes {
  const { pool } = mysql.createPool({ stream: new PassThrough(), connectTimeout: 0 })
  pool.getConnection(() => {})
  const connection = pool._allConnections.get(0)
  connection.destroy()
  return { Connection: connection.constructor, Pool: pool.constructor }
}

function install({ Connection, Pool }: Classes, watcher: Watcher, origins: Origins): Undo[] {
  // Neither wrapper does more on construction than listen to what it wraps.
  const promiseWrappers: object[] = [Pool, Connection].map(({ prototype }) =>
    Reflect.get(prototype, 'promise').call(new EventEmitter()),
  )
  const links = new WeakMap<Connection, MysqlLink>()
  const before = (name: string, step: (link: MysqlLink) => void): Undo =>
    wrapMethod<Connection>(Connection.prototype, name, (connection, args, original) => {
      const link = links.get(connection)
      if (link !== undefined) step(link)
      return Reflect.apply(original, connection, args)
    })

  return [
    ...STATEMENT_METHODS.flatMap((name) => [
      traceAtPool(Pool.prototype, name, origins),
      ...promiseWrappers.map((wrapper) => traceAtPromise(wrapper, name, origins)),
    ]),
    watchCheckout(Pool.prototype, 'getConnection', origins),
    bindCallback(Pool.prototype, 'end'),
    bindCallback(Connection.prototype, 'connect'),
    before('pause', ({ link }) => link.stalled()),
    before('close', ({ link }) => link.flushHeldReads()),
    wrapMethod<Connection>(Connection.prototype, 'addCommand', (connection, args, add, entry) => {
      let link = links.get(connection)
      if (link === undefined && !connection.config.isServer) {
        link = new MysqlLink(connection, watcher, origins)
        links.set(connection, link)
      }
      link?.adopt(args[0] as Command, entry)
      return Reflect.apply(add, connection, args)
    }),
    wrapMethod<Connection>(Connection.prototype, 'writePacket', (connection, args, writePacket) => {
      const write = (): void => Reflect.apply(writePacket, connection, args)
      const link = links.get(connection)
      return link === undefined ? write() : link.onWrite(args[0] as Packet, write)
    }),
  ].reverse()
}
