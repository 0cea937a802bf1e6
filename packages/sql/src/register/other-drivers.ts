import { Socket } from 'node:net'
import { onModuleLoaded } from '../libraries/module-loading.js'
import { callersOf, packageOf } from '../report/stack.js'
import { wrapMethod } from '../watch/wrap-method.js'

const NAMES = ['mysql', 'postgres', 'mariadb', 'tedious', 'oracledb', 'sqlite3', 'better-sqlite3']
const FILE = new RegExp(String.raw`[\\/]node_modules[\\/](?:${NAMES.join('|')})[\\/](?!.*node_modules)`)

/** A process makes its first connections to its databases early, and may make many others later. */
const MAX_CONNECTIONS_TRACED = 100

/** Calls back with the name of each SQL driver that is in use and cannot be watched. It may name one many times. */
export function onOtherDriver(callback: (name: string) => void): void {
  onModuleLoaded(FILE, (_module, file) => callback(packageOf(file) as string))
  // An ES module, such as that of `postgres`, loads unseen. It shows on the stack when it connects.
  let traced = 0
  wrapMethod(Socket.prototype, 'connect', (socket, args, connect, entry) => {
    const name = ++traced > MAX_CONNECTIONS_TRACED ? undefined : packageOf(callersOf(entry).all[0] ?? '')
    if (name !== undefined && NAMES.includes(name)) callback(name)
    return Reflect.apply(connect, socket, args)
  })
}
