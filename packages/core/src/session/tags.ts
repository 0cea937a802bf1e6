import { callers, warn } from '../diagnostics/warnings.js'
import { shared } from './shared.js'
import type { InternalSession } from './types.js'

/** Tags that are made from data, as in `invalidate('user:' + id)`, must not flood the log. */
const MAX_REPORTED = 10

/** How many live caches have each tag. */
const declared = shared('tags', () => new Map<string, number>())
const reported = shared('tags.reported', () => new Set<string>())

const collected = new FinalizationRegistry<readonly string[]>((tags) => count(tags, -1))

/** What `@reqcache/sql` tells of itself, since only it keeps the tag `'sql'` fresh. */
export const sqlWatches: { drivers: number; isPreloaded: boolean } = shared('sqlWatches', () => ({
  drivers: 0,
  isPreloaded: false,
}))

/** Makes `tags` known for as long as `owner` lives. */
export function declareTags(owner: object, tags: readonly string[]): void {
  if (tags.length === 0) return
  count(tags, 1)
  collected.register(owner, tags)
}

function count(tags: readonly string[], change: number): void {
  for (const tag of tags) {
    const owners = (declared.get(tag) ?? 0) + change
    if (owners === 0) declared.delete(tag)
    else declared.set(tag, owners)
  }
}

/** An `invalidate` of a misspelt tag would leave the cache stale, with no sign. */
export function warnIfUndeclared(tag: string, session: InternalSession | undefined): void {
  if (declared.has(tag) || reported.has(tag) || reported.size >= MAX_REPORTED) return
  if (tag === 'sql' && (sqlWatches.drivers > 0 || sqlWatches.isPreloaded)) return
  // Caches that an older installed copy made are not declared here.
  for (let cache = session?.caches; cache !== undefined; cache = cache.previous) {
    if (cache.tags.includes(tag)) return
  }
  reported.add(tag)
  warn(
    'REQCACHE_UNKNOWN_TAG',
    `invalidate(${JSON.stringify(tag.slice(0, 100))}) emptied nothing, because no cache has that name or tag. ` +
      'Give it to a cache as its "name" or in its "tags", or call invalidate() to empty every cache. This is reported once.',
    callers(),
  )
}
