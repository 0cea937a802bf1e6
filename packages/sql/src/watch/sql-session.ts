import { type CacheSummary, NoSessionError } from '@reqcache/core'
import {
  type Context,
  type InternalSession,
  type SessionState,
  shared,
  storage,
} from '@reqcache/core/internal'
import { Results } from '../cache/results.js'
import { Prefetcher } from '../prefetch/prefetcher.js'
import type { Counts } from '../report/counts.js'
import type { FindingOptions } from '../report/findings.js'
import { Journal } from '../report/journal.js'
import { QueryLog } from '../report/query-log.js'
import { reportOf } from '../report/query-report.js'
import { Tracer } from '../report/tracer.js'
import type { QueryReport } from '../report/types.js'
import { Sources } from '../session/sources.js'
import { WaitWindow } from '../session/wait-window.js'
import { reportFault } from './faults.js'
import { preload } from './preload.js'

const owner = shared('sql.v2.owner', () => ({}))

export const DEFAULT_FINDING_OPTIONS: FindingOptions = { ignore: [], threshold: 3, isPrefetchOn: false }

/** One session's statements, on any driver. In summaries and `Server-Timing` it is the cache "sql". */
export class SqlSession implements SessionState {
  readonly owner: object = owner
  readonly session: InternalSession
  readonly results: Results
  readonly sources: Sources = new Sources()
  readonly #log = new QueryLog(this.sources)
  readonly counts: Counts = this.#log.counts
  readonly journal: Journal = new Journal(this.#log, this.sources, reportFault)
  readonly window: WaitWindow = new WaitWindow(() => this.#waited())
  /** As the watcher of its last statement has them. */
  findingOptions: FindingOptions = DEFAULT_FINDING_OPTIONS
  acrossWaits = false
  /** The listeners that will hear of its end. */
  readonly reportsTo: unknown[] = []
  #tracer: Tracer | undefined
  #prefetcher: Prefetcher | undefined

  constructor(session: InternalSession) {
    this.session = session
    this.results = new Results(session)
  }

  get log(): QueryLog {
    this.journal.flush()
    return this.#log
  }

  get tracer(): Tracer {
    this.#tracer ??= new Tracer()
    return this.#tracer
  }

  get prefetcher(): Prefetcher {
    this.#prefetcher ??= new Prefetcher(this.sources)
    return this.#prefetcher
  }

  report(options: FindingOptions = this.findingOptions): QueryReport {
    return reportOf(
      this.log,
      options,
      options.ignore.length > 0 ? (preload.current?.routeOf(this) ?? '') : '',
    )
  }

  summarize(): CacheSummary {
    const { cached, sent } = this.counts
    return { name: 'sql', hits: cached, misses: sent, fetches: sent, objects: 0, overflows: 0 }
  }

  release(): boolean {
    this.journal.flush()
    this.#prefetcher?.end()
    this.results.drop()
    this.sources.clear()
    // Sockets and timers keep pointing at a session, which must not keep a request's values alive.
    for (const group of this.#log.groups.values()) group.samples = undefined
    return false
  }

  #waited(): void {
    if (!this.acrossWaits) this.results.drop()
    this.journal.flush()
    this.sources.shrink()
  }
}

/** Of an open session that has used a watched driver or pool. */
export function existingSqlSession(context: Context | undefined): SqlSession | undefined {
  return context === undefined || context.ended
    ? undefined
    : (context.stateOf(owner) as SqlSession | undefined)
}

/** It is absent without an open session. */
export function sqlSessionOf(context: Context | undefined): SqlSession | undefined {
  const session = context?.base ?? context
  if (session === undefined || session.ended) return undefined
  let state = session.stateOf(owner) as SqlSession | undefined
  if (state === undefined) {
    state = new SqlSession(session)
    session.attach(state)
  }
  return state
}

/**
 * The statements that the current session has run so far on watched drivers, and which were wasted.
 *
 * @example
 * assert.deepEqual(queryReport().findings, [])
 */
export function queryReport(): QueryReport {
  const session = storage.getStore()
  if (session === undefined) {
    throw new NoSessionError(
      'queryReport() was called outside a session. Call it in a request, or in runSession(() => ...).',
    )
  }
  const state = session.stateOf(owner) as SqlSession | undefined
  return state?.report() ?? reportOf(new QueryLog(new Sources()), DEFAULT_FINDING_OPTIONS, '')
}
