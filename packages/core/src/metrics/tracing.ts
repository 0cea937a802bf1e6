import { context, type Link, type Span, SpanStatusCode, type Tracer, trace } from '@opentelemetry/api'
import { invalidArgument } from '../diagnostics/checks.js'
import { warn } from '../diagnostics/warnings.js'
import type { FetchTracer } from '../session/protocol.js'
import { tracing } from '../session/store.js'
import { isThenable } from '../values/thenable.js'

/** OpenTelemetry's own default limit. */
const MAX_LINKS = 128

/**
 * Gives each fetch and batch a span, with the cache's name and the number of keys. It records no key, value or
 * error message, and of a failure only the error's class. A later call replaces an earlier one. Returns a function that undoes it.
 *
 * @example
 * registerTracing(trace.getTracer('reqcache'))
 */
export function registerTracing(tracer: Tracer = trace.getTracer('reqcache')): () => void {
  if (typeof tracer?.startSpan !== 'function')
    throw invalidArgument('The argument of registerTracing()', 'a tracer, as from trace.getTracer()', tracer)
  let hasWarned = false

  function guarded<T>(step: () => T): T | undefined {
    try {
      return step()
    } catch (error) {
      if (!hasWarned)
        warn('REQCACHE_TRACER_FAILED', 'The tracer threw. Its later failures are not reported.', error)
      hasWarned = true
      return undefined
    }
  }

  const own: FetchTracer = {
    caller: () => guarded(() => trace.getSpan(context.active())),
    trace(cache, keys, callers, fn) {
      const name = `reqcache.${callers === undefined ? 'fetch' : 'batch'} ${cache}`
      const attributes = { 'reqcache.cache': cache, 'reqcache.keys': keys }
      const span = guarded(() => tracer.startSpan(name, { attributes, links: linksTo(callers ?? []) }))
      if (span === undefined) return fn()
      const fail = (error: unknown): never => {
        guarded(() =>
          span.setAttribute('error.type', typeOfError(error)).setStatus({ code: SpanStatusCode.ERROR }).end(),
        )
        throw error
      }
      const succeed = <T>(value: T): T => {
        guarded(() => span.end())
        return value
      }
      return context.with(trace.setSpan(context.active(), span), () => {
        try {
          const result = fn()
          return isThenable(result) ? (Promise.resolve(result).then(succeed, fail) as never) : succeed(result)
        } catch (error) {
          return fail(error)
        }
      })
    },
  }
  tracing.tracer = own
  return () => {
    if (tracing.tracer === own) tracing.tracer = undefined
  }
}

function linksTo(callers: Iterable<object>): Link[] {
  return [...callers].slice(0, MAX_LINKS).map((span) => ({ context: (span as Span).spanContext() }))
}

/** By its class, since a `name` or a `code` may have been set from data. `_OTHER` is OpenTelemetry's word for an unknown one. */
function typeOfError(error: unknown): string {
  const name: unknown =
    typeof error === 'object' ? Object.getPrototypeOf(error ?? {})?.constructor?.name : undefined
  return typeof name === 'string' && name !== '' && name !== 'Object' ? name : '_OTHER'
}
