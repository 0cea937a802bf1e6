import { watchedConnections } from '../connection/watched-connection.js'
import { Checkout, checkIn } from '../watch/checkout.js'
import { type Undo, wrapMethod } from '../watch/wrap-method.js'

/** The file of `Pool` in tarn, which Knex and MikroORM use, and in sequelize-pool. */
export const POOL_FILE: RegExp = /[\\/](?:tarn[\\/](?:dist|lib)|sequelize-pool[\\/]lib)[\\/]Pool\.js$/

const isConnection = (resource: unknown): boolean => watchedConnections.has(resource as object)

/** Makes waiting for one of the pool's connections count as waiting for the database. */
export function watchPool(exports: unknown): Undo[] {
  const { prototype } =
    (exports as { Pool?: { prototype: object } }).Pool ?? (exports as { prototype?: object })
  if (prototype === undefined) return []
  return [
    wrapMethod(prototype, 'release', (pool, args, release) => checkIn(release, pool, args)),
    wrapMethod(prototype, 'acquire', (pool, args, acquire) => {
      const checkout = Checkout.begin()
      if (checkout === undefined) return Reflect.apply(acquire, pool, args)
      const result = checkout.run(acquire, pool, args) as PromiseLike<unknown> & {
        promise?: PromiseLike<unknown>
      }
      if (typeof result?.then === 'function') return checkout.after(result, isConnection)
      // tarn returns an operation, which can also be aborted.
      if (typeof result?.promise?.then === 'function')
        result.promise = checkout.after(result.promise, isConnection)
      else checkout.end('something else')
      return result
    }),
  ]
}
