// Tells from its headers whether a request stays open, and so how old the values that it has fetched may be.
import type { Http2ServerResponse } from 'node:http2'
import { FEED_AGE_MS, STREAM_AGE_MS } from '../session/streams.js'
import type { HttpResponse } from './types.js'

const EVENT_STREAM = /^\s*text\/event-stream\s*(?:[;,]|$)/i
/** JSON lines and JSON sequences, by each name in use, and all of `multipart`. */
const FEED =
  /^\s*(?:multipart\/|[\w.-]+\/(?:[\w.-]+\+)?(?:x-)?(?:ndjson|ldjson|jsonl|json-?lines|json-seq|json-stream|stream\+json)\s*(?:[;,]|$))/i
const CONTENT_TYPE_LINE = /^content-type:(.*)/im

export function isEventStream(contentType: unknown): boolean {
  return contentType !== undefined && EVENT_STREAM.test(String(contentType))
}

/** Whether a request, by these two of its headers, asks for a WebSocket or accepts nothing but an event stream. */
export function asksForStream(upgrade: unknown, accept: unknown): boolean {
  if (typeof upgrade === 'string' && /\bwebsocket\b/i.test(upgrade)) return true
  return isEventStream(accept) && String(accept).split(',').every(isEventStream)
}

/** A feed and an export have the same types. A second is short for the one, and keeps the hits of the other. */
export function ageLimitFor(contentType: unknown): number {
  if (contentType === undefined) return Infinity
  if (isEventStream(contentType)) return STREAM_AGE_MS
  return FEED.test(String(contentType)) ? FEED_AGE_MS : Infinity
}

/** A response's content type so far. */
export function contentTypeOf(res: HttpResponse): unknown {
  const set = res.getHeader?.('content-type')
  if (set !== undefined || !res.headersSent) return set
  // Headers that were given to `writeHead` or to an HTTP/2 stream are kept only as they were sent.
  const sent = (res as Http2ServerResponse).stream?.sentHeaders
  if (sent === undefined) return CONTENT_TYPE_LINE.exec((res as { _header?: string })._header ?? '')?.[1]
  return Object.entries(sent).find(([name]) => /^content-type$/i.test(name))?.[1]
}

/** The symbol under which Node keeps the headers that have been set on a response. */
let outHeaders: symbol | undefined

/**
 * Whether an HTTP/1 response has sent nothing, and still has this content type. Each hit asks, and `getHeader` would
 * double its time. For any other kind of response it says no.
 */
export function isUnchanged(res: HttpResponse, contentType: unknown): boolean {
  if ((res as { _header?: unknown })._header !== null || res.statusCode === 101) return false
  outHeaders ??= Object.getOwnPropertySymbols(res).find(({ description }) => description === 'kOutHeaders')
  const headers =
    outHeaders && (res as unknown as Record<symbol, Record<string, unknown[]> | null>)[outHeaders]
  return headers !== undefined && headers?.['content-type']?.[1] === contentType
}
