import { renameUser, type Tenant, type User } from '../data/queries.js'
import type { Reads } from '../data/reads.js'
import { found, HttpError, parseId } from './input.js'

export interface Account {
  user: User
  tenant: Tenant
}

export class Accounts {
  readonly #reads: Reads

  constructor(reads: Reads) {
    this.#reads = reads
  }

  /** Takes the `x-user-id` header at its word. A real shop would check a token here. */
  async authenticate(header: unknown): Promise<number> {
    if (header === undefined) throw new HttpError(401, 'Send the header x-user-id, such as "x-user-id: 1".')
    return (await this.of(parseId(header, 'x-user-id'))).user.id
  }

  async of(userId: number): Promise<Account> {
    const user = found(await this.#reads.user(userId), `user ${userId}`)
    return { user, tenant: found(await this.#reads.tenant(user.tenantId), `tenant ${user.tenantId}`) }
  }

  async rename(userId: number, name: string): Promise<void> {
    await this.#reads.userChanged(await renameUser(userId, name))
  }
}
