// Drizzle's logger is called before a statement, and its cache hook misses raw SQL. But every driver prepares each
// statement through its session.
import { byIdentity } from '@reqcache/core'
import { isPlainRead } from './shared/sql-text.js'
import { asStreamedWrite } from './shared/streams.js'
import { checkShape, isFirstTime, type Method, memberOf, wrap } from './shared/wrap.js'
import { asWrite, withCallback } from './shared/writes.js'

/** Keeps every cache fresh across the writes and transactions of a Drizzle database, on any driver. Returns that database. */
export function keepFresh<Database extends { select: unknown; transaction: unknown }>(
  database: Database,
): Database {
  const [primary, replicas] = [memberOf(database, '$primary'), memberOf(database, '$replicas')]
  const all: unknown[] =
    primary === undefined ? [database] : [primary, ...(Array.isArray(replicas) ? replicas : [])]
  for (const each of all) checkShape(each, 'a Drizzle database', 'transaction', 'session.prepareQuery')
  for (const each of all) watchDatabase(each as object)
  return byIdentity(database)
}

/** A transaction is a database too, and its own `transaction` makes a savepoint. */
function watchDatabase(database: object): void {
  if (isFirstTime(database))
    wrap(database, ['transaction'], (proceed, args) => withCallback(proceed, args, { watch: watchDatabase }))
  const session = memberOf(database, 'session') as object
  if (!isFirstTime(session)) return
  wrap(session, ['prepareQuery'], (proceed, [query]) => {
    const prepared = proceed() as object
    if (!isPlainRead(memberOf(query, 'sql'))) watchWrite(prepared)
    return prepared
  })
  wrap(session, ['batch'], (proceed, [queries]) =>
    Array.isArray(queries) && queries.every(isReadBuilder) ? proceed() : asWrite(proceed),
  )
}

function watchWrite(prepared: object): void {
  // On SQLite, `execute` only leads to one of the others, and may give a lazy result that must stay as it is.
  wrap(prepared, ['all', 'get', 'values', 'run' in prepared ? 'run' : 'execute'], (proceed) =>
    asWrite(proceed),
  )
  wrap(prepared, ['iterator'], (proceed) => asStreamedWrite(proceed() as AsyncIterable<unknown>))
}

function isReadBuilder(query: unknown): boolean {
  const toQuery = (memberOf(query, 'toSQL') ?? memberOf(query, 'getQuery')) as Method | undefined
  return isPlainRead(memberOf(toQuery?.call(query), 'sql'))
}
