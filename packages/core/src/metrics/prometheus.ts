import { Counter, Gauge, type Registry, type RegistryContentType, register } from 'prom-client'
import { catalogue, type Metric } from './catalogue.js'

/**
 * Adds every cache, loader and arena to a `prom-client` registry, those declared later included.
 * A second call replaces the first. Returns a function that removes the metrics.
 *
 * @example
 * registerMetrics()
 * app.get('/metrics', async (req, res) => res.type(register.contentType).send(await register.metrics()))
 */
export function registerMetrics(registry: Registry<RegistryContentType> = register): () => void {
  const unregister = (): void => {
    for (const metric of catalogue) registry.removeSingleMetric(nameOf(metric))
  }
  unregister()
  for (const metric of catalogue) {
    const settings = {
      name: nameOf(metric),
      help: metric.help,
      labelNames: ['cache'],
      registers: [registry as Registry],
      // How a cluster's primary combines its workers' figures.
      aggregator: metric.kind === 'gauge' ? ('max' as const) : ('sum' as const),
      collect(this: Counter | Gauge): void {
        this.reset()
        for (const { labels, value } of metric.read()) this.inc(labels, value)
      },
    }
    if (metric.kind === 'counter') new Counter(settings)
    else new Gauge(settings)
  }
  return unregister
}

function nameOf({ path, kind, bytes }: Metric): string {
  return `reqcache_${path.replace('.', '_')}${bytes ? '_bytes' : ''}${kind === 'counter' ? '_total' : ''}`
}
