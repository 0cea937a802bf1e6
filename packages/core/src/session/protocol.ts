// The objects that cross between copies of the core: the ESM build, the CJS build, and other installed releases.
// Earlier releases read and write these members by these names. So a member is never renamed or removed, and a new
// one is optional, since a session that an older copy made starts without it. Each has one file that owns it.
import type { CacheSummary, Session } from './types.js'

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
  /** Removes what was fetched or is being fetched, and keeps what was placed. `tags` are those that were invalidated. */
  dropFetched?(tags: readonly string[]): void
  /** Whether it compares its entries with the session's `writes`. Any other cache is emptied at each write. */
  readonly countsWrites?: boolean
  /** Lets go of what it has kept past the end, for the work under a pending fetch. */
  releaseEntries?(): void
}

/** A session as the library sees it. */
export interface InternalSession extends Session {
  readonly aborted: boolean
  /** Whether its end gave memory back to a pool. */
  readonly recycled: boolean
  /** Rules out a clean end. */
  taint(): void
  stateOf(owner: object): SessionState | undefined
  attach(state: SessionState): void

  /** `memory.ts`: the number of holds, and whether it reuses memory. */
  pending: number
  revokes?: boolean
  /** `nesting.ts`: the nearest session in whose code it was opened. */
  enclosing?: InternalSession | undefined
  /** For a session that the application opened, until its end: the context of the code that did so. */
  openedIn?: Context | undefined
  /** The outermost such session, for one that the application opened. A request's session has none. */
  readonly origin?: InternalSession | undefined
  /** `streams.ts`: whether it is a stream, and how old a fetched value may be. */
  request?: { readonly isLongLived: boolean; readonly ageLimitMs?: number } | undefined
  /** Where the age limit was lifted: what `request` was before. */
  liftedRequest?: InternalSession['request']
  /** `invalidate.ts`: the last of its caches to be first used, which links to the others. */
  caches?: TaggedCache | undefined
  /** `outdated.ts`: how many invalidations have reached it, and the number of the last one for each tag. */
  invalidations?: { count: number; readonly lastByTag: Map<string, number> } | undefined
  /** `flight.ts`: how many flights are fetching for its entries. */
  flights?: number
  /** `cycles.ts`: whether the work of a batch has needed one of that batch's rows. */
  hasChains?: boolean
  /** `writes.ts`: how many writes it has seen, and how many transactions with no callback it has open. */
  writes?: number
  heldTransactions?: number
  /** `peers.ts`: which of its rows belong together. */
  peers?: object | undefined
  /** `bypass.ts`: whether it has ever had a region, a paused tag or a transaction, and its paused tags. */
  passing?: boolean
  pauses?: Set<{ tag: string }> | undefined
  /** `exchange.ts`: tells a runtime that stops with the response of work that goes on. */
  keepAlive?: ((work: Promise<unknown>) => void) | undefined
  /** `opener.ts`: whether the application opened it. */
  wasAskedFor?: boolean

  /** Only earlier releases set these. */
  outer?: InternalSession | undefined
  cycles?: number
}

/** What the async context holds: a session, or a stretch of code in the session `base`. */
export interface Context extends InternalSession {
  readonly base?: InternalSession
  /** The innermost fetch that it is under. */
  readonly flight?: object | undefined
  /** Only under `uncached`, `writing` or a transaction. */
  readonly region?: RegionRules | undefined
  /** What earlier releases have in place of `region`. */
  readonly zone?: Map<object, unknown>
}

export interface RegionRules {
  readonly isUncached: boolean
  readonly isWriting: boolean
  readonly transaction: OpenTransaction | undefined
}

/** One run of a transaction's callback, as a cache sees it. */
export interface OpenTransaction {
  readonly outer: OpenTransaction | undefined
  readonly isOver: boolean
  onEnd(listener: (isCommitted: boolean) => void): void
}

/** Gives fetches their spans. */
export interface FetchTracer {
  /** Stands for the running code's span, if it has one. */
  caller(): object | undefined
  /** Calls `fn` in a span, which ends when its result settles. A batch has `callers`. */
  trace<T>(cache: string, keys: number, callers: ReadonlySet<object> | undefined, fn: () => T): T
}
