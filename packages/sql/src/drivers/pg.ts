import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'
import { applyIn } from '@reqcache/core/internal'
import type { Recording } from '../cache/results.js'
import { Call } from '../watch/call.js'
import { Link } from '../watch/link.js'
import type { Callback, Watcher } from '../watch/watcher.js'
import { bindCallback, bindCheckout, type Driver, type Method, traceThrough, wrapMethod } from './driver.js'

interface Client extends EventEmitter {
  /** The native client has none, and is watched without the cache. */
  connection?: EventEmitter & { stream?: Socket; parsedStatements?: Record<string, string> }
  host: string
  port: number
  binary?: boolean
  readyForQuery?: boolean
  _types: unknown
  _Promise: PromiseConstructor
  _connected?: boolean
  _queryable?: boolean
  _ending?: boolean
  getStartupConf(): object
  getTransactionStatus?(): string | null
}

type Done = (error: Error | null | undefined, result?: unknown) => void
type Field = { name: string }
type Part = { columns: Field[]; sample: Field | undefined } | { fields: (string | null)[] } | { text: string }

interface Query {
  text?: unknown
  values?: unknown
  name?: string
  rows?: number
  portal?: string
  binary?: boolean
  queryMode?: string
  query_timeout?: number | undefined
  callback?: Done | undefined
  submit?: unknown
  /** A query stream's. */
  cursor?: Query
  _result: { _types?: unknown }
  handleRowDescription(message: { fields: Field[] }): void
  handleDataRow(message: { fields: (string | null)[] }): void
  handleCommandComplete(message: { text: string }, connection?: unknown): void
  handleReadyForQuery(connection?: unknown): void
  handleError(error: Error, connection?: unknown): void
}

type QueryClass = new (config: unknown, values?: unknown) => Query

export interface Pg {
  Client: { prototype: object }
  Pool: { prototype: object }
  Query: QueryClass
}

/** What the heap spends on a row or a value, beside its text. */
const OVERHEAD = 24

export function pgDriver(pg: Pg): Driver {
  return { dialect: 'postgres', identity: pg.Client, install: (watcher) => install(pg, watcher) }
}

function install(pg: Pg, watcher: Watcher): (() => void)[] {
  const links = new WeakMap<Client, PgLink>()
  const Recorded = recordingClass(pg.Query)

  function linkOf(client: Client): PgLink {
    let link = links.get(client)
    if (link === undefined) {
      link = new PgLink(watcher, client)
      links.set(client, link)
    }
    return link
  }

  return [
    bindCheckout(pg.Pool.prototype, 'connect', watcher),
    bindCallback(pg.Pool.prototype, 'end'),
    bindCallback(pg.Client.prototype, 'end'),
    bindCallback(pg.Client.prototype, 'connect'),
    wrapMethod(
      pg.Client.prototype,
      'connect',
      (connect) =>
        function (this: Client, ...args: unknown[]): unknown {
          linkOf(this)
          return Reflect.apply(connect, this, args)
        },
    ),
    wrapMethod(
      pg.Client.prototype,
      'query',
      (query, entry) =>
        function (this: Client, ...args: unknown[]): unknown {
          if (args[0] === undefined || args[0] === null) return Reflect.apply(query, this, args)
          const call = new PgCall(linkOf(this), query, args, Recorded)
          call.link.submit(call, entry)
          return call.result()
        },
    ),
    traceThrough(pg.Client.prototype, 'query', watcher),
    traceThrough(pg.Pool.prototype, 'query', watcher),
  ].reverse()
}

class PgLink extends Link {
  readonly client: Client
  #status: string | null | undefined

  constructor(watcher: Watcher, client: Client) {
    // What one that connected before the watch has run since is not known.
    const isNew = client._connected === false
    super(watcher, () => (isNew ? describe(client) : undefined))
    this.client = client
    this.#heard(client.getTransactionStatus?.())
    client.connection?.prependListener('readyForQuery', ({ status }) => this.#heard(status))
    client.prependOnceListener('end', () => this.closed())
  }

  /** An error comes before the server's status does, and after a timeout the statement may yet commit. */
  settled(call: Call, failed: boolean): void {
    const { client } = this
    const undecided =
      failed && !call.statement.plain && client.readyForQuery === false && client._queryable !== false
    this.settle(call, failed, undecided || (this.#status ? this.#status !== 'I' : undefined))
  }

  #heard(status: string | null | undefined): void {
    this.#status = status
    if (status) this.state.serverSays(status !== 'I')
  }
}

/** Behind a custom stream, one host name may stand for any server, so the peer's address counts too. */
function describe(client: Client): string | undefined {
  const { remoteAddress, remotePort } = client.connection?.stream ?? {}
  if (remoteAddress === undefined && !client.host?.startsWith('/')) return undefined
  return JSON.stringify(['pg', client.host, client.port, remoteAddress, remotePort, client.getStartupConf()])
}

function recordingClass(
  Base: QueryClass,
): new (
  config: unknown,
  values: unknown,
  recording?: Recording,
) => Query {
  return class extends Base {
    readonly #recording: Recording | undefined

    constructor(config: unknown, values: unknown, recording?: Recording) {
      super(config, values)
      this.#recording = recording
    }

    override handleRowDescription(message: { fields: Field[] }): void {
      this.#recording?.add(
        { columns: message.fields.map(snapshotOf), sample: message.fields[0] },
        100 * message.fields.length,
      )
      super.handleRowDescription(message)
    }

    override handleDataRow(message: { fields: (string | null)[] }): void {
      let bytes = OVERHEAD
      for (const value of message.fields) bytes += OVERHEAD + (value?.length ?? 0)
      this.#recording?.add(message, bytes)
      super.handleDataRow(message)
    }

    override handleCommandComplete(message: { text: string }, connection?: unknown): void {
      this.#recording?.add(message, OVERHEAD)
      super.handleCommandComplete(message, connection)
    }
  }
}

/** The first caller gets the original, and may change it. */
function snapshotOf(field: Field): Field {
  return { ...field }
}

class PgCall extends Call {
  readonly link: PgLink
  readonly #query: Method
  readonly #args: unknown[]
  readonly #config: Partial<Query>
  readonly #Recorded: ReturnType<typeof recordingClass>
  #callback: Done | undefined
  #result: unknown
  #returned = false

  constructor(link: PgLink, query: Method, args: unknown[], Recorded: ReturnType<typeof recordingClass>) {
    super()
    const { client } = link
    const [first, values, callback] = args
    const config: Partial<Query> = typeof first === 'string' ? { text: first } : (first as Query)
    const prepared = config.name ? client.connection?.parsedStatements?.[config.name] : undefined
    this.link = link
    this.#query = query
    this.#args = args
    this.#config = config
    this.#Recorded = Recorded
    this.#callback = (callback || (typeof values === 'function' ? values : config.callback)) as
      | Done
      | undefined
    this.text = config.text ?? config.cursor?.text ?? prepared
    this.values = (typeof values !== 'function' && values) || config.values || config.cursor?.values
    // A later call may use the name alone, so the statement must be prepared on this very connection.
    this.skippable = !config.name || prepared === this.text
    const isUsable =
      client.connection !== undefined && client._connected && client._queryable && !client._ending
    const isOrdinary =
      config.submit === undefined &&
      !config.rows &&
      !config.portal &&
      typeof (this.#callback ?? query) === 'function'
    if (isUsable && isOrdinary)
      this.mode = `${config.binary || client.binary ? 'b' : 't'}${config.name || config.queryMode ? 'x' : ''}`
  }

  /** What `query()` returns. */
  result(): unknown {
    if (this.phase === 'joined' || this.phase === 'ready') this.#promise()
    this.#returned = true
    return this.#result
  }

  send(): void {
    const [first, values] = this.#args
    const callback = this.#callback
    if (typeof this.#config.submit === 'function') this.#sendSubmittable(first as Query)
    else if (this.recording !== undefined || this.#returned || typeof this.#config.callback === 'function') {
      this.#promise()
      this.#pass([this.#newQuery(this.recording)])
    } else if (typeof callback === 'function') {
      this.#result = this.#pass(
        typeof values === 'function' ? [first, this.#done()] : [first, values, this.#done()],
      )
    } else this.#result = this.#observe(this.#pass(this.#args) as Promise<unknown>)
  }

  replay(parts: readonly unknown[]): void {
    const query = this.#newQuery(undefined)
    query._result._types ??= this.link.client._types
    try {
      for (const part of parts as Part[]) {
        if ('columns' in part)
          query.handleRowDescription({
            fields: part.columns.map((column) =>
              Object.assign(Object.create(Object.getPrototypeOf(part.sample)), column),
            ),
          })
        else if ('fields' in part) query.handleDataRow(part)
        else query.handleCommandComplete(part)
      }
    } catch (error) {
      query.handleError(error as Error)
      return
    }
    query.handleReadyForQuery()
  }

  #pass(args: unknown[]): unknown {
    return Reflect.apply(this.#query, this.link.client, args)
  }

  #newQuery(recording: Recording | undefined): Query {
    // A copy, so that what is sent is what the key was made from.
    const query = new this.#Recorded(this.#args[0], undefined, recording)
    query.values = Array.isArray(this.values) ? this.values.slice() : this.values
    query.query_timeout = this.#config.query_timeout
    query.callback = this.#done()
    return query
  }

  #done(): Done {
    return (...args) => {
      this.link.settled(this, Boolean(args[0]))
      applyIn(this.context, this.#callback as Callback, undefined, args)
    }
  }

  /** Makes the promise that the driver would, whose errors lead back to the caller. */
  #promise(): void {
    if (this.#callback !== undefined) return
    this.#result = new this.link.client._Promise((resolve, reject) => {
      this.#callback = (error, result) => (error ? reject(error) : resolve(result))
    }).catch((error) => {
      if (error instanceof Object) Error.captureStackTrace(error)
      throw error
    })
  }

  #observe(promise: Promise<unknown>): unknown {
    return promise.then(
      (result) => {
        this.link.settled(this, false)
        return result
      },
      (error) => {
        this.link.settled(this, true)
        throw error
      },
    )
  }

  /** A cursor, a stream or a COPY handles the protocol itself. */
  #sendSubmittable(query: Query): void {
    for (const name of ['handleReadyForQuery', 'handleError'] as const) {
      const handle = query[name] as Callback
      query[name] = (...args: unknown[]): void => {
        this.link.settled(this, name === 'handleError')
        applyIn(this.context, handle, query, args)
      }
    }
    this.#result = this.#pass(this.#args)
  }
}
