import { isPlainObject } from '../values/plain-object.js'
import {
  ArrayPart,
  BytesPart,
  type Collection,
  CollectionPart,
  type Part,
  PropertiesPart,
} from './snapshot-parts.js'

/**
 * The derived reset of one object. It lists the containers that `create` made and restores those
 * alone, so whatever the user attached is let go and never changed.
 */
export type Snapshot = Part

export function restore(snapshot: Snapshot): boolean {
  for (let part: Part | undefined = snapshot; part !== undefined; part = part.next) {
    if (!part.restore()) return false
  }
  return true
}

interface SnapshotScope {
  /** Values that belong to no one object, such as a module's constant. They are left as they are. */
  isShared(value: object): boolean
  /** The block that the arena wipes by itself. */
  block: ArrayBuffer | undefined
  /** Called for a value whose state cannot be seen, such as a class instance or a closure. */
  opaque(path: string, kind: string): void
}

/** Records `root` as it is now. Every object that it reaches is added to `seen`. */
export function takeSnapshot(root: object, scope: SnapshotScope, seen: Set<object> = new Set()): Snapshot {
  let head: Part | undefined
  const add = (part: Part): void => {
    part.next = head
    head = part
  }
  const visit = (value: unknown, path: string): void => {
    if (!isReference(value) || seen.has(value) || scope.isShared(value)) return
    seen.add(value)
    if (ArrayBuffer.isView(value)) {
      if (value.buffer !== scope.block) add(new BytesPart(value))
      return
    }
    const prototype = Object.getPrototypeOf(value)
    if (prototype === Array.prototype) {
      add(new ArrayPart(value as unknown[]))
    } else if (prototype === Map.prototype || prototype === Set.prototype) {
      const collection = value as Collection
      add(new CollectionPart(collection))
      for (const item of [...collection.entries()].flat()) visit(item, `${path}[…]`)
    } else if (typeof value === 'object' && isPlainObject(value)) {
      add(new PropertiesPart(value))
    } else {
      const name = prototype?.constructor?.name || 'a class'
      scope.opaque(path, typeof value === 'function' ? 'a new function' : `an instance of ${name}`)
      return
    }
    for (const key of Reflect.ownKeys(value)) {
      const property = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor
      for (const held of [property.value, property.get, property.set]) visit(held, `${path}.${String(key)}`)
    }
  }
  visit(root, 'object')
  return head ?? { next: undefined, restore: () => true }
}

function isReference(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null)
}
