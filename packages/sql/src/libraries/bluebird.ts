import { applyIn, type Context, contextNow } from '@reqcache/core/internal'
import { callersOf } from '../report/stack.js'
import { Branch } from '../session/branch.js'
import { openWindows, type WaitWindow } from '../session/wait-window.js'
import { existingSqlSession } from '../watch/sql-session.js'
import { callSiteWatchers } from '../watch/watcher.js'
import { type Callback, type Undo, wrapMethod } from '../watch/wrap-method.js'

// Bluebird runs the callbacks of all requests from one queue, in the context of whichever request began
// to drain it. Left alone, one request would be served another's results.

/** The entry of versions 3 and 2, and the file whose export makes a new copy of the library. */
export const BLUEBIRD_FILE: RegExp = /[\\/]js[\\/](?:release|main)[\\/](?:bluebird|promise)\.js$/

export const VERSION_2_QUEUE_FILE: RegExp = /bluebird[^\\/]*[\\/]js[\\/]main[\\/]async\.js$/

const CONTEXT = Symbol('reqcache.context')

type Carrier = { [CONTEXT]?: Context | undefined }

export interface Queue {
  invoke(job: Callback, receiver: unknown, argument: unknown): void
}

interface Bluebird {
  prototype: { _then?: unknown }
  /** Version 2 has its queue only as a module. */
  _async?: Queue
}

interface Version2 {
  _promiseAt(index: unknown): unknown
  _receiverAt(index: unknown): unknown
}

/** While one of Bluebird's jobs runs: the windows that were open when it was queued. */
let windowsOfJob: readonly WaitWindow[] | undefined

/** A job may register millions of callbacks. Past this many in a session, they keep the lines that they inherit. */
const MAX_STACKS = 2000
const stacksTaken = new WeakMap<object, number>()

function takesStack(context: Context): boolean {
  if (callSiteWatchers.size === 0) return false
  const session = context.base ?? context
  const taken = stacksTaken.get(session) ?? 0
  stacksTaken.set(session, taken + 1)
  return taken < MAX_STACKS && !session.ended
}

export function isBluebird(value: unknown): value is Bluebird {
  return typeof value === 'function' && typeof (value as Bluebird).prototype?._then === 'function'
}

/** Makes each callback run in the context in which it was registered, as with native promises. */
export function keepContext({ prototype, _async: queue }: Bluebird): Undo[] {
  const settleIn = (
    carrier: Carrier | undefined,
    settle: Callback,
    promise: unknown,
    args: unknown[],
  ): unknown => {
    resumeWindowOf(carrier?.[CONTEXT])
    return applyIn(carrier?.[CONTEXT], settle, promise, args)
  }
  return [
    wrapMethod(prototype, '_then', (promise, args, then, entry) => {
      const context = contextFor(entry)
      // With a fifth argument, as from `asCallback`, it makes no promise that could carry this caller's context.
      const isDerived = args[4] === undefined
      for (const at of isDerived ? [] : [0, 1])
        if (typeof args[at] === 'function') args[at] = resuming(context, args[at] as Callback)
      const derived = Reflect.apply(then, promise, args)
      if (isDerived) derived[CONTEXT] = context
      return derived
    }),
    // `all`, `map` and coroutines listen through the first in version 3, and the second in version 2.
    ...['_proxy', '_setProxyHandlers'].map((name) =>
      wrapMethod(prototype, name, (promise, args, listen) => {
        remember(args[1], args[0])
        return Reflect.apply(listen, promise, args)
      }),
    ),
    // Each calls a handler, and adopts a thenable that the handler returns, such as a Knex builder.
    wrapMethod(prototype, '_settlePromise', (promise, args, settle) =>
      settleIn(carrierOf(args[0], args[2]), settle, promise, args),
    ),
    wrapMethod<Version2>(prototype, '_settlePromiseAt', (promise, args, settle) =>
      settleIn(carrierOf(promise._promiseAt(args[0]), promise._receiverAt(args[0])), settle, promise, args),
    ),
    ...(queue === undefined ? [] : followQueue(queue)),
  ]
}

export function followQueue(queue: Queue): Undo[] {
  return [
    wrapMethod(queue, 'invoke', (self, [job, receiver, argument], invoke) =>
      Reflect.apply(invoke, self, [carryingWindows(job as Callback), receiver, argument]),
    ),
    wrapMethod<Queue>(queue, 'settlePromises', (self, [promise]) =>
      self.invoke((promise as { _settlePromises: Callback })._settlePromises, promise, undefined),
    ),
  ]
}

/**
 * Bluebird calls back with none of the application on the stack. So for a report, a callback's context also
 * carries the lines that registered it, and passes them on to the callbacks that a library registers under it.
 */
function contextFor(entry: Callback): Context | undefined {
  const context = contextNow()
  if (context === undefined || !takesStack(context)) return context
  const sites = callersOf(entry)
  return sites.own.length === 0 ? context : Object.assign(new Branch(context), { sites }).context
}

function resuming(context: Context | undefined, handler: Callback): Callback {
  return function (this: unknown, ...args: unknown[]): unknown {
    resumeWindowOf(context)
    return applyIn(context, handler, this, args)
  }
}

/** Of each callback, Bluebird keeps the promise that it settles, or else an index and the object that listens. */
function carrierOf(derived: unknown, receiver: unknown): Carrier | undefined {
  const carrier = typeof derived === 'object' && derived !== null ? derived : receiver
  return typeof carrier === 'object' && carrier !== null ? carrier : undefined
}

function remember(derived: unknown, receiver: unknown): void {
  const carrier = carrierOf(derived, receiver)
  if (carrier !== undefined) carrier[CONTEXT] = contextNow()
}

/** The queue is drained in a later turn of the event loop, which is no wait for a job that follows from an answer. */
function carryingWindows(job: Callback): Callback {
  const context = contextNow()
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
