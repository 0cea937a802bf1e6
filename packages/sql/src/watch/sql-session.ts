import { type CacheSummary, NoSessionError } from '@reqcache/core'
import {
  type Context,
  contextNow,
  type InternalSession,
  type SessionState,
  shared,
} from '@reqcache/core/internal'
import { ResultCache } from '../cache/result-cache.js'
import type { Query } from '../connection/query.js'
import type { PrefetchMemory } from '../prefetch/memory.js'
import { Prefetcher } from '../prefetch/prefetcher.js'
import { Counts } from '../report/counts.js'
import type { FindingOptions } from '../report/findings.js'
import { Journal } from '../report/journal.js'
import { QueryLog } from '../report/query-log.js'
import { reportOf } from '../report/query-report.js'
import { Tracer } from '../report/tracer.js'
import type { QueryReport } from '../report/types.js'
import { Sources } from '../session/sources.js'
import { WaitWindow } from '../session/wait-window.js'
import type { Statements } from '../statement/statements.js'
import { preload } from './preload.js'

/** Whether the process has ever called `queryReport`. */
const reports = shared('sql.v3.reports', () => ({ areAskedFor: false }))
const owner = shared('sql.v3.owner', () => ({}))

export const DEFAULT_FINDING_OPTIONS: FindingOptions = {
  ignore: [],
  threshold: 3,
  isPrefetchOn: false,
  maxAgeMs: 1000,
}

/** What a session and its statements need of their driver's watcher. */
export interface WatchSettings {
  readonly statements: Statements
  readonly prefetchMemory: PrefetchMemory
  readonly prefetch: boolean
  readonly callSites: boolean
  readonly printsFindings: boolean
  bytesToReport(query: Query): number
}

export type SessionQuery = Query<SqlSession>

/** One session's statements, on any driver. In summaries and `Server-Timing` it is the cache "sql". */
export class SqlSession implements SessionState {
  readonly owner: object = owner
  readonly session: InternalSession
  readonly results: ResultCache
  readonly sources: Sources = new Sources()
  readonly counts: Counts = new Counts()
  readonly window: WaitWindow = new WaitWindow(() => this.#waited())
  /** As the watcher of its last statement has them. */
  findingOptions: FindingOptions = DEFAULT_FINDING_OPTIONS
  acrossWaits = false
  /** The listeners that will hear of its end. */
  readonly reportsTo: unknown[] = []
  /** Whether anybody is known to want its report. If not, its statements are logged only once one does. */
  isReported: boolean = reports.areAskedFor
  readonly #journal = new Journal(() => this.#openLog(), this.sources)
  #log: QueryLog | undefined
  #tracer: Tracer | undefined
  #prefetcher: Prefetcher | undefined

  constructor(session: InternalSession) {
    this.session = session
    this.results = new ResultCache(session)
  }

  get log(): QueryLog {
    this.#journal.flush()
    return this.#openLog()
  }

  get tracer(): Tracer {
    this.#tracer ??= new Tracer()
    return this.#tracer
  }

  prefetcherOf(watcher: WatchSettings): Prefetcher {
    this.#prefetcher ??= new Prefetcher(this.sources, watcher.prefetchMemory)
    return this.#prefetcher
  }

  /** Whether prefetch, or a report that might offer it, needs to know if `query` can be guessed. */
  mayBeInLoop({ template, inputs, origin }: Query, watcher: WatchSettings): boolean {
    if (inputs.length === 0) return false
    if (watcher.prefetch) return this.prefetcherOf(watcher).mayBeInLoop(template)
    const { threshold } = this.findingOptions
    return (
      watcher.printsFindings && origin.ordinal >= threshold && this.log.mayBecomeLoop(template, threshold)
    )
  }

  /** `query` is about to be sent, or held for the cache to answer. */
  began(query: Query): void {
    query.waits = this.acrossWaits ? 0 : this.window.waits
    query.invalidations = this.results.invalidations
    this.#journal.began(query)
    if (this.session.ended) this.#closeJournal()
  }

  /** Its rows are kept as a place where later loops may find their values. */
  ended(query: Query, watcher: WatchSettings): void {
    const isSource = query.outcome === 'sent' && !query.hasFailed && !this.session.ended
    if (isSource && !watcher.prefetch && watcher.bytesToReport(query) > 0) query.rows = query.call?.result
    if (!this.session.ended) this.#journal.ended(query)
    else if (query.event !== undefined) this.log.close(query.event, query)
    if (!isSource || !watcher.prefetch) return
    // The prefetcher needs these rows at once. The log must first look for its loops among the earlier ones.
    if (watcher.callSites) this.#journal.flush()
    this.#prefetcher?.answered(query)
    const { call, batch, template } = query
    if (call?.result !== undefined) this.sources.add(template, call.result)
    for (const { result } of batch?.guesses ?? []) if (result) this.sources.add(template, result)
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
    this.#closeJournal()
    this.#prefetcher?.end()
    this.results.drop()
    this.sources.clear()
    // Sockets and timers keep pointing at a session, which must not keep a request's values alive.
    for (const group of this.#log?.groups.values() ?? []) group.samples = undefined
    return false
  }

  #openLog(): QueryLog {
    this.#log ??= new QueryLog(this.sources, this.counts)
    return this.#log
  }

  #closeJournal(): void {
    if (this.isReported || reports.areAskedFor) this.#journal.flush()
    else this.#journal.discard()
  }

  #waited(): void {
    if (!this.acrossWaits) this.results.drop()
    if (this.isReported) this.#journal.flush()
    this.sources.shrink()
  }
}

/** Of an open session that has used a watched driver or pool. */
export function existingSqlSession(context: Context | undefined): SqlSession | undefined {
  const session = context?.base ?? context
  return session?.ended === false ? (session.stateOf(owner) as SqlSession | undefined) : undefined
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
  const session = contextNow()
  if (session === undefined) {
    throw new NoSessionError(
      'queryReport() was called outside a session. Call it in a request, or in runSession(() => ...).',
    )
  }
  reports.areAskedFor = true
  const state = session.stateOf(owner) as SqlSession | undefined
  return state?.report() ?? reportOf(new QueryLog(new Sources()), DEFAULT_FINDING_OPTIONS, '')
}
