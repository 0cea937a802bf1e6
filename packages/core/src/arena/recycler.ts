import { catchRejection, type WarningCode, warn } from '../diagnostics/warnings.js'
import { isThenable } from '../values/thenable.js'
import type { Chunk } from './chunk.js'
import type { ObjectFactory } from './object-factory.js'
import { restore, type Snapshot } from './snapshot.js'
import { retire, staleFields } from './strict.js'
import type { ArenaTotals } from './totals.js'
import type { ArenaOptions } from './types.js'

/** Makes a used chunk as good as new, replacing the objects for which that cannot be done. */
export class Recycler<V> {
  readonly #name: string
  readonly #options: ArenaOptions<V>
  readonly #factory: ObjectFactory<V>
  readonly #totals: ArenaTotals
  readonly #warned = new Set<string>()
  #kept: WeakSet<object> | undefined

  constructor(name: string, options: ArenaOptions<V>, factory: ObjectFactory<V>, totals: ArenaTotals) {
    this.#name = name
    this.#options = { ...options }
    this.#factory = factory
    this.#totals = totals
  }

  keep(object: V): void {
    this.#kept ??= new WeakSet()
    this.#kept.add(object as object)
  }

  /** Returns the chunk to pool, if any. In strict mode that is a new one, and the old is retired. */
  recycle(chunk: Chunk<V>, strict: boolean): Chunk<V> | undefined {
    try {
      if (strict) return this.#retire(chunk)
      return this.#canReuse(chunk) ? this.#renew(chunk) : undefined
    } catch (error) {
      this.#warnOnce('REQCACHE_RESET_FAILED', 'could not replace a used object.', error)
      return undefined
    }
  }

  #canReuse(chunk: Chunk<V>): boolean {
    if (chunk.detached || chunk.spilled) {
      this.#totals.rejected += chunk.used
      return false
    }
    // A kept object can reach the whole block through `.buffer`, so the block goes with it.
    if (this.#kept === undefined || chunk.block === undefined) return true
    return !chunk.objects.some((object) => this.#isKept(object))
  }

  #renew(chunk: Chunk<V>): Chunk<V> {
    // `reusable` must see an object as it was used, and `reset` may write to its wiped arrays.
    const unfit = this.#unfit(chunk)
    chunk.wipe()
    for (let index = 0; index < chunk.used; index++) {
      if (unfit?.[index] || !this.#reset(chunk, index)) {
        chunk.vacate(index)
        this.#factory.fill(chunk, index)
        this.#totals.created++
      }
    }
    chunk.used = 0
    return chunk
  }

  #retire(chunk: Chunk<V>): Chunk<V> {
    const lent = chunk.objects.slice(0, chunk.used)
    const reusable = this.#canReuse(chunk)
    if (reusable) this.#checkResets(chunk)
    for (const object of lent) if (!this.#isKept(object)) retire(object as object, this.#name)
    const buffer = chunk.block?.buffer
    if (reusable && buffer !== undefined) structuredClone(buffer, { transfer: [buffer] })
    this.#totals.created += chunk.objects.length
    return this.#factory.chunk(chunk.order)
  }

  #checkResets(chunk: Chunk<V>): void {
    const unfit = this.#unfit(chunk)
    const fresh = [this.#factory.fresh() as object, this.#factory.fresh() as object] as const
    chunk.wipe()
    for (let index = 0; index < chunk.used; index++) {
      if (unfit?.[index] || !this.#reset(chunk, index)) continue
      for (const field of staleFields(chunk.objects[index] as object, ...fresh)) {
        const problem = `leaves the field "${field}" different from that of a new object`
        this.#warnOnce(
          'REQCACHE_RESET_INCOMPLETE',
          `has a reset that ${problem}. Restore it in "arena.reset".`,
        )
      }
    }
  }

  #unfit(chunk: Chunk<V>): boolean[] | undefined {
    if (this.#kept === undefined && this.#options.reusable === undefined) return undefined
    return chunk.objects
      .slice(0, chunk.used)
      .map((object) => this.#isKept(object) || !this.#isReusable(object))
  }

  #isKept(object: V): boolean {
    return this.#kept?.has(object as object) === true
  }

  #isReusable(object: V): boolean {
    const { reusable } = this.#options
    try {
      if (reusable === undefined || synchronous(reusable(object))) return true
    } catch (error) {
      this.#warnOnce('REQCACHE_RESET_FAILED', 'replaced an object because "arena.reusable" failed.', error)
    }
    this.#totals.rejected++
    return false
  }

  #reset(chunk: Chunk<V>, index: number): boolean {
    const { reset } = this.#options
    const object = chunk.objects[index] as V
    try {
      if (reset === undefined) {
        if (restore(chunk.snapshots[index] as Snapshot)) return true
      } else if (Object.isExtensible(object) || !Object.isFrozen(object)) {
        synchronous(reset(object))
        return true
      }
    } catch (error) {
      // The derived reset throws only where the user has locked a property, which is no fault.
      if (reset !== undefined) {
        this.#warnOnce('REQCACHE_RESET_FAILED', 'replaced an object because "arena.reset" failed.', error)
      }
    }
    this.#totals.rejected++
    return false
  }

  #warnOnce(code: WarningCode, problem: string, cause?: unknown): void {
    if (this.#warned.has(problem)) return
    this.#warned.add(problem)
    warn(code, `The arena "${this.#name}" ${problem} This is reported once.`, cause)
  }
}

/** An async hook would still be at work on the object when the next session takes it. */
function synchronous<T>(result: T): T {
  if (!isThenable(result)) return result
  catchRejection(result, () => {})
  throw new TypeError('It returned a promise, and must be synchronous.')
}
