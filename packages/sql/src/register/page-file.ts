import { renameSync, writeFileSync } from 'node:fs'
import { warn } from '@reqcache/core/internal'
import { renderPage } from './page.js'
import type { RouteTable } from './route-table.js'

const INTERVAL_MS = 1000

/** Keeps the page up to date: at once, then at most once a second, and at exit. */
export class PageFile {
  readonly #path: string
  readonly #routes: RouteTable
  #timer: NodeJS.Timeout | undefined
  #stale = false
  #warned = false

  constructor(path: string, routes: RouteTable) {
    this.#path = path
    this.#routes = routes
    process.once('exit', () => this.#stale && this.write())
  }

  update(): void {
    this.#stale = true
    if (this.#timer !== undefined) return
    this.write()
    this.#timer = setTimeout(() => {
      this.#timer = undefined
      if (this.#stale) this.update()
    }, INTERVAL_MS).unref()
  }

  /** Through another file, so that a reader never gets half a page. */
  write(): void {
    this.#stale = false
    try {
      const draft = `${this.#path}.${process.pid}.tmp`
      writeFileSync(draft, renderPage(this.#routes))
      renameSync(draft, this.#path)
    } catch (error) {
      if (!this.#warned)
        warn(
          'REQCACHE_SQL_FAULT',
          'The page cannot be written. Set REQCACHE_REPORT to a file in a folder that exists.',
          error,
        )
      this.#warned = true
    }
  }
}
