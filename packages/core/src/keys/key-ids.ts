import { types } from 'node:util'
import { aFunction, type Rule } from '../diagnostics/checks.js'
import { debug } from '../diagnostics/debug.js'
import { InvalidKeyError } from '../diagnostics/errors.js'
import {
  checkInformative,
  digestOf,
  encodeByIdentity,
  encodeText,
  isListed,
  isUrl,
  KeyEncoder,
  MAX_HASHED_LENGTH,
  type ValueClass,
} from './encoder.js'

/** How a cache tells its keys apart. */
export interface KeyOptions<K> {
  /** Replaces comparison by value: its result is compared as a `Map` key. */
  cacheKeyFn?: ((key: K) => unknown) | undefined
  /** Classes whose instances are compared by value: `Map` and `Set` by content, others by their text, `valueOf` and `toJSON`. */
  byValue?: readonly ValueClass[] | undefined
  /** Its result, by value, is part of every key: for a tenant or a user that lives in another async context. */
  scope?: (() => unknown) | undefined
}

export const keyRules: Record<keyof KeyOptions<never>, Rule> = {
  cacheKeyFn: aFunction,
  scope: aFunction,
  byValue: {
    expected: 'a list of classes, such as [ObjectId, Map]',
    accepts: (value) =>
      Array.isArray(value) && value.every((type) => typeof type === 'function' && type.prototype),
  },
}

/** Begins each id that is an encoded key. A string key that begins with it is encoded too, so that the two cannot collide. */
const ENCODED = '\0'

/** A group is part of each id in it, so a long one is replaced by its digest. */
const MAX_GROUP_LENGTH = 256

const NO_CLASSES: readonly ValueClass[] = []

/** Turns keys into ids: values that a `Map` finds equal exactly when the keys are. */
export class KeyIds {
  readonly hasKeyFn: boolean
  readonly #cacheKeyFn: ((...args: never[]) => unknown) | undefined
  readonly #byValue: readonly ValueClass[]
  /** The `this` of `cacheKeyFn`. */
  readonly #self: unknown
  readonly #scope: (() => unknown) | undefined
  /** Until `cacheKeyFn` has been checked. */
  #warnIfUnstable: (() => void) | undefined

  constructor({ cacheKeyFn, byValue, scope }: KeyOptions<never>, self: unknown, warnIfUnstable: () => void) {
    this.#scope = scope
    this.#warnIfUnstable = warnIfUnstable
    this.hasKeyFn = cacheKeyFn !== undefined
    this.#cacheKeyFn = cacheKeyFn
    this.#byValue = byValue === undefined ? NO_CLASSES : [...byValue]
    this.#self = self
  }

  /** The id of `key` in the running code's scope. */
  inScope(key: unknown): unknown {
    const id = this.#scope === undefined ? this.of(key) : inGroup(this.groupOf(), this.of(key))
    debug?.label(id, key)
    return id
  }

  /** Stands for all that tells two calls apart, beside their keys: the scope, a receiver's id, and further arguments. */
  groupOf(receiverId = '', args?: readonly unknown[]): string {
    let group = receiverId
    if (this.#scope !== undefined) group += `S${new KeyEncoder(this.#byValue).encode(scopeOf(this.#scope))}`
    if (args !== undefined && args.length > 0) group += new KeyEncoder(this.#byValue).encode(args, 0)
    return group.length > MAX_GROUP_LENGTH ? `=${digestOf(group)}` : group
  }

  of(key: unknown): unknown {
    if (this.hasKeyFn) return this.#ofKeyFn([key])
    if (typeof key === 'string') return ofText(key)
    return typeof key === 'object' && key !== null ? this.#ofObject(key) : key
  }

  ofArguments(args: readonly unknown[]): unknown {
    if (this.hasKeyFn) return this.#ofKeyFn(args)
    const given = withoutTrailingUndefined(args)
    return given.length === 1
      ? this.of(given[0])
      : encodedId(`(${new KeyEncoder(this.#byValue).encode(given, 0)}`)
  }

  /** What `cacheKeyFn` gives for the arguments. */
  resultFor(args: readonly unknown[]): unknown {
    if (args.length > 1 && this.#cacheKeyFn === String) {
      throw new InvalidKeyError(
        `"cacheKeyFn: String" reads one argument, and the call has ${args.length}, so different calls would be one. ` +
          'Remove it, and list the classes of ids in "byValue".',
      )
    }
    const result = Reflect.apply(this.#cacheKeyFn as () => unknown, this.#self, args)
    // A client's text may say anything. It is the printing of an object that loses something.
    if (typeof result === 'string' && args.some((arg) => typeof arg === 'object')) {
      checkInformative(
        result,
        'cacheKeyFn gave',
        'Remove it: plain objects compare by value, and so do classes in "byValue".',
      )
    }
    return result
  }

  ofResult(result: unknown): unknown {
    if (typeof result === 'string') return ofText(result)
    return typeof result === 'object' && result !== null && (isUrl(result) || isListed(result, this.#byValue))
      ? this.#ofObject(result)
      : result
  }

  /** Comparing such a result by value would change what `cacheKeyFn: (row) => row.owner` means, so it only warns. */
  #ofKeyFn(args: readonly unknown[]): unknown {
    const id = this.ofResult(this.resultFor(args))
    const warn = this.#warnIfUnstable
    if (warn !== undefined && typeof id === 'object' && id !== null && !args.includes(id)) {
      this.#warnIfUnstable = undefined
      if (this.resultFor(args) !== id) warn()
    }
    return id
  }

  #ofObject(key: object): unknown {
    return encodedId(new KeyEncoder(this.#byValue).encode(key))
  }
}

/** A wrapper that passes on an optional argument makes `f(1)` into `f(1, undefined)`. They are one call. */
export function withoutTrailingUndefined(args: readonly unknown[]): readonly unknown[] {
  let { length } = args
  while (length > 0 && args[length - 1] === undefined) length--
  return length === args.length ? args : args.slice(0, length)
}

export function inGroup(group: string, id: unknown): unknown {
  return group === '' ? id : encodedId(`<${group}>${encodeByIdentity(id)}`)
}

function scopeOf(scope: () => unknown): unknown {
  const value = scope()
  if (!types.isPromise(value)) return value
  value.catch(() => {})
  throw new InvalidKeyError(
    'The option "scope" returned a promise, which differs for every call. Return the tenant itself, at once.',
  )
}

/** A string that a `Map` can hash in linear time, and that stands for `text`. */
export function ofText(text: string): string {
  const { length } = text
  return length === 0 || (length <= MAX_HASHED_LENGTH && text.charCodeAt(0) !== 0)
    ? text
    : encodedId(encodeText(text))
}

function encodedId(text: string): string {
  // `join` gives a flat string. A `Map` hashes and compares one made with `+` on a slower path.
  return (text.length < MAX_HASHED_LENGTH ? [ENCODED, text] : [ENCODED, '=', digestOf(text)]).join('')
}
