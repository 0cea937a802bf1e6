import { aBoolean, aFunction, aLimit, anInteger, checkOptions, required } from '../diagnostics/checks.js'
import { type HitReporter, hitReporter, type Named, type ReqCacheLogger } from '../diagnostics/logger.js'
import { strictByDefault } from '../diagnostics/strict-mode.js'
import { Chunk } from './chunk.js'
import { IdlePool, orderOf } from './idle-pool.js'
import { Kept } from './kept.js'
import type { Lender } from './lease.js'
import { ObjectFactory } from './object-factory.js'
import { checkPreallocation } from './preallocation.js'
import { Recycler } from './recycler.js'
import { type ArenaTotals, newTotals } from './totals.js'
import { LARGE_BYTES } from './typed-arrays.js'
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

/** A session takes chunks of at least a quarter of the size that it wants. Each chunk has a cost of its own. */
const MAX_ORDERS_BELOW = 2

/** Roughly the heap bytes of a chunk itself, with its buffer and its view. */
const CHUNK_OVERHEAD = 300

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
  readonly reusesMemory: boolean
  readonly #reuses: keyof typeof CHUNK_LIMITS
  readonly #strict: boolean
  readonly #maxIdle: number
  readonly #factory: ObjectFactory<V>
  readonly #kept = new Kept()
  readonly #recycler: Recycler<V>
  readonly #pool: IdlePool<Chunk<V>>

  constructor(
    named: Named,
    options: ArenaOptions<V>,
    cache: { logger?: ReqCacheLogger | undefined; strict?: boolean | undefined },
  ) {
    checkOptions('ReqCache', options, rules, 'arena.')
    const { size, reset, reuse = reset !== undefined, maxIdle = Infinity } = options
    const owner = `ReqCache ${named.label}`
    this.size = size
    this.report = hitReporter(cache.logger, 'logObjectPoolHitRatio', named)
    this.#reuses = reuse ? (reset ? 'objects' : 'memory') : 'nothing'
    this.#strict = cache.strict ?? (reuse && strictByDefault())
    this.reusesMemory = reuse || this.#strict
    this.#factory = new ObjectFactory(owner, options.create, this.reusesMemory)
    this.#maxIdle = maxIdle
    const { stride, weight } = this.#factory
    // Only with `reset` does the pool hold whole objects. Otherwise it holds their slab memory.
    const heapEach = this.#reuses === 'objects' ? Math.max(0, weight - stride) : 0
    const floor = Math.min(size, maxIdle)
    checkPreallocation(owner, 'arena.size', floor * (stride + heapEach))
    this.#recycler = new Recycler(
      named.label,
      reuse && reset ? options : {},
      this.#factory,
      this.totals,
      this.#kept,
    )
    this.#pool = new IdlePool(options.maxIdle, (chunk, kind) =>
      kind === 'heap' ? CHUNK_OVERHEAD + heapEach * 2 ** chunk.order : chunk.stride * 2 ** chunk.order,
    )
    while (this.#pool.floor < floor) {
      const order = this.#orderAfter(this.#pool.floor, floor)
      this.#pool.preallocate(1 << order, this.#create(order))
    }
  }

  fresh(): V {
    return this.#factory.fresh()
  }

  keep(value: object, leases: readonly object[]): void {
    if (this.reusesMemory) this.#kept.add(value, leases)
  }

  borrow(taken: number): Chunk<V> {
    const wanted = this.#orderAfter(taken, this.size)
    let chunk = this.#takeIdle(wanted)
    // Where a chunk comes back, one of another size is better than a new one. Elsewhere its rest would be wasted.
    if (chunk === undefined && this.#reuses !== 'nothing') {
      const [least, most] = [Math.max(0, wanted - MAX_ORDERS_BELOW), this.#maxOrder()]
      for (let order = wanted - 1; order >= least && !chunk; order--) chunk = this.#takeIdle(order)
      for (let order = wanted + 1; order <= most && !chunk; order++) chunk = this.#takeIdle(order)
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

  takeBack(lease: object, last: Chunk<V>, clean: boolean): boolean {
    const isKept = clean && this.#kept.needsAll(lease, last)
    const recycles = clean && this.reusesMemory && !isKept
    try {
      const lost = recycles ? this.#recycle(last) : last
      for (let chunk = lost; chunk !== undefined; chunk = chunk.previous) {
        if (!clean) this.totals.dropped += chunk.used
        else if (isKept) this.totals.rejected += chunk.used
        const missed = chunk.pooled || this.#reuses !== 'nothing'
        if (missed && this.#pool.idle < this.#pool.floor) this.#stock(Math.min(chunk.order, this.#maxOrder()))
      }
    } catch (error) {
      this.#recycler.replacementFailed(error)
    }
    return recycles
  }

  stats(): ArenaStats {
    return { ...this.totals, idle: this.#pool.idle }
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
      else if (this.#pool.hasRoomFor(1 << chunk.order, chunk))
        this.#pool.give(1 << chunk.order, recycler.resetObjects(chunk))
    }
    if (toEmpty.length > 0)
      for (const chunk of recycler.reclaimMemory(toEmpty)) this.#pool.offer(1 << chunk.order, chunk)
    return lost
  }

  /** A chunk that was made while `create` asked for far more is let go. With `reset`, its objects are that large. */
  #takeIdle(order: number): Chunk<V> | undefined {
    let chunk = this.#pool.take(1 << order)
    while (chunk !== undefined && chunk.stride > 2 * this.#factory.stride && this.#reuses !== 'objects')
      chunk = this.#pool.take(1 << order)
    return chunk
  }

  #maxOrder(): number {
    const { stride } = this.#factory
    const { objects, bytes } = CHUNK_LIMITS[this.#reuses]
    return stride >= LARGE_BYTES ? 0 : orderOf(Math.max(1, Math.min(objects, bytes / stride, this.#maxIdle)))
  }

  #orderAfter(taken: number, limit: number): number {
    return Math.min(this.#maxOrder(), orderOf(Math.min(Math.max(taken, 1), limit - taken)))
  }

  #stock(order: number): void {
    if (this.#pool.idle + (1 << order) <= this.#maxIdle) this.#pool.offer(1 << order, this.#create(order))
  }

  #create(order: number): Chunk<V> {
    const chunk = new Chunk<V>(order, this.#factory.stride)
    if (this.#reuses === 'objects') {
      for (let index = 0; index < 1 << order; index++) this.#factory.install(chunk, index)
    }
    this.totals.created += 1 << order
    return chunk
  }
}
