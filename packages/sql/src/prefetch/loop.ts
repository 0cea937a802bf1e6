import { findPattern } from '../session/patterns.js'
import type { Sources } from '../session/sources.js'
import { findRow, type Table } from '../session/tables.js'
import type { Value } from '../statement/values.js'
import { LOOPS_UNTIL_RETRY, type PrefetchMemory, type StatementStats } from './memory.js'
import { Walk } from './walk.js'

/** How many of the latest reads a list must fit. */
const HISTORY = 4

interface Read {
  readonly inputs: readonly Value[]
  /** Stands for its stack. It is 0 where that is not known. */
  readonly place: number
}

/** One statement that a session runs. If that is with one value after another, this finds the list that they come from. */
export class Loop {
  readonly stats: StatementStats
  /** Those with other inputs than the one before. */
  reads = 0
  readonly #templateId: number
  readonly #memory: PrefetchMemory
  readonly #history: Read[] = []
  readonly #walks: Walk[] = []
  #current: Walk | undefined
  #stacksTaken = 0
  #nextSearch = 2
  #wastedWalk: Walk | undefined
  #hasUsedGuess = false
  #hasStopped = false

  constructor(templateId: number, memory: PrefetchMemory) {
    this.#templateId = templateId
    this.#memory = memory
    this.stats = memory.statsOf(templateId)
  }

  /** A stack costs more than a whole query's bookkeeping. Only a read that may begin a loop needs one. */
  takesStack(): boolean {
    return this.#current === undefined && ++this.#stacksTaken <= HISTORY
  }

  /** The application has asked for these inputs, and the cache had no answer or only a guess. */
  read(inputs: readonly Value[], place: number, wasGuessed: boolean): void {
    const last = this.#history.at(-1)?.inputs
    this.#hasUsedGuess ||= wasGuessed
    if (last?.length === inputs.length && last.every((input, slot) => input === inputs[slot])) return
    this.reads++
    if (this.#history.push({ inputs, place }) > HISTORY) this.#history.shift()
  }

  /** After a miss: where in which list the loop is, if it is to get guesses. */
  locate(sources: Sources): Walk | undefined {
    if (this.#current?.wasLastBatchWasted) this.#abandon(this.#current)
    if (this.#hasStopped || sources.isEmpty) return undefined
    const latest = this.#history.at(-1) as Read
    const walk = this.#follow(sources, latest) ?? this.#recall(sources, latest) ?? this.#search(sources)
    if (walk === undefined) return undefined
    if (walk !== this.#current) this.#walks.push(walk)
    this.#current = walk
    if (walk.known.restingFor === 0) return walk
    walk.known.restingFor--
    this.#hasStopped = true
    return undefined
  }

  end(): void {
    if (this.reads > 1) this.stats.noteLoop()
    else this.stats.hasLooped ??= false
    if (this.#hasStopped) return
    if (this.#wastedWalk !== undefined && !this.#hasUsedGuess) this.#rest(this.#wastedWalk)
    else for (const walk of this.#walks) walk.record()
  }

  /** Guesses keep being wasted, as where each turn of the loop writes or waits. */
  #rest(walk: Walk): void {
    walk.known.restingFor = LOOPS_UNTIL_RETRY
    this.#hasStopped = true
  }

  /** Another column may fit the same first values, as small ids do. One more search can tell them apart. */
  #abandon(walk: Walk): void {
    if (this.#wastedWalk !== undefined) this.#rest(walk)
    this.#wastedWalk = walk
    this.#current = undefined
    this.#walks.pop()
  }

  #follow(sources: Sources, { inputs }: Read): Walk | undefined {
    const walk = this.#current
    const table = walk && sources.get(walk.pattern.sourceId)?.tableAt(walk.pattern.path)
    if (walk === undefined || table === undefined) return undefined
    const row = findRow(table, walk.pattern, inputs, walk.row)
    if (row === -1) return undefined
    walk.moveTo(table, row)
    return walk
  }

  /** A known loop is guessed from its first read on. */
  #recall(sources: Sources, { inputs, place }: Read): Walk | undefined {
    if (!this.stats.hasLooped || this.#wastedWalk !== undefined) return undefined
    for (const source of sources.newestFirst()) {
      const known = this.#memory.findLoop(this.#templateId, place, source.id)
      if (known === undefined || this.#walks.some((walk) => walk.known === known)) continue
      const { pattern } = known
      const table = source.tableAt(pattern.path)
      const row = table === undefined ? -1 : findRow(table, pattern, inputs)
      if (row !== -1) return new Walk(known, place !== 0, { pattern, table: table as Table, row }, 1)
    }
    return undefined
  }

  #search(sources: Sources): Walk | undefined {
    if (this.reads < this.#nextSearch) return undefined
    // In a loop inside a loop, or after a lookup of something else, only the latest reads fit one list.
    for (const length of new Set([this.#history.length, 2])) {
      const reads = this.#history.slice(-length)
      const match = findPattern(
        sources,
        reads.map(({ inputs }) => inputs),
        this.#templateId,
      )
      if (match === undefined) continue
      const { pattern, source, row } = match
      const { place } = reads[0] as Read
      const known = this.#memory.recordLoop(this.#templateId, place, pattern)
      return new Walk(
        known,
        place !== 0,
        { pattern, table: source.tableAt(pattern.path) as Table, row },
        length,
      )
    }
    // Values that are in no list must not cost a search each.
    if (this.reads >= HISTORY) this.#nextSearch = 2 * this.reads
    return undefined
  }
}
