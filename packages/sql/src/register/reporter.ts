import { isMainThread } from 'node:worker_threads'
import type { InternalSession } from '@reqcache/core/internal'
import { ConsoleReport } from '../output/console-report.js'
import { addNote, notesIn } from '../output/notes.js'
import { Summary } from '../output/summary.js'
import { NOTHING_WATCHED } from '../output/text.js'
import { findingsIn } from '../report/findings.js'
import type { SqlSession } from '../watch/sql-session.js'
import type { Listener } from '../watch/watcher.js'
import { borrowedSession, borrowedWatch } from './borrowed.js'
import { beforeFatalSignal } from './last-word.js'
import { Publisher } from './publisher.js'
import { JOB, routeOfSession } from './requests.js'

const MAX_CAVEATS = 20

/** Collects one process's findings, prints the new ones, and passes them on for the report. */
export class Reporter implements Listener {
  readonly #summary = new Summary()
  readonly #console: ConsoleReport
  readonly #publisher: Publisher | undefined
  readonly #isCacheOn: boolean
  /** The command has the last word for all its processes. */
  readonly #isUnderCommand: boolean
  #hasFindings = false
  #isActive = false

  constructor(isCacheOn: boolean, folder: string | undefined, report: string | undefined) {
    const target = folder !== undefined ? { folder } : report !== undefined ? { report } : undefined
    const publisher = target && new Publisher(this.#summary, target)
    this.#publisher = publisher
    this.#console = new ConsoleReport(writeToStandardError, (id) => publisher?.claim(id) ?? true)
    this.#isCacheOn = isCacheOn
    this.#isUnderCommand = folder !== undefined
    if (report !== undefined) process.once('exit', () => this.#isActive || publisher?.finish())
  }

  watching(driver: string, how: string): void {
    this.#activate()
    this.#summary.drivers.add(driver)
    this.#console.sayOnce(`watching ${driver}, with ${how}.`)
    this.#publisher?.update(true)
  }

  /** Says something that an all-clear would otherwise hide. The summary repeats it. */
  caveat(text: string | undefined): void {
    const { caveats } = this.#summary
    if (text === undefined || caveats.has(text) || caveats.size === MAX_CAVEATS) return
    caveats.add(text)
    this.#console.sayOnce(text)
    this.#publisher?.update(true)
  }

  requestEnded(session: InternalSession): void {
    const summary = this.#summary
    const count = ++summary.totals.requests
    this.#activate()
    if (this.#isUnderCommand) this.caveat(borrowedSession(session))
    // Its statements are added by a later listener.
    process.nextTick(() => {
      if (count === 1 && summary.drivers.size === 0) this.#console.sayOnce(NOTHING_WATCHED)
      else if (count > 1 && Number.isInteger(Math.log10(count))) this.#sayIfNothing()
      this.#publisher?.update(false)
    })
  }

  statementOutsideSession(): void {
    this.#summary.totals.outside++
    this.#publisher?.update(false)
  }

  sessionEnded(state: SqlSession): void {
    const { log, findingOptions } = state
    const summary = this.#summary
    const { routeCount } = summary
    const route = routeOfSession(state)
    const isIgnored = (text: string): boolean => findingOptions.ignore.some((each) => text.includes(each))
    const notes = isIgnored(route) ? [] : notesIn(log, this.#isCacheOn, isIgnored)
    if (route === JOB) summary.totals.requests++
    if (this.#isUnderCommand) this.caveat(borrowedWatch(state))
    const newFindings = summary.add(route, log, findingsIn(log, findingOptions, route), notes)
    const newNotes = notes.filter((note) => addNote(summary.notes, note))
    for (const finding of newFindings) this.#console.finding(finding)
    for (const note of newNotes) this.#console.note(route, note)
    this.#hasFindings ||= newFindings.length > 0
    const isUrgent = newFindings.length + newNotes.length > 0 || summary.routeCount > routeCount
    if (isUrgent || route === JOB) this.#publisher?.update(isUrgent)
  }

  /** Only a process that has something to report has a last word. A package manager above it is left alone. */
  #activate(): void {
    if (this.#isActive) return
    this.#isActive = true
    const finish = (): void => {
      this.#publisher?.finish()
      if (!this.#isUnderCommand) this.#sayIfNothing()
    }
    process.once('exit', finish)
    if (isMainThread && !this.#isUnderCommand) beforeFatalSignal(finish)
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
