import { type CacheSummary, NoSessionError } from '@reqcache/core'
import {
  type InternalSession,
  invalidateIn,
  type SessionState,
  shared,
  storage,
} from '@reqcache/core/internal'
import { Results, SQL_TAGS } from '../cache/results.js'
import { QueryLog } from '../report/query-log.js'
import type { QueryReport } from '../report/types.js'

const owner = shared('sql.owner', () => ({}))

/** One session's statements, on any driver. In summaries and `Server-Timing` it is the cache "sql". */
export class SessionQueries implements SessionState {
  readonly owner: object = owner
  readonly session: InternalSession
  readonly log: QueryLog = new QueryLog()
  readonly results: Results
  /** Its statements under way that are not plain reads. */
  writing = 0
  /** The `onReport` listeners that will hear of it. */
  readonly reportsTo: unknown[] = []

  constructor(session: InternalSession) {
    this.session = session
    this.results = new Results(session)
  }

  invalidate(): void {
    invalidateIn(this.session, SQL_TAGS)
  }

  summarize(): CacheSummary {
    const { cached, sent } = this.log
    return { name: 'sql', hits: cached, misses: sent, fetches: sent, objects: 0, overflows: 0 }
  }

  release(): boolean {
    this.results.clear()
    return false
  }
}

export function queriesOf(session: InternalSession): SessionQueries {
  let queries = session.stateOf(owner) as SessionQueries | undefined
  if (queries === undefined) {
    queries = new SessionQueries(session)
    session.attach(queries)
  }
  return queries
}

export function currentLog(): QueryLog {
  const session = storage.getStore()
  if (session === undefined) {
    throw new NoSessionError(
      'queryReport() was called outside a session. Call it in a request, or in runSession(() => ...).',
    )
  }
  return (session.stateOf(owner) as SessionQueries | undefined)?.log ?? new QueryLog()
}

/**
 * The statements that the current session has run so far, on watched drivers.
 *
 * @example
 * const loops = queryReport().groups.filter(({ count, duplicates }) => count - duplicates >= 3)
 */
export function queryReport(): QueryReport {
  return currentLog().report()
}
