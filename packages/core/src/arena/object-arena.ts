import { aBoolean, aFunction, aLimit, anInteger, checkOptions, required } from '../diagnostics/checks.js'
import { type HitReporter, hitReporter, type ReqCacheLogger } from '../diagnostics/logger.js'
import { Chunk } from './chunk.js'
import { DEFAULT_IDLE_BYTES, IdlePool, orderOf } from './idle-pool.js'
import type { Lender } from './lease.js'
import { ObjectFactory } from './object-factory.js'
import { checkPreallocation } from './preallocation.js'
import { Recycler } from './recycler.js'
import { strictByDefault } from './strict.js'
import { type ArenaTotals, newTotals } from './totals.js'
import type { ArenaOptions, ArenaStats } from './types.js'

/** The largest chunk, by what is reused. */
const CHUNK_LIMITS = {
  // Smaller blocks pay the allocator more often. Larger ones go back to the kernel, and fault in again.
  nothing: { objects: 1024, bytes: 64 * 1024 },
  // Each transfer has a fixed cost.
  memory: { objects: 1024, bytes: 256 * 1024 },
  // After an unclean end, a chunk's objects are all built again.
  objects: { objects: 64, bytes: 128 * 1024 },
}

const rules = {
  size: required(anInteger(0, 10_000_000)),
  create: required(aFunction),
  reuse: aBoolean,
  reset: aFunction,
  reusable: aFunction,
  maxIdle: aLimit(0),
}

/**
 * Lends memory to sessions in chunks of 1, 1, 2, 4, … objects, so that what a session holds follows
 * what it uses. A chunk that does not come back is replaced by a new one.
 */
export class ObjectArena<V> implements Lender<V> {
  readonly size: number
  readonly report: HitReporter | undefined
  readonly totals: ArenaTotals = newTotals()
  /** Whether a clean end takes anything away from the session. */
  readonly reusesMemory: boolean
  readonly #reuses: keyof typeof CHUNK_LIMITS
  readonly #strict: boolean
  readonly #floor: number
  readonly #maxIdle: number | undefined
  readonly #maxOrder: number
  readonly #factory: ObjectFactory<V>
  readonly #recycler: Recycler<V>
  readonly #pool: IdlePool<Chunk<V>>

  constructor(
    name: string,
    options: ArenaOptions<V>,
    cache: { logger?: ReqCacheLogger | undefined; strict?: boolean | undefined },
  ) {
    checkOptions('ReqCache', options, rules, 'arena.')
    const { size, reset, reuse = reset !== undefined, maxIdle = Infinity } = options
    const owner = `ReqCache "${name}"`
    this.size = size
    this.report = hitReporter(cache.logger, 'logObjectPoolHitRatio', name)
    this.#reuses = reuse ? (reset ? 'objects' : 'memory') : 'nothing'
    this.#strict = cache.strict ?? (reuse && strictByDefault())
    this.reusesMemory = reuse || this.#strict
    this.#floor = Math.min(size, maxIdle)
    this.#factory = new ObjectFactory(owner, options.create)
    this.#maxIdle = options.maxIdle
    checkPreallocation(owner, 'arena.size', this.#floor * this.#idleBytesEach())
    this.#recycler = new Recycler(name, reuse && reset ? options : {}, this.#factory, this.totals)
    const { objects, bytes } = CHUNK_LIMITS[this.#reuses]
    this.#maxOrder = orderOf(Math.max(1, Math.min(objects, bytes / this.#factory.stride, maxIdle)))
    this.#pool = new IdlePool({ orders: this.#maxOrder + 1, unit: 1, floor: size, max: this.#idleLimit() })
    while (this.#pool.weight < this.#floor) this.#stock(this.#orderAfter(this.#pool.weight, this.#floor))
  }

  fresh(): V {
    return this.#factory.fresh()
  }

  keep(object: V): void {
    if (this.reusesMemory) this.#recycler.keep(object)
  }

  borrow(taken: number): Chunk<V> {
    const wanted = this.#orderAfter(taken, this.size)
    let chunk = this.#pool.take(wanted)
    // Where a chunk comes back, any idle one is better than a new one. Elsewhere its rest would be wasted.
    if (this.#reuses !== 'nothing') {
      for (let order = wanted - 1; order >= 0 && !chunk; order--) chunk = this.#pool.take(order)
      for (let order = wanted + 1; order <= this.#maxOrder && !chunk; order++) chunk = this.#pool.take(order)
    }
    if (chunk === undefined) return this.#create(wanted)
    chunk.pooled = true
    return chunk
  }

  next(chunk: Chunk<V>): V {
    const index = chunk.used++
    if (this.#reuses === 'objects') return chunk.objects[index] as V
    const object = chunk.stride === 0 ? this.#factory.bare() : this.#factory.carve(chunk, index)
    if (this.reusesMemory) chunk.objects.push(object)
    return object
  }

  takeBack(last: Chunk<V>, clean: boolean): boolean {
    const recycles = clean && this.reusesMemory
    try {
      const lost = recycles ? this.#recycle(last) : last
      for (let chunk = lost; chunk !== undefined; chunk = chunk.previous) {
        if (!clean) this.totals.dropped += chunk.used
        const missed = chunk.pooled || this.#reuses !== 'nothing'
        if (missed && this.#pool.weight < this.#floor) this.#stock(chunk.order)
      }
    } catch (error) {
      this.#recycler.replacementFailed(error)
    }
    return recycles
  }

  stats(): ArenaStats {
    return { ...this.totals, idle: this.#pool.weight }
  }

  /** Pools what it can of a session's chunks, and returns the rest, linked in the same way. */
  #recycle(last: Chunk<V>): Chunk<V> | undefined {
    const recycler = this.#recycler
    const toEmpty: Chunk<V>[] = []
    let lost: Chunk<V> | undefined
    for (let next: Chunk<V> | undefined = last; next !== undefined; ) {
      const chunk: Chunk<V> = next
      next = chunk.previous
      chunk.previous = undefined
      if (this.#strict) recycler.retire(chunk)
      if (this.#strict || !recycler.canReuse(chunk)) {
        chunk.previous = lost
        lost = chunk
      } else if (this.#reuses === 'memory') toEmpty.push(chunk)
      else if (this.#pool.hasRoomFor(chunk.order)) this.#pool.give(chunk.order, recycler.resetObjects(chunk))
    }
    if (toEmpty.length > 0)
      for (const chunk of recycler.reclaimMemory(toEmpty)) this.#pool.give(chunk.order, chunk)
    return lost
  }

  /** Only with `reset` does the pool hold whole objects. Otherwise it holds their slab memory. */
  #idleBytesEach(): number {
    const { stride, weight } = this.#factory
    return this.#reuses === 'objects' ? Math.max(stride, weight) : stride
  }

  #idleLimit(): number {
    return this.#maxIdle ?? Math.max(this.size, DEFAULT_IDLE_BYTES / this.#idleBytesEach())
  }

  #orderAfter(taken: number, limit: number): number {
    return Math.min(this.#maxOrder, orderOf(Math.min(Math.max(taken, 1), limit - taken)))
  }

  #stock(order: number): void {
    if (this.#pool.hasRoomFor(order)) this.#pool.give(order, this.#create(order))
  }

  #create(order: number): Chunk<V> {
    const chunk = new Chunk<V>(order, this.#factory.stride)
    if (this.#reuses === 'objects') {
      for (let index = 0; index < 1 << order; index++) this.#factory.install(chunk, index)
    }
    this.totals.created += 1 << order
    // `create` may have come to ask for more slab memory than it did at first.
    this.#pool.max = this.#idleLimit()
    return chunk
  }
}
