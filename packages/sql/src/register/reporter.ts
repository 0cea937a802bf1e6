import { isMainThread } from 'node:worker_threads'
import { onExit } from 'signal-exit'
import { ConsoleReport } from '../output/console-report.js'
import { notesIn } from '../output/request-record.js'
import { Summary } from '../output/summary.js'
import { NOTHING_WATCHED } from '../output/text.js'
import { findingsIn } from '../report/findings.js'
import type { SqlSession } from '../watch/sql-session.js'
import { Publisher } from './publisher.js'
import { JOB, routeOfSession } from './requests.js'

/** Collects one process's findings, prints the new ones, and passes them on for the report. */
export class Reporter {
  readonly #summary = new Summary()
  readonly #console: ConsoleReport
  readonly #publisher: Publisher | undefined
  readonly #isCacheOn: boolean
  /** The command has the last word for all its processes. */
  readonly #concludes: boolean
  #hasFindings = false
  #isActive = false

  constructor(isCacheOn: boolean, folder: string | undefined, report: string | undefined) {
    const target = folder !== undefined ? { folder } : report !== undefined ? { report } : undefined
    const publisher = target && new Publisher(this.#summary, target)
    this.#publisher = publisher
    this.#console = new ConsoleReport(writeToStandardError, (id) => publisher?.claim(id) ?? true)
    this.#isCacheOn = isCacheOn
    this.#concludes = folder === undefined
    if (report !== undefined) process.once('exit', () => this.#isActive || publisher?.finish())
  }

  watching(driver: string, how: string): void {
    this.#activate()
    this.#summary.drivers.add(driver)
    this.#console.sayOnce(`watching ${driver}, with ${how}.`)
    this.#publisher?.update(true)
  }

  requestEnded(): void {
    const summary = this.#summary
    const count = ++summary.totals.requests
    this.#activate()
    // Its statements are added by a later listener.
    process.nextTick(() => {
      if (count === 1 && summary.drivers.size === 0) this.#console.sayOnce(NOTHING_WATCHED)
      else if (count > 1 && Number.isInteger(Math.log10(count))) this.#sayIfNothing()
      this.#publisher?.update(false)
    })
  }

  readonly sessionEnded = (state: SqlSession): void => {
    const { log, findingOptions } = state
    const summary = this.#summary
    const route = routeOfSession(state)
    const isFirst = summary.totals.statements === 0
    const isIgnored = (text: string): boolean => findingOptions.ignore.some((each) => text.includes(each))
    const notes =
      this.#isCacheOn && !isIgnored(route) ? notesIn(log).filter(({ sql }) => !isIgnored(sql)) : []
    if (route === JOB) summary.totals.requests++
    const fresh = summary.add(route, log, findingsIn(log, findingOptions, route), notes)
    for (const finding of fresh) this.#console.finding(finding)
    for (const note of notes) this.#console.note(route, note)
    this.#hasFindings ||= fresh.length > 0
    if (isFirst || fresh.length > 0 || route === JOB) this.#publisher?.update(isFirst || fresh.length > 0)
  }

  /** Only a process that has something to report listens for signals. A package manager above it is left alone. */
  #activate(): void {
    if (this.#isActive) return
    this.#isActive = true
    const finish = (): void => {
      this.#publisher?.finish()
      if (this.#concludes) this.#sayIfNothing()
    }
    if (isMainThread) onExit(finish)
    else process.once('exit', finish)
  }

  #sayIfNothing(): void {
    const summary = this.#summary
    if (!this.#hasFindings && summary.totals.requests > 0 && summary.drivers.size > 0)
      this.#console.nothingSoFar(summary)
  }
}

// Test runners replace the global console, and would show each line as a test's own.
const { error } = console

function writeToStandardError(text: string): void {
  error('%s', text.slice(0, -1))
}
