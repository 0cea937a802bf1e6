// Middleware must be added before a model is compiled, and misses `Model.collection` and `connection.db`. So the
// driver's classes are wrapped, once. The wrappers act only for the clients of what was given to `keepFresh`.
import { shared } from '@reqcache/core/internal'
import { type Around, checkShape, follow, isFirstTime, memberOf, wrap } from './shared/wrap.js'
import { after, asWrite, hold, withCallback } from './shared/writes.js'

const COLLECTION_WRITES =
  'insertOne insertMany updateOne updateMany replaceOne deleteOne deleteMany bulkWrite findOneAndUpdate findOneAndReplace findOneAndDelete drop rename'.split(
    ' ',
  )
const DATABASE_WRITES = ['command', 'dropCollection', 'dropDatabase', 'renameCollection']
/** A cursor sends its command at the first of these. */
const CURSOR_READS = ['toArray', 'next', 'tryNext', 'hasNext', 'forEach']

/** The modules and connections that were given. A connection gets a new client each time it is opened. */
const owners = shared('orm.mongoose', () => new Set<WeakRef<object>>())

/** What ends the hold of each client session that is in a transaction with no callback, and the sessions that are in one with. */
const holds = new WeakMap<object, () => void>()
const inCallback = new WeakSet<object>()

/** Keeps every cache fresh across the writes and transactions of Mongoose, or of one `Connection`. Returns its argument. */
export function keepFresh<Mongoose extends { model: unknown; startSession: unknown }>(
  given: Mongoose,
): Mongoose {
  // `import * as mongoose` gives a namespace, whose default is the module.
  const owner = memberOf(given, 'default') ?? given
  const mongoose = memberOf(owner, 'base') ?? owner
  const methods = [
    'Collection.prototype.insertOne',
    'Db.prototype.command',
    'ClientSession.prototype.withTransaction',
  ]
  checkShape(owner, 'the mongoose module or a Connection', 'model', 'startSession')
  checkShape(
    mongoose,
    'the mongoose module or a Connection, of version 8 or 9',
    'createConnection',
    ...methods.map((path) => `mongo.${path}`),
  )
  if (isFirstTime(owner as object)) owners.add(new WeakRef(owner as object))
  const prototypeOf = (...path: string[]): object => memberOf(mongoose, ...path, 'prototype') as object
  // Mongoose's own collection holds a write back until it has connected, and may then send it from another context.
  if (isFirstTime(prototypeOf('Collection'))) wrap(prototypeOf('Collection'), COLLECTION_WRITES, write)
  if (isFirstTime(prototypeOf('mongo', 'Collection'))) watchDriver((name) => prototypeOf('mongo', name))
  return given
}

function watchDriver(prototypeOf: (name: string) => object): void {
  wrap(prototypeOf('Collection'), COLLECTION_WRITES, write)
  wrap(prototypeOf('Db'), DATABASE_WRITES, write)
  follow(prototypeOf('Db'), ['runCursorCommand'], (cursor) => wrap(cursor, CURSOR_READS, write))
  wrap(prototypeOf('Admin'), ['command'], (proceed, args, admin) =>
    write(proceed, args, memberOf(admin, 's', 'db') as object),
  )
  wrap(prototypeOf('MongoClient'), ['bulkWrite'], write)
  follow(prototypeOf('Collection'), ['initializeOrderedBulkOp', 'initializeUnorderedBulkOp'], (bulk) =>
    wrap(bulk, ['execute'], (proceed) =>
      isWatched(memberOf(bulk, 'collection')) ? asWrite(proceed) : proceed(),
    ),
  )
  wrap(prototypeOf('AggregationCursor'), CURSOR_READS, (proceed, args, cursor) =>
    hasOutput(cursor) ? write(proceed, args, cursor) : proceed(),
  )
  watchSessions(prototypeOf('ClientSession'))
}

/** Whether an aggregation writes its result to a collection. */
function hasOutput(cursor: object): boolean {
  const last: unknown = (memberOf(cursor, 'pipeline') as unknown[] | undefined)?.at(-1)
  return Boolean(
    memberOf(last, '$out') ?? memberOf(last, '$merge') ?? memberOf(cursor, 'aggregateOptions', 'out'),
  )
}

function watchSessions(prototype: object): void {
  wrap(prototype, ['withTransaction'], (proceed, args, session) => {
    if (!isWatched(session)) return proceed()
    const wasRolledBack = (): boolean => memberOf(session, 'transaction', 'state') === 'TRANSACTION_ABORTED'
    inCallback.add(session)
    return after(
      () => withCallback(proceed, args, { wasRolledBack }),
      () => inCallback.delete(session),
    )
  })
  wrap(prototype, ['startTransaction'], (proceed, _args, session) => {
    const result = proceed()
    if (!inCallback.has(session) && isWatched(session)) holds.set(session, hold())
    return result
  })
  wrap(prototype, ['commitTransaction', 'abortTransaction', 'endSession'], (proceed, _args, session) => {
    const end = holds.get(session)
    return end === undefined ? proceed() : after(proceed, end)
  })
}

const write: Around<object> = (proceed, _args, self) => (isWatched(self) ? asWrite(proceed) : proceed())

/** For a client of the driver, anything that has one, or a collection of Mongoose's. */
function isWatched(part: unknown): boolean {
  const connection = memberOf(part, 'conn')
  const client = memberOf(connection ?? part, 'client') ?? part
  for (const ref of owners) {
    const owner = ref.deref()
    if (owner === undefined) owners.delete(ref)
    const connections = (
      memberOf(owner, 'base') ? [owner] : (memberOf(owner, 'connections') ?? [])
    ) as unknown[]
    if (connections.some((each) => each === connection || memberOf(each, 'client') === client)) return true
  }
  return false
}
