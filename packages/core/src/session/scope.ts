import { answerAsSession } from '../compat/scope-as-session.js'
import type { Context, InternalSession } from './protocol.js'

/**
 * Marks a stretch of code within a session, such as what runs under `uncached` or under one fetch. It
 * takes the session's place in the one async context, because on Node 20 a second context would add to
 * the cost of every promise in the process.
 */
export class Scope {
  declare readonly base: InternalSession

  constructor(base: InternalSession) {
    this.base = base
  }

  get context(): Context {
    return this as unknown as Context
  }
}

answerAsSession(Scope.prototype)
