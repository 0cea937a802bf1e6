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

/** What one session has asked of the database. It holds no parameter and no literal. */
export interface QueryReport {
  statements: number
  sent: number
  cached: number
  /** The time of the statements that were sent, summed. */
  durationMs: number
  /** In the order in which each first ran. */
  groups: QueryGroup[]
}
