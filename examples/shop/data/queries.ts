import { database } from './database.js'

export interface Tenant {
  id: number
  name: string
  currency: string
  taxPercent: number
}

export interface User {
  id: number
  tenantId: number
  name: string
  admin: boolean
  discountPercent: number
}

export interface Product {
  id: number
  tenantId: number
  name: string
  priceCents: number
}

export interface Order {
  id: number
  userId: number
  lines: { productId: number; quantity: number }[]
}

/** Reads rows of one table by id. */
interface Table<Row> {
  one(id: number): Promise<Row | undefined>
  many(ids: readonly number[]): Promise<Map<number, Row>>
}

function table<Row extends { id: number }>(select: string): Table<Row> {
  return {
    one: async (id) => (await database.query<Row>(`${select} where id = $1`, id))[0],
    async many(ids) {
      const rows = await database.query<Row>(`${select} where id = any($1::int[])`, ids)
      return new Map(rows.map((row) => [row.id, row]))
    },
  }
}

const USER = 'id, tenant_id as "tenantId", name, admin, discount_percent as "discountPercent"'
const PRODUCTS =
  'select id, tenant_id as "tenantId", name, price_cents as "priceCents" from reqcache_shop.products'

export const tenants = table<Tenant>(
  'select id, name, currency, tax_percent as "taxPercent" from reqcache_shop.tenants',
)
export const users = table<User>(`select ${USER} from reqcache_shop.users`)
export const products = table<Product>(PRODUCTS)
export const orders = table<Order>(`
  select id, user_id as "userId", (
    select json_agg(json_build_object('productId', product_id, 'quantity', quantity) order by position)
    from reqcache_shop.order_lines where order_id = id
  ) as lines from reqcache_shop.orders`)

export async function renameUser(id: number, name: string): Promise<User> {
  const sql = `update reqcache_shop.users set name = $2 where id = $1 returning ${USER}`
  return (await database.query<User>(sql, id, name))[0] as User
}

export function productsOf(tenantId: number): Promise<Product[]> {
  return database.query<Product>(`${PRODUCTS} where tenant_id = $1 order by id`, tenantId)
}

export async function productIdsOf(tenantId: number): Promise<number[]> {
  const sql = 'select json_agg(id order by id) as ids from reqcache_shop.products where tenant_id = $1'
  return (await database.query<{ ids: number[] | null }>(sql, tenantId))[0]?.ids ?? []
}

/** Sets all the prices or, if any id is not the tenant's, none. Returns how many it set. */
export async function setPrices(tenantId: number, ids: number[], prices: number[]): Promise<number> {
  const sql = `
    update reqcache_shop.products set price_cents = given.price
    from unnest($2::int[], $3::int[]) as given (id, price)
    where products.id = given.id and cardinality($2::int[]) = (
      select count(*) from reqcache_shop.products where tenant_id = $1 and id = any($2::int[])
    ) returning products.id`
  return (await database.query(sql, tenantId, ids, prices)).length
}
