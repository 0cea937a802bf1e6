import 'reflect-metadata'
import { on, once } from 'node:events'
import { Controller, Get, Headers, Module, Sse } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { bindCallbacks, ReqCache, ReqLoader } from '@reqcache/core'
import { reqCache as forExpress } from '@reqcache/express'
import { reqCache as forFastify } from '@reqcache/fastify'
import Fastify from 'fastify'
import mercurius from 'mercurius'
import { mergeMap, Subject, take } from 'rxjs'
import { expect, it, onTestFinished } from 'vitest'
import WebSocket from 'ws'
import { deferred } from '../support/helpers.js'

it('each event of a Mercurius subscription has the rows as they are then, in one batch', async () => {
  let seats = 5
  const loader = new ReqLoader(async (ids) => ids.map(() => seats))
  const subscribed = deferred()
  const app = Fastify({ forceCloseConnections: true })
  await app.register(forFastify)
  await app.register(mercurius, {
    subscription: true,
    schema: 'type Show { seats: Int } type Query { show: Show } type Subscription { booked: [Show] }',
    resolvers: {
      Show: { seats: ({ id }) => loader.load(id) },
      Subscription: {
        booked: { subscribe: (_, __, { pubsub }) => pubsub.subscribe('booked').finally(subscribed.resolve) },
      },
    },
  })
  const url = await app.listen({ host: '127.0.0.1', port: 0 })
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws')
  onTestFinished(() => [socket.terminate(), app.close()][1])
  const messages = on(socket, 'message')
  const receive = async () => JSON.parse((await messages.next()).value[0])
  await once(socket, 'open')
  socket.send(JSON.stringify({ type: 'connection_init' }))
  await receive()
  socket.send(
    JSON.stringify({ id: 'a', type: 'subscribe', payload: { query: 'subscription { booked { seats } }' } }),
  )
  await subscribed.promise
  for (seats = 4; seats > 1; seats--) {
    app.graphql.pubsub.publish({ topic: 'booked', payload: { booked: [{ id: 1 }, { id: 2 }, { id: 1 }] } })
    expect((await receive()).payload.data.booked).toEqual(Array(3).fill({ seats }))
  }
  expect(loader.stats().fetches).toBe(3)
})

it.each(['Express', 'Fastify'])(
  "a NestJS @Sse() stream on %s reads its own entries, anew for each event, and not the publisher's",
  async (name) => {
    const greetings = new ReqCache()
    let version = 0
    const greet = (user) => greetings.getOrFetch('greeting', async () => `${user}${version}`)
    const changes = bindCallbacks(new Subject(), 'subscribe')
    class Feed {
      follow(user) {
        return changes.pipe(
          mergeMap(async () => ({ data: await greet(user) })),
          take(2),
        )
      }
      async publish(user) {
        version++
        await greet(user)
        changes.next()
      }
    }
    for (const [method, route] of Object.entries({ follow: Sse, publish: Get })) {
      Headers('user')(Feed.prototype, method, 0)
      route(method)(Feed.prototype, method, Object.getOwnPropertyDescriptor(Feed.prototype, method))
    }
    Controller()(Feed)
    class App {}
    Module({ controllers: [Feed] })(App)
    const settings = { logger: false, forceCloseConnections: true }
    const adapter = name === 'Express' ? [] : [new FastifyAdapter(settings)]
    const app = await NestFactory.create(App, ...adapter, settings)
    onTestFinished(() => app.close())
    await (name === 'Express' ? void app.use(forExpress()) : app.register(forFastify).then(() => {}))
    await app.listen(0, '127.0.0.1')
    const url = await app.getUrl()
    const get = async (path, user) => (await fetch(`${url}/${path}`, { headers: { user } })).text()
    const streams = Promise.all([get('follow', 'ann'), get('follow', 'bob')])
    await expect.poll(() => changes.observers.length).toBe(2)
    await get('publish', 'admin')
    await get('publish', 'admin')
    expect((await streams).map((text) => text.match(/(?<=data: )\w+/g))).toEqual([
      ['ann1', 'ann2'],
      ['bob1', 'bob2'],
    ])
    expect(changes.observed).toBe(false)
  },
)
