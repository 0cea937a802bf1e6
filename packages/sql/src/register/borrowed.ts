// The command gives every request a session, and watches every driver. Caches that the application placed by
// hand then work in CI, and may fail or go stale in production, where it runs without the command.
import { hasCacheTagged, type InternalSession, openedByApplication } from '@reqcache/core/internal'
import { preload } from '../watch/preload.js'
import type { SqlSession } from '../watch/sql-session.js'

export function borrowedSession(session: InternalSession): string | undefined {
  const cache = openedByApplication(session)
    ? undefined
    : session.summary().caches.find(({ name }) => name !== 'sql')
  return (
    cache &&
    `"${cache.name}" had a session only because of the command. Without the command, it has none: mount the reqCache middleware or plugin.`
  )
}

export function borrowedWatch({ session, results }: SqlSession): string | undefined {
  if (preload.hasOwnWatch || !hasCacheTagged(session, 'sql', results)) return undefined
  return "a cache tagged 'sql' was kept fresh only because the command watches the driver. Call watchQueries(driver) at start-up."
}
