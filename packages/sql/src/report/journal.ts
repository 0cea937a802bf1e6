import type { Sources } from '../session/sources.js'
import type { Rows } from '../session/tables.js'
import type { Entry, QueryEvent, QueryLog } from './query-log.js'

const MAX_STEPS = 128
/** In bytes, of the values and rows that waiting entries hold. */
const MAX_WEIGHT = 2 ** 16

/** A statement that the log has not heard all of. */
export interface JournalEntry extends Entry {
  readonly start: number
  /** These three are set when it ends. */
  end: number
  outcome: QueryEvent['outcome']
  rows: Rows | undefined
  /** Set once the log has heard of its start. */
  event: QueryEvent | undefined
}

/**
 * Collects a session's statements, and passes them to its log in batches, in the order in which they
 * began and ended. Between two statements an ORM pushes the log's code and tables out of the processor's
 * caches, so logging each as it comes takes several times as long.
 */
export class Journal {
  readonly #log: QueryLog
  readonly #sources: Sources
  readonly #onFault: (error: unknown) => void
  /** Each entry is here twice: for its start, and for its end. */
  #steps: JournalEntry[] = []
  #weight = 0

  constructor(log: QueryLog, sources: Sources, onFault: (error: unknown) => void) {
    this.#log = log
    this.#sources = sources
    this.#onFault = onFault
  }

  /** `textLength` is that of its SQL, which its literals keep alive. */
  began(entry: JournalEntry, textLength: number): void {
    let weight = textLength
    for (const input of entry.inputs) weight += input?.length ?? 0
    this.#add(entry, weight)
  }

  /** `rows` are kept as a place where later loops may find their values. */
  ended(entry: JournalEntry, outcome: QueryEvent['outcome'], now: number, rows: Rows | undefined): void {
    entry.end = now
    entry.outcome = outcome
    entry.rows = rows
    this.#add(entry, rows?.bytes ?? 0)
  }

  flush(): void {
    const steps = this.#steps
    if (steps.length === 0) return
    this.#steps = []
    this.#weight = 0
    for (const entry of steps) {
      try {
        this.#pass(entry)
      } catch (error) {
        this.#onFault(error)
      }
    }
  }

  #add(entry: JournalEntry, weight: number): void {
    this.#weight += weight
    if (this.#steps.push(entry) >= MAX_STEPS || this.#weight > MAX_WEIGHT) this.flush()
  }

  #pass(entry: JournalEntry): void {
    if (entry.event === undefined) {
      entry.event = this.#log.open(entry, entry.start)
      return
    }
    this.#log.close(entry.event, entry.outcome, entry.end)
    if (entry.rows !== undefined) this.#sources.add(entry.template, entry.rows)
  }
}
