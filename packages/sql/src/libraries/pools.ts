import { watchedConnections } from '../watch/link.js'
import { awaitCheckout } from '../watch/origins.js'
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
    wrapMethod(prototype, 'acquire', (pool, args, acquire) => {
      const result = Reflect.apply(acquire, pool, args)
      if (typeof result?.then === 'function') return awaitCheckout(result, isConnection)
      // tarn returns an operation, which can also be aborted.
      if (typeof result?.promise?.then === 'function')
        result.promise = awaitCheckout(result.promise, isConnection)
      return result
    }),
  ]
}
