// What `keep` saves. It is one object and its block only where that object is seen to need nothing else.
import { types } from 'node:util'
import { invalidArgument } from '../diagnostics/checks.js'
import type { Chunk } from './chunk.js'

/** How many values are looked at: in all, and more for each kept object. What is larger may lead anywhere. */
const VALUES = 2000
const VALUES_PER_OBJECT = 64

export function checkKeepable(value: unknown): asserts value is object {
  if (Object(value) !== value)
    throw invalidArgument(
      'The argument of keep()',
      'an object from this arena, or one that holds some',
      value,
    )
}

/**
 * Whether `kept` needs all of a session's chunks, of which `last` is the last. It does if it has anything but
 * the session's objects, such as a list or a field, or an object that leads to one that is not kept.
 */
export function keepsEverything<V>(kept: ReadonlySet<unknown>, last: Chunk<V>): boolean {
  const recycled = new Set<unknown>()
  let own = 0
  for (let chunk: Chunk<V> | undefined = last; chunk !== undefined; chunk = chunk.previous) {
    const before = own
    for (const object of chunk.objects) {
      if (kept.has(object)) own++
      else recycled.add(object)
    }
    if (own === before) recycled.add(chunk.buffer)
  }
  return own < kept.size || mayLeadTo(kept, recycled)
}

function mayLeadTo(start: ReadonlySet<unknown>, targets: ReadonlySet<unknown>): boolean {
  const seen = new Set(start)
  let allowance = VALUES + VALUES_PER_OBJECT * start.size
  for (const object of seen) {
    if (targets.has(object) || types.isProxy(object)) return true
    try {
      for (const value of valuesIn(object as object)) {
        if (--allowance < 0) return true
        if (typeof value === 'object' && value !== null) seen.add(value)
      }
    } catch {
      // Ending a session must not throw, and an object that cannot be read may hold anything.
      return true
    }
  }
  return false
}

/** It calls no getter of a field. */
function valuesIn(object: object): Iterable<unknown> {
  if (ArrayBuffer.isView(object)) return [object.buffer]
  if (Array.isArray(object) || types.isSet(object) || types.isMap(object)) return object
  return Reflect.ownKeys(object).map((key) => Object.getOwnPropertyDescriptor(object, key)?.value)
}
