// What a reset has left behind, for strict mode. A reset object is compared with two fresh ones. Where those
// two differ as well, as in a serial number or a closure, a difference proves nothing and is left out.
import { isDeepStrictEqual } from 'node:util'
import { catchRejection } from '../diagnostics/warnings.js'

/** How far below an object its getters are looked for. */
const MAX_DEPTH = 4

/** The own fields in which a reset object differs from a fresh one. */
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

/**
 * The paths of the getters that show something else on a reset object than on a fresh one. That is the only
 * way to see a `#private` field. A getter may fill a field as it runs, so give it fresh objects of its own.
 */
export function staleGetters(reset: unknown, fresh: unknown, otherFresh: unknown, depth = 0): string[] {
  if (reset === fresh || depth > MAX_DEPTH) return []
  if (!mayHaveGetters(reset) || !mayHaveGetters(fresh) || !mayHaveGetters(otherFresh)) return []
  const getters = gettersOf(fresh)
  return [...new Set([...Reflect.ownKeys(fresh), ...getters])].flatMap((key) => {
    // In this order, so that a getter which reads the clock cannot differ on the reset object alone.
    const [first, value, second] = [fresh, reset, otherFresh].map((object) => read(object, key))
    const isStale = getters.has(key) && isDeepStrictEqual(first, second) && !isDeepStrictEqual(first, value)
    if (isStale) return [String(key)]
    return staleGetters(value, first, second, depth + 1).map((path) => `${String(key)}.${path}`)
  })
}

/** The getters of a typed array say where it lies in its block, which differs for every object. */
function mayHaveGetters(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)
}

/** Those of its classes. The last prototype is `Object`'s, in whichever realm. */
function gettersOf(object: object): Set<string | symbol> {
  const getters = new Set<string | symbol>()
  for (let owner = Object.getPrototypeOf(object); owner !== null; owner = Object.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner)) {
      if (key !== '__proto__' && Object.getOwnPropertyDescriptor(owner, key)?.get) getters.add(key)
    }
  }
  return getters
}

const THROWS = Symbol('throws')

/** A getter may refuse to answer for a blank object. */
function read(object: object, key: string | symbol): unknown {
  try {
    const value: unknown = Reflect.get(object, key)
    if (!(value instanceof Promise)) return value
    catchRejection(value, () => {})
    return undefined
  } catch {
    return THROWS
  }
}
