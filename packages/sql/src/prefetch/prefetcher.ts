import type { Guess } from '../cache/call.js'
import type { Recording } from '../cache/recording.js'
import type { RecordedBatch, StartRecording, Turn } from '../cache/turn.js'
import { BoundedMap } from '../session/bounded-map.js'
import type { Sources } from '../session/sources.js'
import { comingInputs, guessOf } from './guesses.js'
import type { Lessons } from './lessons.js'
import { Loop, type Tally } from './loop.js'

const MAX_BATCH = 100
const MAX_LOOPS = 200
/** Of the statement's text, over one batch. */
const MAX_TEXT = 2 ** 18
/** Where values repeat, how many rows are looked at for each guess that is wanted. */
const ROWS_PER_GUESS = 20

/** A guess that the application has not asked for yet. */
interface Unused {
  readonly loop: Loop
  readonly batch: Tally
  readonly place: number
}

/** Follows one session's plain reads, and guesses those that come next. The cache sends and files them. */
export class Prefetcher {
  readonly #sources: Sources
  readonly #loops = new BoundedMap<number, Loop>(MAX_LOOPS)
  readonly #unused = new WeakMap<Recording, Unused>()

  constructor(sources: Sources) {
    this.#sources = sources
  }

  /** The cache will answer `turn`. Returns whether that is the first use of a guess. */
  hit({ recording, inputs }: Turn): boolean {
    const guess = recording && this.#unused.get(recording)
    if (recording === undefined || guess === undefined) return false
    this.#unused.delete(recording)
    guess.loop.used(guess.batch, guess.place)
    guess.loop.read(inputs)
    return true
  }

  /** `turn` has missed the cache. Returns the guesses to send with it, if any. */
  miss(turn: Turn, lessons: Lessons, start: StartRecording): RecordedBatch | undefined {
    const { inputs, statement } = turn
    const { template } = statement
    if (inputs.length === 0) return undefined
    const { maxSize, maxBytes } = (turn.recording as Recording).limits
    const loop = this.#loops.getOrCreate(template.id, () => new Loop(template, lessons.of(template.id)))
    loop.read(inputs)
    // A quarter, so that the guesses of a loop with several statements do not evict each other.
    const room = Math.min(
      MAX_BATCH,
      maxSize / 4,
      maxBytes / 4 / loop.lesson.resultBytes,
      template.quoted.length > 0 ? MAX_TEXT / String(turn.call.text).length : Infinity,
      lessons.affordable(loop.lesson),
    )
    const position = room >= 1 ? loop.locate(this.#sources, inputs) : undefined
    if (position === undefined) return undefined

    const wanted = Math.floor(Math.min(room, position.size))
    const guesses: Guess[] = []
    const recordings: Recording[] = []
    let rowsLeft = wanted * ROWS_PER_GUESS
    for (const coming of comingInputs(template, inputs, position)) {
      if (guesses.length === wanted || rowsLeft-- === 0) break
      const recording = start(coming)
      if (recording === undefined) continue
      recordings.push(recording)
      guesses.push(guessOf(template, coming, position.pattern))
    }
    if (guesses.length === 0) return undefined
    const batch = { sent: guesses.length, used: 0 }
    const first = loop.sent(batch)
    loop.lesson.batches++
    for (const [index, recording] of recordings.entries())
      this.#unused.set(recording, { loop, batch, place: first + index })
    return { guesses, recordings, timeoutMs: lessons.timeoutMs, maxBytes, failed: false, resent: false }
  }

  /** The server has answered the plain read `turn`, after `ms`. */
  answered({ statement, batch, call }: Turn, lessons: Lessons, ms: number): void {
    const { template } = statement
    const lesson = lessons.of(template.id)
    const results = [call.result, ...(batch?.guesses.map(({ result }) => result) ?? [])]
    // A result that is absent was too large to keep.
    lesson.resultBytes =
      results.reduce((sum, result) => sum + (result?.bytes ?? Infinity), 0) / results.length
    if (batch === undefined) lessons.tookAlone(lesson, ms)
    else if (batch.failed) this.#loops.get(template.id)?.failed()
    else lessons.tookInBatch(lesson, ms, batch.guesses.length)
  }

  end(): void {
    for (const loop of this.#loops.values()) loop.teach()
    this.#loops.clear()
  }
}
