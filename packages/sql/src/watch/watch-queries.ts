import { invalidArgument, shared } from '@reqcache/core/internal'
import type { Driver } from '../drivers/driver.js'
import { type Mysql2, mysql2Driver } from '../drivers/mysql2.js'
import { type Pg, pgDriver } from '../drivers/pg.js'
import { checkWatchOptions, type WatchOptions } from './options.js'
import { Watcher, type WatchStats } from './watcher.js'

/** What `watchQueries` returns. */
export interface QueryWatch {
  stats(): WatchStats
  /** Once every watch of a driver has stopped, the driver is as it was. */
  stop(): void
}

const installed = shared(
  'sql.drivers',
  () => new WeakMap<object, { watcher: Watcher; undo: (() => void)[] }>(),
)

/**
 * Watches every connection of the `pg` or `mysql2` module: reports each session's statements, keeps
 * caches tagged `'sql'` fresh, and with `cache`, answers repeated reads. Call it before you connect.
 *
 * @example
 * watchQueries(pg, { cache: true })
 */
export function watchQueries(driver: object, options: WatchOptions = {}): QueryWatch {
  checkWatchOptions(options)
  return watch(driver, options, false)
}

/** `timeline` keeps what the report page needs. */
export function watch(module: object, options: WatchOptions, timeline: boolean): QueryWatch {
  const driver = driverOf(module)
  let installation = installed.get(driver.identity)
  if (installation === undefined) {
    const watcher = new Watcher(driver.dialect)
    installation = { watcher, undo: driver.install(watcher) }
    installed.set(driver.identity, installation)
  }
  const { watcher, undo } = installation
  const subscription = { options: { ...options }, timeline, stats: { statements: 0, sent: 0, cached: 0 } }
  watcher.subscribe([...watcher.subscriptions, subscription])
  return {
    stats: () => ({ ...subscription.stats }),
    stop(): void {
      if (!watcher.subscriptions.includes(subscription)) return
      watcher.subscribe(watcher.subscriptions.filter((each) => each !== subscription))
      if (watcher.subscriptions.length > 0) return
      for (const step of undo) step()
      installed.delete(driver.identity)
    },
  }
}

function driverOf(given: object): Driver {
  const module: Partial<Pg & Mysql2> = (given as { default?: object } | undefined)?.default ?? Object(given)
  if (module.Client && module.Pool && module.Query) return pgDriver(module as Pg)
  if (module.createPool && ('authPlugins' in module || 'PromisePool' in module))
    return mysql2Driver(module as Mysql2)
  throw invalidArgument(
    'The driver of watchQueries()',
    "the module 'pg' or 'mysql2' itself, and not a pool or a client",
    given,
  )
}
