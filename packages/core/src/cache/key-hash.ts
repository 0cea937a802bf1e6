import { randomInt } from 'node:crypto'

const secret = (): number => randomInt(2 ** 30)

// Keys come from clients, who must not be able to choose many with one hash. A seed is not enough:
// every token but an integer also begins with its kind's secret, so that no other can spell its words.
const SEED = secret()
const TEXT = secret()
const FLOAT = secret()
const OTHER = secret()

/** Marks where a container begins in a flattened key. */
export class Tag {
  readonly hash: number = secret()
}

const float = new Float64Array(1)
const floatWords = new Int32Array(float.buffer)

const identities = new WeakMap<WeakKey, number>()
let lastIdentity = 0

/** A number that stands for an object, a function or an unregistered symbol. */
export function identityOf(value: WeakKey): number {
  let identity = identities.get(value)
  if (identity === undefined) {
    identity = ++lastIdentity
    identities.set(value, identity)
  }
  return identity
}

/** Hashes a flattened key to 30 bits, which V8 stores without a heap number. */
export function hashTokens(tokens: readonly unknown[]): number {
  let hash = SEED
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]
    if (typeof token === 'string') hash = mixText(hash, token)
    else if (typeof token === 'number') hash = mixNumber(hash, token)
    else if (token instanceof Tag) hash = mix(hash, token.hash)
    else hash = mixOther(hash, token)
  }
  return hash >>> 2
}

function mix(hash: number, word: number): number {
  const first = Math.imul(hash ^ word, 0x9e3779b1)
  const second = Math.imul(first ^ (first >>> 15), 0x85ebca77)
  return second ^ (second >>> 13)
}

function mixText(start: number, text: string): number {
  let hash = mix(start, TEXT ^ text.length)
  let index = 1
  for (; index < text.length; index += 2) {
    hash = mix(hash, text.charCodeAt(index - 1) | (text.charCodeAt(index) << 16))
  }
  return index === text.length ? mix(hash, text.charCodeAt(index - 1)) : hash
}

function mixNumber(start: number, value: number): number {
  if ((value | 0) === value) return mix(start, value)
  const hash = mix(start, FLOAT)
  // NaN has many bit patterns, and they are all one key.
  float[0] = Number.isNaN(value) ? 0 : value
  return mix(mix(hash, floatWords[0] as number), floatWords[1] as number)
}

function mixOther(start: number, token: unknown): number {
  const hash = mix(start, OTHER)
  if (token === undefined || token === null) return mix(hash, token === null ? -1 : -2)
  if (typeof token === 'boolean') return mix(hash, token ? -3 : -4)
  if (typeof token === 'bigint') return mixText(hash, token.toString(16))
  const registered = typeof token === 'symbol' ? Symbol.keyFor(token) : undefined
  return registered === undefined ? mix(hash, identityOf(token as WeakKey)) : mixText(hash, registered)
}
