import { types } from 'node:util'
import { isPlainObject } from './plain-object.js'

/** Only this many fields of one value are watched, the nearest first. */
const MAX_FIELDS = 200

interface Watched {
  readonly object: object
  readonly path: string
  readonly fields: Map<string, unknown>
  readonly size: number
}

/**
 * Notes the fields of a plain object or an array, and of those within it. The function that it returns gives the path of
 * one that has changed since. Neither calls a getter.
 */
export function watchForChanges(value: unknown): (() => string | undefined) | undefined {
  if (!isData(value)) return undefined
  const watched: Watched[] = []
  const paths = new Map([[value, '']])
  let room = MAX_FIELDS
  for (const [object, path] of paths) {
    const size = sizeOf(object)
    const names = Array.isArray(object)
      ? Array.from({ length: Math.min(size, room) }, (_, at) => String(at))
      : Object.keys(object)
    const fields = new Map(names.slice(0, room).map((name) => [name, fieldOf(object, name)]))
    watched.push({ object, path, fields, size })
    room -= fields.size
    if (room === 0) break
    for (const [name, field] of fields)
      if (isData(field) && !paths.has(field)) paths.set(field, `${path}${name}.`)
  }
  return () => watched.map(changeIn).find((path) => path !== undefined)
}

function changeIn({ object, path, fields, size }: Watched): string | undefined {
  for (const [name, field] of fields) if (!Object.is(fieldOf(object, name), field)) return path + name
  if (sizeOf(object) === size) return undefined
  return path + (Array.isArray(object) ? 'length' : Object.keys(object).findLast((name) => !fields.has(name)))
}

function isData(value: unknown): value is object {
  return (
    typeof value === 'object' &&
    value !== null &&
    !types.isProxy(value) &&
    (Array.isArray(value) || isPlainObject(value))
  )
}

function sizeOf(object: object): number {
  return Array.isArray(object) ? object.length : Object.keys(object).length
}

function fieldOf(object: object, name: string): unknown {
  return Object.getOwnPropertyDescriptor(object, name)?.value
}
