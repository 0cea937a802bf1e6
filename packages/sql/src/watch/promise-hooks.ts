import v8 from 'node:v8'
import { type Context, contextNow, shared, storage } from '@reqcache/core/internal'
import { branchOf } from '../session/branch.js'
import { existingSqlSession } from './sql-session.js'
import type { Undo } from './wrap-method.js'

// A session can wait for a lock while one of its statements is in flight. The statement's answer then opens
// its window as if nothing else had happened. What gives the wait away is that one of the session's promises
// settled while the window was closed.

const hooks = shared('sql.v3.promiseHooks', () => ({ users: 0, stop: undefined as Undo | undefined }))

/** A constructor that returns another object lets a subclass put a private field on that. */
class Returns {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose
    return target
  }
}

/** The context that made a promise. A client with one socket for all requests settles its promises in another. */
class Maker extends Returns {
  readonly #context: Context

  constructor(promise: object, context: Context) {
    super(promise)
    this.#context = context
  }

  static of(promise: object): Context | undefined {
    return #context in promise ? promise.#context : undefined
  }
}

/**
 * Up to Node 22, AsyncLocalStorage has an `init` hook that keeps each promise's context on it, under this key. With a
 * second such hook, a stack overflow in either would end the process, where the request could have caught it.
 */
const STORE: symbol | undefined = Reflect.get(storage, 'kResourceStore')

function init(promise: object, parent: object | undefined): void {
  const context = parent === undefined ? contextNow() : undefined
  if (context !== undefined && Maker.of(promise) === undefined) new Maker(promise, context)
}

function settled(promise: object): void {
  const maker: Context | undefined = STORE === undefined ? Maker.of(promise) : Reflect.get(promise, STORE)
  // One that has a parent settles in the context that made it. A pool settles its own for whichever request comes next.
  const context = maker === undefined || branchOf(maker)?.isPoolWork !== undefined ? contextNow() : maker
  if (context !== undefined && !branchOf(context)?.isPoolWork) existingSqlSession(context)?.window.ran()
}

/** Until the function that it returns is called. It returns nothing on a runtime that has no such hooks. */
export function followPromises(): Undo | undefined {
  try {
    if (hooks.users === 0)
      hooks.stop = v8.promiseHooks.createHook(STORE ? { settled } : { init, settled }) as Undo
  } catch {
    return undefined
  }
  hooks.users++
  return () => {
    if (--hooks.users === 0) hooks.stop?.()
  }
}
