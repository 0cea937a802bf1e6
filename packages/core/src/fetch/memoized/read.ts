import { encodeByIdentity, encodeText } from '../../keys/encoder.js'
import { ofText } from '../../keys/key-ids.js'
import { isPlainObject } from '../../values/plain-object.js'

export type FetchArguments = Parameters<typeof fetch>

/** Calls the real `fetch`. It never throws at once. */
export type Send = (args: FetchArguments) => Promise<Response>

/** One caller's `GET` or `HEAD`. */
export interface Read {
  /** Equal for reads that the server cannot tell apart. */
  readonly id: string
  readonly url: string
  /** Holding these keeps a `Request` alive, without which its signal would stop following the caller's. */
  readonly args: FetchArguments
  readonly signal: AbortSignal | undefined
  /** Whether its `cache` option asks for a new answer. */
  readonly mustBeFresh: boolean
}

/** The options that a `Request` carries, with the values that change nothing. */
const DEFAULTS: Readonly<Record<string, unknown>> = {
  cache: 'default',
  credentials: 'same-origin',
  integrity: '',
  keepalive: false,
  mode: 'cors',
  redirect: 'follow',
  referrer: 'about:client',
  referrerPolicy: '',
}
/** Workers carry these two in a `Request` as well. */
const REQUEST_OPTIONS = [...Object.keys(DEFAULTS), 'cf', 'fetcher']
const KEYED_APART = new Set(['method', 'headers', 'signal', 'body'])
const FRESH = new Set<unknown>(['no-store', 'no-cache', 'reload'])

/** By shape, since the `Request` may be of another implementation, such as the `undici` package. */
function requestIn([input]: FetchArguments): Request | undefined {
  return typeof input === 'object' && input !== null && 'url' in input ? input : undefined
}

function methodOf(args: FetchArguments): string {
  const given = args[1]?.method
  return String(given === undefined ? (requestIn(args)?.method ?? 'GET') : given).toUpperCase()
}

export function isRead(args: FetchArguments): boolean {
  const method = methodOf(args)
  return method === 'GET' || method === 'HEAD'
}

/** It is `undefined` for a call that cannot be compared. `fetch` then gives that its own answer or error. */
export function readOf(args: FetchArguments, ignoredHeaders: ReadonlySet<string>): Read | undefined {
  const request = requestIn(args)
  const init = args[1] ?? {}
  try {
    const headers = init.headers === undefined ? request?.headers : init.headers
    const signal = (init.signal === undefined ? request?.signal : init.signal) ?? undefined
    if (!isPlainObject(init) || (init.body ?? request?.body ?? null) !== null) return undefined
    if (signal !== undefined && !(signal instanceof AbortSignal)) return undefined
    // Reading an iterator would use it up.
    if (typeof (headers as { next?: unknown } | undefined)?.next === 'function') return undefined
    const options = optionsOf(request, init)
    const mustBeFresh = FRESH.has(options.get('cache'))
    if (mustBeFresh) options.delete('cache')
    const url = new URL(request?.url ?? String(args[0])).href
    let id = methodOf(args) + encodeText(url)
    for (const [name, value] of headers === undefined ? [] : new Headers(headers))
      if (!ignoredHeaders.has(name)) id += encodeText(name) + encodeText(value)
    id += ';'
    for (const name of [...options.keys()].sort())
      id += encodeText(name) + encodeByIdentity(options.get(name))
    return { id: ofText(id), url, args, signal, mustBeFresh }
  } catch {
    return undefined
  }
}

/** All but the method, the headers and the signal. Those of `init` replace those of the `Request`. */
function optionsOf(request: Request | undefined, init: RequestInit): Map<string, unknown> {
  const options = new Map<string, unknown>()
  function set(name: string, value: unknown): void {
    if (value === undefined || KEYED_APART.has(name)) return
    if (value === DEFAULTS[name]) options.delete(name)
    else options.set(name, value)
  }
  if (request !== undefined) {
    // Libraries put options that `Request` does not know on the object itself.
    for (const name of [...REQUEST_OPTIONS, ...Object.keys(request)]) set(name, Reflect.get(request, name))
    const hidden = Object.getOwnPropertySymbols(request).find(
      ({ description }) => description === 'dispatcher',
    )
    if (hidden !== undefined) set('dispatcher', Reflect.get(request, hidden))
  }
  for (const [name, value] of Object.entries(init)) set(name, value)
  return options
}

/** The same call under another signal. */
export function withSignal(args: FetchArguments, signal: AbortSignal): FetchArguments {
  const [input, init] = args
  const request = requestIn(args)
  // Any `init` at all resets these two of a `Request`.
  const isBare =
    request?.referrer !== undefined && Object.values(init ?? {}).every((value) => value === undefined)
  const referrer = isBare ? { referrer: request.referrer, referrerPolicy: request.referrerPolicy } : undefined
  return [input, { ...init, ...referrer, signal }]
}
