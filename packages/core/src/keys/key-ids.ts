import { aFunction, type Rule } from '../diagnostics/checks.js'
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
}

export const keyRules: Record<keyof KeyOptions<never>, Rule> = {
  cacheKeyFn: aFunction,
  byValue: {
    expected: 'a list of classes, such as [ObjectId, Map]',
    accepts: (value) =>
      Array.isArray(value) && value.every((type) => typeof type === 'function' && type.prototype),
  },
}

/** Begins each id that is an encoded key. A string key that begins with it is encoded too, so that the two cannot collide. */
const ENCODED = '\0'

/** Turns keys into ids: values that a `Map` finds equal exactly when the keys are. */
export class KeyIds {
  readonly hasKeyFn: boolean
  readonly #cacheKeyFn: ((...args: never[]) => unknown) | undefined
  readonly #byValue: readonly ValueClass[]
  /** The `this` of `cacheKeyFn`. */
  readonly #self: unknown

  constructor({ cacheKeyFn, byValue = [] }: KeyOptions<never>, self?: unknown) {
    this.hasKeyFn = cacheKeyFn !== undefined
    this.#cacheKeyFn = cacheKeyFn
    this.#byValue = [...byValue]
    this.#self = self
  }

  of(key: unknown): unknown {
    if (this.hasKeyFn) return this.ofResult(this.resultFor([key]))
    if (typeof key === 'string') return ofText(key)
    return typeof key === 'object' && key !== null ? this.#ofObject(key) : key
  }

  /** The id of a call. Its receiver compares by identity, since two alike instances are still two. */
  ofCall(receiver: unknown, args: readonly unknown[]): unknown {
    if (receiver === undefined && args.length === 1) return this.of(args[0])
    const rest = this.hasKeyFn
      ? this.ofResult(this.resultFor(args))
      : new KeyEncoder(this.#byValue).encode(args, 0)
    if (receiver === undefined && this.hasKeyFn) return rest
    return encodedId(`(${encodeByIdentity(receiver)}${encodeByIdentity(rest)}`)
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

  #ofObject(key: object): unknown {
    return encodedId(new KeyEncoder(this.#byValue).encode(key))
  }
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
