import type { Order, Product } from '../data/queries.js'
import type { Reads } from '../data/reads.js'
import type { Accounts } from './accounts.js'
import { found, HttpError } from './input.js'

interface Prices {
  lineCents: number[]
  totalCents: number
}

export interface OrderPage {
  id: number
  shop: string
  viewer: string
  lines: { product: string; quantity: number; price: string }[]
  total: string
}

/** The layers of the order page. Each is handed ids and looks up what it needs, as layered code does. */
export class OrderLayers {
  readonly #reads: Reads
  readonly #accounts: Accounts

  constructor(reads: Reads, accounts: Accounts) {
    this.#reads = reads
    this.#accounts = accounts
  }

  async checkPermission(userId: number, order: Order): Promise<void> {
    const { user, tenant } = await this.#accounts.of(userId)
    const products = await this.#productsIn(order)
    if ((order.userId === user.id || user.admin) && products.every(({ tenantId }) => tenantId === tenant.id))
      return
    throw new HttpError(403, `User ${userId} may not see order ${order.id}.`)
  }

  async price(order: Order): Promise<Prices> {
    const { user, tenant } = await this.#accounts.of(order.userId)
    const products = await this.#productsIn(order)
    const lineCents = order.lines.map(({ quantity }, index) =>
      Math.round(((products[index] as Product).priceCents * quantity * (100 - user.discountPercent)) / 100),
    )
    const net = lineCents.reduce((sum, cents) => sum + cents, 0)
    return { lineCents, totalCents: Math.round((net * (100 + tenant.taxPercent)) / 100) }
  }

  async render(userId: number, order: Order, prices: Prices): Promise<OrderPage> {
    const { user, tenant } = await this.#accounts.of(userId)
    const products = await this.#productsIn(order)
    const money = (cents: number): string => `${(cents / 100).toFixed(2)} ${tenant.currency}`
    const lines = order.lines.map(({ quantity }, index) => ({
      product: (products[index] as Product).name,
      quantity,
      price: money(prices.lineCents[index] as number),
    }))
    return { id: order.id, shop: tenant.name, viewer: user.name, lines, total: money(prices.totalCents) }
  }

  #productsIn({ lines }: Order): Promise<Product[]> {
    return Promise.all(
      lines.map(async ({ productId }) => found(await this.#reads.product(productId), `product ${productId}`)),
    )
  }
}
