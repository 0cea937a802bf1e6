// The objects that cross between copies of the core: the ESM build, the CJS build, and other installed releases.
// Earlier releases read and write these members by these names. So a member is never renamed or removed, and a new
// one is optional, since a session that an older copy made starts without it. Each has one file that owns it.
import type { CacheSummary, Session } from '../types.js'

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
