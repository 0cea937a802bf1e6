// Knex's events do not say which request a statement belongs to, or where a transaction's callback runs. So its
// client is wrapped. The wrappers are enumerable, since `withUserParams` copies a client's members to a new one.
import { isThenable, sessionNow } from '@reqcache/core/internal'
import { isPlainRead } from './shared/sql-text.js'
import { type RowStream, whenOver } from './shared/streams.js'
import { checkShape, isFirstTime, type Method, memberOf, wrap } from './shared/wrap.js'
import { after, asStatement, CallbackTransaction, hold } from './shared/writes.js'

interface Transactor {
  readonly client: object
  readonly executionPromise: Promise<unknown>
}

/**
 * Keeps every cache fresh across the writes and transactions of a Knex instance, and of what is built on it, such as
 * Objection. Returns that instance.
 */
export function keepFresh<Knex extends { raw: unknown; transaction: unknown }>(knex: Knex): Knex {
  checkShape(knex, 'a Knex instance', 'raw', 'client.query', 'client.stream', 'client.transaction')
  watchClient(memberOf(knex, 'client') as object)
  return knex
}

function watchClient(client: object): void {
  if (!isFirstTime(client)) return
  wrap(client, ['query'], (proceed, [, query]) => asStatement(sqlOf(query), proceed), true)
  wrap(client, ['stream'], stream, true)
  wrap(client, ['transaction'], begin, true)
}

function sqlOf(query: unknown): unknown {
  return memberOf(query, 'sql') ?? query
}

/** Knex pipes the driver's rows into `output`. If the reader leaves early, its own promise may never settle. */
function stream(proceed: () => unknown, [, query, output]: unknown[]): unknown {
  if (isPlainRead(sqlOf(query))) return proceed()
  const [end, reader] = [hold(), output as RowStream]
  reader.once('pipe', (rows) => whenOver(rows, end))
  return after(proceed, end)
}

/** It returns Knex's own result, which is an emitter as well as a promise. */
function begin(proceed: (args?: unknown[]) => unknown, [callback, config, outer]: unknown[]): unknown {
  const [transaction, session] = [new CallbackTransaction(), sessionNow()]
  function container(transactor: Transactor): unknown {
    let [isRolledBack, release] = [false, (): void => {}]
    const end = (isCommitted: boolean): void => {
      transaction.end(isCommitted)
      release()
    }
    watchClient(transactor.client)
    wrap(transactor, ['rollback'], (rollBack) => {
      isRolledBack = true
      return rollBack()
    })
    transactor.executionPromise.then(
      () => end(!isRolledBack),
      () => end(false),
    )
    const result = transaction.run(callback as Method, undefined, [transactor])
    // Without a promise, the transactor has been handed to code elsewhere. That is how `await knex.transaction()` works.
    if (!isThenable(result) && !outer && session !== undefined) release = hold(session)
    return result
  }
  return proceed([container, config, outer])
}
