import { contextNow } from '@reqcache/core/internal'
import type { Dialect } from '../statement/tokenizer.js'
import { Checkout } from '../watch/checkout.js'
import type { Origins } from '../watch/origins.js'
import type { Watcher } from '../watch/watcher.js'
import { type Callback, type Undo, within, wrapMethod } from '../watch/wrap-method.js'

/** One copy of a database driver. */
export interface Driver {
  readonly name: 'pg' | 'mysql2'
  readonly dialect: Dialect
  /** What tells this copy from another, however it was imported. */
  readonly identity: object
  /** Why this version's internals cannot be used, if so. Its statements are then only reported. It completes "because …". */
  readonly fault: string | undefined
  install(watcher: Watcher): Undo[]
}

/** For a method whose last argument may be a callback. */
export function bindCallback(prototype: object, name: string): Undo {
  return wrapMethod(prototype, name, (self, args, original) => {
    const at = args.findLastIndex((arg) => typeof arg === 'function')
    if (at !== -1) args[at] = within(contextNow(), args[at] as Callback)
    return Reflect.apply(original, self, args)
  })
}

/** For the method by which a pool gives out a connection. */
export function watchCheckout(prototype: object, name: string, origins: Origins): Undo {
  return wrapMethod(prototype, name, (pool, args, original, entry) => {
    const checkout = Checkout.begin()
    if (typeof args[0] === 'function') {
      const callback = origins.carryThrough(args[0] as Callback, entry)
      args[0] = function (this: unknown, ...results: unknown[]): unknown {
        checkout?.end(results[0] ? 'failed' : 'connection')
        return Reflect.apply(callback, this, results)
      }
    }
    if (checkout === undefined) return Reflect.apply(original, pool, args)
    if (typeof args[0] === 'function') return checkout.run(original, pool, args)
    const traced = origins.traceCheckout(entry)
    const result = checkout.run(original, pool, args) as PromiseLike<unknown> | undefined
    if (typeof result?.then !== 'function') {
      checkout.end('failed')
      return result
    }
    return checkout.after(result, (connection) => {
      traced?.(connection)
      return true
    })
  })
}

/** For a pool's method that runs a statement on any of its connections. */
export function traceAtPool(prototype: object, name: string, origins: Origins): Undo {
  return wrapMethod(prototype, name, (pool, args, original, entry) => {
    const first = args[0] as string | { text?: unknown; sql?: unknown } | undefined
    const text = typeof first === 'string' ? first : (first?.text ?? first?.sql)
    return origins.throughPromise(() =>
      origins.throughPool(text, entry, () => Reflect.apply(original, pool, args)),
    )
  })
}

/** For a method that makes a statement and may return a promise. */
export function traceAtPromise(prototype: object, name: string, origins: Origins): Undo {
  return wrapMethod(prototype, name, (self, args, original) =>
    origins.throughPromise(() => Reflect.apply(original, self, args)),
  )
}
