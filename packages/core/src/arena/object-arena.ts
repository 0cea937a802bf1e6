import { aFunction, aLimit, anInteger, checkOptions, required } from '../diagnostics/checks.js'
import { type HitReporter, hitReporter, type ReqCacheLogger } from '../diagnostics/logger.js'
import type { Chunk } from './chunk.js'
import { IdlePool, orderOf } from './idle-pool.js'
import { Lease, type Lender } from './lease.js'
import { ObjectFactory } from './object-factory.js'
import { Recycler } from './recycler.js'
import { strictByDefault } from './strict.js'
import { type ArenaTotals, newTotals } from './totals.js'
import type { ArenaOptions, ArenaStats } from './types.js'

// A chunk is wiped whole and, after an unclean end, lost whole. These keep both costs small.
const MAX_CHUNK_OBJECTS = 64
const MAX_CHUNK_BYTES = 128 * 1024

const rules = {
  size: required(anInteger(0, 10_000_000)),
  create: required(aFunction),
  reset: aFunction,
  reusable: aFunction,
  maxIdle: aLimit(0),
}

/**
 * Lends objects to sessions in chunks of 1, 1, 2, 4, … objects, so that the memory a session holds
 * follows what it uses.
 */
export class ObjectArena<V> implements Lender<V> {
  readonly size: number
  readonly report: HitReporter | undefined
  readonly totals: ArenaTotals = newTotals()
  readonly #strict: boolean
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
    const { size, maxIdle = Math.max(16 * size, 256) } = options
    this.size = size
    this.report = hitReporter(cache.logger, 'logObjectPoolHitRatio', name)
    this.#strict = cache.strict ?? strictByDefault()
    this.#factory = new ObjectFactory(name, options)
    this.#recycler = new Recycler(name, options, this.#factory, this.totals)
    const perChunk = Math.min(MAX_CHUNK_OBJECTS, MAX_CHUNK_BYTES / this.#factory.stride, maxIdle)
    this.#maxOrder = orderOf(Math.max(1, perChunk))
    this.#pool = new IdlePool({ orders: this.#maxOrder + 1, unit: 1, floor: size, max: maxIdle })
    this.#preallocate(Math.min(size, maxIdle))
  }

  lease(): Lease<V> {
    return new Lease(this)
  }

  fresh(): V {
    return this.#factory.fresh()
  }

  keep(object: V): void {
    this.#recycler.keep(object)
  }

  borrow(taken: number): Chunk<V> {
    const wanted = this.#orderAfter(taken, this.size)
    let chunk: Chunk<V> | undefined
    // Any idle chunk is better than making one.
    for (let order = wanted; order >= 0 && !chunk; order--) chunk = this.#pool.take(order)
    for (let order = wanted + 1; order <= this.#maxOrder && !chunk; order++) chunk = this.#pool.take(order)
    return chunk ?? this.#create(wanted)
  }

  recycle(used: Chunk<V>): void {
    if (!this.#strict && !this.#pool.hasRoomFor(used.order)) return
    const chunk = this.#recycler.recycle(used, this.#strict)
    if (chunk !== undefined) this.#pool.give(chunk.order, chunk)
  }

  stats(): ArenaStats {
    return { ...this.totals, idle: this.#pool.weight }
  }

  #preallocate(count: number): void {
    while (this.#pool.weight < count) {
      const order = this.#orderAfter(this.#pool.weight, count)
      this.#pool.give(order, this.#create(order))
    }
  }

  #orderAfter(taken: number, limit: number): number {
    return Math.min(this.#maxOrder, orderOf(Math.min(Math.max(taken, 1), limit - taken)))
  }

  #create(order: number): Chunk<V> {
    const chunk = this.#factory.chunk(order)
    this.totals.created += chunk.objects.length
    return chunk
  }
}
