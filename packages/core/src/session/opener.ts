import type { InternalSession } from './protocol.js'

/** Whether the application's own code or adapter asked for this request's session, and not only a tool around it. */
export function openedByApplication(session: InternalSession): boolean {
  return session.wasAskedFor === true
}

export function setOpenedByApplication(session: InternalSession, value: boolean): void {
  session.wasAskedFor = value
}
