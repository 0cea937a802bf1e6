import { existsSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'
import { warn } from '@reqcache/core/internal'
import { writeReport } from '../output/report-files.js'
import { RunFolder } from '../output/run-folder.js'
import type { Summary } from '../output/summary.js'

const INTERVAL_MS = 1000

/**
 * Shares one process's summary with the others of its run. Under the command, that is all. Without it, each
 * process also writes the report from the summaries of all.
 */
export class Publisher {
  readonly #summary: Summary
  readonly #report: string | undefined
  #folder: RunFolder | undefined
  #timer: NodeJS.Timeout | undefined
  #isStale = false
  #hasWarned = false

  constructor(summary: Summary, target: { folder: string } | { report: string }) {
    this.#summary = summary
    if ('folder' in target) {
      this.#folder = new RunFolder(target.folder)
      return
    }
    this.#report = target.report
    this.#attempt(() => {
      this.#folder = RunFolder.sharedBy(target.report)
      this.#folder.write(summary, false)
      // A process that only starts others must not wipe the page of the last run.
      if (!existsSync(target.report)) writeReport(target.report, summary)
    })
  }

  /** Whether no other process under the command has printed the thing with this id. */
  claim(id: number): boolean {
    return this.#report !== undefined || (this.#folder?.claim(id) ?? true)
  }

  /** Writes the totals at once, and the rest at most once a second. What `isUrgent` must not be lost if the process is killed. */
  update(isUrgent: boolean): void {
    this.#isStale = true
    // A thread can be ended with no warning at all.
    if (this.#timer !== undefined && !isUrgent && isMainThread) {
      this.#attempt(() => this.#folder?.writeTotals(this.#summary.totals))
      return
    }
    this.#write(false)
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined
      if (this.#isStale) this.update(false)
    }, INTERVAL_MS).unref?.()
  }

  finish(): void {
    this.#write(true)
    if (this.#report === undefined) return
    this.#attempt(() => this.#folder?.hasRunningProcess() || this.#folder?.remove())
  }

  #write(isFinal: boolean): void {
    const folder = this.#folder
    this.#isStale = false
    this.#attempt(() => {
      folder?.write(this.#summary, isFinal)
      if (this.#report === undefined) return
      const all = folder?.read() ?? this.#summary
      if (all.totals.requests + all.drivers.size > 0) writeReport(this.#report, all)
    })
  }

  #attempt(step: () => unknown): void {
    try {
      step()
    } catch (error) {
      // Under the command, the folder is gone once the command has ended, and nobody is left to read it.
      if (this.#hasWarned || this.#report === undefined) return
      this.#hasWarned = true
      warn(
        'REQCACHE_SQL_FAULT',
        'The page cannot be written. Set REQCACHE_REPORT to a file in a folder that exists.',
        error,
      )
    }
  }
}
