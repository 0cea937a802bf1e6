/** One container that `create` made, and the way back to its first content. */
export interface Part {
  next: Part | undefined
  /** Returns false, or throws, when there is no way back. */
  restore(): boolean
}

type Properties = Record<PropertyKey, unknown>

/** An object's prototype and own properties, with their order and attributes. */
export class PropertiesPart implements Part {
  next: Part | undefined = undefined
  readonly #target: Properties
  readonly #prototype: object | null
  readonly #extensible: boolean
  readonly #keys: (string | symbol)[]
  readonly #values: unknown[]
  /** Set only if some property is not an ordinary one. Leaving them out saves cache misses on each reset. */
  readonly #descriptors: PropertyDescriptor[] | undefined

  constructor(target: object, keys: (string | symbol)[] = Reflect.ownKeys(target)) {
    this.#target = target as Properties
    this.#prototype = Object.getPrototypeOf(target)
    this.#extensible = Object.isExtensible(target)
    const descriptors = keys.map((key) => Object.getOwnPropertyDescriptor(target, key) as PropertyDescriptor)
    this.#keys = shareKeys(keys)
    this.#values = descriptors.map(({ value }) => value)
    this.#descriptors = descriptors.every(isOrdinary) ? undefined : descriptors
  }

  restore(): boolean {
    const target = this.#target
    if (Object.isExtensible(target) !== this.#extensible) return false
    if (Object.getPrototypeOf(target) !== this.#prototype) Object.setPrototypeOf(target, this.#prototype)
    const inPlace = this.#removeStrays()
    for (let index = 0; index < this.#keys.length; index++) {
      const key = this.#keys[index] as string | symbol
      const value = this.#values[index]
      const first = this.#descriptors?.[index]
      const now = index < inPlace ? Object.getOwnPropertyDescriptor(target, key) : undefined
      if (now === undefined || !isOrdinary(now) || (first !== undefined && !isOrdinary(first))) {
        Object.defineProperty(
          target,
          key,
          first ?? { value, writable: true, enumerable: true, configurable: true },
        )
      } else if (!Object.is(now.value, value)) target[key] = value
    }
    return true
  }

  /** Deletes every property from the first that is out of place, and returns how many are left. */
  #removeStrays(): number {
    const target = this.#target
    // These two together take less than half the time of Reflect.ownKeys.
    const names = Object.getOwnPropertyNames(target)
    const symbols = Object.getOwnPropertySymbols(target)
    const present = symbols.length === 0 ? names : [...names, ...symbols]
    let inPlace = 0
    while (inPlace < present.length && present[inPlace] === this.#keys[inPlace]) inPlace++
    for (let index = present.length - 1; index >= inPlace; index--) delete target[present[index] as string]
    return inPlace
  }
}

let latestKeys: (string | symbol)[] = []

/** Objects made in a row mostly have the same keys, and one list stays in the CPU's cache. */
function shareKeys(keys: (string | symbol)[]): (string | symbol)[] {
  if (keys.length !== latestKeys.length || keys.some((key, index) => key !== latestKeys[index]))
    latestKeys = keys
  return latestKeys
}

function isOrdinary({ writable, enumerable, configurable }: PropertyDescriptor): boolean {
  return writable === true && enumerable === true && configurable === true
}

export class ArrayPart implements Part {
  next: Part | undefined = undefined
  readonly #target: unknown[]
  readonly #items: unknown[]
  readonly #properties: PropertiesPart | undefined

  constructor(target: unknown[]) {
    this.#target = target
    this.#items = target.slice()
    if (Object.isFrozen(target)) return
    const keys = Reflect.ownKeys(target)
    this.#properties = new PropertiesPart(target, keys.slice(keys.indexOf('length')))
  }

  restore(): boolean {
    if (this.#properties === undefined) return true
    const target = this.#target
    const items = this.#items
    target.length = 0
    // This restores `length` too, so holes come back as holes.
    if (!this.#properties.restore()) return false
    for (let index = 0; index < items.length; index++) if (index in items) target[index] = items[index]
    return true
  }
}

export type Collection = Map<unknown, unknown> | Set<unknown>

export class CollectionPart implements Part {
  next: Part | undefined = undefined
  readonly #target: Collection
  readonly #entries: [unknown, unknown][]
  readonly #properties: PropertiesPart

  constructor(target: Collection) {
    this.#target = target
    this.#entries = [...target.entries()]
    this.#properties = new PropertiesPart(target)
  }

  restore(): boolean {
    const target = this.#target
    if (!this.#properties.restore()) return false
    if (target.size > 0) target.clear()
    for (const [key, value] of this.#entries) {
      if (target instanceof Map) target.set(key, value)
      else target.add(key)
    }
    return true
  }
}

/** A typed array or `DataView` that did not come from the slab. */
export class BytesPart implements Part {
  next: Part | undefined = undefined
  readonly #bytes: Uint8Array
  readonly #first: Uint8Array
  readonly #bufferLength: number

  constructor({ buffer, byteOffset, byteLength }: ArrayBufferView) {
    this.#bytes = new Uint8Array(buffer, byteOffset, byteLength)
    this.#first = this.#bytes.slice()
    this.#bufferLength = buffer.byteLength
  }

  restore(): boolean {
    if (this.#bytes.buffer.byteLength !== this.#bufferLength) return false
    this.#bytes.set(this.#first)
    return true
  }
}
