import { createHmac } from 'node:crypto'
import { once } from 'node:events'
import { Agent, request } from 'node:http'
import autocannon from 'autocannon'
import { PLEASE_LEAVE, SECRET } from './protocol.js'

const CONNECTIONS = 50
const HEAD_SHARE = 0.02

const signature = createHmac('sha256', SECRET).update('id').digest('base64').replace(/=+$/, '')
const headers = { cookie: `connect.sid=${encodeURIComponent(`s:id.${signature}`)}` }

function leaveWhenAsked(client: autocannon.Client): void {
  client.on('headers', (head: unknown) => {
    // autocannon has no call that hangs up, but it reads this option again after each response.
    Object.assign(client, {
      reconnectRate: (head as { statusCode: number }).statusCode === PLEASE_LEAVE ? 1 : 0,
    })
  })
}

async function sendHeads(url: string, amount: number): Promise<void> {
  const agent = new Agent({ keepAlive: true })
  let left = amount
  async function loop(): Promise<void> {
    while (left-- > 0)
      (await once(request(url, { method: 'HEAD', headers, agent }).end(), 'response'))[0].resume()
  }
  await Promise.all([loop(), loop()]).finally(() => agent.destroy())
}

/** Sends at least `total` requests, to all the loopback ports at once. */
export function load(ports: number[], total: number): Promise<unknown> {
  const share = total / ports.length
  return Promise.all(
    ports.flatMap((port) => {
      const url = `http://127.0.0.1:${port}`
      const amount = Math.ceil(share * (1 - HEAD_SHARE))
      return [
        autocannon({
          url,
          headers,
          amount,
          connections: CONNECTIONS,
          timeout: 60,
          sampleInt: 100,
          setupClient: leaveWhenAsked,
        }),
        sendHeads(url, Math.ceil(share * HEAD_SHARE)),
      ]
    }),
  )
}
