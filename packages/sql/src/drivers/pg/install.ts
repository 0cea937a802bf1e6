import { shared } from '@reqcache/core/internal'
import type { Watcher } from '../../watch/watcher.js'
import { type Undo, type Wrapper, wrapMethod } from '../../watch/wrap-method.js'
import { bindCallback, type Driver, traceAtPool, watchCheckout } from '../driver.js'
import { reportOnly } from '../report-only.js'
import { faultOf, sourceOf } from '../support.js'
import { submitsAsExpected } from './captured-messages.js'
import { ClientHook, loginOf } from './client-hook.js'
import { onNativeClient } from './native.js'
import { type Client, type Pg, queueOf } from './types.js'

/** The client classes that were given to a watch. `pg.native` may be one, and must then not be counted twice. */
const watchedClients = shared('sql.v3.pgClients', () => new WeakSet<object>())

export function pgDriver(pg: Pg): Driver {
  const fault = faultOfPg(pg)
  return {
    name: 'pg',
    dialect: 'postgres',
    identity: pg.Client,
    fault,
    install: (watcher) => install(pg, watcher, fault),
  }
}

function faultOfPg(pg: Pg): string | undefined {
  // Later versions keep the two older names only as deprecated getters.
  const queue = /this\.queryQueue\s*=/.test(sourceOf(pg.Client))
    ? 'queryQueue activeQuery'
    : '_queryQueue _activeQuery'
  const fault = faultOf({
    name: 'pg',
    oldest: [8, 11],
    entry: /[\\/]lib[\\/]index\.js$/,
    isOwn: ({ Client }) => Client === pg.Client,
    parts: [
      [
        pg.Client,
        `${queue} _pulseQueryQueue _connected connection connectionParameters getStartupConf query_timeout`,
      ],
      [
        pg.Client,
        'submit handleError handleReadyForQuery readyForQuery rowDescription dataRow commandComplete',
      ],
      [pg.Client, 'portalSuspended errorMessage notice notification'],
      [pg.Connection, 'stream parsedStatements query parse bind describe execute sync'],
      [pg.Query, 'text values name prepare fields'],
    ],
  })
  return fault ?? (submitsAsExpected(pg) ? undefined : 'this version of pg writes its queries in another way')
}

function install(pg: Pg, watcher: Watcher, fault: string | undefined): Undo[] {
  const { origins } = watcher
  const hooks = new WeakMap<Client, ClientHook>()
  const report = reportOnly<Client>(watcher, fault ?? 'it runs on pg.native', loginOf)

  /** A client whose internals cannot be used, such as the native one, has no hook. */
  function hookOf(client: Client): ClientHook | undefined {
    const canHook =
      fault === undefined && typeof client.connection?.emit === 'function' && Array.isArray(queueOf(client))
    if (canHook && !hooks.has(client)) hooks.set(client, new ClientHook(client, watcher, pg.Query.prototype))
    return hooks.get(client)
  }

  const onQuery: Wrapper<Client> = (client, args, original, entry) => {
    const hook = hookOf(client)
    return origins.throughPromise(() => {
      if (hook === undefined) return report(client, args, original, entry)
      if (typeof args[0] === 'object') hook.noteTimeout(args[0])
      return Reflect.apply(original, client, args)
    })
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
      hookOf(client)
      return Reflect.apply(connect, client, args)
    }),
    wrapMethod(pg.Client.prototype, 'query', onQuery),
    // The client calls this as soon as it has queued a query, so it is beneath every tracer that wraps `query`.
    wrapMethod<Client>(pg.Client.prototype, '_pulseQueryQueue', (client, args, pulse, entry) => {
      hookOf(client)?.adoptLast(entry)
      return Reflect.apply(pulse, client, args)
    }),
  ].reverse()
}
