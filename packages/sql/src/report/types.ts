/** One shape of statement in one session. */
export interface QueryGroup {
  /** The statement, with `?` for each literal. */
  sql: string
  count: number
  /** Those that had the same text and values as an earlier one. */
  duplicates: number
  durationMs: number
  /** Up to five places that ran it, as `file:line`. Empty unless `callSites` is on. */
  sites: string[]
}

/** Statements that one session need not have sent. */
export interface QueryFinding {
  /** A `duplicate` repeats an earlier read exactly. An `N+1` is one statement for each row of something. */
  kind: 'duplicate' | 'N+1'
  /** The statement, with `?` for each literal. Of a loop with several, it is the one that ran most often. */
  sql: string
  count: number
  /** The line that ran it and up to two of its callers, as `file:line`. Empty unless `callSites` is on. */
  sites: string[]
  fix: string
}

/** What one session has asked of the database. It holds no parameter and no literal. */
export interface QueryReport {
  statements: number
  sent: number
  /** Answered without the database, from an earlier read or from a guess. */
  cached: number
  /** How often it waited for the database. */
  roundTrips: number
  /** Reads that were sent as guesses, and those of them that the application has not asked for. */
  prefetched: number
  unused: number
  /** The time of the statements that were sent, summed. */
  durationMs: number
  /** In the order in which each first ran. */
  groups: QueryGroup[]
  findings: QueryFinding[]
}
