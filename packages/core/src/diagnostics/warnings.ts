import { isThenable } from '../values/thenable.js'

export type WarningCode =
  | 'REQCACHE_FETCH_UNSHARED'
  | 'REQCACHE_HIT_LOOP'
  | 'REQCACHE_LATE_CALL'
  | 'REQCACHE_LISTENER_FAILED'
  | 'REQCACHE_LOGGER_FAILED'
  | 'REQCACHE_LOGGER_UNUSED'
  | 'REQCACHE_MAP_ARGUMENTS'
  | 'REQCACHE_NO_PREFETCH'
  | 'REQCACHE_READ_ONCE'
  | 'REQCACHE_TRACER_FAILED'
  | 'REQCACHE_UNBATCHED'
  | 'REQCACHE_UNSTABLE_KEY'
  | 'REQCACHE_RESET_FAILED'
  | 'REQCACHE_RESET_INCOMPLETE'
  | 'REQCACHE_SQL_FAULT'
  | 'REQCACHE_SQL_UNSUPPORTED'
  | 'REQCACHE_SQL_UNWATCHED'
  | 'REQCACHE_UNKNOWN_TAG'
  | 'REQCACHE_WAIT_UNTIL_REJECTED'
  | 'REQCACHE_VALUE_CHANGED'
  | 'REQCACHE_UNMATCHED_ROWS'
  | 'REQCACHE_SPLIT_BATCHES'

/** Emits a process warning. It never throws, whatever `cause` is. */
export function warn(code: WarningCode, message: string, cause?: unknown): void {
  const detail = describe(cause)
  try {
    process.emitWarning(message, { type: 'ReqCacheWarning', code, detail })
  } catch {
    // Workers lack it before the compatibility date 2025-09-15.
    console.warn('%s', `[${code}] ReqCacheWarning: ${message}${detail === undefined ? '' : `\n${detail}`}`)
  }
}

function describe(cause: unknown): string | undefined {
  if (cause === undefined) return undefined
  try {
    return String((cause as Error | null)?.stack ?? cause)
  } catch {
    return 'The thrown value cannot be printed.'
  }
}

/** A hook typed as `void` may still be async; its rejection must not go unhandled. */
export function catchRejection(result: unknown, onRejected: (error: unknown) => void): void {
  if (isThenable(result)) Promise.resolve(result).catch(onRejected)
}

/** The stack of the running code, as the detail of a warning. The library's own frames may fill Node's default of ten. */
export function callers(): string {
  const { stackTraceLimit } = Error
  Reflect.set(Error, 'stackTraceLimit', 24)
  const { stack } = new Error()
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  return String(stack).split('\n').slice(3).join('\n')
}
