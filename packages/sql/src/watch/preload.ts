import { type InternalSession, shared } from '@reqcache/core/internal'
import type { QueryLog } from '../report/query-log.js'

/** What `register` offers to the rest of the package, in every copy of it. */
export interface Preload {
  /** Watches a driver with the preload's settings, unless it does already. */
  watch(driver: object): void
  routeOf(state: { readonly session: InternalSession; readonly log: QueryLog }): string
}

/** `hasOwnWatch` is whether the application has called `watchQueries` itself. */
export const preload: { current: Preload | undefined; hasOwnWatch: boolean } = shared(
  'sql.v3.preload',
  () => ({
    current: undefined,
    hasOwnWatch: false,
  }),
)
