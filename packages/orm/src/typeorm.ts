// A subscriber cannot surround a transaction's callback, and `initialize` replaces the list of them. But every
// statement goes through a query runner, and every such callback through an entity manager.
import { invalidArgument } from '@reqcache/core/internal'
import { isPlainRead } from './shared/sql-text.js'
import { type RowStream, whenOver } from './shared/streams.js'
import { checkShape, follow, isFirstTime, memberOf, wrap } from './shared/wrap.js'
import { after, asStatement, asWrite, hold, withCallback } from './shared/writes.js'

interface QueryRunner {
  readonly isTransactionActive: boolean
  readonly isReleased: boolean
}

/** True while a manager's `transaction` is on the stack. That starts its transaction before its first `await`. */
let hasCallback = false

/**
 * Keeps every cache fresh across the writes and transactions of a TypeORM `DataSource`, before or after
 * `initialize`. Returns that data source.
 */
export function keepFresh<DataSource extends { createQueryRunner: unknown; manager: unknown }>(
  dataSource: DataSource,
): DataSource {
  checkShape(
    dataSource,
    'a TypeORM DataSource',
    'createQueryRunner',
    'createEntityManager',
    'manager.transaction',
  )
  if (memberOf(dataSource, 'options', 'type') === 'mongodb')
    throw invalidArgument(
      'The argument of keepFresh()',
      'a DataSource for an SQL database (for MongoDB, use writing())',
      dataSource,
    )
  if (!isFirstTime(dataSource)) return dataSource
  watchManager(dataSource.manager as object)
  follow(dataSource, ['createEntityManager'], watchManager)
  follow(dataSource, ['createQueryRunner'], (runner) => watchRunner(runner as QueryRunner))
  return dataSource
}

function watchManager(manager: object): void {
  wrap(manager, ['transaction'], (proceed, args) => {
    hasCallback = true
    try {
      return withCallback(proceed, args)
    } finally {
      hasCallback = false
    }
  })
}

/** On SQLite, all callers are given the same runner. */
function watchRunner(runner: QueryRunner): void {
  if (!isFirstTime(runner)) return
  let end: (() => void) | undefined
  const endIfOver = (hasFailedToStart = false): void => {
    if (runner.isTransactionActive && !runner.isReleased && !hasFailedToStart) return
    end?.()
    end = undefined
  }
  wrap(runner, ['query'], (proceed, [sql]) => asStatement(sql, proceed))
  wrap(runner, ['stream'], (proceed, [sql]) => (isPlainRead(sql) ? proceed() : streamWrite(proceed)))
  wrap(runner, ['startTransaction'], (proceed) => {
    if (hasCallback || runner.isTransactionActive) return proceed()
    end = hold()
    return after(proceed, endIfOver)
  })
  wrap(runner, ['commitTransaction', 'rollbackTransaction'], (proceed) =>
    after(
      () => asWrite(proceed),
      () => endIfOver(),
    ),
  )
  wrap(runner, ['release'], (proceed) => (end === undefined ? proceed() : after(proceed, () => endIfOver())))
}

/** `open` resolves to the stream before its statement has run. */
function streamWrite(open: () => unknown): Promise<RowStream> {
  const end = hold()
  const opening = after(open, (failed) => {
    if (failed) end()
  })
  return (opening as Promise<RowStream>).then((rows) => {
    whenOver(rows, end)
    return rows
  })
}
