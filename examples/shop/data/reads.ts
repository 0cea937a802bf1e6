import { batched as batchedQuery, ReqCache } from '@reqcache/core'
import { type Product, products, type Tenant, tenants, type User, users } from './queries.js'

/** How the services read rows. These three versions are all that differs between the demo's runs. */
export interface Reads {
  user(id: number): Promise<User | undefined>
  tenant(id: number): Promise<Tenant | undefined>
  product(id: number): Promise<Product | undefined>
  /** Called after a write, so that the rest of the request sees it. */
  userChanged(user: User): void | Promise<void>
}

export const uncached: Reads = {
  user: users.one,
  tenant: tenants.one,
  product: products.one,
  userChanged: () => {},
}

const userCache = new ReqCache<number, User | undefined>({ name: 'users' })
const tenantCache = new ReqCache<number, Tenant | undefined>({ name: 'tenants' })
const productCache = new ReqCache<number, Product | undefined>({ name: 'products' })

/** Each row is read once per request. */
export const cached: Reads = {
  user: (id) => userCache.getOrFetch(id, users.one),
  tenant: (id) => tenantCache.getOrFetch(id, tenants.one),
  product: (id) => productCache.getOrFetch(id, products.one),
  userChanged: (user) => userCache.put(user.id, user),
}

const productById = batchedQuery(products.many, { name: 'products' })

/** And the products of an order come in one query, however many lines it has. */
export const batched: Reads = { ...cached, product: productById }

/** Hits and lookups of all the above since the process started. */
export function lookupTotals(): { hits: number; lookups: number } {
  const all = [userCache, tenantCache, productCache, productById].map((each) => each.stats())
  return {
    hits: all.reduce((sum, { hits }) => sum + hits, 0),
    lookups: all.reduce((sum, { hits, misses }) => sum + hits + misses, 0),
  }
}
