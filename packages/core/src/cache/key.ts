import { types } from 'node:util'
import { InvalidKeyError } from '../diagnostics/errors.js'
import { isPlainObject } from '../values/plain-object.js'
import { hashTokens, identityOf, Tag } from './key-hash.js'

const MAX_DEPTH = 32
const MAX_TOKENS = 1_000_000
const SHORT_RECORD = 8

// A container is flattened to its tag and then its content. No user can hold a tag and sizes come
// first, so unequal keys never flatten alike.
const ARRAY = new Tag()
const RECORD = new Tag()
const DATE = new Tag()
const BYTES = new Tag()

/** A snapshot of a key that compares by content. The hash only finds candidates; tokens decide. */
export class CompositeKey {
  readonly hash: number
  readonly #tokens: readonly unknown[]

  constructor(tokens: readonly unknown[]) {
    this.hash = hashTokens(tokens)
    this.#tokens = tokens
  }

  equals(other: CompositeKey): boolean {
    const mine = this.#tokens
    const theirs = other.#tokens
    if (mine.length !== theirs.length) return false
    for (let index = 0; index < mine.length; index++) {
      if (mine[index] !== theirs[index] && !Object.is(mine[index], theirs[index])) return false
    }
    return true
  }
}

/** What stands for `key` in an `EntryTable`: a `CompositeKey`, or the key itself. */
export function keyId(key: unknown): unknown {
  if (typeof key !== 'object' || key === null) return key
  const tokens: unknown[] = []
  flatten(key, tokens, 1)
  return tokens.length === 1 ? key : new CompositeKey(tokens)
}

/** The id of a call. Its receiver compares by identity, since two alike instances are still two. */
export function callId(receiver: unknown, args: readonly unknown[]): unknown {
  if (receiver === undefined && args.length === 1 && typeof args[0] !== 'object') return args[0]
  const tokens: unknown[] = [receiver]
  for (const arg of args) flatten(arg, tokens, 1)
  return new CompositeKey(tokens)
}

function flatten(value: unknown, tokens: unknown[], depth: number): void {
  if (typeof value !== 'object' || value === null) {
    tokens.push(value)
  } else if (Array.isArray(value)) {
    open(ARRAY, value.length, tokens, depth)
    for (let index = 0; index < value.length; index++) flatten(value[index], tokens, depth + 1)
  } else if (isPlainObject(value)) {
    const names = sortedKeys(value)
    open(RECORD, names.length, tokens, depth)
    for (const name of names) {
      tokens.push(name)
      flatten((value as Record<PropertyKey, unknown>)[name], tokens, depth + 1)
    }
  } else if (types.isUint8Array(value)) {
    tokens.push(BYTES, Buffer.from(value).toString('latin1'))
  } else if (types.isDate(value)) {
    tokens.push(DATE, value.getTime())
  } else {
    tokens.push(value)
  }
}

function open(tag: Tag, size: number, tokens: unknown[], depth: number): void {
  if (depth > MAX_DEPTH) throw refuse(`is cyclic or nested deeper than ${MAX_DEPTH} levels`)
  if (tokens.length + size > MAX_TOKENS) throw refuse(`has more than ${MAX_TOKENS} parts`)
  tokens.push(tag, size)
}

function refuse(problem: string): InvalidKeyError {
  return new InvalidKeyError(`The key ${problem}. Use a smaller key, such as an id, or set cacheKeyFn.`)
}

function sortedKeys(record: object): (string | symbol)[] {
  const names = Object.keys(record)
  if (names.length > SHORT_RECORD) names.sort()
  else insertionSort(names)
  // Query builders put operators under symbols: { [Op.gt]: 5 } is not { [Op.lt]: 5 }.
  const symbols = Object.getOwnPropertySymbols(record)
  return symbols.length === 0 ? names : [...names, ...sortedSymbols(record, symbols)]
}

/** On a few names, Array#sort costs more than the rest of the lookup. */
function insertionSort(names: string[]): void {
  for (let next = 1; next < names.length; next++) {
    const name = names[next] as string
    let at = next
    for (; at > 0 && (names[at - 1] as string) > name; at--) names[at] = names[at - 1] as string
    names[at] = name
  }
}

function sortedSymbols(record: object, symbols: symbol[]): symbol[] {
  return symbols
    .filter((symbol) => Object.prototype.propertyIsEnumerable.call(record, symbol))
    .sort((a, b) => (rank(a) < rank(b) ? -1 : 1))
}

function rank(symbol: symbol): string {
  const registered = Symbol.keyFor(symbol)
  return registered === undefined ? `#${identityOf(symbol)}` : `@${registered}`
}
