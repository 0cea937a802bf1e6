import { warn } from '@reqcache/core/internal'

let hasWarned = false

/** A fault in logging or guessing must not fail the application's statement, which needs neither. */
export function reportFault(error: unknown): void {
  if (hasWarned) return
  hasWarned = true
  warn(
    'REQCACHE_SQL_FAULT',
    'A statement could not be logged or prefetched, and went on without. This is reported once.',
    error,
  )
}
