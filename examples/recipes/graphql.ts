// Mercurius for queries and mutations, and graphql-ws for subscriptions. Anyone may ask anything
// here: it shows batching, not access control.
import websocket from '@fastify/websocket'
import { runSession } from '@reqcache/core'
import { reqCache } from '@reqcache/fastify'
import Fastify from 'fastify'
import { createSourceEventStream, type ExecutionArgs, type ExecutionResult, execute } from 'graphql'
import { makeHandler } from 'graphql-ws/use/@fastify/websocket'
import mercurius from 'mercurius'
import { announce, host, port } from './address.js'
import { resolvers, schema } from './graphql-schema.js'

// A socket lasts for hours. In one session it would go on serving the rows that it read first.
const executeAfresh = (args: ExecutionArgs): Promise<ExecutionResult> => runSession(async () => execute(args))

async function subscribe(
  args: ExecutionArgs,
): Promise<AsyncIterableIterator<ExecutionResult> | ExecutionResult> {
  const stream = await runSession(() => createSourceEventStream(args))
  if (!(Symbol.asyncIterator in stream)) return stream
  const events = stream[Symbol.asyncIterator]()
  // Not an async generator, whose return() would wait for one more event before it unsubscribed.
  const results: AsyncIterableIterator<ExecutionResult> = {
    async next() {
      const event = await events.next()
      return event.done ? event : { value: await executeAfresh({ ...args, rootValue: event.value }) }
    },
    async return() {
      await events.return?.()
      return { done: true, value: undefined }
    },
    [Symbol.asyncIterator]: () => results,
  }
  return results
}

const app = Fastify()
await app.register(reqCache)
await app.register(websocket)
await app.register(mercurius, { schema, resolvers })
app.get('/subscriptions', { websocket: true }, makeHandler({ schema, execute: executeAfresh, subscribe }))

await app.listen({ host, port })
announce(app.server, '/graphql?query={orders(ids:[1,2]){user{name},lines{product{name}}}}')
