// Serves one application, with its adapter or without. Each needs a process, since some change globals or classes.
import { createRequire } from 'node:module'
import { Readable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'

const [name, mount] = process.argv.slice(2)
const announce = (server) => console.log(`http://127.0.0.1:${server.address().port}`)

async function* pieces() {
  for (const piece of ['a', 'b', 'c', 'd']) yield await setImmediate(Buffer.from(piece))
}

function fail() {
  throw new Error('failed')
}

async function serveHono() {
  const { serve } = await import(name)
  const app = new (await import('hono')).Hono()
  const stream = (c) => c.body(ReadableStream.from(pieces()), 200, { 'transfer-encoding': 'chunked' })
  for (const path of ['/private', '/private-stream'])
    app.use(path, (c, next) => next().then(() => c.res.headers.set('cache-control', 'private, no-store')))
  app.get('/text', (c) => c.text('hi')).get('/private', (c) => c.text('hi'))
  app.get('/json', (c) => c.json({ a: 1 })).get('/deleted', (c) => c.json({}, 204))
  app.get('/stream', stream).get('/private-stream', stream)
  app.get('/bytes', () => new Response(Uint8Array.of(104, 105)))
  app.get('/redirect', (c) => c.redirect('/text')).get('/throws', fail)
  app.get(
    '/cookies',
    () => new Response('hi', { headers: ['a=1', 'b=2'].map((each) => ['set-cookie', each]) }),
  )
  const fetch = mount ? (await import('@reqcache/core/fetch')).withRequestSession(app.fetch) : app.fetch
  const server = serve({ fetch, hostname: '127.0.0.1', port: 0 }, () => announce(server))
}

async function serveExpress() {
  const require = createRequire(new URL('../package.json', import.meta.url))
  if (name === 'express4') {
    // As applications do to catch the rejections that Express 4 drops.
    require('express4/lib/router/layer').prototype.handle_request = function (req, res, next) {
      if (this.handle.length > 3) return next()
      new Promise((resolve) => resolve(this.handle(req, res, next))).catch(next)
    }
  }
  const app = require(name)()
  if (mount) app.use(require('@reqcache/express').reqCache())
  app.get('/text', (_req, res) => res.send('hi')).get('/json', async (_req, res) => res.json({ a: 1 }))
  app
    .get('/deleted', (_req, res) => res.sendStatus(204))
    .get('/redirect', (_req, res) => res.redirect('/text'))
  app.get('/stream', (_req, res) => Readable.from(pieces()).pipe(res))
  app.get('/throws', fail).get('/rejects', async () => fail(await setImmediate()))
  const server = app.listen(0, '127.0.0.1', () => announce(server))
}

async function serveFastify() {
  const app = (await import('fastify')).fastify()
  if (mount) await app.register((await import('@reqcache/fastify')).reqCache)
  async function preHandler(request, reply) {
    const result = request.routeOptions.handler(request, reply)
    return reply.send([result instanceof Promise, await result.catch(() => 'fallback')])
  }
  app.get('/text', () => 'hi').get('/json', async () => ({ a: 1 }))
  app.get('/deleted', (_request, reply) => reply.code(204).send())
  app.get('/redirect', (_request, reply) => reply.redirect('/text'))
  app.get('/stream', async () => Readable.from(pieces()))
  app.get('/throws', fail).get('/rejects', async () => fail(await setImmediate()))
  app.get('/cached', { preHandler }, async () => 'fresh').get('/fallback', { preHandler }, async () => fail())
  await app.listen({ host: '127.0.0.1', port: 0 })
  announce(app.server)
}

await (name === 'fastify' ? serveFastify() : name.startsWith('express') ? serveExpress() : serveHono())
