import { holdSession } from '@reqcache/core/http'
import Koa from 'koa'
import { announce, host, port } from './address.js'
import { greet } from './greeter.js'

const app = new Koa()

app.use((ctx, next) => holdSession(ctx.req, ctx.res, next))

app.use(async (ctx) => {
  ctx.body = await greet(ctx.path.slice(1))
})

const server = app.listen(port, host, () => announce(server, '/7'))
