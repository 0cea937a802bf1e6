import { disguiseAs, ownerOf, storage } from '@reqcache/core/internal'
import type { Dialect } from '../statement/tokenizer.js'
import { type Callback, type Watcher, within } from '../watch/watcher.js'

export type Method = (this: never, ...args: never[]) => unknown

/** One copy of a database driver. */
export interface Driver {
  readonly dialect: Dialect
  /** What tells this copy from another, however it was imported. */
  readonly identity: object
  /** Returns functions that undo it. */
  install(watcher: Watcher): (() => void)[]
}

/**
 * Wraps a method where `prototype` inherits it from, so classes keep their identity. If a tracer has
 * since wrapped ours, undoing leaves it in place, passing calls on.
 */
export function wrapMethod(
  prototype: object,
  name: string,
  wrap: (original: Method, entry: Callback) => Method,
): () => void {
  const owner = ownerOf(prototype, name) as Record<string, Method>
  const original = owner[name] as Method
  function entry(this: unknown, ...args: unknown[]): unknown {
    return Reflect.apply(current, this, args)
  }
  let current = wrap(original, entry)
  owner[name] = disguiseAs(original, entry)
  return () => {
    current = original
    if (owner[name] === entry) owner[name] = original
  }
}

/** For a method that takes only a callback, such as `connect`. */
export function bindCallback(prototype: object, name: string): () => void {
  return mapCallback(prototype, name, (callback) => within(storage.getStore(), callback))
}

export function bindCheckout(prototype: object, name: string, watcher: Watcher): () => void {
  return mapCallback(prototype, name, (callback, entry) => watcher.bindCheckout(callback, entry))
}

/** For a method that makes a statement and may return a promise. */
export function traceThrough(prototype: object, name: string, watcher: Watcher): () => void {
  return wrapMethod(
    prototype,
    name,
    (original) =>
      function (this: unknown, ...args: unknown[]): unknown {
        return watcher.callSites
          ? watcher.traceThrough(() => Reflect.apply(original, this, args))
          : Reflect.apply(original, this, args)
      },
  )
}

function mapCallback(
  prototype: object,
  name: string,
  map: (callback: Callback, entry: Callback) => Callback,
): () => void {
  return wrapMethod(
    prototype,
    name,
    (original, entry) =>
      function (this: unknown, ...args: unknown[]): unknown {
        if (typeof args[0] === 'function') args[0] = map(args[0] as Callback, entry)
        return Reflect.apply(original, this, args)
      },
  )
}
