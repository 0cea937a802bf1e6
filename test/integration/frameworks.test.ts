import { createRequire } from 'node:module'
import { FastifyOtelInstrumentation } from '@fastify/otel'
import { Controller, Get, Module, Req } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { currentSession } from '@reqcache/core'
import { reqCache as forExpress } from '@reqcache/express'
import { reqCache as forFastify } from '@reqcache/fastify'
import Fastify from 'fastify'
import { expect, it, onTestFinished } from 'vitest'
import { foreignPool } from '../support/foreign.js'
import { runScript } from '../support/processes.js'

it.each(['Express', 'Fastify'])(
  'NestJS on %s runs guards and controllers in the session, after middleware that lost it',
  async (name) => {
    const pool = foreignPool()
    onTestFinished(pool.end)
    const isOwn = (request) => currentSession() === request.cacheSession
    class Home {
      show(request) {
        return { own: isOwn(request) }
      }
    }
    class App {
      configure(consumer) {
        consumer.apply((_req, _res, next) => pool.callBack(next)).forRoutes(Home)
      }
    }
    Req()(Home.prototype, 'show', 0)
    Get('home')(Home.prototype, 'show', Object.getOwnPropertyDescriptor(Home.prototype, 'show'))
    Controller()(Home)
    Module({ controllers: [Home] })(App)
    const settings = { logger: false, forceCloseConnections: true }
    const app = await (name === 'Express'
      ? NestFactory.create(App, settings)
      : NestFactory.create(App, new FastifyAdapter(settings), settings))
    onTestFinished(() => app.close())
    if (name === 'Express') app.use(forExpress())
    else await app.register(forFastify)
    app.useGlobalGuards({ canActivate: (context) => isOwn(context.switchToHttp().getRequest()) })
    await app.listen(0, '127.0.0.1')
    expect(await (await fetch(`${await app.getUrl()}/home`)).json()).toEqual({ own: true })
  },
)

it.each(['before', 'after'])(
  '@fastify/otel, registered %s the plugin, makes the spans that it makes without it',
  async (side) => {
    async function spans(mounted) {
      const exporter = new InMemorySpanExporter()
      const instrumentation = new FastifyOtelInstrumentation()
      instrumentation.setTracerProvider(
        new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
      )
      const app = Fastify()
      const plugins = [instrumentation.plugin(), mounted && forFastify].filter(Boolean)
      for (const plugin of side === 'before' ? plugins : plugins.reverse()) await app.register(plugin)
      app.addHook('preHandler', async function authenticate() {})
      app.get('/', async function show(request) {
        return currentSession() === request.cacheSession
      })
      for (const _request of [1, 2]) expect((await app.inject('/')).body).toBe('true')
      // A span is named after the last plugin, unless its function has a name. Our one hook gets a span too.
      return exporter
        .getFinishedSpans()
        .map((span) => span.name)
        .filter((name) => !name.startsWith('onRequest'))
    }
    const plain = await spans(false)
    expect(plain.join()).toContain('authenticate')
    expect(await spans(true)).toEqual(plain)
  },
)

it("OpenTelemetry's Express instrumentation makes the spans that it makes without the middleware", async () => {
  const from = (name) => `require(${JSON.stringify(createRequire(import.meta.url).resolve(name))})`
  const program = (mount) => `
    const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = ${from('@opentelemetry/sdk-trace-node')}
    const exporter = new InMemorySpanExporter()
    new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()
    new (${from('@opentelemetry/instrumentation-http')}.HttpInstrumentation)()
    new (${from('@opentelemetry/instrumentation-express')}.ExpressInstrumentation)()
    const express = require('node:module').createRequire(${JSON.stringify(import.meta.url)})('express')
    const app = express().use(${mount}).use(function authenticate(req, res, next) { setImmediate(next) })
    app.use('/users', express.Router().get('/:id', async (req, res) => res.end()))
    const server = app.listen(0, '127.0.0.1', async () => {
      for (const id of [1, 2]) await fetch('http://127.0.0.1:' + server.address().port + '/users/' + id)
      server.close(() => console.log(exporter.getFinishedSpans().map((span) => span.name).join())).closeAllConnections()
    })`
  const plain = await runScript(['-e', program('function reqCacheMiddleware(req, res, next) { next() }')])
  expect(plain).toMatch(/authenticate.*GET \/users\/:id/)
  expect(await runScript(['-e', program(`${from('@reqcache/express')}.reqCache()`)])).toBe(plain)
})
