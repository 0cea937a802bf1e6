import { Buffer } from 'node:buffer'
import { types } from 'node:util'
import { isPlainObject } from '../values/plain-object.js'
import { encodeByIdentity } from './encoder.js'

const MAX_DEPTH = 4

/** A key as a person would read it: `1` and `'1'` print alike, and so do two equal `ObjectId`s. */
export function printed(key: unknown, depth = 0): string {
  if (typeof key === 'symbol' || typeof key === 'function') return encodeByIdentity(key)
  if (typeof key !== 'object' || key === null) return String(key)
  if (depth === MAX_DEPTH) return encodeByIdentity(key)
  if (Array.isArray(key)) return JSON.stringify(key.map((item) => printed(item, depth + 1)))
  if (isPlainObject(key)) {
    const fields = Reflect.ownKeys(key).map((name) => printed([name, Reflect.get(key, name)], depth))
    return `{${fields.sort()}}`
  }
  if (types.isDate(key)) return String(key.toJSON())
  if (types.isUint8Array(key)) return Buffer.from(key).toString('hex')
  const text = String(key)
  return text.includes('[object ') ? encodeByIdentity(key) : text
}
