import { applyIn, type Context, storage } from '@reqcache/core/internal'
import { openWindows, type WaitWindow } from '../session/wait-window.js'
import type { Callback } from '../watch/origins.js'
import { existingSqlSession } from '../watch/sql-session.js'
import { type Undo, wrapMethod } from '../watch/wrap-method.js'

// Bluebird runs the callbacks of all requests from one queue, in the context of whichever request began
// to drain it. Left alone, one request would be served another's results.

/** The entry of versions 3 and 2, and the file whose export makes a new copy of the library. */
export const BLUEBIRD_FILE: RegExp = /[\\/]js[\\/](?:release|main)[\\/](?:bluebird|promise)\.js$/

const CONTEXT = Symbol('reqcache.context')

type Carrier = { [CONTEXT]?: Context | undefined }

interface Bluebird {
  prototype: { _then?: unknown; _settlePromise?: unknown }
  _async?: { invoke(job: Callback, receiver: unknown, argument: unknown): void }
}

/** While one of Bluebird's jobs runs: the windows that were open when it was queued. */
let windowsOfJob: readonly WaitWindow[] | undefined

export function isBluebird(value: unknown): value is Bluebird {
  return typeof value === 'function' && typeof (value as Bluebird).prototype?._then === 'function'
}

/** Makes each callback run in the context in which it was registered, as with native promises. */
export function keepContext({ prototype, _async: queue }: Bluebird): Undo[] {
  if (typeof prototype._settlePromise !== 'function' || queue === undefined) return [bindHandlers(prototype)]
  return [
    wrapMethod(prototype, '_then', (promise, args, then) => {
      const derived = Reflect.apply(then, promise, args)
      remember(derived, args[3])
      return derived
    }),
    // `all`, `map` and coroutines listen through this.
    wrapMethod(prototype, '_proxy', (promise, args, proxy) => {
      remember(args[1], args[0])
      return Reflect.apply(proxy, promise, args)
    }),
    // It calls the handler, and adopts a thenable that the handler returns, such as a Knex builder.
    wrapMethod(prototype, '_settlePromise', (promise, args, settle) => {
      const context = carrierOf(args[0], args[2])?.[CONTEXT]
      resumeWindowOf(context)
      return applyIn(context, settle, promise, args)
    }),
    wrapMethod(queue, 'invoke', (self, [job, receiver, argument], invoke) =>
      Reflect.apply(invoke, self, [carryingWindows(job as Callback), receiver, argument]),
    ),
    wrapMethod(queue, 'settlePromises', (_self, [promise]) =>
      queue.invoke((promise as { _settlePromises: Callback })._settlePromises, promise, undefined),
    ),
  ]
}

/** Of each callback, Bluebird keeps the promise that it settles, or else an index and the object that listens. */
function carrierOf(derived: unknown, receiver: unknown): Carrier | undefined {
  const carrier = typeof derived === 'object' && derived !== null ? derived : receiver
  return typeof carrier === 'object' && carrier !== null ? carrier : undefined
}

function remember(derived: unknown, receiver: unknown): void {
  const carrier = carrierOf(derived, receiver)
  if (carrier !== undefined) carrier[CONTEXT] = storage.getStore()
}

/** The queue is drained in a later turn of the event loop, which is no wait for a job that follows from an answer. */
function carryingWindows(job: Callback): Callback {
  const context = storage.getStore()
  const windows = openWindows.slice()
  for (const window of windows) window.retain()
  return function (this: unknown, ...args: unknown[]): unknown {
    windowsOfJob = windows
    try {
      return applyIn(context, job, this, args)
    } finally {
      windowsOfJob = undefined
      for (const window of windows) window.released()
    }
  }
}

function resumeWindowOf(context: Context | undefined): void {
  const window = windowsOfJob && existingSqlSession(context)?.window
  if (window === undefined) return
  // The job beside it in the queue may have opened this window. That says nothing about what this one follows from.
  if (windowsOfJob?.includes(window)) window.open()
  else window.waited()
}

/** For version 2, whose other internals differ. Each callback counts as following a wait. */
function bindHandlers(prototype: object): Undo {
  return wrapMethod(prototype, '_then', (promise, args, then) => {
    const context = storage.getStore()
    const bind = (handler: unknown) =>
      function (this: unknown, ...results: unknown[]): unknown {
        existingSqlSession(context)?.window.waited()
        const result = applyIn(context, handler as Callback, this, results) as
          | PromiseLike<unknown>
          | undefined
        // A query builder starts its work when Bluebird calls its `then`, which is after the handler has returned.
        const isForeign =
          typeof result?.then === 'function' && !Object.prototype.isPrototypeOf.call(prototype, result)
        return isForeign ? applyIn(context, Promise.resolve, Promise, [result]) : result
      }
    const bound = args.map((arg, index) => (index < 2 && typeof arg === 'function' ? bind(arg) : arg))
    return Reflect.apply(then, promise, bound)
  })
}
