import { invalidArgument, shared, sqlWatches, warn } from '@reqcache/core/internal'
import type { Driver } from './drivers/driver.js'
import { mysql2Driver } from './drivers/mysql2/install.js'
import type { Mysql2 } from './drivers/mysql2/types.js'
import { pgDriver } from './drivers/pg/install.js'
import type { Pg } from './drivers/pg/types.js'
import { followLibraries } from './libraries/install.js'
import type { WatchStats } from './report/counts.js'
import { checkWatchOptions, type WatchOptions } from './watch/options.js'
import { preload } from './watch/preload.js'
import { type Listener, Watcher } from './watch/watcher.js'
import type { Undo } from './watch/wrap-method.js'

/** What `watchQueries` returns. */
export interface QueryWatch {
  stats(): WatchStats
  /** Once every watch of a driver has stopped, the driver is as it was. */
  stop(): void
}

const installed = shared('sql.v3.drivers', () => new WeakMap<object, { watcher: Watcher; undo: Undo[] }>())

/**
 * Watches every connection of the `pg` or `mysql2` module: reports each session's statements, keeps
 * caches tagged `'sql'` fresh, and with the experimental `cache`, answers repeated reads. Call it before you connect.
 * Under `register` and with no options, it takes the preload's settings.
 *
 * @example
 * watchQueries(pg, { cache: true })
 */
export function watchQueries(driver: object, options?: WatchOptions): QueryWatch {
  if (options !== undefined) checkWatchOptions(options)
  const found = driverOf(driver)
  if (found === undefined) {
    throw invalidArgument(
      'The driver of watchQueries()',
      "the module 'pg' or 'mysql2' itself, and not a pool or a client",
      driver,
    )
  }
  preload.hasOwnWatch = true
  preload.current?.watch(driver)
  return watch(found, options ?? (preload.current ? { callSites: false } : {}))
}

export function watch(driver: Driver, options: WatchOptions, listener?: Listener): QueryWatch {
  let installation = installed.get(driver.identity)
  if (installation === undefined) {
    const watcher = new Watcher(driver.dialect, driver.fault)
    installation = { watcher, undo: [...driver.install(watcher), followLibraries()] }
    installed.set(driver.identity, installation)
    sqlWatches.drivers++
  }
  if (driver.name === 'mysql2' && typeof options.cache === 'object' && options.cache.prefetch) {
    shared('sql.v3.noPrefetch', () =>
      warn(
        'REQCACHE_NO_PREFETCH',
        'Prefetch is for pg only. On mysql2 the cache works, and does not prefetch.',
      ),
    )
  }
  const { watcher, undo } = installation
  const subscription = { options: { ...options }, listener }
  const atStart = watcher.counts.since()
  let final: WatchStats | undefined
  watcher.subscribe([...watcher.subscriptions, subscription])
  return {
    stats: () => (final === undefined ? watcher.counts.since(atStart) : { ...final }),
    stop(): void {
      if (final !== undefined) return
      final = watcher.counts.since(atStart)
      watcher.subscribe(watcher.subscriptions.filter((each) => each !== subscription))
      if (watcher.subscriptions.length > 0) return
      for (const step of undo) step()
      installed.delete(driver.identity)
      sqlWatches.drivers--
    },
  }
}

export function driverOf(given: unknown): Driver | undefined {
  const module: Partial<Pg & Mysql2> = (given as { default?: object } | undefined)?.default ?? Object(given)
  if (module.Client && module.Pool && module.Query) return pgDriver(module as Pg)
  const isMysql2 = module.createPool && ('authPlugins' in module || 'PromisePool' in module)
  return isMysql2 ? mysql2Driver(module as Mysql2) : undefined
}
