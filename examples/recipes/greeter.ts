// The service that several recipes share. It knows nothing of the framework above it.
import { setTimeout } from 'node:timers/promises'
import { ReqCache } from '@reqcache/core'

interface User {
  name: string
  /** Which lookup of this process produced the row. */
  lookup: number
}

export const users = new ReqCache<string, User>({ name: 'users' })

let lookups = 0

function findUser(id: string): Promise<User> {
  return setTimeout(1, { name: `User ${id}`, lookup: ++lookups })
}

/** Asks for the user twice, as two layers would. */
export async function greet(id: string): Promise<{ greeting: string; lookups: number[] }> {
  const [checked, shown] = await Promise.all([users.getOrFetch(id, findUser), users.getOrFetch(id, findUser)])
  return { greeting: `Hello, ${shown.name}`, lookups: [checked.lookup, shown.lookup] }
}
