const FIELDS = ['id', 'ended', 'signal', 'aborted', 'recycled', 'pending']
const METHODS = ['run', 'bind', 'waitUntil', 'onEnd', 'abort', 'end', 'summary', 'taint', 'stateOf', 'attach']

interface InSession {
  readonly base: object
}

/** The first release takes whatever the async context holds for the session, so a scope must answer as one. */
export function answerAsSession(prototype: InSession): void {
  for (const name of FIELDS) {
    Object.defineProperty(prototype, name, {
      get(this: InSession): unknown {
        return Reflect.get(this.base, name)
      },
      set(this: InSession, value: unknown): void {
        Reflect.set(this.base, name, value)
      },
    })
  }
  for (const name of METHODS) {
    Reflect.set(prototype, name, function (this: InSession, ...args: unknown[]): unknown {
      return Reflect.apply(Reflect.get(this.base, name), this.base, args)
    })
  }
}
