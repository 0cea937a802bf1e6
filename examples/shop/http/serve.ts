import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Shop } from '../services/shop.js'
import { expressApp } from './express-app.js'
import { fastifyApp } from './fastify-app.js'

export const frameworks = ['Express', 'Fastify'] as const

type Framework = (typeof frameworks)[number]

async function fastifyServer(...args: Parameters<typeof fastifyApp>): Promise<Server> {
  const app = await fastifyApp(...args)
  await app.ready()
  return app.server
}

/** Serves the shop on loopback. Port 0 picks a free one. */
export async function serve(
  framework: Framework,
  shop: Shop,
  { port = 0, ...options }: Parameters<typeof fastifyApp>[1] & { port?: number } = {},
): Promise<{ server: Server; url: string }> {
  const server =
    framework === 'Express' ? createServer(expressApp(shop, options)) : await fastifyServer(shop, options)
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
}
