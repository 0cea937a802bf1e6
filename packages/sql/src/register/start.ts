import { existsSync } from 'node:fs'
import { Server } from 'node:net'
import { resolve } from 'node:path'
import { isMainThread } from 'node:worker_threads'
import { ReqCacheError } from '@reqcache/core'
import { attachSessions } from '@reqcache/core/http'
import { shared } from '@reqcache/core/internal'
import { currentLog } from '../watch/session-queries.js'
import { watch } from '../watch/watch-queries.js'
import { ConsoleReport } from './console-report.js'
import { onDriverLoaded } from './driver-loading.js'
import { findingsIn } from './findings.js'
import { PageFile } from './page-file.js'
import { followFastifyRoutes, routeOf } from './route-name.js'
import { RouteTable } from './route-table.js'

/** Gives every HTTP request a session, watches each driver that the application loads, and reports. */
export function start({ REQCACHE_SQL: mode, REQCACHE_REPORT: path }: NodeJS.ProcessEnv): void {
  if (mode && mode !== 'cache' && mode !== 'report') {
    throw new ReqCacheError(
      'REQCACHE_INVALID_OPTION',
      `REQCACHE_SQL must be "cache", "report" or unset; it is ${JSON.stringify(mode)}.`,
    )
  }
  shared('sql.register', () => {
    const cache = mode === 'cache'
    const output = new ConsoleReport((text) => console.error(text))
    const routes = new RouteTable()
    const page = path && isMainThread ? new PageFile(resolve(path), routes) : undefined
    // A child process inherits the flag, and must not wipe its parent's page.
    if (path && !existsSync(path)) page?.write()
    onDriverLoaded((name, module) => {
      watch(module, { cache, callSites: true }, true)
      output.watching(name, cache)
    })
    followFastifyRoutes()
    // Every kind of HTTP server inherits from this one.
    attachSessions(Server.prototype, {
      onSessionEnd(_summary, req): void {
        const log = currentLog()
        const route = log.statements > 0 ? routeOf(req, log.timeline?.strings) : ''
        const findings = findingsIn(log)
        output.add(route, log, findings)
        if (page !== undefined && log.statements > 0) routes.add(route, log, findings)
        page?.update()
      },
    })
    process.once('exit', () => output.conclude())
    return true
  })
}
