import { aBoolean, aFunction, aLimit, anInteger, anObject, checkOptions } from '@reqcache/core/internal'
import type { QueryReport } from '../report/types.js'

/**
 * The limits of the query cache, per session.
 * @experimental
 */
export interface QueryCacheOptions {
  /** The most results. Default: 1,000. */
  maxSize?: number | undefined
  /** The most bytes in all results. One that is larger is returned and not kept. Default: 8 MiB. */
  maxBytes?: number | undefined
  /** The longest that a result is served, and so how late another process's write may be seen. Default: 1,000. */
  maxAgeMs?: number | undefined
  /** Your own SQL functions that change nothing and depend on nothing but their arguments. */
  pureFunctions?: readonly string[] | undefined
  /**
   * Keeps results while the request waits for something other than the database. A read after a lock, a
   * service call or a sleep may then be stale. Default: false.
   */
  acrossWaits?: boolean | undefined
  /** Experimental. Sends the coming reads of a loop in the same round trip as the current one. For `pg` only. Default: false. */
  prefetch?: boolean | undefined
}

/** The options of `watchQueries`. */
export interface WatchOptions {
  /** Experimental. Answers a session's repeated plain reads without the database. Default: false. */
  cache?: boolean | QueryCacheOptions | undefined
  /** Called at the end of each session that ran a statement. */
  onReport?: ((report: QueryReport) => void) | undefined
  /** Records the file and line of each statement. Default: on unless `NODE_ENV` is `production`. */
  callSites?: boolean | undefined
  /** Drops each finding that has one of these strings in its route, its statement or a site. */
  ignore?: readonly string[] | undefined
  /** From how many different rows on a loop is an N+1. Default: 3. */
  threshold?: number | undefined
}

/** The options for findings, which `package.json` can hold too. */
export const findingRules: Parameters<typeof checkOptions>[2] = {
  ignore: {
    expected: 'a list of strings that are not empty',
    accepts: (value) =>
      Array.isArray(value) && value.every((each) => typeof each === 'string' && each !== ''),
  },
  threshold: anInteger(2),
}

const rules = {
  cache: {
    expected: 'true, false or an object',
    accepts: (value: unknown) => aBoolean.accepts(value) || anObject.accepts(value),
  },
  onReport: aFunction,
  callSites: aBoolean,
  ...findingRules,
}

/** The limits of the cache, which `package.json` can hold too. */
export const limitRules: Parameters<typeof checkOptions>[2] = {
  maxSize: aLimit(0),
  maxBytes: aLimit(0),
  maxAgeMs: aLimit(0),
  pureFunctions: {
    expected: 'a list of names',
    accepts: (value: unknown) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
  },
  acrossWaits: aBoolean,
}

const cacheRules = { ...limitRules, prefetch: aBoolean }

export function checkWatchOptions(options: WatchOptions): void {
  checkOptions('watchQueries', options, rules)
  if (typeof options.cache === 'object') checkOptions('watchQueries', options.cache, cacheRules, 'cache.')
}
