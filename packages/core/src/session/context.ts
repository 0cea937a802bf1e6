import { types } from 'node:util'
import { isThenable } from '../values/thenable.js'
import { keepMembers } from '../values/wrap-function.js'
import type { Context, InternalSession } from './protocol.js'
import { fallback, fallbackSession, storage } from './store.js'

type Method = (this: unknown, ...args: unknown[]) => unknown

/** The session of the running code, ended or not. */
export function sessionNow(): InternalSession | undefined {
  const context = contextNow()
  return context?.base ?? context
}

/** The session around a request's own. A test that sends a request sees its writes, as the caller of a job does. */
export function sessionAroundRequest(): InternalSession | undefined {
  return sessionNow() ?? fallback.session
}

export function contextNow(): Context | undefined {
  return storage.getStore() ?? fallbackSession()
}

/** The running code's context if it belongs to `session`, and otherwise `session` itself. */
export function contextIn(session: InternalSession): Context {
  const context = storage.getStore()
  return context?.base === session ? context : session
}

/** Calls `fn` in `context`, or in no session. */
export function applyIn<T>(
  context: Context | undefined,
  fn: (...args: never[]) => T,
  self: unknown,
  args: ArrayLike<unknown>,
): T {
  return storage.getStore() === context
    ? Reflect.apply(fn, self, args)
    : storage.run(context as Context, Reflect.apply, fn, self, args)
}

/** As `applyIn`, and a lazy result, such as a query builder, starts in `context` whoever awaits it. */
export function runIn<T>(
  context: Context | undefined,
  fn: (...args: never[]) => T,
  self?: unknown,
  args: ArrayLike<unknown> = [],
): T {
  const result = applyIn(context, fn, self, args)
  return isThenable(result) && !isNativePromise(result) ? (startingIn(context, result) as T) : result
}

/** `fn`, tied to `context`. It looks like `fn`, since frameworks and queues go by name, arity and kind. */
export function bindTo<F extends (...args: never[]) => unknown>(context: Context | undefined, fn: F): F {
  function bound(this: unknown, ...args: unknown[]): unknown {
    return runIn(context, fn, this, args)
  }
  Object.setPrototypeOf(bound, Object.getPrototypeOf(fn))
  keepMembers(fn, bound)
  return bound as unknown as F
}

/** False for subclasses, which may put their work off until `then` is called. */
export function isNativePromise(value: PromiseLike<unknown>): value is Promise<unknown> {
  // Under Jest, Node's own promises come from another realm.
  return (
    value.then === Promise.prototype.then || (types.isPromise(value) && value.constructor.name === 'Promise')
  )
}

/** A view of the thenable that keeps its methods, so that the caller can go on building it. */
function startingIn(context: Context | undefined, thenable: PromiseLike<unknown>): object {
  function call(method: Method, args: unknown[], takesCallbacks: boolean): unknown {
    if (!takesCallbacks) return runIn(context, method, thenable, args)
    const caller = storage.getStore()
    const callbacks = args.map((arg) => (typeof arg === 'function' ? bindTo(caller, arg as Method) : arg))
    return applyIn(context, method, thenable, callbacks)
  }
  // A proxy may not answer for a frozen property.
  if (Object.isFrozen(thenable)) return applyIn(context, Promise.resolve, Promise, [thenable])
  return new Proxy(thenable, {
    get(target, key) {
      const value: unknown = Reflect.get(target, key)
      if (typeof value !== 'function' || key === 'constructor') return value
      return (...args: unknown[]) =>
        call(value as Method, args, key === 'then' || key === 'catch' || key === 'finally')
    },
    set: (target, key, value) => Reflect.set(target, key, value),
  })
}
