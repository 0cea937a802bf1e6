import { registerMetrics } from '@reqcache/core/prometheus'
import { Registry } from 'prom-client'

export const registry = new Registry()
registerMetrics(registry)

export interface AppOptions {
  /** False leaves reqcache's adapter out, for the demo's uncached side. */
  sessions?: boolean
  serverTiming?: boolean
}

/** The answer to a failed request. Only faults of the request itself are described to the client. */
export function describeFailure(error: unknown): { status: number; body: { error: string } } {
  const { statusCode = 500, message } = error as Error & { statusCode?: number }
  if (statusCode < 500) return { status: statusCode, body: { error: message } }
  console.error(error)
  return { status: 500, body: { error: 'The server failed.' } }
}

export const NO_SUCH_ROUTE = {
  error:
    'No such route. Try GET /orders/:id, PATCH /me, GET /recommendations, GET or POST /prices, or GET /metrics.',
}
