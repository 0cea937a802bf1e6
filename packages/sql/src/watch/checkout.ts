import { applyIn, type Context, contextNow } from '@reqcache/core/internal'
import { Branch } from '../session/branch.js'
import type { WaitWindow } from '../session/wait-window.js'
import { sqlSessionOf } from './sql-session.js'
import type { Callback } from './wrap-method.js'

/** A session's wait for one of a pool's connections, which counts as waiting for the database. */
export class Checkout {
  readonly #window: WaitWindow
  readonly #branch: Branch

  /** It is absent outside a session. */
  static begin(): Checkout | undefined {
    const context = contextNow()
    const state = sqlSessionOf(context)
    return state && new Checkout(state.window, context as Context)
  }

  private constructor(window: WaitWindow, context: Context) {
    this.#window = window
    this.#branch = new Branch(context)
    this.#branch.isPoolWork = true
    window.asked()
  }

  /** Calls the pool. The promises that the pool makes for its own work are then no wait of the session. */
  run(acquire: Callback, pool: unknown, args: unknown[]): unknown {
    try {
      return applyIn(this.#branch.context, acquire, pool, args)
    } catch (error) {
      this.end('failed')
      throw error
    }
  }

  /** Gives a promise like the pool's, which settles once this has ended. */
  after<T>(promise: PromiseLike<T>, isConnection: (resource: T) => boolean): PromiseLike<T> {
    return promise.then(
      (resource) => {
        this.end(isConnection(resource) ? 'connection' : 'something else')
        return resource
      },
      (error) => {
        this.end('failed')
        throw error
      },
    )
  }

  end(outcome: 'connection' | 'something else' | 'failed'): void {
    if (!this.#branch.isPoolWork) return
    this.#branch.isPoolWork = false
    // A pool of anything else is a lock, even if it was free.
    if (outcome === 'something else') this.#window.waited()
    if (outcome === 'connection') this.#window.answered()
    else this.#window.released()
  }
}

/** Calls a pool's method that takes a connection back. */
export function checkIn(release: Callback, pool: unknown, args: unknown[]): unknown {
  const context = contextNow()
  if (context === undefined) return Reflect.apply(release, pool, args)
  const branch = new Branch(context)
  branch.isPoolWork = true
  try {
    return applyIn(branch.context, release, pool, args)
  } finally {
    branch.isPoolWork = false
  }
}
