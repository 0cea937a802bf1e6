// Server-sent events and WebSocket messages, with a session for each event. In the connection's own
// session the rows would go stale, and in the emitter's context they would be the publisher's.
import { EventEmitter } from 'node:events'
import { createServer } from 'node:http'
import { runSession } from '@reqcache/core'
import { attachSessions } from '@reqcache/core/http'
import { WebSocketServer } from 'ws'
import { announce, host, port } from './address.js'
import { greet } from './greeter.js'

const bus = new EventEmitter().setMaxListeners(0)

function sendGreeting(userId: string, send: (text: string) => void): void {
  runSession(async () => send(JSON.stringify(await greet(userId)))).catch(console.error)
}

const server = createServer((req, res) => {
  if (req.method === 'POST') {
    bus.emit('news')
    res.end()
    return
  }
  const onNews = (): void => sendGreeting(req.url?.slice(1) ?? '', (text) => res.write(`data: ${text}\n\n`))
  bus.on('news', onNews)
  res.on('close', () => bus.off('news', onNews))
  res.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders()
})

new WebSocketServer({ server }).on('connection', (socket) => {
  socket.on('error', console.error)
  socket.on('message', (userId) => sendGreeting(String(userId), (text) => socket.send(text)))
})

attachSessions(server).listen(port, host, () => announce(server, '/7'))
