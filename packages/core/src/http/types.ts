import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import type { SessionSummary } from '../session/types.js'

/** A request of `node:http` or of the `node:http2` compatibility API. */
export type HttpRequest = IncomingMessage | Http2ServerRequest

/** A response of `node:http` or of the `node:http2` compatibility API. */
export type HttpResponse = ServerResponse | Http2ServerResponse

/** The options of `openSession` and of both adapters. */
export interface HttpSessionOptions<Request = HttpRequest> {
  /** Called once per request, inside its session, before its entries are released. */
  onSessionEnd?: ((summary: SessionSummary, request: Request) => void) | undefined
  /** Adds each cache's hits, misses and fetches to the `Server-Timing` header. Default: false. */
  serverTiming?: boolean | undefined
  /** Keeps fetched values for the whole of a stream or a feed, however old they get. Default: false. */
  cacheInStreams?: boolean | undefined
  /** How long a session waits for its handlers once the response is over or the client has left. Default: 30,000. */
  abortGraceMs?: number | undefined
}
