// The same handler runs on Bun, Deno and Cloudflare Workers.
import { serve } from '@hono/node-server'
import { withRequestSession } from '@reqcache/core/fetch'
import { Hono } from 'hono'
import { announce, host, port } from './address.js'
import { greet } from './greeter.js'

const app = new Hono().get('/:id', async (c) => c.json(await greet(c.req.param('id'))))

const server = serve({ fetch: withRequestSession(app.fetch), port, hostname: host }, () =>
  announce(server, '/7'),
)
