import { applyIn, type Context, disguiseAs, ownerOf } from '@reqcache/core/internal'

export type Callback = (...args: never[]) => unknown

/** Takes a wrapper off again. */
export type Undo = () => void

/** Stands in for `original`. `entry` is the function that was called, for cutting stack traces at. */
export type Wrapper<T> = (self: T, args: unknown[], original: Callback, entry: Callback) => unknown

/**
 * Wraps a method where `prototype` inherits it from, so classes keep their identity. If a tracer has
 * since wrapped ours, undoing leaves it in place, passing calls on. A method that is missing stays so.
 */
export function wrapMethod<T>(prototype: object, name: string, wrapper: Wrapper<T>): Undo {
  const owner = ownerOf(prototype, name) as Record<string, Callback> | undefined
  if (typeof owner?.[name] !== 'function') return () => {}
  let original: Callback & { __unwrap?: () => void } = owner[name]
  let isUndone = false
  function entry(this: T, ...args: unknown[]): unknown {
    return isUndone ? Reflect.apply(original, this, args) : wrapper(this, args, original, entry)
  }
  // OpenTelemetry takes its own wrapper off before it wraps again, and that works only while it is the outermost.
  const unwrapBeneath = (): void => {
    const outermost = owner[name] as Callback
    owner[name] = original
    original.__unwrap?.()
    original = owner[name]
    owner[name] = outermost
    disguiseAs(original, entry)
    if (original.__unwrap === undefined) Reflect.deleteProperty(entry, '__unwrap')
  }
  if (original.__unwrap !== undefined)
    Object.defineProperty(entry, '__unwrap', { value: unwrapBeneath, configurable: true, writable: true })
  owner[name] = disguiseAs(original, entry)
  return () => {
    isUndone = true
    if (owner[name] === entry) owner[name] = original
  }
}

/** `callback`, tied to `context`: a lighter `bind`, for a function that only a library sees. */
export function within(context: Context | undefined, callback: Callback): Callback {
  return function (this: unknown, ...args: unknown[]): unknown {
    return applyIn(context, callback, this, args)
  }
}
