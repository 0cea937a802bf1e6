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

/** What one arena must not reset, empty or lend again. */
export class Kept {
  #objects: WeakSet<object> | undefined
  /** What each session's lease was given. That may be no object of the arena. */
  readonly #byLease = new WeakMap<object, Set<unknown>>()

  get isEmpty(): boolean {
    return this.#objects === undefined
  }

  /** `leases` are those of the running code's session, and of the sessions around it. */
  add(value: object, leases: readonly object[]): void {
    this.#objects = (this.#objects ?? new WeakSet()).add(value)
    for (const lease of leases) this.#byLease.set(lease, (this.#byLease.get(lease) ?? new Set()).add(value))
  }

  has(object: unknown): boolean {
    return this.#objects?.has(object as object) === true
  }

  /**
   * Whether all of a lease's chunks, of which `last` is the last, must be kept. So it is if the lease was given anything
   * but its own objects, such as a list or a field, or if a kept object leads to one that is not kept.
   */
  needsAll<V>(lease: object, last: Chunk<V>): boolean {
    if (this.isEmpty) return false
    const chunks: Chunk<V>[] = []
    for (let chunk: Chunk<V> | undefined = last; chunk !== undefined; chunk = chunk.previous)
      chunks.push(chunk)
    const own = new Set<unknown>(
      chunks.flatMap(({ objects }) => objects.filter((object) => this.has(object))),
    )
    for (const value of this.#byLease.get(lease) ?? []) if (!own.has(value)) return true
    if (own.size === 0) return false
    const recycled = new Set<unknown>()
    for (const { objects, buffer } of chunks) {
      for (const object of objects) if (!own.has(object)) recycled.add(object)
      if (!objects.some((object) => own.has(object))) recycled.add(buffer)
    }
    return mayLeadTo(own, recycled)
  }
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
