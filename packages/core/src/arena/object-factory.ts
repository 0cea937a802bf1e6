import { invalidOption, typeOf } from '../diagnostics/checks.js'
import { isThenable } from '../values/thenable.js'
import { Chunk } from './chunk.js'
import { SlabRegion } from './slab.js'
import { type Snapshot, takeSnapshot } from './snapshot.js'
import type { ArenaOptions } from './types.js'

/** Calls the user's `create`, and lays the objects out in chunks. */
export class ObjectFactory<V> {
  /** The most slab bytes that one object has needed. */
  stride = 0
  readonly #owner: string
  readonly #create: ArenaOptions<V>['create']
  /** What two objects have in common. It is set only when the reset is derived. */
  readonly #shared: Set<object> | undefined

  constructor(name: string, options: ArenaOptions<V>) {
    this.#owner = `ReqCache "${name}"`
    this.#create = options.create
    const first = this.fresh() as object
    const second = this.fresh() as object
    if (first === second) {
      throw invalidOption(this.#owner, 'option "arena.create" must return a new object each time.')
    }
    if (options.reset !== undefined) return
    const inFirst = reachableFrom(first)
    this.#shared = new Set([...reachableFrom(second)].filter((value) => inFirst.has(value)))
    this.#snapshot(first, undefined, this.#shared)
  }

  /** An object that shares its memory with no other. */
  fresh(): V {
    return this.#createIn(
      new SlabRegion(this.stride === 0 ? undefined : new ArrayBuffer(this.stride), 0, this.stride),
    )
  }

  chunk(order: number): Chunk<V> {
    const chunk = new Chunk<V>(order, this.stride)
    for (let index = 0; index < 1 << order; index++) this.fill(chunk, index)
    return chunk
  }

  /** Puts a new object at `index`, whose stretch of the block must be zeroed. */
  fill(chunk: Chunk<V>, index: number): void {
    const block = chunk.block?.buffer
    const region = new SlabRegion(block, index * chunk.stride, chunk.stride)
    const object = this.#createIn(region)
    if (region.requested > chunk.stride) chunk.spilled = true
    chunk.recordImage(index)
    if (this.#shared !== undefined)
      chunk.snapshots[index] = this.#snapshot(object as object, block, this.#shared)
    chunk.objects[index] = object
  }

  #createIn(region: SlabRegion): V {
    const create = this.#create
    const object = create(region)
    region.close()
    this.stride = Math.max(this.stride, region.requested)
    if (typeof object === 'object' && object !== null && !isThenable(object)) return object
    const received = isThenable(object) ? 'a promise' : typeOf(object)
    throw invalidOption(
      this.#owner,
      `option "arena.create" must return an object at once; it returned ${received}.`,
    )
  }

  #snapshot(object: object, block: ArrayBuffer | undefined, shared: Set<object>): Snapshot {
    return takeSnapshot(object, {
      block,
      isShared: (value) => shared.has(value),
      opaque: (path, kind) => {
        throw invalidOption(
          this.#owner,
          `a reset cannot be derived, because ${path} is ${kind}. Add the option "arena.reset": (object) => { ... }.`,
        )
      },
    })
  }
}

function reachableFrom(root: object): Set<object> {
  const seen = new Set<object>()
  takeSnapshot(root, { block: undefined, isShared: () => false, opaque: () => {} }, seen)
  return seen
}
