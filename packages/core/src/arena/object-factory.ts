import { invalidOption, typeOf } from '../diagnostics/checks.js'
import { isThenable } from '../values/thenable.js'
import type { Chunk } from './chunk.js'
import { weigh } from './preallocation.js'
import { SlabRegion } from './slab.js'
import type { ArenaOptions } from './types.js'

/** For objects that have never asked for slab memory. If one does, it gets memory of its own. */
const NO_SLAB = new SlabRegion(undefined, 0, 0)

/** Calls the user's `create`, on memory of the object's own or on a stretch of a chunk. */
export class ObjectFactory<V> {
  /** The most slab bytes that one object has needed. */
  stride = 0
  /** Roughly the bytes of one built object, slab arrays included. */
  readonly weight: number
  /** The name of a plain field that its objects have, if they have one. */
  readonly writableField: string | undefined
  readonly #owner: string
  readonly #create: ArenaOptions<V>['create']

  constructor(owner: string, create: ArenaOptions<V>['create']) {
    this.#owner = owner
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
    return this.#createIn(new SlabRegion(stride === 0 ? undefined : new ArrayBuffer(stride), 0, stride))
  }

  /** A new object on the stretch of the block at `index`, which must be zeroed. */
  carve(chunk: Chunk<V>, index: number): V {
    const region = new SlabRegion(chunk.buffer, index * chunk.stride, chunk.stride)
    const object = this.#createIn(region)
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
    chunk.objects[index] = this.carve(chunk, index)
    chunk.recordImage(index)
  }

  #createIn(region: SlabRegion): V {
    const create = this.#create
    let object: V
    try {
      object = create(region)
    } finally {
      region.close()
    }
    if (region.requested > this.stride) this.stride = region.requested
    return this.#checked(object)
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
