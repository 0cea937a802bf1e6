import { Buffer } from 'node:buffer'
import { types } from 'node:util'
import { isPlainObject } from '../values/plain-object.js'
import { isByIdentity } from './by-identity.js'
import { encodeByIdentity } from './encoder.js'

const MAX_DEPTH = 4

/** A key as a database may read it: `1`, `'1'` and `'001'` print alike, and so do two equal `ObjectId`s. */
export function printed(key: unknown, depth = 0): string {
  if (typeof key === 'symbol' || typeof key === 'function') return encodeByIdentity(key)
  if (typeof key !== 'object' || key === null) return folded(String(key))
  if (depth === MAX_DEPTH || isByIdentity(key)) return encodeByIdentity(key)
  if (Array.isArray(key)) return JSON.stringify(key.map((item) => printed(item, depth + 1)))
  if (isPlainObject(key)) {
    const fields = Reflect.ownKeys(key).map((name) => printed([name, Reflect.get(key, name)], depth))
    return `{${fields.sort()}}`
  }
  if (types.isDate(key)) return folded(String(key.toJSON()))
  if (types.isUint8Array(key)) return folded(Buffer.from(key).toString('hex'))
  const text = String(key)
  return text.includes('[object ') ? encodeByIdentity(key) : folded(text)
}

const UUID = /^\{?[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}\}?$/
const DECIMAL = /^(-?)(\d{1,100})(?:\.(\d{1,100}))?$/

/** Without what many columns ignore: letter case, padding with spaces or zeros, and a UUID's dashes. */
function folded(text: string): string {
  const plain = text.trim().toLowerCase()
  if (UUID.test(plain)) return plain.replace(/[{}-]/g, '')
  const [, sign, whole, fraction = ''] = DECIMAL.exec(plain) ?? []
  if (whole === undefined) return plain
  return `${sign}${whole.replace(/^0+/, '')}.${fraction.replace(/0+$/, '')}`
}
