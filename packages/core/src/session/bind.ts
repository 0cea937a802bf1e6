import { checkFunction, invalidArgument } from '../diagnostics/checks.js'
import { ReqCacheError } from '../diagnostics/errors.js'
import { ADDERS, bindListener, isListener, supportRemoval } from './bound-listeners.js'
import { bindObserver, isObserver, supportUnsubscribe } from './bound-observers.js'
import { bindTo, contextNow } from './context.js'

type AnyFunction = (...args: never[]) => unknown

type MethodOf<T> = { [K in keyof T]-?: NonNullable<T[K]> extends AnyFunction ? K : never }[keyof T]

const binders = new WeakSet<object>()

/** Ties `fn` to the current session, whoever calls it later. Outside a session, it ties it to none. */
export function bind<F extends AnyFunction>(fn: F): F {
  checkFunction('The argument of bind()', fn)
  return bindTo(contextNow(), fn)
}

/**
 * Makes every function or observer that is passed to `methods` of a queue, pool or emitter run in its
 * caller's session, and returns `target`. On an emitter, naming one way to add a listener binds them all. Given only a function, such as a limiter, it returns a wrapper.
 *
 * @example
 * const queue = bindCallbacks(new PQueue({ concurrency: 4 }), 'add')
 * const limit = bindCallbacks(pLimit(4))
 */
export function bindCallbacks<F extends AnyFunction>(fn: F): F
export function bindCallbacks<T extends object>(target: T, method: MethodOf<T>, ...methods: MethodOf<T>[]): T
export function bindCallbacks(target: object, ...methods: PropertyKey[]): object {
  if (typeof target === 'function' && methods.length === 0) return binding(target as AnyFunction)
  if (Object(target) !== target)
    throw invalidArgument('The target of bindCallbacks()', 'an object or a function', target)
  const missing = methods.find((name) => typeof Reflect.get(target, name) !== 'function')
  if (methods.length === 0 || missing !== undefined) {
    const problem = missing === undefined ? 'no method was named' : `it has no method "${String(missing)}"`
    throw new ReqCacheError(
      'REQCACHE_INVALID_ARGUMENT',
      `bindCallbacks() got an object, and ${problem}. Name those that take callbacks: bindCallbacks(queue, 'add').`,
    )
  }
  const hasListeners = supportRemoval(target)
  for (const name of withTheirTwins(target, methods)) {
    Object.defineProperty(target, name, {
      value: binding(Reflect.get(target, name), name, hasListeners),
      writable: true,
      configurable: true,
    })
  }
  supportUnsubscribe(target)
  return target
}

/** Adds the other names of the same functions, and an emitter's other ways to add a listener. Libraries call those. */
function withTheirTwins(target: object, methods: PropertyKey[]): Set<PropertyKey> {
  const names = new Set(methods)
  if (methods.some((name) => ADDERS.includes(name))) {
    for (const name of ADDERS) if (typeof Reflect.get(target, name) === 'function') names.add(name)
  }
  const functions = new Set(methods.map((name) => Reflect.get(target, name)))
  for (let owner: object | null = target; owner !== null; owner = Object.getPrototypeOf(owner)) {
    for (const name of Reflect.ownKeys(owner)) {
      const isTwin = functions.has(Object.getOwnPropertyDescriptor(owner, name)?.value)
      if (isTwin && functions.has(Reflect.get(target, name))) names.add(name)
    }
  }
  return names
}

/** A proxy, so that a limiter keeps its live properties, such as `activeCount`. */
function binding(fn: AnyFunction, method?: PropertyKey, hasListeners = false): AnyFunction {
  if (binders.has(fn)) return fn
  const binder = new Proxy(fn, {
    apply(target, self, args: unknown[]) {
      const context = contextNow()
      const tied = args.map((arg) => {
        if (hasListeners && isListener(arg, self)) return bindListener(arg, context, self, args[0])
        if (typeof arg === 'function') return bindTo(context, arg as AnyFunction)
        return isObserver(arg, method) ? bindObserver(arg, context, self) : arg
      })
      return Reflect.apply(target, self, tied)
    },
  })
  binders.add(binder)
  return binder
}
