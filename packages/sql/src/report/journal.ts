import type { Sources } from '../session/sources.js'
import { reportFault } from './faults.js'
import type { LoggedQuery, QueryLog } from './query-log.js'

const MAX_STEPS = 512
/** In bytes, of the values and rows that waiting queries hold. */
const MAX_WEIGHT = 2 ** 17

/**
 * Collects a session's queries, and passes them to its log in batches, in the order in which they began and
 * ended. Most sessions in production end with nobody having asked for their report, and are never logged.
 */
export class Journal {
  readonly #log: () => QueryLog
  readonly #sources: Sources
  /** Each query is here twice: for its start, and for its end. */
  #steps: LoggedQuery[] = []
  #weight = 0

  constructor(log: () => QueryLog, sources: Sources) {
    this.#log = log
    this.#sources = sources
  }

  began(query: LoggedQuery): void {
    let weight = typeof query.text === 'string' ? query.text.length : 0
    for (const input of query.inputs) weight += input?.length ?? 0
    this.#add(query, weight)
  }

  ended(query: LoggedQuery): void {
    this.#add(query, query.rows?.bytes ?? 0)
  }

  flush(): void {
    for (const query of this.discard()) {
      try {
        this.#pass(query)
      } catch (error) {
        reportFault(error)
      }
    }
  }

  /** Returns what it held. */
  discard(): readonly LoggedQuery[] {
    const steps = this.#steps
    if (steps.length > 0) this.#steps = []
    this.#weight = 0
    return steps
  }

  #add(query: LoggedQuery, weight: number): void {
    this.#weight += weight
    if (this.#steps.push(query) >= MAX_STEPS || this.#weight > MAX_WEIGHT) this.flush()
  }

  #pass(query: LoggedQuery): void {
    if (query.event === undefined) {
      query.event = this.#log().open(query)
      return
    }
    this.#log().close(query.event, query)
    if (query.rows !== undefined) this.#sources.add(query.template, query.rows)
  }
}
