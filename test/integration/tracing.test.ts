import { setImmediate } from 'node:timers/promises'
import { trace } from '@opentelemetry/api'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { batched, memoize, ReqCache, runSession } from '@reqcache/core'
import { registerTracing } from '@reqcache/core/otel'
import { beforeEach, expect, it, onTestFinished } from 'vitest'
import { captureWarnings } from '../support/helpers.js'

const exporter = new InMemorySpanExporter()
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()
const tracer = trace.getTracer('test')
beforeEach(() => exporter.reset())

const inSpan = (name, fn) => tracer.startActiveSpan(name, (span) => fn().finally(() => span.end()))
const query = (result) => inSpan('query', () => setImmediate(result))

/** Each span by name, with the names of its parent and its links. */
function spans() {
  const all = exporter.getFinishedSpans()
  const nameOf = (context) => all.find((span) => span.spanContext().spanId === context?.spanId)?.name
  return Object.fromEntries(
    all.map(({ name, parentSpanContext, links, attributes, status, events }) => [
      name,
      {
        parent: nameOf(parentSpanContext),
        links: links.map(({ context }) => nameOf(context)),
        attributes,
        status,
        events,
      },
    ]),
  )
}

it("gives a batch a span above its query, which links to its callers' spans", async () => {
  onTestFinished(registerTracing(tracer))
  const load = batched((keys) => query(keys), { name: 'users' })
  await runSession(() =>
    Promise.all(
      Object.entries({ a: 'secret', b: 'other', c: 'secret' }).map(([name, key]) =>
        inSpan(name, () => load(key)),
      ),
    ),
  )
  expect(spans()).toMatchObject({
    query: { parent: 'reqcache.batch users' },
    'reqcache.batch users': {
      parent: 'a',
      links: ['a', 'b', 'c'],
      attributes: { 'reqcache.cache': 'users', 'reqcache.keys': 2 },
    },
  })
  expect(JSON.stringify(spans())).not.toContain('secret')
})

it('gives a fetch a span and a hit none, marks a failure without its message, and can be undone', async () => {
  const undo = registerTracing(tracer)
  const cache = new ReqCache({ name: 'rows' })
  const failing = memoize(() => Promise.reject(new RangeError('secret')), { name: 'failing' })
  await runSession(async () => {
    // biome-ignore lint/suspicious/noThenProperty: a query builder starts when it is awaited
    const builder = { then: (resolve) => query(1).then(resolve) }
    for (const _time of [1, 2]) await cache.getOrFetch(1, () => builder)
    await expect(failing()).rejects.toThrow('secret')
    expect(memoize(() => 5, { name: 'sync' })()).toBe(5)
    undo()
    await cache.getOrFetch(2, async () => 2)
  })
  expect(exporter.getFinishedSpans()).toHaveLength(4)
  expect(spans()).toMatchObject({
    query: { parent: 'reqcache.fetch rows' },
    'reqcache.fetch failing': { status: { code: 2 }, attributes: { 'error.type': 'RangeError' } },
  })
  expect(JSON.stringify(spans())).not.toContain('secret')
})

it('fetches as usual under a tracer that throws, and refuses what is no tracer', async () => {
  const warnings = captureWarnings()
  onTestFinished(registerTracing({ startSpan: () => JSON.parse('') }))
  expect(await runSession(() => Promise.all([batched((keys) => keys)(1), memoize(async () => 2)()]))).toEqual(
    [1, 2],
  )
  expect((await warnings()).map(({ code }) => code)).toEqual(['REQCACHE_TRACER_FAILED'])
  expect(() => registerTracing(trace)).toThrow('trace.getTracer()')
})
