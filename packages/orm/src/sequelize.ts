// Sequelize's `afterQuery` hook is skipped by `hooks: false`, and none of its hooks surrounds a transaction's callback.
import { checkShape, isFirstTime, memberOf, wrap } from './shared/wrap.js'
import { after, asStatement, hold, withCallback } from './shared/writes.js'

/** Keeps every cache fresh across the writes and transactions of a Sequelize 6 instance. Returns that instance. */
export function keepFresh<Sequelize extends { query: unknown; transaction: unknown }>(
  sequelize: Sequelize,
): Sequelize {
  checkShape(
    sequelize,
    'a Sequelize instance of version 6',
    'query',
    'transaction',
    'getQueryInterface',
    'constructor.useCLS',
  )
  if (!isFirstTime(sequelize)) return sequelize
  wrap(sequelize, ['query'], (proceed, [sql]) => asStatement(memberOf(sql, 'query') ?? sql, proceed))
  wrap(sequelize, ['transaction'], (proceed, args) =>
    args.some((arg) => typeof arg === 'function') ? withCallback(proceed, args) : unmanaged(proceed),
  )
  return sequelize
}

async function unmanaged(begin: () => unknown): Promise<object> {
  const transaction = (await begin()) as object
  // A savepoint need never be ended, and the transaction around it is covered already.
  if (memberOf(transaction, 'parent')) return transaction
  const end = hold()
  wrap(transaction, ['commit', 'rollback'], (proceed) => after(proceed, end))
  return transaction
}
