// Work after the response: bounded, retried, and drained at shutdown. Jobs live in memory, so a
// crash loses them; work that must survive one belongs in a durable queue.
import { createServer } from 'node:http'
import { setTimeout } from 'node:timers/promises'
import { bindCallbacks } from '@reqcache/core'
import { openSession } from '@reqcache/core/http'
import PQueue from 'p-queue'
import pRetry from 'p-retry'
import { announce, host, port } from './address.js'
import { greet } from './greeter.js'

const MAX_WAITING = 2
// The queue starts a job from the one before it, which belongs to another request.
const queue = bindCallbacks(new PQueue({ concurrency: 1 }), 'add')

/** Stands in for a slow mail service that fails each first attempt. */
async function sendMail(userId: string, attempt: number): Promise<void> {
  await setTimeout(300)
  if (attempt === 1) throw new Error('The mail service is busy.')
  console.log(`Sent on attempt ${attempt}: ${JSON.stringify(await greet(userId))}`)
}

const server = createServer((req, res) => {
  const session = openSession(req, res)
  session.run(async () => {
    const userId = req.url?.slice(1) ?? ''
    const greeting = await greet(userId)
    if (queue.size >= MAX_WAITING) {
      res.writeHead(503, { 'retry-after': '1' }).end('The mail queue is full. Try again in a second.')
      return
    }
    const job = (): Promise<void> =>
      pRetry((attempt) => sendMail(userId, attempt), { retries: 3, minTimeout: 10 })
    session.waitUntil(queue.add(job))
    res.writeHead(202).end(JSON.stringify(greeting))
  })
})

function shutDown(): void {
  server.close(async () => {
    await queue.onIdle()
    console.log('The queue is drained.')
  })
}

process.once('SIGTERM', shutDown).once('SIGINT', shutDown)
server.listen(port, host, () => announce(server, '/7'))
