// A query extension would make another client, which lacks `$on`, and would miss the clients that were extended
// earlier. They all inherit from the original one, so that is where the methods are wrapped.
import { byIdentity } from '@reqcache/core'
import { checkShape, follow, isFirstTime, memberOf, wrap } from './shared/wrap.js'
import { asStatement, asWrite, withCallback } from './shared/writes.js'

const READS = new Set<unknown>([
  'findUnique',
  'findUniqueOrThrow',
  'findFirst',
  'findFirstOrThrow',
  'findMany',
  'findRaw',
  'count',
  'aggregate',
  'groupBy',
])

/** Prisma's recipe for row-level security sends this with each query, in a list. It lasts only as long as that list. */
const LOCAL_SETTING = /^\s*select\s+set_config\([^;()]*,\s*true\s*\)\s*;?\s*$/i

/**
 * Keeps every cache fresh across the writes and transactions of a `PrismaClient`, and of those extended from it.
 * Returns that client.
 */
export function keepFresh<Client extends { $transaction: unknown; $extends: unknown }>(
  client: Client,
): Client {
  checkShape(
    client,
    'a PrismaClient of version 6 or 7',
    '$transaction',
    '$extends',
    '_originalClient._executeRequest',
  )
  const original = memberOf(client, '_originalClient') as object
  if (isFirstTime(original)) {
    wrap(original, ['_executeRequest'], (proceed, [request]) => {
      const action = memberOf(request, 'action')
      if (READS.has(action)) return proceed()
      if (action !== 'queryRaw' && action !== 'executeRaw') return asWrite(proceed)
      const sql = sqlOf(memberOf(request, 'args'))
      const isInList = memberOf(request, 'transaction', 'kind') === 'batch'
      return isInList && LOCAL_SETTING.test(String(sql)) ? proceed() : asStatement(sql, proceed)
    })
    wrap(original, ['$transaction'], (proceed, args) => withCallback(proceed, args))
    // Prisma's clients are proxies that pass for plain objects.
    follow(original, ['$extends'], byIdentity)
  }
  return byIdentity(client)
}

/** The unsafe methods have a list that begins with the text, and the others an object. */
function sqlOf(args: unknown): unknown {
  return Array.isArray(args) ? args[0] : memberOf(args, 'sql')
}
