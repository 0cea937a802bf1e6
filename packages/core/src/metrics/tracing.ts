import { context, type Link, type Span, SpanStatusCode, type Tracer, trace } from '@opentelemetry/api'
import { invalidArgument } from '../diagnostics/checks.js'
import { warn } from '../diagnostics/warnings.js'
import type { FetchTracer } from '../session/protocol.js'
import { tracing } from '../session/store.js'
import { whenSettled } from '../values/thenable.js'

/** OpenTelemetry's own default limit. */
const MAX_LINKS = 128

/**
 * Gives each fetch and batch a span, with the cache's name and the number of keys. It records no key, value or
 * error message. A later call replaces an earlier one. Returns a function that undoes it.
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
      const end = (failed: boolean): void =>
        guarded(() => (failed ? span.setStatus({ code: SpanStatusCode.ERROR }) : span).end())
      return context.with(trace.setSpan(context.active(), span), () => whenSettled(fn, undefined, end))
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
