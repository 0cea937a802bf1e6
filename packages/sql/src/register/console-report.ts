import type { QueryLog } from '../report/query-log.js'
import { fingerprint } from '../statement/fingerprint.js'
import { type Finding, fixFor, howOften } from './findings.js'
import { abridge, fromHere, plural } from './text.js'

const MAX_FINDINGS = 1000
const SQL_WIDTH = 240

/** A name or a URL could otherwise move the cursor, or forge a line. */
const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, '\ufffd')

/** Prints each finding once, and says so where there is nothing to find. */
export class ConsoleReport {
  readonly #print: (text: string) => void
  readonly #printed = new Set<number>()
  #drivers = 0
  #requests = 0
  #statements = 0
  #cached = 0

  constructor(print: (text: string) => void) {
    this.#print = print
  }

  watching(driver: string, cache: boolean): void {
    this.#drivers++
    this.#print(`reqcache: watching ${driver}, with the query cache ${cache ? 'on' : 'off'}.`)
  }

  add(route: string, log: QueryLog, findings: Finding[]): void {
    this.#statements += log.statements
    this.#cached += log.cached
    for (const finding of findings) this.#printOnce(route, finding)
    if (Number.isInteger(Math.log10(++this.#requests)) && this.#requests > 1) this.conclude()
  }

  conclude(): void {
    if (this.#printed.size > 0 || this.#requests === 0) return
    const cached = this.#cached > 0 ? `, of which the cache answered ${this.#cached}` : ''
    this.#print(
      this.#drivers === 0
        ? 'reqcache: neither pg nor mysql2 has been loaded, so nothing is watched. In a bundle, call watchQueries(driver).'
        : `reqcache: nothing to save so far. ${plural(this.#requests, 'request')} ran ${plural(this.#statements, 'statement')}${cached}.`,
    )
  }

  #printOnce(route: string, finding: Finding): void {
    const { kind, group } = finding
    const id = fingerprint(`${kind} ${route} ${group.sql}`)
    if (this.#printed.has(id) || this.#printed.size === MAX_FINDINGS) return
    this.#printed.add(id)
    const lines = [
      `reqcache: ${kind} in ${route}: ${howOften(finding)}`,
      `  ${abridge(group.sql, SQL_WIDTH)}`,
      ...group.trail.map((site, index) => `  ${index === 0 ? 'at  ' : 'from'} ${fromHere(site)}`),
      `  Fix: ${fixFor(finding)}`,
    ]
    if (this.#printed.size === MAX_FINDINGS)
      lines.push(`reqcache: that is ${MAX_FINDINGS} findings, and no more will be printed.`)
    this.#print(`\n${lines.map(printable).join('\n')}`)
  }
}
