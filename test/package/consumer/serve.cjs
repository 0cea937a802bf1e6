const { once } = require('node:events')
const express = require('express')
const fastify = require('fastify')

/** Sends two requests to each framework. A working install answers [1,1], [2,2], [3,3], [4,4]. */
module.exports = async function serve({ ReqCache, expressReqCache, fastifyReqCache }) {
  const cache = new ReqCache()
  let fetches = 0
  const lookUp = () => cache.getOrFetch('key', async () => ++fetches)
  const answer = async () => [await lookUp(), await lookUp()]

  const fastifyApp = fastify()
  await fastifyApp.register(fastifyReqCache)
  await fastifyApp.get('/', answer).ready()
  const expressApp = express()
    .use(expressReqCache())
    .get('/', async (_req, res) => res.json(await answer()))

  const answers = []
  for (const app of [expressApp, fastifyApp.server]) {
    const server = app.listen(0, '127.0.0.1')
    await once(server, 'listening')
    for (const _request of [1, 2])
      answers.push(await (await fetch(`http://127.0.0.1:${server.address().port}`)).json())
    server.close().closeAllConnections()
  }
  return JSON.stringify(answers)
}
