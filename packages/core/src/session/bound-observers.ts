import { bindTo } from './context.js'
import type { Context } from './protocol.js'

type Method = (...args: never[]) => unknown

const NOTIFICATIONS: readonly PropertyKey[] = ['next', 'error', 'complete']

/** The views that each subject was given, by observer, for a subject that is asked to remove the original. */
const views = new WeakMap<object, WeakMap<object, object[]>>()

/**
 * `subscribe` takes an observer with any of the three methods. Elsewhere it must have all three, since a job
 * or a cursor may have a `next` too, and must reach its queue as it is.
 */
export function isObserver(value: unknown, method: PropertyKey | undefined): value is object {
  if (typeof value !== 'object' || value === null) return false
  const has = (name: PropertyKey): boolean => typeof Reflect.get(value, name) === 'function'
  return method === 'subscribe' ? NOTIFICATIONS.some(has) : NOTIFICATIONS.every(has)
}

/**
 * A view of `observer` that is notified in `context`. The observer itself stays as it is, since requests may
 * share it. RxJS also keeps its subscription on this object, so all else passes through.
 */
export function bindObserver(observer: object, context: Context | undefined, subject: unknown): object {
  // The target is not the observer, because a proxy may not answer for a frozen property.
  const view = new Proxy(Object.create(observer), {
    get(_target, key) {
      const value: unknown = Reflect.get(observer, key)
      if (typeof value !== 'function' || key === 'constructor') return value
      const method = (value as Method).bind(observer)
      return NOTIFICATIONS.includes(key) ? bindTo(context, method) : method
    },
    set: (_target, key, value) => Reflect.set(observer, key, value),
  })
  const byObserver = views.get(subject as object)
  byObserver?.set(observer, [...(byObserver.get(observer) ?? []), view])
  return view
}

/** Lets `subject.unsubscribe(observer)` find the view that `subscribe` was given. */
export function supportUnsubscribe(subject: object): void {
  const unsubscribe: unknown = Reflect.get(subject, 'unsubscribe')
  if (typeof unsubscribe !== 'function' || unsubscribe.length === 0 || views.has(subject)) return
  const byObserver = new WeakMap<object, object[]>()
  views.set(subject, byObserver)
  const value = function (this: unknown, ...args: object[]): unknown {
    return unsubscribe.apply(
      this,
      args.map((arg) => byObserver.get(arg)?.pop() ?? arg),
    )
  }
  Object.defineProperty(subject, 'unsubscribe', { value, writable: true, configurable: true })
}
