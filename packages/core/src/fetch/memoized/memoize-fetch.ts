import {
  CacheDefinition,
  type CacheOptions,
  type CacheStats,
  cacheRules,
  countDeclared,
} from '../../cache/cache-definition.js'
import type { Memoized } from '../../cache/memoize.js'
import { aFunction, aLimit, aName, checkOptions } from '../../diagnostics/checks.js'
import { debug } from '../../diagnostics/debug.js'
import { inGroup } from '../../keys/key-ids.js'
import { sessionNow } from '../../session/context.js'
import { PerSession } from '../../session/per-session.js'
import { trackSource } from '../../session/sources.js'
import { storage } from '../../session/store.js'
import { FetchCache } from './fetch-cache.js'
import { type FetchArguments, isRead, type Read, readOf, snapshotOf } from './read.js'
import { Sender } from './sender.js'

/** The options of `memoizeFetch`. The default `name` is `'fetch'`. */
export interface MemoizeFetchOptions
  extends Pick<CacheOptions<never>, 'name' | 'maxSize' | 'tags' | 'scope' | 'logger' | 'ignoresWrites'> {
  /** What sends the requests. Default: the global `fetch`, as it is at each call. */
  fetch?: typeof fetch | undefined
  /** How long a response is served, from when it arrived. Default: 1,000. */
  maxAgeMs?: number | undefined
  /** Headers that do not tell two reads apart. Default: `traceparent`, `tracestate` and `baggage`. */
  ignoreHeaders?: readonly string[] | undefined
  /** A larger body is delivered and not kept. A session keeps at most 16 times this. Default: 1 MiB. */
  maxBodyBytes?: number | undefined
}

const { name, maxAgeMs, maxSize, tags, scope, logger, ignoresWrites } = cacheRules
const rules = {
  fetch: aFunction,
  ignoreHeaders: {
    expected: 'a list of header names',
    accepts: (value: unknown) => Array.isArray(value) && value.every(aName.accepts),
  },
  maxBodyBytes: aLimit(0),
  name,
  maxAgeMs,
  maxSize,
  tags,
  scope,
  logger,
  ignoresWrites,
}

/**
 * A `fetch` that sends equal `GET`s and `HEAD`s once per session, and gives each caller a `Response` of its
 * own. Any other method empties it. Without an open session it is plain `fetch`.
 *
 * @example
 * const fetch = memoizeFetch() // once, at module level
 * const [first, second] = await Promise.all([fetch(url), fetch(url)]) // one request
 */
export function memoizeFetch(options: MemoizeFetchOptions = {}): Memoized<typeof fetch> {
  checkOptions('memoizeFetch', options, rules)
  const { maxBodyBytes = 2 ** 20, ignoreHeaders = ['traceparent', 'tracestate', 'baggage'] } = options
  const ignored = new Set(ignoreHeaders.map((header) => header.toLowerCase()))
  const definition = new CacheDefinition(
    { kind: 'fetch', isDeclared: countDeclared() },
    {
      ...options,
      name: options.name ?? 'fetch',
      maxAgeMs: options.maxAgeMs ?? 1000,
    },
  )
  const sender = new Sender(definition.name, memoized, options.fetch)
  const perSession = new PerSession(
    definition,
    { logger: options.logger, outsideSession: 'bypass' },
    (owner, session) => new FetchCache(owner, session, definition, sender, maxBodyBytes),
  )

  /** Work after the response is common, and plain `fetch` is right for it. So it is counted with no warning. */
  function currentCache(): FetchCache | undefined {
    if (!sessionNow()?.ended) return perSession.enter()
    perSession.lateCalls++
    return undefined
  }

  function idOf(read: Read): unknown {
    const id = inGroup(definition.ids.groupOf(), read.id)
    // Not the headers, which hold credentials.
    debug?.label(id, read.url)
    return id
  }

  async function memoized(...given: FetchArguments): Promise<Response> {
    const cache = sender.isCallingItself ? undefined : currentCache()
    if (cache === undefined) return sender.send(given)
    const args = snapshotOf(given)
    if (!isRead(args)) return cache.write(args)
    const read = sender.canShare ? readOf(args, ignored) : undefined
    // Otherwise a later read would get an older answer than this one.
    if (read?.mustBeFresh) cache.delete(idOf(read))
    else if (read !== undefined) {
      const entries = cache.entriesToFetch(storage.getStore())
      if (entries !== undefined) return cache.share(read, idOf(read), entries)
    }
    return cache.send(args)
  }

  const result = Object.assign(memoized as typeof fetch, {
    delete(...args: FetchArguments): boolean {
      const read = readOf(args, ignored)
      return read !== undefined && currentCache()?.delete(idOf(read)) === true
    },
    clear: (): void => currentCache()?.clearByHand(),
    stats: (): CacheStats => definition.stats(perSession.lateCalls),
  })
  trackSource(result, definition.name, 'cache')
  return result
}
