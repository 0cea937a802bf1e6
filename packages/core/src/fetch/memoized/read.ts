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
  /** As `snapshotOf` gave them. Holding these keeps a `Request` alive, without which its signal would stop following the caller's. */
  readonly args: FetchArguments
  readonly signal: AbortSignal | undefined
  /** Those of a `Request` at the call. Its owner may change them later. */
  readonly requestHeaders: [string, string][] | undefined
  /** Whether its `cache` option or its headers ask for a new answer, or for one only under a condition. */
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

const ASKS_AGAIN = /no-cache|no-store|max-age|min-fresh/i

function asksForFresh(header: string, value: string): boolean {
  return (
    header.startsWith('if-') ||
    ((header === 'cache-control' || header === 'pragma') && ASKS_AGAIN.test(value))
  )
}

/** By its tag too, since the `Request` may be of another implementation, such as the `undici` package. */
function requestIn([input]: FetchArguments): Request | undefined {
  if (typeof input !== 'object' || input === null) return undefined
  return Reflect.get(input, Symbol.toStringTag) === 'Request' || input instanceof Request
    ? (input as Request)
    : undefined
}

function methodOf([input, init]: FetchArguments): string {
  const given = init?.method
  return String(
    given === undefined ? ((input as Partial<Request> | null)?.method ?? 'GET') : given,
  ).toUpperCase()
}

/** `fetch` reads its arguments once, at the call. So they are copied, each in its own form for the `fetch` below. */
export function snapshotOf(args: FetchArguments): FetchArguments {
  const copy: FetchArguments = [...args]
  const [input, init] = args
  if (input instanceof URL) copy[0] = new URL(input)
  else if (
    typeof input === 'object' &&
    requestIn(args) === undefined &&
    input?.toString !== Object.prototype.toString
  )
    copy[0] = typeof input?.toString === 'function' ? String(input) : input
  if (!isOnlyData(init)) return copy
  copy[1] = { ...init }
  const { headers } = copy[1]
  if (headers instanceof Headers) copy[1].headers = new Headers(headers)
  else if (Array.isArray(headers))
    copy[1].headers = headers.map((pair) => (Array.isArray(pair) ? [...pair] : pair))
  else if (isOnlyData(headers)) copy[1].headers = { ...headers }
  return copy
}

/** Whether spreading `value` loses nothing. */
function isOnlyData(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || !isPlainObject(value)) return false
  return Object.getOwnPropertyNames(value).length === Object.keys(value).length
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
    if (!isOnlyData(init) || (init.body ?? request?.body ?? null) !== null) return undefined
    if (signal !== undefined && !(signal instanceof AbortSignal)) return undefined
    // Headers in any other form were not copied, and reading an iterator would use it up.
    const given = init.headers
    if (
      given !== undefined &&
      !(
        given instanceof Headers ||
        Array.isArray(given) ||
        (isOnlyData(given) && !(Symbol.iterator in given))
      )
    )
      return undefined
    const options = optionsOf(request, init)
    let mustBeFresh = FRESH.has(options.get('cache'))
    if (mustBeFresh) options.delete('cache')
    const url = new URL(request?.url ?? String(args[0])).href
    let id = methodOf(args) + encodeText(url)
    const pairs = headers === undefined ? [] : [...new Headers(headers)]
    for (const [name, value] of pairs) {
      if (asksForFresh(name, value)) mustBeFresh = true
      else if (!ignoredHeaders.has(name)) id += encodeText(name) + encodeText(value)
    }
    id += ';'
    for (const name of [...options.keys()].sort())
      id += encodeText(name) + encodeByIdentity(options.get(name))
    return {
      id: ofText(id),
      url,
      args,
      signal,
      requestHeaders: request && given === undefined ? pairs : undefined,
      mustBeFresh,
    }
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

/** The arguments for a request that is sent some time after its call. */
export function sentLater({ args, requestHeaders }: Read): FetchArguments {
  return requestHeaders === undefined ? args : withInit(args, { headers: requestHeaders })
}

/** The same call with some options replaced. */
export function withInit(args: FetchArguments, replaced: RequestInit): FetchArguments {
  const [input, init] = args
  const request = requestIn(args)
  // Any `init` at all resets these two of a `Request`.
  const isBare =
    request?.referrer !== undefined && Object.values(init ?? {}).every((value) => value === undefined)
  const referrer = isBare ? { referrer: request.referrer, referrerPolicy: request.referrerPolicy } : undefined
  return [input, { ...init, ...referrer, ...replaced }]
}
