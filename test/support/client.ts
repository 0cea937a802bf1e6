import http from 'node:http'
import http2 from 'node:http2'
import net from 'node:net'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

const ignore = () => {}

/** One connection to a test server, over HTTP/1.1 with keep-alive or over HTTP/2. */
export function connect({ url, h2 }) {
  const connection = h2
    ? http2.connect(url).on('error', ignore)
    : new http.Agent({ keepAlive: true, maxSockets: 1 })
  onTestFinished(() => connection.destroy())

  /** Sends the headers. The caller writes to `upload`, reads `response`, or calls `leave`. */
  function open({ method = 'GET', path = '/r', headers = {} } = {}) {
    const all = method === 'POST' ? { 'content-type': 'application/octet-stream', ...headers } : headers
    const upload = h2
      ? connection.request({ ':method': method, ':path': path, ...all })
      : http.request(url + path, { method, headers: all, agent: connection })
    upload.on('error', ignore)
    if (method === 'POST') upload.flushHeaders?.()
    else upload.end()
    const response = new Promise((resolve) =>
      upload.on('response', (head) =>
        resolve(
          h2
            ? { status: head[':status'], headers: head, body: upload }
            : { status: head.statusCode, headers: head.headers, body: head.on('error', ignore) },
        ),
      ),
    )
    return { upload, response, leave: () => (h2 ? upload.destroy(new Error('reset')) : upload.destroy()) }
  }

  async function request(options = {}) {
    const { upload, response } = open(options)
    if (options.method === 'POST') upload.end(options.body)
    const { status, headers, body } = await response
    const bytes = await buffer(body)
    return { status, headers, bytes, text: bytes.toString() }
  }

  return { open, request, destroy: () => connection.destroy() }
}

/** Writes several HTTP/1.1 requests to one socket without waiting for an answer. */
export function pipelined({ port }, requests) {
  const socket = net.connect(port, '127.0.0.1').on('error', ignore)
  onTestFinished(() => socket.destroy())
  socket.write(requests.join(''))
  return socket
}

export const GET = 'GET /r HTTP/1.1\r\nHost: test\r\n\r\n'
export const POST = 'POST /r HTTP/1.1\r\nHost: test\r\nContent-Type: a/b\r\nContent-Length: 2\r\n\r\nhi'
