import { storage } from '@reqcache/core/internal'
import type { Dialect } from '../statement/tokenizer.js'
import { awaitCheckout, type Callback, type Origins } from '../watch/origins.js'
import type { Watcher } from '../watch/watcher.js'
import { type Undo, within, wrapMethod } from '../watch/wrap-method.js'

/** One copy of a database driver. */
export interface Driver {
  readonly name: 'pg' | 'mysql2'
  readonly dialect: Dialect
  /** What tells this copy from another, however it was imported. */
  readonly identity: object
  install(watcher: Watcher, origins: Origins): Undo[]
}

/** For a method that takes only a callback, such as `end`. */
export function bindCallback(prototype: object, name: string): Undo {
  return wrapMethod(prototype, name, (self, args, original) => {
    if (typeof args[0] === 'function') args[0] = within(storage.getStore(), args[0] as Callback)
    return Reflect.apply(original, self, args)
  })
}

/** For the method by which a pool gives out a connection. */
export function watchCheckout(prototype: object, name: string, origins: Origins): Undo {
  return wrapMethod(prototype, name, (pool, args, original, entry) => {
    const hasCallback = typeof args[0] === 'function'
    if (hasCallback) args[0] = origins.checkout(args[0] as Callback, entry)
    const result = Reflect.apply(original, pool, args)
    return hasCallback || typeof result?.then !== 'function' ? result : awaitCheckout(result, () => true)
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
