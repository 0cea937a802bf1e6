import { PerSession, type PerSessionOptions } from '../session/per-session.js'
import type { Context } from '../session/protocol.js'
import type { CacheDefinition } from './cache-definition.js'
import { pendingFlight } from './flight.js'
import { SessionCache } from './session-cache.js'

/** A cache's place in every session. */
export class InSessions<V> extends PerSession<SessionCache<V>> {
  constructor(definition: CacheDefinition, options: PerSessionOptions) {
    super(definition, options, (owner, session) => new SessionCache(owner, session, definition))
  }

  /** Without its entries, a walk that is under way at the end would fetch each node once for each path to it. */
  protected override outlivesEnd(caller: Context | undefined): boolean {
    return pendingFlight(caller) !== undefined
  }
}
