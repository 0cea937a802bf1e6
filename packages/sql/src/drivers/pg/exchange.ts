import type { LookUpRows } from '../../connection/driver-call.js'
import type { Message } from './types.js'

/** Statements of our own. The client hears none of their messages. */
export interface Exchange {
  /** The error that it met. If the connection then closes, that was the reason, and the client is given it. */
  readonly error: Message | undefined
  hear(name: string, message: Message): void
  /** The server is ready again. Returns whether that also ends the caller's own statement. */
  end(): boolean
}

/** A question for the catalog, in a round trip of its own. */
export class LookUp implements Exchange {
  error: Message | undefined = undefined
  readonly #rows: (string | null)[][] = []
  readonly #done: (rows: LookUpRows | undefined) => void

  constructor(done: (rows: LookUpRows | undefined) => void) {
    this.#done = done
  }

  hear(name: string, message: Message): void {
    if (name === 'errorMessage') this.error = message
    else if (name === 'dataRow') this.#rows.push(message.fields as (string | null)[])
  }

  end(): boolean {
    this.#done(this.error === undefined ? this.#rows : undefined)
    return false
  }
}
