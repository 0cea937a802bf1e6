import { AsyncResource } from 'node:async_hooks'
import { newSession } from '@reqcache/core'

/** Stands for a pooled connection that another request made, and that is still open. */
export function foreignPool() {
  const session = newSession()
  const context = session.run(() => new AsyncResource('pool'))
  return {
    callBack: (callback, ...args) =>
      void setImmediate(() => context.runInAsyncScope(callback, null, ...args)),
    end: () => session.end(),
  }
}
