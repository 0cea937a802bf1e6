import { isAbsolute, relative } from 'node:path'
import type { Finding } from '../report/findings.js'
import { packageOf } from '../report/stack.js'

export const NOTHING_WATCHED: string =
  'Neither pg nor mysql2 has been loaded, so nothing is watched. ' +
  'In a bundle, and in a setup file under Jest, call watchQueries(driver). ' +
  'A script that sets NODE_OPTIONS must keep what is in it.'

export const NO_STATEMENTS =
  'No statement has been watched. Only those in an HTTP request or in runSession() are.'

export const NO_SITE =
  'No line is known: the stack held only the driver and the ORM. Await the query in your own async function.'

/** It is empty if there were none. */
export function aboutOutside(count: number): string {
  if (count === 0) return ''
  return ` ${plural(count, 'more statement')} ran outside any session, and went unchecked. Wrap jobs and tests in runSession().`
}

/** An ORM's lists of columns are long and say little, so they go first. */
export function abridge(sql: string, length: number): string {
  if (sql.length <= length) return sql
  const short = sql.replace(/\b(select) (?:(?! from |\bselect ).){40,}(?= from )/gi, '$1 …')
  return short.length <= length ? short : `${short.slice(0, length / 2)} … ${short.slice(-length / 2)}`
}

/** A site as it is shown: from the current folder, or from its package. */
export function showSite(site: string): string {
  const name = packageOf(site)
  if (name !== undefined) return `${site.slice(site.lastIndexOf('node_modules'))} (in ${name})`
  const path = isAbsolute(site) ? relative(process.cwd(), site) : site
  return path.startsWith('..') ? site : path
}

export function howOften({ count, detail }: Finding): string {
  return `ran ${count} times, ${detail}`
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`
}

export function milliseconds(ms: number): string {
  return `${ms < 100 ? ms.toFixed(1) : Math.round(ms).toLocaleString('en-US')} ms`
}

/** A name or a URL could otherwise move the cursor, or forge a line. */
export function printable(line: string): string {
  return line.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, '\ufffd')
}

export function complain(text: string): void {
  process.stderr.write(`reqcache: ${printable(text)}\n`)
}
