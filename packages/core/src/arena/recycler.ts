import { catchRejection, type WarningCode, warn } from '../diagnostics/warnings.js'
import { isThenable } from '../values/thenable.js'
import { Chunk } from './chunk.js'
import type { Kept } from './kept.js'
import type { ObjectFactory } from './object-factory.js'
import { staleFields, staleGetters } from './stale-state.js'
import { retire } from './strict.js'
import type { ArenaTotals } from './totals.js'
import { reclaim } from './transfer.js'
import type { ArenaOptions } from './types.js'

type Hooks<V> = Pick<ArenaOptions<V>, 'reset' | 'reusable'>

/** What a clean end does to a session's chunks: it empties them, resets them, or in strict mode retires them. */
export class Recycler<V> {
  readonly #label: string
  readonly #hooks: Hooks<V>
  readonly #factory: ObjectFactory<V>
  readonly #totals: ArenaTotals
  readonly #warned = new Set<string>()
  readonly #kept: Kept

  constructor(
    label: string,
    { reset, reusable }: Hooks<V>,
    factory: ObjectFactory<V>,
    totals: ArenaTotals,
    kept: Kept,
  ) {
    this.#kept = kept
    this.#label = label
    this.#hooks = { reset, reusable }
    this.#factory = factory
    this.#totals = totals
  }

  canReuse(chunk: Chunk<V>): boolean {
    if (chunk.detached || chunk.spilled) {
      this.#totals.rejected += chunk.used
      return false
    }
    // A kept object can reach the whole block through `.buffer`, so the block goes with it.
    if (this.#kept.isEmpty || chunk.block === undefined) return true
    return !chunk.objects.some((object) => this.#kept.has(object))
  }

  /** Empty chunks on the same memory, or on new memory if that cannot be moved. */
  reclaimMemory(chunks: Chunk<V>[]): Chunk<V>[] {
    const blocks = chunks.map(({ buffer }) => buffer).filter((buffer) => buffer !== undefined)
    const moved = blocks.length === 0 ? blocks : reclaim(blocks)
    let next = 0
    return chunks.map(({ order, stride, buffer, used }) => {
      if (moved.length < blocks.length) {
        this.#totals.rejected += used
        this.#totals.created += 1 << order
      }
      return new Chunk(order, stride, buffer && moved[next++])
    })
  }

  /** Makes a chunk as good as new, replacing the objects for which that cannot be done. */
  resetObjects(chunk: Chunk<V>): Chunk<V> {
    // `reusable` must see an object as it was used, and `reset` may write to its wiped arrays.
    const unfit = this.#unfit(chunk)
    chunk.wipe()
    const { objects, used } = chunk
    const { reset } = this.#hooks
    const { writableField } = this.#factory
    for (let index = 0; index < used; index++) {
      if (unfit?.[index] || !this.#reset(objects[index] as V, reset, writableField)) {
        chunk.vacate(index)
        this.#factory.install(chunk, index)
        this.#totals.created++
      }
    }
    chunk.used = 0
    return chunk
  }

  retire(chunk: Chunk<V>): void {
    const reusable = this.canReuse(chunk)
    if (reusable && this.#hooks.reset !== undefined) this.#checkResets(chunk)
    for (const object of chunk.objects.slice(0, chunk.used)) {
      if (!this.#kept.has(object)) retire(object as object, this.#label)
    }
    if (reusable && chunk.buffer !== undefined) reclaim([chunk.buffer])
  }

  replacementFailed(error: unknown): void {
    this.#warnOnce('REQCACHE_RESET_FAILED', 'could not replace a used object.', error)
  }

  #warnOnce(code: WarningCode, problem: string, cause?: unknown): void {
    if (this.#warned.has(problem)) return
    this.#warned.add(problem)
    warn(code, `The arena ${this.#label} ${problem} This is reported once.`, cause)
  }

  #checkResets(chunk: Chunk<V>): void {
    const unfit = this.#unfit(chunk)
    const twoFresh = (): [object, object] => [
      this.#factory.fresh() as object,
      this.#factory.fresh() as object,
    ]
    const [forFields, forGetters] = [twoFresh(), twoFresh()]
    chunk.wipe()
    for (const [index, object] of chunk.objects.slice(0, chunk.used).entries()) {
      if (unfit?.[index] || !this.#reset(object)) continue
      const fields = staleFields(object as object, ...forFields)
      const getters = staleGetters(object, ...forGetters).filter(
        (path) => !fields.includes(path.split('.')[0] ?? ''),
      )
      for (const field of [...fields, ...getters]) {
        const problem = `leaves the field "${field}" different from that of a new object`
        this.#warnOnce(
          'REQCACHE_RESET_INCOMPLETE',
          `has a reset that ${problem}. Restore it in "arena.reset".`,
        )
      }
    }
  }

  #unfit(chunk: Chunk<V>): boolean[] | undefined {
    if (this.#kept.isEmpty && this.#hooks.reusable === undefined && chunk.outgrown === undefined)
      return undefined
    return chunk.objects
      .slice(0, chunk.used)
      .map((object, index) => this.#kept.has(object) || !this.#isReusable(object, chunk.outgrown?.has(index)))
  }

  #isReusable(object: V, isOutgrown = false): boolean {
    const { reusable } = this.#hooks
    try {
      if (!isOutgrown && (reusable === undefined || synchronous(reusable(object)))) return true
    } catch (error) {
      this.#warnOnce('REQCACHE_RESET_FAILED', 'replaced an object because "arena.reusable" failed.', error)
    }
    this.#totals.rejected++
    return false
  }

  /** The loop in `resetObjects` passes the last two, since reading them for each object slows it. */
  #reset(object: V, reset = this.#hooks.reset, field = this.#factory.writableField): boolean {
    try {
      if (!isFrozen(object as Record<string, unknown>, field)) {
        synchronous(reset?.(object))
        return true
      }
    } catch (error) {
      this.#warnOnce('REQCACHE_RESET_FAILED', 'replaced an object because "arena.reset" failed.', error)
    }
    this.#totals.rejected++
    return false
  }
}

/** Writing a field back to itself throws if the object is frozen, and costs a fraction of asking. */
function isFrozen(object: Record<string, unknown>, field: string | undefined): boolean {
  try {
    const value = field === undefined ? undefined : object[field]
    if (value !== undefined) {
      object[field as string] = value
      return false
    }
  } catch {
    // It may also be that only this field was made read-only.
  }
  return !Object.isExtensible(object) && Object.isFrozen(object)
}

/** An async hook would still be at work on the object when the next session takes it. */
function synchronous<T>(result: T): T {
  if (!isThenable(result)) return result
  catchRejection(result, () => {})
  throw new TypeError('It returned a promise, and must be synchronous.')
}
