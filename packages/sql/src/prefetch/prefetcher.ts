import type { CacheEntry } from '../cache/entry.js'
import type { GuessCheck } from '../catalog/guess-checks.js'
import type { Batch } from '../connection/driver-call.js'
import type { PlannedBatch, Query } from '../connection/query.js'
import { BoundedMap } from '../session/bounded-map.js'
import type { Sources } from '../session/sources.js'
import type { Template } from '../statement/template.js'
import type { Value } from '../statement/values.js'
import { comingInputs, guessOf } from './guesses.js'
import { Loop } from './loop.js'
import { MAX_BATCH, type PrefetchMemory, type StatementStats } from './memory.js'
import type { Walk } from './walk.js'

const MAX_STATEMENTS = 200
/** PostgreSQL moves values out of a row that is larger than about this. */
const STORED_ROW_BYTES = 2048

/** Starts an entry for the same statement with other inputs, unless the session has one already. */
type OpenEntry = (inputs: readonly Value[]) => CacheEntry | undefined

/** Follows one session's plain reads, and guesses those that come next. The cache sends and files them. */
export class Prefetcher {
  readonly #sources: Sources
  readonly #memory: PrefetchMemory
  readonly #loops = new BoundedMap<number, Loop>(MAX_STATEMENTS)
  /** A walk, and the length that its list had when it held nothing more to guess. */
  #exhausted: [Walk, number] | undefined

  constructor(sources: Sources, memory: PrefetchMemory) {
    this.#sources = sources
    this.#memory = memory
  }

  /** Whether a read that is being asked for may begin a loop, which is then remembered by its stack. */
  takesStack({ id, effects }: Template): boolean {
    if (effects.kind !== 'plain' || this.#sources.isEmpty) return false
    const loop = this.#loopOf(id)
    return loop.stats.hasLooped !== false && loop.takesStack()
  }

  /** Whether it is worth asking the catalog about this statement. */
  mayBeInLoop({ id }: Template): boolean {
    const loop = this.#loops.get(id)
    return loop !== undefined && !this.#sources.isEmpty && (loop.reads > 0 || loop.stats.hasLooped === true)
  }

  /** `query` has missed the cache. Returns the guesses to send with it, if any. */
  missed(query: Query, check: GuessCheck | undefined, open: OpenEntry): PlannedBatch | undefined {
    const { inputs, template, origin } = query
    const loop = this.#loopOf(template.id)
    loop.read(inputs, origin.place, false)
    const walk = check?.refusal ? undefined : loop.locate(this.#sources)
    if (walk === undefined || check === undefined || loop.stats.width === undefined) return undefined
    if (this.#exhausted?.[0] === walk && this.#exhausted[1] === walk.table.length) return undefined
    const { room, limitFor } = boundsOf(query, loop.stats, check)
    const wanted = Math.floor(Math.min(room, walk.wanted))
    if (wanted < 1) return undefined

    const guesses: PlannedBatch['guesses'][number][] = []
    walk.hasMore = false
    for (const coming of comingInputs(template, inputs, walk)) {
      walk.hasMore = guesses.length === wanted
      if (walk.hasMore) break
      const entry = open(coming)
      if (entry !== undefined) guesses.push({ ...guessOf(template, coming, walk.pattern), entry })
    }
    if (guesses.length === 0) {
      this.#exhausted = [walk, walk.table.length]
      return undefined
    }
    const used = walk.sent(guesses.length)
    for (const [index, { entry }] of guesses.entries()) {
      entry.onFirstUse = (asked) => {
        used(index)
        loop.read(asked, 0, true)
      }
    }
    return { guesses, limit: limitFor(guesses.length), serverMs: undefined, hasFailed: false }
  }

  /** The server has answered a read that `missed` was told of. */
  answered({ template, batch, call, entry }: Query): void {
    const loop = this.#loops.get(template.id)
    if (loop === undefined || entry === undefined) return
    const guessed = batch?.guesses.flatMap(({ result }) => result ?? []) ?? []
    loop.stats.noteResults([call?.result, ...guessed], entry.limits.maxBytes)
    if (batch !== undefined) loop.stats.noteBatch(batch)
  }

  end(): void {
    for (const loop of this.#loops.values()) loop.end()
    this.#loops.clear()
    this.#exhausted = undefined
  }

  #loopOf(templateId: number): Loop {
    return this.#loops.getOrCreate(templateId, () => new Loop(templateId, this.#memory))
  }
}

/** A batch may take a quarter of the session's limits, so that the statements of one loop do not evict each other's guesses. */
function boundsOf(
  { entry, call }: Query,
  stats: StatementStats,
  { hasLargeValues }: GuessCheck,
): { room: number; limitFor(guesses: number): Batch['limit'] } {
  const { maxSize, maxBytes } = (entry as CacheEntry).limits
  const bytes = Math.min(maxBytes, 2 ** 31) / 4
  const most = Math.min(MAX_BATCH, maxSize / 4, stats.affordable, bytes / String(call?.text).length)
  const hasHadLargeRows = stats.bytes > 4 * STORED_ROW_BYTES * (stats.rows + 1)
  if (stats.width === 'computed' || (stats.width === 'stored' && hasLargeValues) || hasHadLargeRows) {
    const room = Math.min(most, bytes / (2 * stats.bytes))
    return { room, limitFor: (guesses) => ({ bytes: Math.floor(bytes / guesses) }) }
  }
  const rows = bytes / STORED_ROW_BYTES
  const room = Math.min(most, rows / Math.ceil(stats.rows + 1))
  return { room, limitFor: (guesses) => ({ rows: Math.floor(rows / guesses) }) }
}
