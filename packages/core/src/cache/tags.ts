import { callers, warn } from '../diagnostics/warnings.js'
import { declaredTags, reportedTags } from '../session/store.js'
import { isWatchedTag } from './driver-tag.js'

/** Tags that are made from data, as in `invalidate('user:' + id)`, must not flood the log. */
const MAX_REPORTED = 10

const collected = new FinalizationRegistry<readonly string[]>((tags) => count(tags, -1))

/** The first tags stay known for good, so that a cache that is made for each request need not be watched until it is collected. */
const MAX_LASTING = 1000
const lasting = new Set<string>()

const NO_TAGS: readonly string[] = []

/** Gives the tags of a cache with these options, and makes them known for at least as long as `owner` lives. */
export function declareTagsIn(
  owner: object,
  options: { name?: string | undefined; tags?: readonly string[] | undefined },
): readonly string[] {
  const { name, tags: given } = options
  if (name === undefined && given === undefined) return NO_TAGS
  const tags = given === undefined ? [] : [...given]
  if (name !== undefined) tags.push(name)
  if (tags.every(isLasting)) return tags
  count(tags, 1)
  collected.register(owner, tags)
  return tags
}

function isLasting(tag: string): boolean {
  if (lasting.has(tag)) return true
  if (lasting.size === MAX_LASTING) return false
  lasting.add(tag)
  count([tag], 1)
  return true
}

function count(tags: readonly string[], change: number): void {
  for (const tag of tags) {
    const owners = (declaredTags.get(tag) ?? 0) + change
    if (owners === 0) declaredTags.delete(tag)
    else declaredTags.set(tag, owners)
  }
}

export function isDeclared(tag: string): boolean {
  return declaredTags.has(tag)
}

/** An `invalidate` of a misspelt tag would leave the cache stale, with no sign. */
export function warnIfUndeclared(tag: string): void {
  if (isDeclared(tag) || reportedTags.has(tag) || reportedTags.size >= MAX_REPORTED) return
  if (isWatchedTag(tag)) return
  reportedTags.add(tag)
  warn(
    'REQCACHE_UNKNOWN_TAG',
    `invalidate(${JSON.stringify(tag.slice(0, 100))}) emptied nothing, because no cache has that name or tag. ` +
      'Give it to a cache as its "name" or in its "tags", or call invalidate() to empty every cache. This is reported once.',
    callers(),
  )
}
