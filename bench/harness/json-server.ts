// Answers every request with about 2 KB of JSON.
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { answerWith } from './child.js'

const body = JSON.stringify(
  Array.from({ length: 20 }, (_, id) => ({
    id,
    name: `Product ${id}`,
    price: 9.5 + id,
    text: 'word '.repeat(10),
  })),
)
const server = createServer((_req, res) => res.setHeader('content-type', 'application/json').end(body))
await once(server.listen(0, '127.0.0.1'), 'listening')
answerWith((server.address() as AddressInfo).port)
