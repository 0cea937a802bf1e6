import { once } from 'node:events'
import { createServer } from 'node:http'
import { setImmediate } from 'node:timers/promises'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { onTestFinished } from 'vitest'

const bytesOf = (length) => Buffer.alloc(length, 'all 23 bytes of a cycle')
const CHUNK = bytesOf(23 * 2000)

async function pour(res, chunks) {
  for (let count = 0; count < chunks && !res.destroyed && res.req.method !== 'HEAD'; count++) {
    if (!res.write(CHUNK)) await new Promise((resolve) => res.once('drain', resolve))
  }
  res.end()
}

const routes = {
  small: (res) =>
    res.writeHead(200, 'Fine', { 'set-cookie': ['a=1', 'b=2'], 'cache-control': 'no-store' }).end('small'),
  empty: (res) => res.writeHead(204).end(),
  blank: (res) => res.end(),
  missing: (res) => res.writeHead(404).end('no such thing'),
  odd: (res) => res.writeHead(999).end('a status that Response refuses'),
  redirect: (res) => res.writeHead(302, { location: '/small' }).end('moved'),
  gzip: (res) => res.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(bytesOf(50_000))),
  brotli: (res) => res.writeHead(200, { 'content-encoding': 'br' }).end(brotliCompressSync(bytesOf(300))),
  large: (res) => pour(res, 8),
  huge: (res) => pour(res, 500),
  endless: (res) => pour(res, Infinity),
  events: (res) => res.writeHead(200, { 'content-type': 'text/event-stream' }).end('data: 1\n\n'),
  refused: (res) => res.destroy(),
  cut: (res) => res.writeHead(200, { 'content-length': 99 }).write('the start', () => res.socket.end()),
  async slow(res) {
    for (const word of ['one', 'two', 'three'])
      await new Promise((resolve) => res.write(word, resolve)).then(() => setImmediate())
    res.end()
  },
  /** The test answers it, through the event `held`. */
  held: (res, server) => server.emit('held', res),
}

/** A server to fetch from. `requests` has each that it got, and `open` the responses that are not over. */
export async function origin() {
  const requests = []
  const open = new Set()
  const server = createServer((req, res) => {
    requests.push(req)
    open.add(res)
    res.sendDate = false
    res.on('close', () => open.delete(res))
    const route = routes[/\w*/.exec(req.url.slice(1))[0]] ?? (() => res.end(String(requests.length)))
    route(res, server)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const held = async () => (await once(server, 'held'))[0]
  return { url: `http://127.0.0.1:${server.address().port}`, requests, open, held }
}
