import { invalidOption, typeOf } from '../diagnostics/checks.js'
import { isThenable } from '../values/thenable.js'
import type { Chunk } from './chunk.js'
import { weigh } from './preallocation.js'
import { SlabRegion } from './slab.js'
import type { ArenaOptions } from './types.js'

/** For objects that have never asked for slab memory. If one does, it gets memory of its own. */
const NO_SLAB = new SlabRegion({ buffer: undefined, arrays: 0 }, 0, 0, false)

/** `stride` falls again once this many objects in a row have needed less. */
const SHRINK_AFTER = 64

/** Calls the user's `create`, on memory of the object's own or on a stretch of a chunk. */
export class ObjectFactory<V> {
  /** The most slab bytes that one object has lately needed. */
  stride = 0
  /** Roughly the bytes of one built object, slab arrays included. */
  readonly weight: number
  /** The name of a plain field that its objects have, if they have one. */
  readonly writableField: string | undefined
  readonly #owner: string
  readonly #isReused: boolean
  /** How many objects in a row have needed less than `stride`, and the most that one of them did. */
  #smaller = 0
  #largestSmaller = 0
  readonly #create: ArenaOptions<V>['create']

  constructor(owner: string, create: ArenaOptions<V>['create'], isReused: boolean) {
    this.#owner = owner
    this.#isReused = isReused
    this.#create = create
    const [first, second] = [this.fresh(), this.fresh()]
    if (first === second)
      throw invalidOption(owner, 'option "arena.create" must return a new object each time.')
    this.weight = weigh(first, second)
    this.writableField = writableFieldOf(first as object)
  }

  /** An object that shares its memory with no other. */
  fresh(): V {
    const { stride } = this
    const block = { buffer: stride === 0 ? undefined : new ArrayBuffer(stride), arrays: 0 }
    return this.#createIn(new SlabRegion(block, 0, stride, this.#isReused))
  }

  /** A new object on the stretch of the block at `index`, which must be zeroed. */
  carve(chunk: Chunk<V>, index: number, onLateAlloc?: () => void): V {
    const region = new SlabRegion(chunk, index * chunk.stride, chunk.stride, this.#isReused)
    const object = this.#createIn(region, onLateAlloc)
    if (region.requested > chunk.stride) chunk.spilled = true
    return object
  }

  /** As `carve`, for a chunk that has no block. */
  bare(): V {
    const create = this.#create
    return this.#checked(create(NO_SLAB))
  }

  /** Carves an object that stays in the chunk, to be reset and lent again. */
  install(chunk: Chunk<V>, index: number): void {
    chunk.objects[index] = this.carve(chunk, index, () => {
      chunk.outgrown = (chunk.outgrown ?? new Set<number>()).add(index)
    })
    chunk.recordImage(index)
  }

  #createIn(region: SlabRegion, onLateAlloc?: () => void): V {
    const create = this.#create
    let object: V
    try {
      object = create(region)
    } finally {
      region.close(onLateAlloc)
    }
    this.#followNeed(region.requested)
    return this.#checked(object)
  }

  #followNeed(bytes: number): void {
    if (bytes < this.stride) {
      // Never to 0: a chunk with no block does not measure its objects.
      this.#largestSmaller = Math.max(this.#largestSmaller, bytes, 8)
      if (++this.#smaller < SHRINK_AFTER) return
    }
    this.stride = Math.max(bytes, this.#largestSmaller)
    this.#smaller = this.#largestSmaller = 0
  }

  #checked(object: V): V {
    if (typeof object === 'object' && object !== null && !isThenable(object)) return object
    throw this.#notAnObject(object)
  }

  #notAnObject(value: unknown): Error {
    const received = isThenable(value) ? 'a promise' : typeOf(value)
    return invalidOption(
      this.#owner,
      `option "arena.create" must return an object at once; it returned ${received}.`,
    )
  }
}

/** Of an array or a typed array, whose keys may be millions, none is looked for. */
function writableFieldOf(object: object): string | undefined {
  if (Array.isArray(object) || ArrayBuffer.isView(object)) return undefined
  return Object.keys(object).find((key) => Object.getOwnPropertyDescriptor(object, key)?.writable)
}
