import { AsyncLocalStorage, AsyncResource, executionAsyncId } from 'node:async_hooks'

const resolved = Promise.resolve()

/**
 * The values of every AsyncLocalStorage of the process. No API lists them, but a new AsyncResource copies them: on
 * Node 20 and 22 one by one, and from 24 as one frame. Other runtimes hide them.
 */
function snapshot(): unknown[] {
  const resource = new AsyncResource('ReqCacheStretch', { requireManualDestroy: true })
  const symbols = Object.getOwnPropertySymbols(resource).filter(
    ({ description }) => !description?.includes('async_id'),
  )
  resource.emitDestroy()
  return [executionAsyncId(), ...symbols.map((symbol) => Reflect.get(resource, symbol))]
}

function areSame(first: unknown[], second: unknown[]): boolean {
  return first.length === second.length && first.every((value, index) => Object.is(value, second[index]))
}

/** Whether a snapshot notices the `run` of a store that we do not know. */
function probe(): boolean {
  const other = new AsyncLocalStorage<number>()
  try {
    const [one, two] = [1, 2].map((store) => other.run(store, snapshot)) as [unknown[], unknown[]]
    const isVisible = !areSame(one, two)
    if (isVisible) other.disable()
    return isVisible
  } catch {
    return false
  }
}

let canTell: boolean | undefined
let latest: { readonly context: unknown[]; readonly shared: Map<object, unknown> } | undefined

/**
 * What the calls of one stretch of synchronous code, in one async context, may share, by owner. Any two other calls
 * may be two transactions' or two users'. It is `undefined` where the runtime cannot show that.
 */
export function currentStretch(storage: AsyncLocalStorage<unknown>): Map<object, unknown> | undefined {
  canTell ??= probe()
  if (!canTell) return undefined
  if (latest !== undefined && areSame(latest.context, snapshot())) return latest.shared
  // This changes no store. On Node 24 it makes a new frame, which a promise job that is already queued does not have.
  storage.enterWith(storage.getStore())
  if (latest === undefined) {
    resolved.then(() => {
      latest = undefined
    })
  }
  latest = { context: snapshot(), shared: new Map() }
  return latest.shared
}
