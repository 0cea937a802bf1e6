// Apollo's standalone server. Behind Express or Fastify, Apollo needs only that framework's adapter.
import { ApolloServer, type HTTPGraphQLResponse } from '@apollo/server'
import { startStandaloneServer } from '@apollo/server/standalone'
import { runSession } from '@reqcache/core'
import { host, port } from './address.js'
import { greet } from './greeter.js'

type Execution = Parameters<ApolloServer['executeHTTPGraphQLRequest']>

// The standalone server keeps its HTTP server to itself, and calls this for each request. With it, the
// context function, every plugin and every resolver run in the session.
class ServerWithSessions extends ApolloServer {
  override executeHTTPGraphQLRequest(...args: Execution): Promise<HTTPGraphQLResponse> {
    return runSession(() => super.executeHTTPGraphQLRequest(...args))
  }
}

const server = new ServerWithSessions({
  typeDefs: 'type Greeting { greeting: String!, lookups: [Int!]! } type Query { greet(id: ID!): Greeting! }',
  resolvers: { Query: { greet: (_root: unknown, { id }: { id: string }) => greet(id) } },
})

const { url } = await startStandaloneServer(server, { listen: { host, port } })
console.log(
  `Try curl ${url} -H 'content-type: application/json' -d '{"query":"{ greet(id: 7) { lookups } }"}'`,
)
