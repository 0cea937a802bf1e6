import type { Http2ServerResponse, ServerHttp2Stream } from 'node:http2'
import type { Socket } from 'node:net'
import { sharedListener } from '../scheduling/shared-listener.js'
import type { HttpRequest, HttpResponse } from './types.js'

// What Node says, and leaves unsaid, about the connection under a request.

export function http2StreamOf(req: HttpRequest, res: HttpResponse): ServerHttp2Stream | undefined {
  return req.httpVersionMajor === 2 ? (res as Http2ServerResponse).stream : undefined
}

/** Whether the client has gone. Nothing more will be emitted for a request that is found so. */
export function isGone(req: HttpRequest, stream: ServerHttp2Stream | undefined): boolean {
  return stream === undefined ? req.socket?.destroyed === true : stream.destroyed || stream.closed
}

export function isDrained(socket: Socket | undefined): boolean {
  return socket?.writableLength === 0 && !socket.destroyed && !socket.errored
}

/**
 * Whether a `finish` event means that the response was sent. HTTP/2 emits it for a reset stream too,
 * and Node 20 for a large response that the client left unread.
 */
export function wasFlushed(socket: Socket | undefined, stream: ServerHttp2Stream | undefined): boolean {
  if (stream !== undefined) return !stream.aborted && !stream.rstCode && stream.writableFinished
  return !socket?.destroyed && !socket?.errored
}

/**
 * Calls back when an HTTP/2 stream closes in a way that its response may never report: under a HEAD
 * request whose handler is still at work, or, on Node 20, after a reset that has no error code.
 */
export function onStreamClose(
  stream: ServerHttp2Stream,
  head: boolean,
  callback: (reset: boolean) => void,
): void {
  const report = (): void => callback(stream.aborted || stream.rstCode > 0)
  stream.once('aborted', report)
  if (head) stream.once('close', report)
  else stream.once('end', () => stream.closed && !stream.writableFinished && report())
}

/**
 * Calls back when `socket` closes, for a pipelined response that waits its turn and so hears nothing
 * on Node 20. However many wait, the socket gets one listener. Returns a function that cancels it.
 */
export const onSocketClose: (socket: Socket, callback: () => void) => () => void = sharedListener('close')
