// Stands between a client and the PostgreSQL at TEST_DATABASE_URL, and delays each flight by a timer of 1 ms.
import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import { answerWith } from './child.js'

const { hostname, port } = new URL(process.env.TEST_DATABASE_URL as string)

function forward(from: Socket, to: Socket): void {
  from.on('data', (chunk) => setTimeout(() => to.write(chunk), 1))
  from.on('error', () => to.destroy()).on('close', () => to.destroy())
}

const relay = createServer({ noDelay: true }, (client) => {
  const server = connect({ host: hostname, port: Number(port), noDelay: true })
  forward(client, server)
  forward(server, client)
})
await once(relay.listen(0, '127.0.0.1'), 'listening')
answerWith((relay.address() as AddressInfo).port)
