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

/** The object from which `instance` inherits `name`, or `instance` itself: where a method is to be wrapped. */
export function ownerOf(instance: object, name: string): object | undefined {
  let owner: object | null = instance
  while (owner !== null && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner)
  return owner ?? undefined
}
