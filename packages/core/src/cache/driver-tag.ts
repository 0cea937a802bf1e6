// One tag is kept fresh from outside the core, by a watched database driver. The core must know of it, because it
// warns exactly when that package is not loaded. No other file of the core names it.
import type { InternalSession } from '../session/protocol.js'
import { driverWatches } from '../session/store.js'

export const DRIVER_TAG = 'sql'

export const UNWATCHED_PROBLEM: string =
  `is tagged '${DRIVER_TAG}', and no database driver is watched, so a write does not empty it. Call watchQueries(pg) ` +
  `from @reqcache/sql at start-up, or invalidate('${DRIVER_TAG}') after each write.`

/** Whether `tag` is in use although no cache has declared it. */
export function isWatchedTag(tag: string): boolean {
  return tag === DRIVER_TAG && (driverWatches.drivers > 0 || driverWatches.isPreloaded)
}

/** Calls back if no driver is watched while `session` runs. */
export function ifUnwatched(session: InternalSession, callback: () => void): void {
  if (driverWatches.drivers > 0) return
  // A driver may be watched as it is loaded, which the first fetch may do.
  if (driverWatches.isPreloaded) session.onEnd(() => driverWatches.drivers > 0 || callback())
  else callback()
}
