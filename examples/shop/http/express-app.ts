import { reqCache } from '@reqcache/express'
import express, { type ErrorRequestHandler, type Express } from 'express'
import type { Shop } from '../services/shop.js'
import { type AppOptions, describeFailure, NO_SUCH_ROUTE, registry } from './common.js'

export function expressApp(shop: Shop, { sessions = true, serverTiming }: AppOptions = {}): Express {
  const app = express()
  if (sessions) app.use(reqCache({ serverTiming }))

  app.get('/orders/:id', async (req, res) =>
    res.json(await shop.orderPage(req.get('x-user-id'), req.params.id)),
  )
  app.patch('/me', express.json(), async (req, res) =>
    res.json(await shop.rename(req.get('x-user-id'), req.body)),
  )
  app.get('/recommendations', async (req, res) =>
    res.json(await shop.recommendations(req.get('x-user-id'), req.query.memory)),
  )
  app.post('/prices', async (req, res) =>
    res.json(await shop.importPrices(req.get('x-user-id'), req.get('content-type'), req)),
  )
  app.get('/prices', async (req, res) => {
    const list = await shop.exportPrices(req.get('x-user-id'))
    await list.writeTo(res.type('application/octet-stream'))
    res.end()
  })
  app.get('/metrics', async (_req, res) => res.type(registry.contentType).send(await registry.metrics()))

  const onError: ErrorRequestHandler = (error, _req, res, _next) => {
    const { status, body } = describeFailure(error)
    res.status(status).json(body)
  }
  return app.use((_req, res) => res.status(404).json(NO_SUCH_ROUTE)).use(onError)
}
