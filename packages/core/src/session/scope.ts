import type { Context, InternalSession } from './protocol.js'

/**
 * Marks a stretch of code within a session, such as what runs under `uncached` or under one fetch. It
 * takes the session's place in the one async context, because on Node 20 a second context would add to
 * the cost of every promise in the process.
 */
export class Scope {
  readonly base: InternalSession

  constructor(base: InternalSession) {
    this.base = base
  }

  get context(): Context {
    return this as unknown as Context
  }
}

// An older copy of the library takes whatever the context holds for the session, so a scope answers as one.
for (const name of ['id', 'ended', 'signal', 'aborted', 'recycled', 'pending'] as const) {
  Object.defineProperty(Scope.prototype, name, {
    get(this: Scope): unknown {
      return this.base[name]
    },
    set(this: Scope, value: unknown): void {
      Reflect.set(this.base, name, value)
    },
  })
}
for (const name of [
  'run',
  'bind',
  'waitUntil',
  'onEnd',
  'abort',
  'end',
  'summary',
  'taint',
  'stateOf',
  'attach',
] as const) {
  Reflect.set(Scope.prototype, name, function (this: Scope, ...args: unknown[]): unknown {
    return Reflect.apply(this.base[name], this.base, args)
  })
}
