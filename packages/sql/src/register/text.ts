import { isAbsolute, relative } from 'node:path'

/** An ORM's list of columns is long and says little, so it goes first. */
export function abridge(sql: string, length: number): string {
  if (sql.length <= length) return sql
  const from = sql.search(/ from /i)
  const short = from > 20 && /^select /i.test(sql) ? `${sql.slice(0, 7)}…${sql.slice(from)}` : sql
  return short.length <= length ? short : `${short.slice(0, length / 2)} … ${short.slice(-length / 2)}`
}

export function fromHere(site: string): string {
  const path = isAbsolute(site) ? relative(process.cwd(), site) : site
  return path.startsWith('..') ? site : path
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`
}

export function milliseconds(ms: number): string {
  return `${ms < 100 ? ms.toFixed(1) : Math.round(ms).toLocaleString('en-US')} ms`
}
