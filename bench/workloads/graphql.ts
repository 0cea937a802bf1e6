import { AsyncLocalStorage } from 'node:async_hooks'
import { randomInt } from 'node:crypto'
import type { Server } from 'node:http'
import { setImmediate } from 'node:timers/promises'
import { batched } from '@reqcache/core'
import DataLoader from 'dataloader'
import type { HttpWorkload } from '../harness/types.js'

interface Row {
  id: number
  name: string
}

type Kind = 'order' | 'product' | 'seller'
type Loaders = Record<Kind, { load(id: number): Promise<Row> }>

/** Answers in the next turn of the event loop: a database that costs nothing, so that the loaders are what is measured. */
const findRows = (ids: readonly number[]): Promise<Row[]> =>
  setImmediate(ids.map((id) => ({ id, name: 'name' })))

const loadersOf = (make: () => Loaders[Kind]): Loaders => ({ order: make(), product: make(), seller: make() })

const newDataLoaders = (): Loaders => loadersOf(() => new DataLoader(findRows))

async function graphqlServer(sessions: boolean, loadersForRequest: () => Loaders): Promise<Server> {
  const { buildSchema, execute, parse } = await import('graphql')
  const schema = buildSchema(`
    type Seller { name: String! }
    type Product { name: String!, seller: Seller! }
    type Order { name: String!, products: [Product!]! }
    type Query { orders: [Order!]! }`)
  const resolvers: Record<string, Record<string, (row: Row, args: unknown, loaders: Loaders) => unknown>> = {
    Query: {
      orders: ({ id }, _args, { order }) => Array.from({ length: 10 }, (_, index) => order.load(id + index)),
    },
    Order: {
      products: ({ id }, _args, { product }) => [0, 1, 2, 3, 4].map((line) => product.load(id + 3 * line)),
    },
    Product: { seller: ({ id }, _args, { seller }) => seller.load(id >> 2) },
  }
  for (const [type, fields] of Object.entries(resolvers)) {
    const declared = (schema.getType(type) as import('graphql').GraphQLObjectType).getFields()
    for (const [name, resolve] of Object.entries(fields)) Object.assign(declared[name] as object, { resolve })
  }
  const document = parse('{ orders { name products { name seller { name } } } }')
  const app = (await import('fastify')).fastify()
  if (sessions) await app.register((await import('@reqcache/fastify')).reqCache)
  app.get('/', () =>
    execute({ schema, document, rootValue: { id: randomInt(1e9) }, contextValue: loadersForRequest() }),
  )
  await app.ready()
  return app.server
}

const IN_STORAGE = 'those, in a process that uses AsyncLocalStorage'
const BY_HAND = 'hand-wired DataLoaders'

export const graphql: HttpWorkload = {
  name: 'graphql',
  path: '/',
  amount: 600,
  rounds: 21,
  servers: {
    reqcache() {
      const loaders = loadersOf(() => ({ load: batched(findRows) }))
      return graphqlServer(true, () => loaders)
    },
    [BY_HAND]: () => graphqlServer(false, newDataLoaders),
    [IN_STORAGE]() {
      // Up to Node 22, the first use makes every later promise cost more.
      new AsyncLocalStorage().run(true, () => {})
      return graphqlServer(false, newDataLoaders)
    },
  },
  comparisons: [BY_HAND, IN_STORAGE].map((peer) => ({
    title: 'GraphQL query three levels deep with 110 loads, server CPU',
    ours: 'reqcache',
    peer,
    metric: 'cpu',
    goal: peer === BY_HAND ? 1 : undefined,
  })),
}
