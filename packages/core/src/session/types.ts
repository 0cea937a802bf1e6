/** What one cache, loader or byte arena did in one session. */
export interface CacheSummary {
  name: string
  hits: number
  misses: number
  fetches: number
  /** Objects or buffers taken, overflows included. */
  objects: number
  overflows: number
}

/** What a session did. It holds no keys and no values, so it is safe to log. */
export interface SessionSummary {
  id: number
  outcome: 'open' | 'completed' | 'failed' | 'aborted'
  durationMs: number
  caches: CacheSummary[]
}

/** Counts for the whole process. */
export interface SessionStats {
  active: number
  opened: number
  aborted: number
}

/** The lifetime of one request or job. Every cache keeps its entries per session. */
export interface Session {
  readonly id: number
  readonly ended: boolean
  /** Fires when the session is aborted, and not when it ends. */
  readonly signal: AbortSignal
  /** Calls `fn` in this session. */
  run<T>(fn: () => T): T
  /** Ties `fn` to this session, for callback APIs that lose or swap the async context. */
  bind<F extends (...args: never[]) => unknown>(fn: F): F
  /** Makes the end wait for `work`. A rejection becomes a process warning. */
  waitUntil(work: PromiseLike<unknown>): void
  /** Calls `listener` exactly once: inside the session, before its entries are released. */
  onEnd(listener: (summary: SessionSummary) => void): void
  /** Fires `signal`. Entries stay readable until the end. */
  abort(reason?: unknown): void
  /** Ends the session once all `waitUntil` work has settled. The first call sets the outcome. */
  end(outcome?: 'completed' | 'failed'): void
  summary(): SessionSummary
}

/** All that a session knows of a cache or an arena: something to count and to release. */
export interface SessionState {
  readonly owner: object
  summarize(): CacheSummary
  /** Drops every value. Memory may be reused only if `clean`; returns whether any was. Never throws. */
  release(clean: boolean): boolean
}

/** What `invalidate` needs of a cache's state. */
export interface TaggedCache {
  readonly tags: readonly string[]
  readonly previous: TaggedCache | undefined
  clear(): void
}

/**
 * A session as the library sees it. Sessions cross between installed copies, so this interface and
 * `SessionState` may only gain optional members, which a session made by an older copy starts without.
 */
export interface InternalSession extends Session {
  readonly aborted: boolean
  /** Whether its end gave memory back to a pool. */
  readonly recycled: boolean
  /** Work in flight that may hold the session's memory. An end while it is above 0 is not clean. */
  pending: number
  /** Whether a clean end would take memory away from it. */
  revokes?: boolean
  /** The outermost session in whose code this one was opened. A request's session has none. */
  readonly origin?: InternalSession | undefined
  /** For a session of the fetch adapter: the session that a Node server gave the same request, if any. */
  outer?: InternalSession | undefined
  /** Until its end, an adapter's session knows whether its request has become a stream or a socket. */
  request?: { readonly isLongLived: boolean } | undefined
  /** Set by each `openSession`. A preload clears it, to learn whether the application has an adapter of its own. */
  wasAskedFor?: boolean
  /** The last of its caches to be first used, which links to the others. */
  caches?: TaggedCache | undefined
  /** Whether `uncached` or a paused tag has ever applied in it. Until then, caches skip that check. */
  passing?: boolean
  pauses?: Set<{ tag: string }> | undefined
  /** Only copies of earlier releases use it. */
  cycles?: number
  /** Rules out a clean end. */
  taint(): void
  stateOf(owner: object): SessionState | undefined
  attach(state: SessionState): void
}

/** What the async context holds: a session, or a stretch of code in the session `base`. */
export interface Context extends InternalSession {
  readonly base?: InternalSession
  /** Only under `uncached`: what its calls share, by owner, such as the batch that a loader is collecting. */
  readonly zone?: Map<object, unknown>
}
