import type { Rule } from './checks.js'
import type { Labelled } from './label.js'
import { catchRejection, warn } from './warnings.js'

/** Hooks that see every lookup and every object taken. They run in the caller's async context. */
export interface ReqCacheLogger {
  logCacheHitRatio?(name: string, hit: boolean): void
  /** `hit` is false when the memory did not come from the pool. */
  logObjectPoolHitRatio?(name: string, hit: boolean): void
}

const HOOKS = ['logCacheHitRatio', 'logObjectPoolHitRatio'] as const

const unused = new WeakSet<ReqCacheLogger>()

export const aLogger: Rule = {
  expected: `an object whose ${HOOKS.join(' and ')}, where given, are functions`,
  accepts: (value) =>
    typeof value === 'object' &&
    value !== null &&
    HOOKS.every((hook) => ['function', 'undefined'].includes(typeof (value as ReqCacheLogger)[hook])),
}

/** Such a logger is mostly a misspelling, or an application's general logger given by mistake. */
export function warnIfUnused(logger: ReqCacheLogger, label: string): void {
  if (HOOKS.some((hook) => logger[hook] !== undefined) || unused.has(logger)) return
  unused.add(logger)
  warn(
    'REQCACHE_LOGGER_UNUSED',
    `The logger of ${label} has neither ${HOOKS.join(' nor ')}, so it is never called. Give it a method of either name.`,
  )
}

/** Hooks and metrics get its name, and not its label. */
export interface Named extends Labelled {
  readonly name: string
}

export type HitReporter = (hit: boolean) => void

/** Wraps one hook so that it cannot fail its caller. Without the hook there is nothing to call. */
export function hitReporter(
  logger: ReqCacheLogger | undefined,
  hook: (typeof HOOKS)[number],
  cache: Named,
): HitReporter | undefined {
  if (logger?.[hook] === undefined) return undefined
  let warned = false
  const failed = (error: unknown): void => {
    if (warned) return
    warned = true
    warn(
      'REQCACHE_LOGGER_FAILED',
      `${hook} of ${cache.label} threw. Its later failures are not reported.`,
      error,
    )
  }
  return (hit) => {
    try {
      catchRejection(logger[hook]?.(cache.name, hit), failed)
    } catch (error) {
      failed(error)
    }
  }
}
