/** All of a response but its body. */
export interface Head extends Pick<Response, 'status' | 'statusText' | 'url' | 'redirected' | 'type'> {
  readonly headers: Headers
}

export function headOf({ status, statusText, headers, url, redirected, type }: Response): Head {
  return { status, statusText, headers, url, redirected, type }
}

/** `fetch` lets status lines through that the constructor refuses, and some implementations give Node streams. */
export function canBeCopied({ status, statusText, body }: Response): boolean {
  const hasWebBody = body === null || typeof body?.getReader === 'function'
  return hasWebBody && status >= 200 && status <= 599 && /^[\t -~]*$/.test(statusText)
}

export function copyOf(head: Head, body: ReadableStream | null): Response {
  const { status, statusText, headers } = head
  return withOrigin(new Response(body, { status, statusText, headers }), head)
}

/** The constructor cannot set these, and `clone` would lose them. */
function withOrigin(response: Response, { url, redirected, type }: Head): Response {
  return Object.defineProperties(response, {
    url: { value: url, configurable: true },
    redirected: { value: redirected, configurable: true },
    type: { value: type, configurable: true },
    clone: { value: clone, configurable: true, writable: true },
  })
}

function clone(this: Response): Response {
  return withOrigin(Object.getPrototypeOf(this).clone.call(this), this)
}
