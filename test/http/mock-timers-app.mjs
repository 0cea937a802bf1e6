// Serves one request under mock timers, and prints how its session ended.
import { once } from 'node:events'
import { get } from 'node:http'
import { mock } from 'node:test'
import express from 'express4'

if (process.argv[2] === 'before') mock.timers.enable()
const { reqCache } = await import('@reqcache/express')
if (process.argv[2] === 'after') mock.timers.enable()

let answer
const app = express().use(
  reqCache({ onSessionEnd: ({ outcome }) => server.close(() => console.log(outcome)) }),
)
// It is not an async function, so the adapter has to poll its promise.
app.get(
  '/',
  (_req, res) =>
    new Promise((resolve) => {
      answer = resolve
      res.end()
    }),
)
const server = app.listen(0, '127.0.0.1')
await once(server, 'listening')
const [response] = await once(
  get({ host: '127.0.0.1', port: server.address().port, agent: false }),
  'response',
)
await once(response.resume().socket ?? response, 'close')
answer()
