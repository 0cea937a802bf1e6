import http from 'node:http'
import http2 from 'node:http2'
import { currentSession } from '@reqcache/core'
import { attachSessions } from '@reqcache/core/http'
import { reqCache } from '@reqcache/express'
import express from 'express'
import { expect, it } from 'vitest'
import { connect } from '../support/client.js'
import { listen, watchSessions } from '../support/servers.js'

it.each([
  ['http', http, 'request', {}],
  ['http', http, 'checkContinue', { expect: '100-continue' }],
  ['http2', http2, 'request', {}],
])(
  'gives each request of a %s server a session on "%s", however often it is attached',
  async (name, module, event, headers) => {
    const watch = watchSessions()
    const server = module.createServer().on(event, (_req, res) => res.end(watch.enter(currentSession())))
    const options = { onSessionEnd: watch.onSessionEnd }
    const { request } = connect({
      ...(await listen(attachSessions(attachSessions(server, options), options))),
      h2: name === 'http2',
    })
    await request({ headers })
    await request({ headers })
    await watch.expectEnds('completed', 'completed')
  },
)

it('shares the session with an adapter, and covers middleware before it', async () => {
  const watch = watchSessions()
  const app = express().use((_req, _res, next) => next(watch.enter(currentSession())), reqCache())
  app.use((req, res) => res.end(watch.check(req.cacheSession)))
  await connect(
    await listen(attachSessions(http.createServer(app), { onSessionEnd: watch.onSessionEnd })),
  ).request()
  await watch.expectEnds('completed')
})

it('refuses an app in place of its server, and bad options', () => {
  expect(() => attachSessions(express())).toThrow('what createServer() or app.listen() returns')
  expect(() => attachSessions(http.createServer(), { serverTiming: 1 })).toThrow('"serverTiming"')
})
