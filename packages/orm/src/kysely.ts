// A plugin hears of no query that fails or was compiled earlier, and of no transaction. Kysely's objects never change,
// so each that is derived from a watched one is watched in turn.
import { isPlainRead } from './shared/sql-text.js'
import { asStreamedWrite } from './shared/streams.js'
import { checkShape, follow, isFirstTime, type Method, memberOf, wrap } from './shared/wrap.js'
import { after, asStatement, asWrite, hold, withCallback } from './shared/writes.js'

const DERIVES_INSTANCE = [
  'withPlugin',
  'withoutPlugins',
  'withSchema',
  'withTables',
  '$extendTables',
  '$omitTables',
  '$pickTables',
]
const DERIVES_EXECUTOR = [
  'withPlugin',
  'withPlugins',
  'withPluginAtFront',
  'withoutPlugins',
  'withConnectionProvider',
]
const DERIVES_BUILDER = ['setAccessMode', 'setIsolationLevel']

/** Keeps every cache fresh across the writes and transactions of a Kysely instance. Returns that instance. */
export function keepFresh<Database extends { selectFrom: unknown; transaction: unknown }>(
  database: Database,
): Database {
  checkShape(database, 'a Kysely instance', 'selectFrom', 'transaction', 'getExecutor')
  const executor = (memberOf(database, 'getExecutor') as Method).call(database)
  checkShape(
    executor,
    "a Kysely instance whose executor is Kysely's own",
    'executeQuery',
    'withConnectionProvider',
  )
  watchExecutor(executor as object)
  watchInstance(database)
  return database
}

function watchExecutor(executor: object): void {
  if (!isFirstTime(executor)) return
  wrap(executor, ['executeQuery'], (proceed, [query]) => asStatement(memberOf(query, 'sql'), proceed))
  wrap(executor, ['stream'], (proceed, [query]) =>
    isPlainRead(memberOf(query, 'sql')) ? proceed() : asStreamedWrite(proceed() as AsyncIterable<unknown>),
  )
  follow(executor, DERIVES_EXECUTOR, watchExecutor)
}

function watchInstance(database: object): void {
  if (!isFirstTime(database)) return
  follow(database, DERIVES_INSTANCE, watchInstance)
  follow(database, ['transaction'], watchCallbackBuilder)
  follow(database, ['startTransaction'], watchControlledBuilder)
  follow(database, ['connection'], (builder) =>
    wrap(builder, ['execute'], (proceed, [callback, ...rest]) =>
      proceed([(single: object) => (callback as Method)(keepFresh(single as never)), ...rest]),
    ),
  )
}

function watchCallbackBuilder(builder: object): void {
  follow(builder, DERIVES_BUILDER, watchCallbackBuilder)
  wrap(builder, ['execute'], (proceed, args) => withCallback(proceed, args))
}

function watchControlledBuilder(builder: object): void {
  follow(builder, DERIVES_BUILDER, watchControlledBuilder)
  wrap(builder, ['execute'], async (proceed) => {
    const transaction = (await proceed()) as object
    watchControlled(transaction, hold())
    return transaction
  })
}

/** Its commands go straight to the driver, and those for savepoints give another object for the same transaction. */
function watchControlled(transaction: object, end: () => void): void {
  follow(transaction, DERIVES_INSTANCE, (derived) => watchControlled(derived, end))
  follow(transaction, ['commit', 'rollback'], (command) =>
    wrap(command, ['execute'], (proceed) => after(proceed, end)),
  )
  follow(transaction, ['savepoint', 'rollbackToSavepoint', 'releaseSavepoint'], (command) =>
    wrap(command, ['execute'], async (proceed) => {
      const next = (await asWrite(proceed)) as object
      watchControlled(next, end)
      return next
    }),
  )
}
