// The shop's data as a graph. The loaders are declared once, and no resolver takes a context.
import { EventEmitter, on } from 'node:events'
import { batched } from '@reqcache/core'
import { database } from '@reqcache/examples/shop/data/database'
import {
  type Order,
  orders,
  products,
  renameUser,
  type User,
  users,
} from '@reqcache/examples/shop/data/queries'
import { parseName } from '@reqcache/examples/shop/services/input'
import { buildSchema } from 'graphql'

const orderById = batched(orders.many, { name: 'orders' })
const userById = batched(users.many, { name: 'users' })
const productById = batched(products.many, { name: 'products' })

const events = new EventEmitter().setMaxListeners(0)

export const schema = buildSchema(`
  type User { id: Int!, name: String! }
  type Product { id: Int!, name: String!, priceCents: Int! }
  type Line { quantity: Int!, product: Product! }
  type Order { id: Int!, user: User!, lines: [Line!]! }
  type Query {
    orders(ids: [Int!]!): [Order]!
    "SQL queries since the server started, to watch the batching."
    sqlQueries: Int!
  }
  type Mutation { rename(id: Int!, name: String!): User }
  type Subscription { renamed: User! }
`)

export const resolvers = {
  Query: {
    orders: (_root: unknown, { ids }: { ids: number[] }) => ids.map(orderById),
    sqlQueries: (): number => database.queries,
  },
  Order: { user: ({ userId }: Order) => userById(userId) },
  Line: { product: ({ productId }: { productId: number }) => productById(productId) },
  Mutation: {
    async rename(_root: unknown, args: { id: number; name: string }): Promise<User | undefined> {
      const user: User | undefined = await renameUser(args.id, parseName(args))
      if (user === undefined) return undefined
      userById.delete(user.id)
      userById.prime(user.id, user)
      events.emit('renamed', user.id)
      return user
    },
  },
}

// Set on the schema itself, because graphql-ws runs it and not Mercurius.
Object.assign(schema.getSubscriptionType()?.getFields().renamed ?? {}, {
  subscribe: () => on(events, 'renamed'),
  resolve: ([id]: [number]) => userById(id),
})
