/** Statuses that have no body. */
export const EMPTY_STATUSES: readonly number[] = [204, 205, 304]

/**
 * Hono's Node server replaces `Response` with a class that keeps its status, body and headers in a list.
 * Reading `body` builds a real response from them, which may throw, and in version 1 loses later headers.
 */
function partsOf(response: Response): unknown[] | undefined {
  const key = Object.getOwnPropertySymbols(response).find(({ description }) => description === 'cache')
  const parts: unknown = key && Reflect.get(response, key)
  return Array.isArray(parts) ? parts : undefined
}

export function contentTypeOf(response: Response): string | null | undefined {
  const parts = partsOf(response)
  return (parts === undefined ? response.headers : new Headers(parts[2] as ResponseInit['headers']))?.get(
    'content-type',
  )
}

const { Bun } = globalThis as { Bun?: { inspect(value: unknown): string } }

/**
 * Bun takes the content type, ranges and a missing file's error from a body that is text, bytes or a file. Reading `body`
 * turns that into a stream, and loses them. Only its printed form shows which kind it is, on a line with two spaces.
 */
function isWholeOnBun(response: Response): boolean {
  return Bun !== undefined && /^ {2}(?:Blob|File|FileRef|S3Ref) /m.test(Bun.inspect(response))
}

/** The body, if it is a stream that the runtime has yet to read. */
export function unreadBodyOf(response: Response): ReadableStream | undefined {
  if (EMPTY_STATUSES.includes(response.status) || isWholeOnBun(response)) return undefined
  const parts = partsOf(response)
  const body = (parts === undefined ? !response.bodyUsed && response.body : parts[1]) as
    | ReadableStream
    | undefined
  return typeof body?.getReader === 'function' && !body.locked ? body : undefined
}

/**
 * The same response with another body. It is `undefined` where no such response can be made: `fetch` lets
 * status lines through that the constructor refuses.
 */
export function withBody(response: Response, body: ReadableStream | null): Response | undefined {
  try {
    const [status, , headers] = partsOf(response) ?? []
    // Hono's server handles headers that were given as a plain object differently, so they are not converted.
    if (status !== undefined) return new Response(body, { status, headers } as ResponseInit)
    return withOrigin(new Response(body, initOf(response)), response)
  } catch {
    return undefined
  }
}

const ORIGIN = ['url', 'redirected', 'type'] as const

/** Gives `copy` what the constructor cannot set, and a `clone` that does not lose it again. */
export function withOrigin(copy: Response, original: Pick<Response, (typeof ORIGIN)[number]>): Response {
  const lost = ORIGIN.filter((name) => copy[name] !== original[name])
  for (const name of lost) Object.defineProperty(copy, name, { value: original[name], configurable: true })
  return lost.length === 0
    ? copy
    : Object.defineProperty(copy, 'clone', { value: clone, configurable: true, writable: true })
}

function clone(this: Response): Response {
  return withOrigin(Object.getPrototypeOf(this).clone.call(this), this)
}

/** The headers of a response from `fetch` or `Response.redirect` cannot be changed, so that one is copied. */
export function withHeader(response: Response, name: string, value: string): Response {
  const isCopied = partsOf(response) === undefined && !isWholeOnBun(response)
  const copy = isCopied ? withBody(response, response.body) : response
  copy?.headers.append(name, value)
  return copy ?? response
}

/**
 * Passing a native response as the init also copies its hidden settings. A ponyfill's, as in Yoga, is copied
 * field by field.
 */
function initOf(response: Response): ResponseInit {
  const { status, statusText, headers } = response
  return (headers as object) instanceof Headers
    ? response
    : { status, statusText, headers: new Headers([...headers]) }
}
