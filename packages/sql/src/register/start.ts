import { resolve } from 'node:path'
import { shared, shareWithSandboxes, sqlWatches } from '@reqcache/core/internal'
import { followLibraries } from '../libraries/install.js'
import { onModuleLoaded } from '../libraries/module-loading.js'
import { preload } from '../watch/preload.js'
import { driverOf, watch } from '../watch-queries.js'
import { pinInheritedFlags } from './inherited-flags.js'
import { keepPreloadUnderNext, warnOfHiddenEnvFile } from './node-options.js'
import { onOtherDriver } from './other-drivers.js'
import { Reporter } from './reporter.js'
import { openSessions, routeOfSession } from './requests.js'
import {
  applyPm2Settings,
  type CommandSettings,
  isQuietIn,
  modeOf,
  readProjectSettings,
  watchOptionsOf,
} from './settings.js'

/** An application may have a folder of either name, whose exports then turn out to be no driver. */
const DRIVER_FILE = /[\\/](?:pg[\\/]lib[\\/]index|mysql2[\\/](?:index|promise))\.js$/

/** Gives every HTTP request a session, watches each driver that the application loads, and reports. */
export function start(env: NodeJS.ProcessEnv): void {
  const folder = applyPm2Settings(env)
  const mode = modeOf(env.REQCACHE_SQL)
  shared('sql.register', () => {
    const command: CommandSettings | undefined = env.REQCACHE_COMMAND
      ? JSON.parse(env.REQCACHE_COMMAND)
      : undefined
    const isQuiet = command === undefined ? isQuietIn(env) : command.folder === undefined
    const options = watchOptionsOf(mode, readProjectSettings(folder) ?? command?.project ?? {}, isQuiet)
    // A child in another folder must write to the same page.
    if (env.REQCACHE_REPORT) env.REQCACHE_REPORT = resolve(folder, env.REQCACHE_REPORT)
    pinInheritedFlags(env, process.execArgv)
    keepPreloadUnderNext(env)
    if (command?.hidesEnvFile) warnOfHiddenEnvFile(env)
    const reporter = isQuiet
      ? undefined
      : new Reporter(mode !== 'report', command?.folder, env.REQCACHE_REPORT || undefined)

    const watched = new WeakSet<object>()
    function watchOnce(module: unknown): void {
      const driver = driverOf(module)
      if (driver === undefined || watched.has(driver.identity)) return
      watched.add(driver.identity)
      watch(driver, options, reporter)
      const isOn = options.cache && driver.fault === undefined
      const prefetches = isOn && mode === 'prefetch' && driver.name === 'pg'
      reporter?.watching(
        driver.name,
        `the query cache ${prefetches ? 'and prefetch ' : ''}${isOn ? 'on' : 'off'}`,
      )
    }

    preload.current = { watch: watchOnce, routeOf: routeOfSession }
    sqlWatches.isPreloaded = true
    shareWithSandboxes()
    // Bluebird must keep the context of callbacks that are registered before a driver is loaded, too.
    followLibraries()
    onModuleLoaded(DRIVER_FILE, ({ exports }) => watchOnce(exports))
    if (reporter !== undefined)
      onOtherDriver((name) =>
        reporter.caveat(`the driver "${name}" is in use, and is not watched. Only pg and mysql2 are.`),
      )
    openSessions(reporter && ((session) => reporter.requestEnded(session)))
    return true
  })
}
