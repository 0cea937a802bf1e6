// Every value that copies of the core share. Earlier releases look for them under these names and in these shapes.
import { AsyncLocalStorage } from 'node:async_hooks'
import { processGlobal } from './process-global.js'
import type { Context, FetchTracer, InternalSession } from './protocol.js'
import type { SessionStats } from './types.js'

export const storage: AsyncLocalStorage<Context> = processGlobal('storage', () => new AsyncLocalStorage())

export const totals: SessionStats = processGlobal('totals', () => ({ active: 0, opened: 0, aborted: 0 }))

/** Something that has counters. Held weakly, so being measured keeps nothing alive. */
export interface Source {
  readonly name: string
  readonly kind: 'cache' | 'bytes'
  readonly target: WeakRef<{ stats(): object }>
}

export const sources: Set<Source> = processGlobal('sources', () => new Set())

/** How many live caches have each tag. */
export const declaredTags: Map<string, number> = processGlobal('tags', () => new Map())

/** The unknown tags that a warning has named. */
export const reportedTags: Set<string> = processGlobal('tags.reported', () => new Set())

/** How many database drivers are watched, and whether one will be as soon as it is loaded. */
export const driverWatches: { drivers: number; isPreloaded: boolean } = processGlobal('sqlWatches', () => ({
  drivers: 0,
  isPreloaded: false,
}))

/** The objects that were given to `byIdentity`. There is no set until one is. */
export const comparedByIdentity: { objects: WeakSet<object> | undefined } = processGlobal(
  'byIdentity',
  () => ({
    objects: undefined,
  }),
)

export const tracing: { tracer: FetchTracer | undefined } = processGlobal('tracing', () => ({
  tracer: undefined,
}))

interface Fallback {
  session: InternalSession | undefined
  /** Gives it, if the running code may have it. */
  find?(): InternalSession | undefined
}

/** The session that code outside any other finds. Only a test has one. */
export const fallback: Fallback = processGlobal('fallback', () => ({
  session: undefined,
}))

export function fallbackSession(): InternalSession | undefined {
  return fallback.find === undefined ? fallback.session : fallback.find()
}

/** Where a request and its response keep their lifecycle. Other copies use its `session`, `handlers`, `configure` and `hold`. */
export const LIFECYCLE: unique symbol = Symbol.for('reqcache.v1.lifecycle')
