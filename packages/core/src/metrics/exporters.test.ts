import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { Registry } from 'prom-client'
import { expect, it } from 'vitest'
import { ByteArena } from '../bytes/index.js'
import { memoize, newSession, ReqCache, ReqLoader, runSession } from '../index.js'
import * as otel from './otel.js'
import * as prometheus from './prometheus.js'

// Sources are held weakly; this list keeps them in the reports.
const declared = []

async function exercise(name) {
  const rows = new ReqCache({ name, maxSize: 1, strict: false, arena: { size: 2, create: () => ({}) } })
  const loader = new ReqLoader(async (keys) => keys, { name })
  const memoized = memoize(() => 'secret-value', { name })
  const bytes = new ByteArena({ name, slabSize: 1024, preallocate: 3 })
  declared.push(rows, loader, memoized, bytes)
  await runSession(async (session) => {
    await rows.getOrFetch('secret-key', () => 'secret-value')
    await loader.loadMany(['secret-key', 'secret-key'])
    void [rows.get('secret-key'), rows.put('other', 1), memoized(), bytes.alloc(10)]
    void [rows.newObject(), rows.newObject(), rows.newObject()]
    session.abort()
  })
}

it('exports to prom-client by cache name, when scraped', async () => {
  const registry = new Registry()
  prometheus.registerMetrics(registry)
  const unregister = prometheus.registerMetrics(registry)
  await exercise('rows')
  await exercise('a "b"\nfake_metric 1\\')
  const open = newSession()
  await registry.metrics()
  const text = await registry.metrics()
  open.end()
  expect(text.split('\n')).toEqual(
    expect.arrayContaining([
      'reqcache_hits_total{cache="rows"} 2',
      'reqcache_misses_total{cache="rows"} 3',
      'reqcache_fetches_total{cache="rows"} 3',
      'reqcache_evictions_total{cache="rows"} 1',
      'reqcache_arena_overflows_total{cache="rows"} 1',
      'reqcache_arena_dropped_total{cache="rows"} 2',
      'reqcache_arena_idle{cache="rows"} 2',
      'reqcache_arena_high_water{cache="rows"} 3',
      'reqcache_byte_arena_dropped_bytes_total{cache="rows"} 1024',
      'reqcache_byte_arena_idle_bytes{cache="rows"} 3072',
      'reqcache_sessions_active 1',
      'reqcache_hits_total{cache="a \\"b\\"\\nfake_metric 1\\\\"} 2',
    ]),
  )
  expect(text).not.toContain('secret')
  unregister()
  expect(registry.getMetricsAsArray()).toEqual([])
})

it('exports to the OpenTelemetry SDK by cache name, when collected', async () => {
  class Reader extends MetricReader {
    async onForceFlush() {}
    async onShutdown() {}
  }
  const reader = new Reader({ aggregationTemporalitySelector: () => 0 })
  const unregister = otel.registerMetrics(new MeterProvider({ readers: [reader] }).getMeter('test'))
  await exercise('users')
  const { resourceMetrics, errors } = await reader.collect()
  const { metrics } = resourceMetrics.scopeMetrics[0]
  const values = metrics.map(({ descriptor, dataPoints }) => [
    `${descriptor.name}${descriptor.unit && ` (${descriptor.unit})`}`,
    dataPoints.find(({ attributes }) => (attributes.cache ?? 'users') === 'users').value,
  ])
  expect(errors).toEqual([])
  expect(Object.fromEntries(values)).toMatchObject({
    'reqcache.hits': 2,
    'reqcache.misses': 3,
    'reqcache.fetches': 3,
    'reqcache.evictions': 1,
    'reqcache.arena.overflows': 1,
    'reqcache.arena.dropped': 2,
    'reqcache.byte_arena.idle (By)': 3072,
    'reqcache.sessions.active': 0,
  })
  const kindOf = (name) =>
    metrics.find(({ descriptor }) => descriptor.name === `reqcache.${name}`).isMonotonic
  // A counter is a sum that is monotonic, an UpDownCounter one that is not, and a gauge is no sum.
  expect(
    ['hits', 'sessions.active', 'arena.idle', 'byte_arena.idle', 'arena.high_water'].map(kindOf),
  ).toEqual([true, false, false, false, undefined])
  expect(JSON.stringify(metrics)).not.toContain('secret')
  unregister()
  expect((await reader.collect()).resourceMetrics.scopeMetrics).toEqual([])
})
