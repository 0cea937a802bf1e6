import { type HttpBindings, serve } from '@hono/node-server'
import { holdSession } from '@reqcache/core/http'
import { Hono } from 'hono'
import { announce, host, port } from './address.js'
import { greet } from './greeter.js'

const app = new Hono<{ Bindings: HttpBindings }>()

app.use((c, next) => holdSession(c.env.incoming, c.env.outgoing, next))

app.get('/:id', async (c) => c.json(await greet(c.req.param('id'))))

const server = serve({ fetch: app.fetch, port, hostname: host }, () => announce(server, '/7'))
