import { PerSession, type PerSessionOptions } from '../session/per-session.js'
import type { Context, InternalSession } from '../session/protocol.js'
import type { CacheDefinition } from './cache-definition.js'
import { pendingFlight } from './flight.js'
import { SessionCache } from './session-cache.js'

/** A cache's place in every session. */
export class InSessions<V> extends PerSession<SessionCache<V>> {
  constructor(definition: CacheDefinition, options: PerSessionOptions) {
    super(definition, options, (owner, session) => {
      this.#noteReadersAround(session)
      return new SessionCache(owner, session, definition)
    })
  }

  /** Without its entries, a walk that is under way at the end would fetch each node once for each path to it. */
  protected override outlivesEnd(caller: Context | undefined): boolean {
    return pendingFlight(caller) !== undefined
  }

  /** A fetcher that reads this cache in a session of its own has read it all the same. */
  #noteReadersAround(session: InternalSession): void {
    let opener = session.openedIn
    while (opener !== undefined && pendingFlight(opener) === undefined)
      opener = (opener.base ?? opener).openedIn
    const around = opener && this.enterFrom(opener)
    if (around === undefined) return
    around.noteReader(opener)
    around.wasReadInside = true
  }
}
