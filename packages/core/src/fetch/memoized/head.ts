import { isEventStream } from '../../http/long-lived.js'
import { withOrigin } from '../responses.js'

/** All of a response but its body. */
export interface Head extends Pick<Response, 'status' | 'statusText' | 'url' | 'redirected' | 'type'> {
  readonly headers: Headers
}

export function headOf({ status, statusText, headers, url, redirected, type }: Response): Head {
  return { status, statusText, headers, url, redirected, type }
}

/** Some implementations give Node streams, and stubs give anything. */
export function isWebResponse(response: Response | undefined): boolean {
  const hasWebBody = response?.body === null || typeof response?.body?.getReader === 'function'
  return hasWebBody && typeof response?.headers?.get === 'function'
}

/** `fetch` lets status lines through that the constructor refuses. */
export function canBeCopied(response: Response): boolean {
  return (
    isWebResponse(response) &&
    response.status >= 200 &&
    response.status <= 599 &&
    /^[\t -~]*$/.test(response.statusText)
  )
}

/** A 202 or a 204 often means "not yet", and its caller will ask again. */
export function isWorthKeeping({ status, headers }: Head): boolean {
  return status < 300 && status !== 202 && status !== 204 && !isEventStream(headers.get('content-type'))
}

export function copyOf(head: Head, body: ReadableStream | null): Response {
  const { status, statusText, headers } = head
  return withOrigin(new Response(body, { status, statusText, headers }), head)
}
