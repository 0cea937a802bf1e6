import type { Readable } from 'node:stream'
import type { ByteWriter } from '@reqcache/core/bytes'
import { orders, productIdsOf } from '../data/queries.js'
import type { Reads } from '../data/reads.js'
import { type Account, Accounts } from './accounts.js'
import { found, HttpError, parseId, parseName } from './input.js'
import { OrderLayers, type OrderPage } from './order-layers.js'
import { exportPrices, importPrices } from './price-list.js'
import { type Candidate, candidateSources, pooledCandidate, rank } from './recommendations.js'

/** What the routes of both servers call. Every method takes the `x-user-id` header first. */
export class Shop {
  readonly #reads: Reads
  readonly #accounts: Accounts
  readonly #layers: OrderLayers
  readonly #newCandidate: () => Candidate

  constructor(reads: Reads, newCandidate: () => Candidate = pooledCandidate) {
    this.#reads = reads
    this.#accounts = new Accounts(reads)
    this.#layers = new OrderLayers(reads, this.#accounts)
    this.#newCandidate = newCandidate
  }

  async orderPage(caller: unknown, id: unknown): Promise<OrderPage> {
    const userId = await this.#accounts.authenticate(caller)
    const order = found(await orders.one(parseId(id, 'The order id')), `order ${id}`)
    await this.#layers.checkPermission(userId, order)
    return this.#layers.render(userId, order, await this.#layers.price(order))
  }

  /** Authentication has cached the old row, so the answer is right only because the write updates the cache. */
  async rename(caller: unknown, body: unknown): Promise<Account> {
    const userId = await this.#accounts.authenticate(caller)
    await this.#accounts.rename(userId, parseName(body))
    return this.#accounts.of(userId)
  }

  async recommendations(caller: unknown, memory?: unknown): Promise<{ product: string; score: number }[]> {
    const newCandidate =
      memory === undefined
        ? this.#newCandidate
        : Object.entries(candidateSources).find(([name]) => name === memory)?.[1]
    if (newCandidate === undefined) throw new HttpError(400, 'memory must be fresh, default or reuse.')
    const { user, tenant } = await this.#accounts.of(await this.#accounts.authenticate(caller))
    const best = rank(user.id, await productIdsOf(tenant.id), newCandidate)
    return Promise.all(
      best.map(async ({ id, score }) => ({
        product: found(await this.#reads.product(id), `product ${id}`).name,
        score,
      })),
    )
  }

  async exportPrices(caller: unknown): Promise<ByteWriter> {
    return exportPrices(await this.#tenantRunBy(caller))
  }

  async importPrices(
    caller: unknown,
    type: string | undefined,
    upload: Readable,
  ): Promise<{ updated: number }> {
    const tenantId = await this.#tenantRunBy(caller)
    if (type !== 'application/octet-stream')
      throw new HttpError(415, 'Send the price list as application/octet-stream.')
    return importPrices(tenantId, upload)
  }

  async #tenantRunBy(caller: unknown): Promise<number> {
    const { user } = await this.#accounts.of(await this.#accounts.authenticate(caller))
    if (!user.admin) throw new HttpError(403, 'Only an admin may do this. Users 1 to 5 are admins.')
    return user.tenantId
  }
}
