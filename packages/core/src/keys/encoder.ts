import { Buffer } from 'node:buffer'
import { createHash } from 'node:crypto'
import { types } from 'node:util'
import { InvalidKeyError } from '../diagnostics/errors.js'
import { isPlainObject } from '../values/plain-object.js'
import { isByIdentity } from './by-identity.js'

/** V8 hashes a longer string by its length alone, so a `Map` of them is a list. */
export const MAX_HASHED_LENGTH = 16_383

const MAX_DEPTH = 32
const MAX_PARTS = 1_000_000
const MAX_BYTES = 64 * 2 ** 20
const DIGEST_SLICE = 2 ** 16

/** A class whose instances a cache compares by value. */
export type ValueClass = abstract new (...args: never[]) => unknown

const identities = new WeakMap<WeakKey, number>()
let lastIdentity = 0

/**
 * Encodes one key as text. Each part begins with its kind, and has its length or an end mark, so unequal
 * keys are never encoded alike.
 */
export class KeyEncoder {
  readonly #byValue: readonly ValueClass[]
  #parts = 0
  #bytes = 0

  constructor(byValue: readonly ValueClass[]) {
    this.#byValue = byValue
  }

  encode(value: unknown, depth = 1): string {
    if (typeof value === 'string') {
      this.#spend(value.length)
      return encodeText(value)
    }
    if (typeof value !== 'object' || value === null || isByIdentity(value)) return encodeByIdentity(value)
    if (Array.isArray(value)) {
      let text = this.#open('[', value.length, depth)
      for (let index = 0; index < value.length; index++) text += this.encode(value[index], depth + 1)
      return text
    }
    if (isPlainObject(value)) return this.#record(value, depth)
    if (types.isUint8Array(value)) {
      this.#spend(value.length)
      return encodeBytes(value)
    }
    if (types.isDate(value)) return `D${value.getTime()};`
    if (isUrl(value)) return `${value instanceof URL ? 'U' : 'Q'}${this.encode(String(value))}`
    return isListed(value, this.#byValue) ? this.#instance(value, depth) : encodeByIdentity(value)
  }

  #record(record: object, depth: number): string {
    const { names, encoded } = shapeOf(record)
    this.#count(names.length, depth)
    this.#spend(encoded.length)
    let text = encoded
    for (const name of names) text += this.encode((record as never)[name], depth + 1)
    return text
  }

  #instance(value: object, depth: number): string {
    const kind = encodeByIdentity(Object.getPrototypeOf(value))
    if (!types.isMap(value) && !types.isSet(value)) {
      const text = String(value)
      checkInformative(
        text,
        'A class in "byValue" printed',
        'Give it a toString() that shows its value, or use cacheKeyFn.',
      )
      return `V${kind}${this.encode(text)}${DETAILS.map((name) => encodeByIdentity(detailOf(value, name))).join('')}`
    }
    const start = this.#open(`C${kind}`, value.size, depth)
    const items = Array.from(value as Iterable<unknown>, (item) => this.encode(item, depth + 1))
    return start + items.sort().join('')
  }

  #open(kind: string, size: number, depth: number): string {
    this.#count(size, depth)
    return `${kind}${size}:`
  }

  #count(size: number, depth: number): void {
    if (depth > MAX_DEPTH) throw refuse(`is cyclic or nested deeper than ${MAX_DEPTH} levels`)
    this.#parts += size
    if (this.#parts > MAX_PARTS) throw refuse(`has more than ${MAX_PARTS} parts`)
  }

  #spend(bytes: number): void {
    this.#bytes += bytes
    if (this.#bytes > MAX_BYTES) throw refuse(`holds more than ${MAX_BYTES / 2 ** 20} MiB of bytes and text`)
  }
}

/** Text may leave something out: Day.js and Moment print no milliseconds, and Day.js no zone. These methods show the rest. */
const DETAILS = ['valueOf', 'toJSON', 'utcOffset']

function detailOf(value: object, name: string): unknown {
  try {
    const detail: unknown = Reflect.get(value, name)?.call(value)
    if (Object(detail) !== detail) return detail
    return name === 'toJSON' ? JSON.stringify(detail) : undefined
  } catch {
    // Temporal, and big.js in strict mode, refuse `valueOf`.
    return undefined
  }
}

/** Code changes one of these in place, as when it turns pages, so its identity would be a stale key. */
export function isUrl(value: object): boolean {
  return value instanceof URL || value instanceof URLSearchParams
}

export function isListed(value: object, byValue: readonly ValueClass[]): boolean {
  return byValue.some((type) => value instanceof type)
}

export function encodeText(text: string): string {
  return text.length > MAX_HASHED_LENGTH ? `T${digestOf(text)}` : `"${text.length}:${text}`
}

/** A primitive by its value, as in a `Map`, and anything else by a number that stands for it. */
export function encodeByIdentity(value: unknown): string {
  if (typeof value === 'number') return `n${value};`
  if (typeof value === 'string') return encodeText(value)
  if (typeof value === 'bigint') return `b${value.toString(16)};`
  if (value === null || value === undefined || typeof value === 'boolean') return `?${value};`
  const registered = typeof value === 'symbol' ? Symbol.keyFor(value) : undefined
  if (registered !== undefined) return `@${encodeText(registered)}`
  let identity = identities.get(value as WeakKey)
  if (identity === undefined) {
    identity = ++lastIdentity
    identities.set(value as WeakKey, identity)
  }
  return `#${identity};`
}

/** Of the UTF-16 units, since UTF-8 would make all lone surrogates one. In slices, so that no whole copy is made. */
export function digestOf(text: string): string {
  const hash = createHash('sha256')
  for (let at = 0; at < text.length; at += DIGEST_SLICE)
    hash.update(text.slice(at, at + DIGEST_SLICE), 'utf16le')
  return hash.digest('base64')
}

/** Throws if `text` is, or holds, what every object of some kind prints. */
export function checkInformative(text: string, subject: string, fix: string): void {
  const [found] = text.includes('[object ') ? (/\[object [A-Z]\w{0,40}\]/.exec(text) ?? []) : []
  if (found !== undefined)
    throw new InvalidKeyError(`${subject} "${found}", so different keys would be one. ${fix}`)
}

function encodeBytes(bytes: Uint8Array): string {
  if (bytes.length > MAX_HASHED_LENGTH) return `H${createHash('sha256').update(bytes).digest('base64')}`
  const text =
    bytes.length === 0 ? '' : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1')
  return `B${bytes.length}:${text}`
}

function refuse(problem: string): InvalidKeyError {
  return new InvalidKeyError(
    `The key ${problem}. If it holds a context, such as a request, mark that with byIdentity(). Otherwise use a smaller key, such as an id, or set cacheKeyFn.`,
  )
}

interface Shape {
  /** The properties as the record lists them, and in the one order that all records with them share. */
  readonly listed: readonly string[]
  readonly names: readonly (string | symbol)[]
  readonly encoded: string
}

/** The keys of one cache mostly have one shape, and sorting and encoding it is half the work. */
let lastShape: Shape | undefined

function shapeOf(record: object): Shape {
  const listed = Object.keys(record)
  // Query builders put operators under symbols: { [Op.gt]: 5 } is not { [Op.lt]: 5 }.
  const symbols = Object.getOwnPropertySymbols(record)
  const last = symbols.length === 0 ? lastShape : undefined
  if (last?.listed.length === listed.length && listed.every((name, index) => name === last.listed[index]))
    return last
  const names = [...listed.toSorted(), ...sortedSymbols(record, symbols)]
  const shape = { listed, names, encoded: ['{', ...names.map(encodeByIdentity), '}'].join('') }
  if (symbols.length === 0 && shape.encoded.length < 1000) lastShape = shape
  return shape
}

function sortedSymbols(record: object, symbols: symbol[]): symbol[] {
  return symbols
    .filter((symbol) => Object.prototype.propertyIsEnumerable.call(record, symbol))
    .sort((a, b) => (encodeByIdentity(a) < encodeByIdentity(b) ? -1 : 1))
}
