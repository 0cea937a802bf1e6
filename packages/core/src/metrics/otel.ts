import { type BatchObservableCallback, type Meter, metrics } from '@opentelemetry/api'
import { catalogue } from './catalogue.js'

export { registerTracing } from './tracing.js'

const INSTRUMENTS = {
  counter: 'createObservableCounter',
  level: 'createObservableUpDownCounter',
  gauge: 'createObservableGauge',
} as const

/**
 * Reports every cache, loader and arena to OpenTelemetry, those declared later included. Without a
 * `meter`, call it once the global meter provider is set. Returns a function that stops the reports.
 *
 * @example
 * registerMetrics(provider.getMeter('reqcache'))
 */
export function registerMetrics(meter: Meter = metrics.getMeter('reqcache')): () => void {
  const observed = catalogue.map(({ path, kind, bytes, help, read }) => {
    return {
      read,
      instrument: meter[INSTRUMENTS[kind]](`reqcache.${path}`, {
        description: help,
        unit: bytes ? 'By' : '',
      }),
    }
  })
  const instruments = observed.map(({ instrument }) => instrument)
  const observe: BatchObservableCallback = (result) => {
    for (const { instrument, read } of observed) {
      for (const { value, labels } of read()) result.observe(instrument, value, labels)
    }
  }
  meter.addBatchObservableCallback(observe, instruments)
  return () => meter.removeBatchObservableCallback(observe, instruments)
}
