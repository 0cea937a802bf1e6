import { Buffer } from 'node:buffer'
import type { HitReporter } from '../../diagnostics/logger.js'
import type { InternalSession, SessionState } from '../../session/copies/protocol.js'
import { markReusesMemory } from '../../session/memory.js'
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

/** The bytes that one session has taken from one `ByteArena`. */
export class ByteLease implements SessionState {
  readonly owner: object
  readonly session: InternalSession
  readonly #lender: ByteLender
  #slabs: ArrayBuffer[] = []
  #slabBytes = 0
  /** The slab being carved, and where its free part begins. */
  #current: ArrayBuffer | undefined
  #offset = 0
  #bytes = 0
  #taken = 0
  #overflows = 0

  constructor(owner: object, session: InternalSession, lender: ByteLender) {
    this.owner = owner
    this.session = session
    this.#lender = lender
    if (lender.pool.reuse) markReusesMemory(session)
  }

  /** How many more bytes `maxBytes` allows. */
  get allowance(): number {
    return this.#lender.maxBytes - this.#bytes
  }

  alloc(length: number): Buffer {
    const { pool, report } = this.#lender
    checkAllowance(this.#lender, length, this.allowance)
    const hit = length <= pool.largest
    const buffer = hit ? this.#carve(length) : Buffer.alloc(length)
    if (hit) pool.totals.hits++
    else {
      pool.totals.overflows++
      this.#overflows++
    }
    this.#taken++
    this.#bytes += length
    if (this.#bytes > pool.totals.highWater) pool.totals.highWater = this.#bytes
    report?.(hit)
    return buffer
  }

  summarize(): CacheSummary {
    const { name } = this.#lender
    return { name, hits: 0, misses: 0, fetches: 0, objects: this.#taken, overflows: this.#overflows }
  }

  release(clean: boolean): boolean {
    const slabs = this.#slabs
    if (slabs.length === 0) return false
    this.#slabs = []
    this.#current = undefined
    return this.#lender.pool.takeBack(slabs, this.#slabBytes, clean)
  }

  #carve(length: number): Buffer {
    const start = this.#offset
    const current = this.#current
    // A slab that the user transferred away has no length, and so no room.
    const room = current === undefined ? 0 : current.byteLength - start
    if (length <= room && room > 0) {
      this.#offset = align(start + length)
      return Buffer.from(current as ArrayBuffer, start, length)
    }
    const slab = this.#lender.pool.take(length, this.#slabBytes)
    this.#slabs.push(slab)
    this.#slabBytes += slab.byteLength
    if (slab.byteLength - length >= room) {
      this.#current = slab
      this.#offset = align(length)
    }
    return Buffer.from(slab, 0, length)
  }
}

export function checkAllowance({ name, maxBytes }: ByteLender, length: number, allowance: number): void {
  if (length <= allowance) return
  throw new ByteLimitError(
    `"${name}" cannot give ${length} more bytes: this session has ${allowance} left of maxBytes, ${maxBytes}. ` +
      'Raise maxBytes, or stream the data.',
  )
}

/** To 8 bytes, so that any typed array can be laid over a buffer. */
function align(offset: number): number {
  return (offset + 7) & ~7
}
