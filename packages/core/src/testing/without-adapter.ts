// In production, a request that no adapter has reached has no session. The test's own session must not hide that.
import { AsyncLocalStorage } from 'node:async_hooks'
import { channel, subscribe } from 'node:diagnostics_channel'
import type { EventEmitter } from 'node:events'
import { processGlobal } from '../session/process-global.js'
import type { InternalSession } from '../session/protocol.js'
import { fallback } from '../session/store.js'

interface Started {
  readonly request?: EventEmitter
  readonly stream?: EventEmitter
}

/** Gives a store that holds, in the code of a server's request, the session of the test during which it came. */
export function followServers(): AsyncLocalStorage<InternalSession | undefined> {
  return processGlobal('testDuringRequest', () => {
    const during = new AsyncLocalStorage<InternalSession | undefined>()
    function mark(message: unknown): void {
      const { request, stream } = message as Started
      const [emitter, { session }] = [request ?? stream, fallback]
      if (emitter === undefined || session === undefined) return
      during.enterWith(session)
      // A body's events come in the context of the socket.
      const { emit } = emitter
      emitter.emit = (...args) => during.run(session, () => emit.apply(emitter, args))
    }
    subscribe('http.server.request.start', mark)
    subscribe('http2.server.stream.start', mark)
    // For `inject`, which has no server. The subscriber keeps the channel alive, and makes Fastify use it.
    subscribe('tracing:fastify.request.handler:start', () => {})
    channel('tracing:fastify.request.handler:start').bindStore(during, () => fallback.session)
    return during
  })
}
