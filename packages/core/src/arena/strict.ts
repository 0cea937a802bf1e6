import { UseAfterEndError } from '../diagnostics/errors.js'

/** Makes every later use of `object` throw, as far as JavaScript allows: a frozen object stays as it is. */
export function retire(object: object, label: string): void {
  const fail = (key: string | symbol): never => {
    throw new UseAfterEndError(
      `Field "${String(key)}" of an object from the arena ${label}`,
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
