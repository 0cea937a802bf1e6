import { shared } from '@reqcache/core/internal'
import type { LookUpRows } from '../connection/driver-call.js'

/** A statement of our own for PostgreSQL. `learn` gets no rows if it failed. */
export interface Question {
  readonly sql: string
  learn(rows: LookUpRows | undefined): void
}

/** Counts the statements of this process that may have changed what a catalog says. */
export const definitions: { count: number } = shared('sql.v3.definitions', () => ({ count: 0 }))
