import { aBoolean, aFunction, aLimit, anObject, checkOptions } from '@reqcache/core/internal'
import type { QueryReport } from '../report/types.js'

/** The limits of the query cache, per session. */
export interface QueryCacheOptions {
  /** The most results. Default: 1,000. */
  maxSize?: number | undefined
  /** The most bytes in all results. One that is larger is returned and not kept. Default: 8 MiB. */
  maxBytes?: number | undefined
  /** How long a result is served, and so how late another process's write may be seen. Default: 1,000. */
  maxAgeMs?: number | undefined
  /** Your own SQL functions that change nothing and depend on nothing but their arguments. */
  pureFunctions?: readonly string[] | undefined
}

/** The options of `watchQueries`. */
export interface WatchOptions {
  /** Answers a session's repeated plain reads without the database. Default: false. */
  cache?: boolean | QueryCacheOptions | undefined
  /** Called at the end of each session that ran a statement. */
  onReport?: ((report: QueryReport) => void) | undefined
  /** Records the file and line of each statement. Default: on unless `NODE_ENV` is `production`. */
  callSites?: boolean | undefined
}

const rules = {
  cache: {
    expected: 'true, false or an object',
    accepts: (value: unknown) => aBoolean.accepts(value) || anObject.accepts(value),
  },
  onReport: aFunction,
  callSites: aBoolean,
}

const cacheRules = {
  maxSize: aLimit(0),
  maxBytes: aLimit(0),
  maxAgeMs: aLimit(0),
  pureFunctions: {
    expected: 'a list of names',
    accepts: (value: unknown) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
  },
}

export function checkWatchOptions(options: WatchOptions): void {
  checkOptions('watchQueries', options, rules)
  if (typeof options.cache === 'object') checkOptions('watchQueries', options.cache, cacheRules, 'cache.')
}
