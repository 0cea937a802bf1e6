import type { InternalSession, SessionState } from './protocol.js'

/** The session in whose code `session` was opened, or one further out if that has ended. Older copies record less. */
export function enclosingOf(session: InternalSession): InternalSession | undefined {
  return session.enclosing ?? session.origin ?? session.outer
}

/** `session` if it is open, and otherwise the nearest open one around it. */
export function nearestOpen(session: InternalSession | undefined): InternalSession | undefined {
  let nearest = session
  while (nearest?.ended) nearest = enclosingOf(nearest)
  return nearest
}

/** The states that `owner` has in the open sessions around `session`, from the nearest. */
export function* statesAround(session: InternalSession, owner: object): Generator<SessionState> {
  for (let outer = nearestOpen(enclosingOf(session)); outer; outer = nearestOpen(enclosingOf(outer))) {
    const state = outer.stateOf(owner)
    if (state !== undefined) yield state
  }
}
