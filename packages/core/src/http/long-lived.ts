import type { Http2ServerResponse } from 'node:http2'
import type { HttpResponse } from './types.js'

const EVENT_STREAM = /^\s*text\/event-stream\s*(?:[;,]|$)/i
const EVENT_STREAM_HEAD = /^content-type:\s*text\/event-stream\s*[;\r]/im

export function isEventStream(contentType: unknown): boolean {
  return contentType !== undefined && EVENT_STREAM.test(String(contentType))
}

/** Whether a response's headers say, so far, that it is an event stream or a switch of protocols. */
export function announcesStream(res: HttpResponse): boolean {
  if (res.statusCode === 101 || isEventStream(res.getHeader?.('content-type'))) return true
  if (!res.headersSent) return false
  // Headers that were given to `writeHead` or to an HTTP/2 stream are kept only as they were sent.
  const sent = (res as Http2ServerResponse).stream?.sentHeaders
  if (sent === undefined) return EVENT_STREAM_HEAD.test((res as { _header?: string })._header ?? '')
  return Object.entries(sent).some(([name, value]) => /^content-type$/i.test(name) && isEventStream(value))
}
