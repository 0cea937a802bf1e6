// Wraps an ORM's methods where it has no hook that runs in its caller's context.
import { invalidArgument, shared } from '@reqcache/core/internal'

export type Method = (this: unknown, ...args: unknown[]) => unknown

/** Runs in place of a method. `proceed` calls the original, with the same arguments unless it is given others. */
export type Around<Self> = (proceed: (args?: unknown[]) => unknown, args: unknown[], self: Self) => unknown

const watched = shared('orm.watched', () => new WeakSet<object>())

/** True only once for each object, also across copies of this package. */
export function isFirstTime(target: object): boolean {
  return !watched.has(target) && Boolean(watched.add(target))
}

/** The member at `path`, or `undefined`. */
export function memberOf(value: unknown, ...path: string[]): unknown {
  return path.reduce(
    (owner, name) => (Object(owner) === owner ? Reflect.get(owner as object, name) : undefined),
    value,
  )
}

/** Throws unless `client` has a method at each of these dotted paths. */
export function checkShape(client: unknown, expected: string, ...paths: string[]): void {
  const missing = paths.find((path) => typeof memberOf(client, ...path.split('.')) !== 'function')
  if (missing === undefined) return
  throw invalidArgument(
    'The argument of keepFresh()',
    `${expected}, which has ${missing}() (for any other client, use writing())`,
    client,
  )
}

/** Wraps each of `names` that `target` has. It stays as hidden from `Object.keys` as it was, unless `enumerable`. */
export function wrap<Self extends object>(
  target: Self,
  names: readonly string[],
  around: Around<Self>,
  enumerable?: true,
): void {
  for (const name of names) {
    const original: unknown = Reflect.get(target, name)
    if (typeof original !== 'function') continue
    // An inherited method is looked up at each call, since a tracer may wrap its class later.
    const parent: object | undefined = Object.hasOwn(target, name) ? undefined : Object.getPrototypeOf(target)
    function wrapper(this: Self, ...args: unknown[]): unknown {
      const method = (parent === undefined ? original : Reflect.get(parent, name)) as Method
      return around((given = args) => Reflect.apply(method, this, given), args, this)
    }
    Object.defineProperty(target, name, {
      value: wrapper,
      writable: true,
      configurable: true,
      ...(enumerable && { enumerable }),
    })
  }
}

/** Calls `watch` with each object that one of these methods returns. */
export function follow(target: object, names: readonly string[], watch: (derived: object) => void): void {
  wrap(target, names, (proceed) => {
    const derived = proceed()
    if (Object(derived) === derived) watch(derived as object)
    return derived
  })
}
