import type { OutgoingHttpHeader } from 'node:http'
import type { Session } from '../session/types.js'
import type { HttpResponse } from './types.js'

const HEADER = 'server-timing'

// Proxies refuse a response whose headers pass a few kilobytes.
const MAX_HEADER_LENGTH = 2048
const MAX_NAME_BYTES = 64

/** Appends the session's hits, misses and fetches to `Server-Timing` at the moment the headers are written. */
export function addServerTiming(res: HttpResponse, session: Session): void {
  const target = res as { writeHead(...args: unknown[]): unknown }
  const { writeHead } = target
  target.writeHead = (...args) => {
    const timing = res.headersSent ? '' : serverTimingOf(session)
    if (timing !== '') {
      const at = args.findIndex((arg) => typeof arg === 'object' && arg !== null)
      const earlier = res.getHeader(HEADER)
      // Headers given to writeHead replace those set before, so ours must go among them.
      if (at === -1) res.setHeader(HEADER, join(earlier, timing))
      else args[at] = withTiming(args[at] as object, earlier, timing)
    }
    return writeHead.apply(res, args)
  }
}

export function serverTimingOf(session: Session): string {
  const totals = new Map<string, { hits: number; misses: number; fetches: number }>()
  for (const { name, hits, misses, fetches } of session.summary().caches) {
    if (hits + misses + fetches === 0) continue
    const token = toToken(name)
    const sum = totals.get(token) ?? { hits: 0, misses: 0, fetches: 0 }
    totals.set(token, { hits: sum.hits + hits, misses: sum.misses + misses, fetches: sum.fetches + fetches })
  }
  let header = ''
  for (const [token, { hits, misses, fetches }] of totals) {
    const metric = `reqcache.${token};desc="${token} hits=${hits} misses=${misses} fetches=${fetches}"`
    const longer = header === '' ? metric : `${header}, ${metric}`
    if (longer.length > MAX_HEADER_LENGTH) break
    header = longer
  }
  return header
}

function toToken(name: string): string {
  return Buffer.from(name)
    .toString('latin1', 0, MAX_NAME_BYTES)
    .replace(/[^\w.-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`)
}

/** Copies headers in any form that writeHead takes: an object, a flat list or a list of pairs. */
function withTiming(headers: object, earlier: OutgoingHttpHeader | undefined, timing: string): object {
  const flat = Array.isArray(headers) && !Array.isArray(headers[0])
  const list: unknown[] = Array.isArray(headers)
    ? flat
      ? [...headers]
      : headers.flat()
    : Object.entries(headers).flat()
  const at = list.findLastIndex((item, index) => index % 2 === 0 && String(item).toLowerCase() === HEADER)
  if (at === -1) list.push(HEADER, join(earlier, timing))
  else list[at + 1] = join(list[at + 1] as OutgoingHttpHeader, timing)
  if (flat) return list
  const pairs = list.flatMap((name, index) => (index % 2 === 0 ? [[name, list[index + 1]]] : []))
  return Array.isArray(headers) ? pairs : Object.fromEntries(pairs)
}

function join(existing: OutgoingHttpHeader | undefined, timing: string): string {
  return [existing ?? [], timing].flat().join(', ')
}
