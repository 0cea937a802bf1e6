import { isDeepStrictEqual } from 'node:util'
import { UseAfterEndError } from '../diagnostics/errors.js'

export function strictByDefault(): boolean {
  return process.env.NODE_ENV === 'test' || process.env.REQCACHE_STRICT === '1'
}

/**
 * The fields in which a reset object differs from a fresh one. A field in which two fresh objects
 * differ as well, such as a serial number or a closure, proves nothing and is left out.
 */
export function staleFields(reset: object, fresh: object, otherFresh: object): string[] {
  const differs = (a: object, b: object, key: string | symbol): boolean =>
    key in a !== key in b || !isDeepStrictEqual(Reflect.get(a, key), Reflect.get(b, key))
  if (isDeepStrictEqual(reset, fresh)) return []
  const keys = new Set([...Reflect.ownKeys(reset), ...Reflect.ownKeys(fresh)])
  const stale = [...keys].filter((key) => differs(reset, fresh, key) && !differs(fresh, otherFresh, key))
  // Equal fresh objects and no field to blame: the state is a Map's or a Set's own content.
  if (stale.length === 0 && isDeepStrictEqual(fresh, otherFresh)) return ['(its content)']
  return stale.map(String)
}

/** Makes every later use of `object` throw, as far as JavaScript allows: a frozen object stays as it is. */
export function retire(object: object, name: string): void {
  const fail = (key: string | symbol): never => {
    throw new UseAfterEndError(
      `Field "${String(key)}" of an object from the arena "${name}"`,
      'Give work that outlives the response to session.waitUntil(), or keep() the object.',
    )
  }
  if (!ArrayBuffer.isView(object)) {
    for (const key of Reflect.ownKeys(object)) {
      Reflect.defineProperty(object, key, { get: () => fail(key), set: () => fail(key) })
    }
  }
  // Inspectors and test runners probe symbols, and a promise probes `then` on whatever passes by.
  const trap = new Proxy(
    {},
    {
      get: (_, key) => (typeof key === 'symbol' || key === 'then' ? undefined : fail(key)),
      set: (_, key) => fail(key),
    },
  )
  Reflect.setPrototypeOf(object, trap)
}
