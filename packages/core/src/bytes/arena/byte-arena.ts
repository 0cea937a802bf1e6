import type { Readable } from 'node:stream'
import { checkKeepable } from '../../arena/kept.js'
import { checkPreallocation } from '../../arena/preallocation.js'
import { type ArrayClass, byteLengthOf, viewOf } from '../../arena/typed-arrays.js'
import type { ArenaStats, TypedArrayClass } from '../../arena/types.js'
import {
  aBoolean,
  aLimit,
  anInteger,
  checkOptions,
  invalidOption,
  required,
} from '../../diagnostics/checks.js'
import { hitReporter } from '../../diagnostics/logger.js'
import { PerSession, type PerSessionOptions, perSessionRules } from '../../session/per-session.js'
import { trackSource } from '../../session/sources.js'
import { Pieces } from '../body/pieces.js'
import { readNodeStream } from '../body/read-node-stream.js'
import { readWebStream } from '../body/read-web-stream.js'
import { ByteWriter } from '../codec/byte-writer.js'
import type { ByteSource } from '../codec/chunk-list.js'
import { concatInto } from '../concat.js'
import { ByteLease, type ByteLender, checkAllowance } from './byte-lease.js'
import { SlabPool } from './slab-pool.js'

const MiB = 1024 * 1024

/** The options of `ByteArena`. */
export interface ByteArenaOptions extends PerSessionOptions {
  /** Recycles slabs at a clean end, which empties the session's buffers. Default: false. */
  reuse?: boolean | undefined
  /** Bytes per slab. An array that is larger, or has 16 KiB or more, gets a block of its own. Default: 65,536. */
  slabSize?: number | undefined
  /** Slabs that are ready at construction and again between sessions. Default: 0. */
  preallocate?: number | undefined
  /** The most that one session may take, or a stream in one turn of the event loop. Default: 256 MiB. */
  maxBytes?: number | undefined
  /** The most kept between sessions. Default: what is preallocated, and more within a budget that all arenas share. */
  maxIdleBytes?: number | undefined
}

/** Totals over all sessions. `hits` and `overflows` count buffers; the other arena figures are bytes. */
export interface ByteArenaStats extends ArenaStats {
  /** Calls that got plain memory because their session had ended. */
  lateCalls: number
}

const rules = {
  ...perSessionRules,
  reuse: aBoolean,
  slabSize: anInteger(64, 16 * MiB),
  preallocate: anInteger(0, 1_000_000),
  maxBytes: aLimit(0),
  maxIdleBytes: aLimit(0),
}

const readRules = { limit: required(anInteger(0)) }

/**
 * Gives zeroed buffers and typed arrays to the current session. Unless `reuse` is on, they stay valid for good.
 *
 * @example
 * const bytes = new ByteArena()
 * const costs = bytes.alloc(Float32Array, 640 * 480)
 * const body = await bytes.readAll(req, { limit: 1_000_000 })
 */
export class ByteArena {
  readonly #lender: ByteLender
  readonly #perSession: PerSession<ByteLease>

  constructor(options: ByteArenaOptions = {}) {
    checkOptions('ByteArena', options, rules)
    const { name = 'bytes', slabSize = 64 * 1024, preallocate = 0, maxBytes = 256 * MiB } = options
    const preallocated = preallocate * slabSize
    checkPreallocation('ByteArena', 'preallocate', preallocated)
    const { maxIdleBytes } = options
    if (maxIdleBytes !== undefined && maxIdleBytes < preallocated) {
      const expected = `at least preallocate × slabSize, ${preallocated}`
      throw invalidOption('ByteArena', `option "maxIdleBytes" must be ${expected}; received ${maxIdleBytes}.`)
    }
    const named = { name, label: `"${name}"` }
    const report = hitReporter(options.logger, 'logObjectPoolHitRatio', named)
    const pool = new SlabPool(slabSize, preallocate, maxIdleBytes, options.reuse === true)
    this.#lender = { name, pool, maxBytes, report }
    this.#perSession = new PerSession(
      named,
      options,
      (owner, session) => new ByteLease(owner, session, this.#lender),
    )
    trackSource(this, name, 'bytes')
  }

  /** A zeroed buffer outside the JS heap, aligned to 8 bytes. */
  alloc(length: number): Buffer
  alloc(type: typeof Buffer, length: number): Buffer
  /** A zeroed typed array of `length` elements. */
  alloc<T extends ArrayBufferView>(type: TypedArrayClass<T>, length: number): T
  alloc(first: number | ArrayClass<unknown>, second?: number): unknown {
    // `sizes.map(bytes.alloc, bytes)` gives a second argument too.
    const isBuffer = typeof first === 'number' || (typeof first !== 'function' && second === undefined)
    const type = isBuffer ? Buffer : (first as ArrayClass<unknown>)
    const length = (isBuffer ? first : second) as number
    const bytes = byteLengthOf(type, length)
    const lease = this.#perSession.enter()
    if (lease !== undefined) return lease.alloc(type, length, bytes)
    checkAllowance(this.#lender, bytes, this.#lender.maxBytes)
    return viewOf(type, new ArrayBuffer(bytes), 0, length)
  }

  /**
   * Makes one of its arrays yours for good, so that `reuse` never empties it. Given anything else, such as a list,
   * a subarray or a writer, it keeps all that the session takes from this arena. Call it before the end.
   */
  keep<T extends object>(value: T): T {
    checkKeepable(value)
    for (const lease of [this.#perSession.enter(), ...this.#perSession.outerStates()]) lease?.keep(value)
    return value
  }

  /** A writer that grows in this arena. It belongs to the current session, whoever calls it later. */
  writer(): ByteWriter {
    return new ByteWriter(this.#source())
  }

  /**
   * Reads a stream to its end, into one buffer. It rejects with `BodyTooLargeError` as soon as more
   * than `limit` bytes have come, and with `BodyIncompleteError` if it is cut off. `null` is a fetch request's empty body.
   */
  async readAll(
    stream: Readable | ReadableStream<Uint8Array | string> | null,
    options: { limit: number },
  ): Promise<Buffer> {
    checkOptions('readAll()', options ?? {}, readRules)
    const source = this.#source()
    const pieces = new Pieces(Math.min(options.limit, source.allowance()))
    if (typeof (stream as ReadableStream | null)?.getReader === 'function')
      await readWebStream(stream as ReadableStream, pieces)
    else if (stream !== null) await readNodeStream(stream as Readable, pieces, source.session)
    return concatInto(source.alloc(pieces.length), pieces.list.splice(0))
  }

  /** Totals over all sessions. It works outside a session. */
  stats(): ByteArenaStats {
    const { pool } = this.#lender
    return { ...pool.totals, idle: pool.idleBytes, lateCalls: this.#perSession.lateCalls }
  }

  /** Gives back every idle slab now, the preallocated included, and stops preallocating. */
  trim(): void {
    this.#lender.pool.trim()
  }

  /** Memory for a writer or `readAll`, which may outlive the session. After its end they get ordinary buffers. */
  #source(): ByteSource {
    const lender = this.#lender
    const lease = this.#perSession.enter()
    const open = (): ByteLease | undefined => (lease?.session.ended ? undefined : lease)
    let plainBytes = 0
    const allowance = (): number => open()?.allowance ?? lender.maxBytes - plainBytes
    return {
      session: lease?.session,
      get reuse(): boolean {
        return lease?.isReused === true
      },
      slabSize: lender.pool.slabSize,
      allowance,
      demand: (length) => checkAllowance(lender, length, allowance()),
      alloc(length) {
        this.demand(length)
        const pooled = open()?.alloc<Buffer>(Buffer, length, length)
        if (pooled === undefined) plainBytes += length
        return pooled ?? Buffer.alloc(length)
      },
    }
  }
}
