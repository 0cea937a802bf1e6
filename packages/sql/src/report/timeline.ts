import { fingerprint } from '../statement/fingerprint.js'
import type { Template } from '../statement/template.js'
import type { Value } from '../statement/values.js'

const MAX_EVENTS = 300
const MAX_WORDS = 5000
/** What a segment of a path must look like to be shown in a route's name at all. */
export const PATH_WORD: RegExp = /^(?:[a-z][a-z_-]{0,23}|v\d{1,2})$/i

/** A session's first statements, for the report's page, and the words among its values, to hide them in its route's name. */
export class Timeline<Event> {
  readonly events: Event[] = []
  readonly #words = new Set<number>()

  add(event: Event, { strings }: Template, inputs: readonly Value[]): void {
    if (this.events.length < MAX_EVENTS) this.events.push(event)
    if (this.#words.size >= MAX_WORDS) return
    for (const string of strings) this.#words.add(string)
    for (const input of inputs) {
      if (typeof input !== 'string') continue
      // A value may be inside an array, a JSON document or a LIKE pattern.
      for (const word of input.match(/[a-z][\w-]*/gi) ?? []) {
        if (this.#words.size < MAX_WORDS && PATH_WORD.test(word))
          this.#words.add(fingerprint(word.toLowerCase()))
      }
    }
  }

  /** Whether `word` may have been a value. Once there were too many to remember, any may. */
  mayBeValue(word: string): boolean {
    const words = this.#words
    return (
      words.size >= MAX_WORDS || words.has(fingerprint(word.toLowerCase())) || words.has(fingerprint(word))
    )
  }
}
