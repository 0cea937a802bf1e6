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
