// tRPC's batch link sends several calls in one request, so they share one session. They may be for different tenants.
// With the tenant as the loader's `scope`, each tenant has its own entries and its own batch.
import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { batched } from '@reqcache/core'
import { attachSessions } from '@reqcache/core/http'
import { createTRPCClient, httpBatchLink } from '@trpc/client'
import { initTRPC } from '@trpc/server'
import { createHTTPServer } from '@trpc/server/adapters/standalone'
import { host } from './address.js'

const tenant = new AsyncLocalStorage<string>()
const queries: string[] = []

async function findPrices(skus: string[]): Promise<{ sku: string; label: string }[]> {
  queries.push(`${tenant.getStore()}: ${skus.join(', ')}`) // your query, under the tenant's row-level policy
  return skus.map((sku) => ({ sku, label: `${sku} in ${tenant.getStore()}` }))
}
const priceOf = batched(findPrices, { keyBy: (price) => price.sku, scope: () => tenant.getStore() })

function parse(input: unknown): { tenant: string; sku: string } {
  const { tenant, sku } = Object(input)
  if (typeof tenant !== 'string' || typeof sku !== 'string') throw new TypeError('Send a tenant and a sku.')
  return { tenant, sku }
}

const trpc = initTRPC.create()
// A real service checks here that the user belongs to the tenant.
const inTenant = trpc.procedure.input(parse).use(({ input, next }) => tenant.run(input.tenant, next))
const router = trpc.router({ price: inTenant.query(async ({ input }) => (await priceOf(input.sku))?.label) })

const server = attachSessions(createHTTPServer({ router })).listen(0, host)
await once(server, 'listening')

const url = `http://${host}:${(server.address() as AddressInfo).port}`
const client = createTRPCClient<typeof router>({ links: [httpBatchLink({ url })] })
const prices = await Promise.all([
  client.price.query({ tenant: 'north', sku: 'tea' }),
  client.price.query({ tenant: 'south', sku: 'tea' }),
  client.price.query({ tenant: 'north', sku: 'milk' }),
])
console.log(JSON.stringify({ prices, queries }))
server.close().closeAllConnections()
