import { types } from 'node:util'
import { isPlainObject } from '@reqcache/core/internal'
import { RELATIVE_TIME } from './vocabulary.js'

const MAX_DEPTH = 8

/** Parameters as text that is equal only where the driver sends the same. `undefined` if that cannot be told. */
export function spellValues(values: unknown): string | undefined {
  if (values === undefined || values === null) return ''
  try {
    return Array.isArray(values) ? spell(values, 0) : undefined
  } catch {
    return undefined
  }
}

export function namesRelativeTime(spelt: string): boolean {
  return spelt.includes('"') && RELATIVE_TIME.test(spelt)
}

function spell(value: unknown, depth: number): string {
  if (typeof value === 'string') return `"${value.length}:${value};`
  if (typeof value === 'number' && value !== 0) return `u${value};`
  if (typeof value === 'function' || typeof value === 'symbol' || depth > MAX_DEPTH) throw new TypeError()
  if (typeof value !== 'object' || value === null)
    return `${(typeof value)[1]}${Object.is(value, -0) ? '-0' : value};`
  // Such a value tells the driver how to send it, in code that may give anything.
  if ('toPostgres' in value || 'toSqlString' in value) throw new TypeError()
  if (types.isDate(value)) return `D${value.getTime()};`
  if (types.isUint8Array(value))
    return `${Buffer.isBuffer(value) ? 'B' : 'U'}${Buffer.from(value).toString('base64')};`
  if (isPlainObject(value)) return `{${spell(JSON.stringify(value), depth)}`
  if (!Array.isArray(value)) throw new TypeError()
  let text = `[${value.length}:`
  for (const item of value) text += spell(item, depth + 1)
  return text
}
