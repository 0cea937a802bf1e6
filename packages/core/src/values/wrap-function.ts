/**
 * Makes `wrapper` pass for `original`. Frameworks choose how to call a function by its arity and kind,
 * and list routes by name; tracers leave marks on what they have wrapped.
 */
export function disguiseAs<F extends object>(
  original: F & { name: string; length: number },
  wrapper: object,
): F {
  Object.defineProperties(wrapper, { length: { value: original.length }, name: { value: original.name } })
  return Object.setPrototypeOf(wrapper, original)
}

const OF_EVERY_FUNCTION = new Set<PropertyKey>(['length', 'name', 'prototype', 'arguments', 'caller'])
const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom')

/** Gives `wrapper` the name and arity of `original`, and lets it inherit any members, such as a debouncer's `cancel`. */
export function keepMembers(original: (...args: never[]) => unknown, wrapper: object): void {
  Object.defineProperties(wrapper, { length: { value: original.length }, name: { value: original.name } })
  // Most functions have none, and a prototype of its own slows every lookup on a function.
  const parent: object | null = Object.getPrototypeOf(original)
  const inheritsMembers = parent !== null && !Object.hasOwn(parent, 'constructor')
  if (!inheritsMembers && Reflect.ownKeys(original).every((key) => OF_EVERY_FUNCTION.has(key))) return
  Object.setPrototypeOf(wrapper, original)
  // `promisify` would return this in place of the wrapper, and so go around it.
  if (PROMISIFIED in original) Object.defineProperty(wrapper, PROMISIFIED, { value: undefined })
}

/** As `Object.assign`, and it also works where `target` inherits a read-only member of the same name. */
export function withMembers<T extends object, M extends object>(target: T, members: M): T & M {
  return Object.defineProperties(target, Object.getOwnPropertyDescriptors(members)) as T & M
}

/** The object from which `instance` inherits `name`, or `instance` itself: where a method is to be wrapped. */
export function ownerOf(instance: object, name: string): object | undefined {
  let owner: object | null = instance
  while (owner !== null && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner)
  return owner ?? undefined
}
