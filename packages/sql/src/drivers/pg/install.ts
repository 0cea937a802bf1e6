import { shared } from '@reqcache/core/internal'
import { Link } from '../../watch/link.js'
import type { Origins } from '../../watch/origins.js'
import type { Watcher } from '../../watch/watcher.js'
import { type Undo, type Wrapper, wrapMethod } from '../../watch/wrap-method.js'
import { bindCallback, type Driver, traceAtPool, watchCheckout } from '../driver.js'
import { PgLink } from './link.js'
import { onNativeClient } from './native.js'
import { watchQuery } from './other-clients.js'
import { submitsAsExpected } from './outgoing.js'
import { type Client, type Pg, type Query, queueOf } from './types.js'

/** The client classes that were given to a watch. `pg.native` may be one, and must then not be counted twice. */
const watchedClients = shared('sql.v2.pgClients', () => new WeakSet<object>())

export function pgDriver(pg: Pg): Driver {
  return { name: 'pg', dialect: 'postgres', identity: pg.Client, install: (...args) => install(pg, ...args) }
}

function install(pg: Pg, watcher: Watcher, origins: Origins): Undo[] {
  const links = new WeakMap<Client, PgLink | Link>()
  const canRecord = submitsAsExpected(pg)
  const standard: Query = pg.Query.prototype
  const isStandard = (query: Query): boolean =>
    canRecord && query.submit === standard.submit && query.prepare === standard.prepare

  function linkOf(client: Client): PgLink | Link {
    let link = links.get(client)
    if (link === undefined) {
      link = isRecognised(client)
        ? new PgLink(client, watcher, origins, isStandard)
        : plainLink(client, watcher, origins)
      links.set(client, link)
    }
    return link
  }

  const onQuery: Wrapper<Client> = (client, args, query, entry) => {
    const link = linkOf(client)
    return origins.throughPromise(() =>
      link instanceof Link && args[0] !== undefined && args[0] !== null
        ? watchQuery(link, client, args, query, entry)
        : Reflect.apply(query, client, args),
    )
  }

  const watchNative = (Native: Pg['Client']): Undo[] => [
    wrapMethod<Client>(Native.prototype, 'query', (client, args, query, entry) =>
      watchedClients.has(Native) ? Reflect.apply(query, client, args) : onQuery(client, args, query, entry),
    ),
    bindCallback(Native.prototype, 'connect'),
    bindCallback(Native.prototype, 'end'),
  ]

  watchedClients.add(pg.Client)
  return [
    () => void watchedClients.delete(pg.Client),
    onNativeClient(pg, (Native) => (Native === pg.Client ? [] : watchNative(Native))),
    watchCheckout(pg.Pool.prototype, 'connect', origins),
    traceAtPool(pg.Pool.prototype, 'query', origins),
    bindCallback(pg.Pool.prototype, 'end'),
    bindCallback(pg.Client.prototype, 'end'),
    bindCallback(pg.Client.prototype, 'connect'),
    wrapMethod<Client>(pg.Client.prototype, 'connect', (client, args, connect) => {
      linkOf(client)
      return Reflect.apply(connect, client, args)
    }),
    wrapMethod(pg.Client.prototype, 'query', onQuery),
    // The client calls this as soon as it has queued a query, so it is beneath every tracer that wraps `query`.
    wrapMethod<Client>(pg.Client.prototype, '_pulseQueryQueue', (client, args, pulse, entry) => {
      const link = linkOf(client)
      if (link instanceof PgLink) link.adoptLast(entry)
      return Reflect.apply(pulse, client, args)
    }),
  ].reverse()
}

function isRecognised(client: Client): boolean {
  return (
    typeof client.connection?.emit === 'function' &&
    typeof Reflect.get(client, '_pulseQueryQueue') === 'function' &&
    Array.isArray(queueOf(client))
  )
}

function plainLink(client: Client, watcher: Watcher, origins: Origins): Link {
  const link = new Link(client, watcher, origins, () => undefined)
  client.prependOnceListener('end', () => link.closed())
  return link
}
