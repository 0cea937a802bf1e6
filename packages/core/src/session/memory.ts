import type { InternalSession } from './protocol.js'

/** Work in flight that may use a session's memory. If the session ends before `done`, that memory is not reused. */
export class MemoryHold {
  #session: InternalSession | undefined

  constructor(session: InternalSession) {
    this.#session = session
    session.pending++
  }

  /** Only the first call counts. */
  done(): void {
    if (this.#session !== undefined) this.#session.pending--
    this.#session = undefined
  }
}

export function isMemoryHeld(session: InternalSession): boolean {
  return session.pending !== 0
}

/** Whether a clean end would take memory away from `session`. */
export function reusesMemory(session: InternalSession): boolean {
  return session.revokes === true
}

export function markReusesMemory(session: InternalSession): void {
  session.revokes = true
}
