import { type ArrayClass, align, forbidTransfer, LARGE_BYTES, viewOf } from '../../arena/typed-arrays.js'
import type { HitReporter } from '../../diagnostics/logger.js'
import { nextTurn } from '../../scheduling/later.js'
import { markReusesMemory } from '../../session/memory.js'
import type { InternalSession, SessionState } from '../../session/protocol.js'
import { isStream } from '../../session/streams.js'
import type { CacheSummary } from '../../session/types.js'
import { ByteLimitError } from '../errors.js'
import type { SlabPool } from './slab-pool.js'

/** What the sessions of one `ByteArena` have in common. */
export interface ByteLender {
  readonly name: string
  readonly pool: SlabPool
  readonly maxBytes: number
  readonly report: HitReporter | undefined
}

/** Without `reuse`, an array of more than this many slabs counts as an overflow. */
const OVERFLOW_SLABS = 64

/** The bytes that one session has taken from one `ByteArena`. */
export class ByteLease implements SessionState {
  readonly owner: object
  readonly session: InternalSession
  /** Whether its blocks are to be recycled. A stream's are not, since they would pile up until its end. */
  isReused: boolean
  readonly #lender: ByteLender
  /** While it is reused: every array that it gave, and those of them that `keep` was given. */
  #arrays: ArrayBufferView[] = []
  #blocks: ArrayBuffer[] = []
  #kept: Set<object> | undefined
  #blockBytes = 0
  /** The slab being carved, where its free part begins, and how many arrays it has. */
  #slab: ArrayBuffer | undefined
  #offset = 0
  #carved = 0
  /** What counts toward `maxBytes`: in a stream, only this turn of the event loop. */
  #bytes = 0
  #willResetBytes = false
  #taken = 0
  #overflows = 0

  constructor(owner: object, session: InternalSession, lender: ByteLender) {
    this.owner = owner
    this.session = session
    this.#lender = lender
    this.isReused = lender.pool.reuse
    if (this.isReused) markReusesMemory(session)
  }

  /** How many more bytes `maxBytes` allows. */
  get allowance(): number {
    return this.#lender.maxBytes - this.#bytes
  }

  alloc<T>(type: ArrayClass<T>, length: number, bytes: number): T {
    const { pool, report } = this.#lender
    if (!this.#willResetBytes && isStream(this.session)) this.#followStream()
    checkAllowance(this.#lender, bytes, this.allowance)
    const array =
      bytes < LARGE_BYTES && bytes <= pool.slabSize
        ? this.#carve(type, length, bytes)
        : viewOf(type, this.#hold(pool.takeBlock(bytes, this.isReused)), 0, length)
    if (this.isReused) this.#arrays.push(array as ArrayBufferView)
    const hit = pool.reuse || bytes <= OVERFLOW_SLABS * pool.slabSize
    if (hit) pool.totals.hits++
    else {
      pool.totals.overflows++
      this.#overflows++
    }
    this.#taken++
    this.#bytes += bytes
    if (this.#bytes > pool.totals.highWater) pool.totals.highWater = this.#bytes
    report?.(hit)
    return array
  }

  keep(value: object): void {
    if (this.isReused) this.#kept = (this.#kept ?? new Set<object>()).add(value)
  }

  summarize(): CacheSummary {
    const { name } = this.#lender
    return { name, hits: 0, misses: 0, fetches: 0, objects: this.#taken, overflows: this.#overflows }
  }

  release(clean: boolean): boolean {
    const unkept = this.#unkeptBlocks()
    if (this.#kept !== undefined && unkept.length === 0) this.isReused = false
    const reusable = clean ? unkept : []
    this.#forgetBlocks()
    this.#lender.pool.takeBack(reusable, this.#blockBytes, clean)
    return reusable.length > 0
  }

  #unkeptBlocks(): ArrayBuffer[] {
    const kept = this.#kept
    if (kept === undefined) return this.#blocks
    const keptBlocks = new Set(this.#arrays.filter((array) => kept.delete(array)).map(({ buffer }) => buffer))
    // Anything but one of the session's arrays, such as a list or a subarray, may lead to any of them.
    return kept.size > 0 ? [] : this.#blocks.filter((block) => !keptBlocks.has(block))
  }

  #forgetBlocks(): void {
    this.#arrays = []
    this.#blocks = []
    this.#slab = this.#kept = undefined
  }

  #followStream(): void {
    if (this.isReused) this.#forgetBlocks()
    this.isReused = false
    this.#willResetBytes = true
    nextTurn(() => {
      this.#willResetBytes = false
      this.#bytes = 0
    })
  }

  #hold(block: ArrayBuffer): ArrayBuffer {
    this.#blockBytes += block.byteLength
    if (this.isReused) this.#blocks.push(block)
    return block
  }

  #carve<T>(type: ArrayClass<T>, length: number, bytes: number): T {
    const start = this.#offset
    const slab = this.#slab
    // A slab that the user transferred away has no length, and so no room.
    const room = slab === undefined ? 0 : slab.byteLength - start
    if (slab !== undefined && bytes <= room && room > 0) {
      this.#offset = align(start + bytes)
      if (++this.#carved === 2 && !this.isReused) forbidTransfer(slab)
      return viewOf(type, slab, start, length)
    }
    const next = this.#hold(this.#lender.pool.takeSlab(bytes, this.#blockBytes, this.isReused))
    if (next.byteLength - bytes >= room) {
      this.#slab = next
      this.#offset = align(bytes)
      this.#carved = 1
    }
    return viewOf(type, next, 0, length)
  }
}

export function checkAllowance({ name, maxBytes }: ByteLender, length: number, allowance: number): void {
  if (length <= allowance) return
  throw new ByteLimitError(
    `"${name}" cannot give ${length} more bytes: this session has ${allowance} left of maxBytes, ${maxBytes}. ` +
      'Raise maxBytes, or stream the data.',
  )
}
